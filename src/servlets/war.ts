/** `gwtc war`: packs a module's output and its server. */

import { existsSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { removeIfSealed, reportOf } from "../driver/companion-files.ts";
import { Compilation } from "../driver/compilation.ts";
import { compile } from "../driver/compile.ts";
import { openNamedModule } from "../driver/compile-module.ts";
import type { CompileResult, ModuleOptions } from "../driver/options.ts";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import { javaReleaseOf } from "../frontend/class-files/class-file.ts";
import { MANIFEST } from "../link/manifest.ts";
import { readFile } from "../modules/folder-entry.ts";
import { archive, filesIn } from "./archive.ts";
import { JarScanner } from "./server-jars.ts";
import { planServer, type ServerOptions, type ServerPlan } from "./server-plan.ts";
import { carriedClasses, serverRoots } from "./server-roots.ts";
import { SERVLET_APIS, type ServletApi } from "./servlet-api.ts";
import { hasServer, makeApplication, makeStaticApplication, requireServlet } from "./web-application.ts";

export interface WarResult extends CompileResult {
  /** A sentence that says where the war runs. It is empty if none was written. */
  readonly containers: string;
}

/** By the version of the servlet API. */
const TOMCATS: Readonly<Record<string, string>> = {
  "3.1": "8.5 or 9",
  "4.0": "9",
  "5.0": "10 or later",
  "6.0": "10.1 or later",
  "6.1": "11 or later",
};

/** Nothing is written unless the result is `ok`. A report goes beside the war, which the public can read. */
export async function buildWar(options: ModuleOptions & ServerOptions, file: string): Promise<WarResult> {
  const folder = makeTemporaryFolder("gwtc-war-");
  try {
    const out = join(folder, "www");
    const result = await compile({ ...options, out });
    if (!result.ok || options.validateOnly) return { ...result, containers: "" };
    // The compile may have run on another thread.
    const opened = openNamedModule(options, new Compilation());
    if (opened === null) throw new InputError(`the module ${options.module} changed while it was compiled`);
    const name = opened.module.outputName;
    const output = filesIn(
      out,
      (path) => [name, "WEB-INF"].includes(path.replace(/\/.*/, "")) && !path.endsWith(`/${MANIFEST}`),
    );

    const packing = new Compilation();
    const plan = planServer(opened, options, "application", new JarScanner(), packing.report);
    for (const servlet of opened.module.servlets.values()) requireServlet(plan, servlet);
    const policies = [...output].flatMap(([path, bytes]) => (path.endsWith(".gwt.rpc") ? String(bytes) : []));
    const isBound = hasServer(plan) || options.servletApi !== undefined || Boolean(process.env.GWTC_TOMCAT);
    const apis = isBound ? [plan.api] : SERVLET_APIS;
    const paths = [...output.keys()];
    const server = hasServer(plan)
      ? (
          await makeApplication(
            plan,
            serverRoots(plan, carriedClasses(policies)),
            paths,
            { ...options, unpacked: options.serverParts?.provided },
            folder,
            packing.report,
          )
        ).files
      : await makeStaticApplication(plan, paths, apis, options);
    const web = [...plan.webFiles].map(([path, resource]) => [path, resource.read()] as const);
    writeFile(file, archive(new Map([...web, ...output, ...server])));

    const [report, beside] = [reportOf(join(out, name)), reportOf(join(dirname(file), name))];
    if (existsSync(report.path)) writeFile(beside.path, readFile(report.path));
    else removeIfSealed(beside);
    const containers = describeContainers(plan, apis, server);
    return { ...result, messages: [...result.messages, ...packing.messages], containers };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function describeContainers(
  plan: ServerPlan,
  apis: readonly ServletApi[],
  files: ReadonlyMap<string, Uint8Array>,
): string {
  if (apis.length > 1)
    return "it runs in Tomcat 8.5 or later, and in any other container of javax.servlet or jakarta.servlet";
  const java = [...files].reduce(
    (most, [path, bytes]) => (path.endsWith(".class") ? Math.max(most, javaReleaseOf(bytes)) : most),
    8,
  );
  const version = plan.webXml.versionFor(plan.api);
  const [others, api] = plan.api === "javax" ? ["10 or later", "jakarta"] : ["9", "javax"];
  return (
    `it needs Tomcat ${TOMCATS[version]}, or another container of ${plan.api}.servlet ${version}, on Java ${java} or later; ` +
    `Tomcat ${others} needs --servlet-api ${api}`
  );
}

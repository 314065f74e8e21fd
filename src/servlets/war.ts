/** `gwtc war`: packs a module's output, its servlets and a `web.xml`. */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { Compilation } from "../driver/compilation.ts";
import { compile } from "../driver/compile.ts";
import { openNamedModule } from "../driver/compile-module.ts";
import type { OpenModule } from "../driver/open-module.ts";
import type { CompileResult, ModuleOptions } from "../driver/options.ts";
import { MANIFEST } from "../link/manifest.ts";
import { element, xmlDocument } from "../markup.ts";
import { readFile } from "../modules/folder-entry.ts";
import { listZip } from "../modules/zip.ts";
import { makeTemporaryFolder } from "../temporary-folder.ts";
import { writeFile } from "../write-file.ts";
import { archive, filesIn } from "./archive.ts";
import { compileServerCode, requireServlet, type ServerOptions, servletMappings } from "./server-code.ts";
import { jarsOf, resourcesOf } from "./war-classpath.ts";

function webXml(opened: OpenModule): string {
  const mappings = servletMappings(opened);
  const entry = (tag: string, name: string, child: string, text: string) =>
    element(tag, {}, element("servlet-name", {}, name), element(child, {}, text));
  const servlets = [...new Set(mappings.map(([name]) => name))].map((name) =>
    entry("servlet", name, "servlet-class", name),
  );
  const paths = mappings.map(([name, path]) => entry("servlet-mapping", name, "url-pattern", path));
  return xmlDocument(
    element("web-app", { xmlns: "http://xmlns.jcp.org/xml/ns/javaee", version: "3.1" }, ...servlets, ...paths),
  );
}

/** Nothing is written unless the result is `ok`. */
export async function buildWar(options: ModuleOptions & ServerOptions, file: string): Promise<CompileResult> {
  const folder = makeTemporaryFolder("gwtc-war-");
  try {
    const result = await compile({ ...options, out: join(folder, "www") });
    if (!result.ok) return result;
    // The compile may have run on another thread.
    const opened = openNamedModule(options, new Compilation());
    if (opened === null) throw new InputError(`the module ${options.module} changed while it was compiled`);
    const files = filesIn(join(folder, "www"), (path) => path !== `${opened.module.outputName}/${MANIFEST}`);
    if (opened.module.servlets.size > 0) {
      for (const servlet of opened.module.servlets.values()) requireServlet(opened, servlet);
      const policies = [...files].filter(([path]) => path.endsWith(".gwt.rpc")).map(([, bytes]) => String(bytes));
      const { library, classes, classpath } = await compileServerCode(opened, policies, options, folder);
      for (const [path, bytes] of [...resourcesOf(classpath), ...filesIn(classes)])
        files.set(`WEB-INF/classes/${path}`, bytes);
      for (const { name } of listZip(readFile(library.jar))) files.delete(`WEB-INF/classes/${name}`);
      for (const [name, bytes] of jarsOf([library.jar, ...classpath])) files.set(`WEB-INF/lib/${name}`, bytes);
    }
    writeFile(file, archive(files.set("WEB-INF/web.xml", Buffer.from(webXml(opened)))));
    return result;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

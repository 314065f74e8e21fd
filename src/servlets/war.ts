/** `gwtc war`: packs a module's output, its servlets and a `web.xml`. */
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { writeFile } from "../backend/linkers/write-output.ts";
import { Compilation } from "../driver/compilation.ts";
import { compile } from "../driver/compile.ts";
import { logicalName, openClasspath } from "../driver/open-classpath.ts";
import { type OpenModule, openModule } from "../driver/open-module.ts";
import type { CompileResult, ModuleOptions } from "../driver/options.ts";
import { element, xmlDocument } from "../junit/markup.ts";
import { MODULE_SUFFIX } from "../modules/load-module.ts";
import { compileServerCode, requireServlet, type ServerOptions, servletMappings } from "./server-code.ts";
import { archive, filesIn } from "./servlet-jar.ts";

/** GWT's jars would hide gwtc's classes, and a container brings its own servlet API. */
const LEFT_OUT = /^(gwt-(user|dev|servlet)|.*servlet-api|tomcat-)/;

function webXml(opened: OpenModule | null): string {
  const mappings = opened === null ? [] : servletMappings(opened);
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
  const folder = mkdtempSync(join(tmpdir(), "gwtc-war-"));
  try {
    const result = await compile({ ...options, out: join(folder, "www") });
    if (!result.ok) return result;
    const files = filesIn(join(folder, "www"));
    const opened = openModule(
      logicalName(options.module, MODULE_SUFFIX, options),
      openClasspath(options, () => {}),
      options,
      new Compilation(),
    );
    if (opened !== null && opened.module.servlets.size > 0) {
      for (const servlet of opened.module.servlets.values()) requireServlet(opened, servlet);
      const policies = [...files].filter(([path]) => path.endsWith(".gwt.rpc")).map(([, bytes]) => String(bytes));
      const { library, classes, classpath } = await compileServerCode(opened, policies, options, folder);
      const isFolder = (path: string): boolean | undefined => statSync(path, { throwIfNoEntry: false })?.isDirectory();
      // The current folder is on the default classpath, but holds much that is not the server's.
      for (const source of [...classpath.filter((path) => isFolder(path) && path !== process.cwd()).reverse(), classes])
        for (const [path, bytes] of filesIn(source))
          if (!/\.java$|\.gwt\.xml$|(^|\/)(public\/|\.)/.test(path)) files.set(`WEB-INF/classes/${path}`, bytes);
      for (const path of Object.keys(unzipSync(readFileSync(library.jar)))) files.delete(`WEB-INF/classes/${path}`);
      for (const jar of [
        library.jar,
        ...classpath.filter((path) => isFolder(path) === false && !LEFT_OUT.test(basename(path))),
      ])
        files.set(`WEB-INF/lib/${basename(jar)}`, readFileSync(jar));
    }
    writeFile(file, archive(files.set("WEB-INF/web.xml", Buffer.from(webXml(opened)))));
    return result;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

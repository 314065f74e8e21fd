/** Compiles a module's servlets with javac, with all that they can be sent. */

import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { classpathLocations } from "../driver/open-classpath.ts";
import type { OpenModule } from "../driver/open-module.ts";
import type { CommonOptions } from "../driver/options.ts";
import { installedPath } from "../installation.ts";
import { decodeJava } from "../modules/decode.ts";
import { javac, type ServletApi } from "./java-tools.ts";
import { copySources } from "./server-sources.ts";
import { type ServerLibrary, serverLibrary } from "./servlet-jar.ts";

export const DO_NOT_COMPILE = "the servlets do not compile";

export interface ServerOptions extends CommonOptions {
  readonly servletApi?: ServletApi;
}

export interface ServerCode {
  readonly library: ServerLibrary;
  /** The folder of the class files. */
  readonly classes: string;
  /** The user's classpath, as absolute paths. */
  readonly classpath: readonly string[];
}

/** Each servlet answers at its path and below it, under the module's folder and at the root. */
export function servletMappings({ module }: OpenModule): [className: string, path: string][] {
  return [...module.servlets].flatMap(([path, className]): [string, string][] => {
    const bare = path.replace(/\/\*?$/, "");
    return [
      [className, `/${module.outputName}${bare}/*`],
      [className, `${bare}/*`],
    ];
  });
}

function topLevelPath(className: string, suffix: string): string {
  return className.replace(/\$.*/, "").replaceAll(".", "/") + suffix;
}

/** Old code names `javax.servlet`, in a servlet or beside it. */
function detectApi({ module, classpath }: OpenModule): ServletApi {
  const folders = new Set([...module.servlets.values()].map((name) => name.split(".").slice(0, -1).join("/")));
  const files = [...folders].flatMap((folder) => [...classpath.list(folder).files.values()]);
  const isOld = files.some(
    (file) => /\.(java|class)$/.test(file.path) && /javax[./]servlet/.test(decodeJava(file, null, () => {}).text),
  );
  return isOld ? "javax" : "jakarta";
}

export function requireServlet({ classpath }: OpenModule, name: string): void {
  if ([".java", ".class"].every((suffix) => classpath.find(topLevelPath(name, suffix)) === null))
    throw new InputError(`the servlet ${name} is not on the classpath`);
}

/** `policies` are the texts of the module's `.gwt.rpc` files. */
export async function compileServerCode(
  opened: OpenModule,
  policies: readonly string[],
  options: ServerOptions,
  folder: string,
): Promise<ServerCode> {
  const { module, classpath: files } = opened;
  const servlets = [...new Set(module.servlets.values())];
  const api = options.servletApi ?? detectApi(opened);
  const library = await serverLibrary(api);
  const classpath = classpathLocations(options).map((location) => resolve(location));
  const carried = policies.flatMap(
    (text) => text.match(/^(?!java\.|com\.google\.gwt\.user\.client\.rpc\.\w+Exception,)[^@[,\n][^,\n]*/gm) ?? [],
  );
  const wanted = [...servlets, ...carried, ...carried.map((name) => `${name}_CustomFieldSerializer`)];
  const roots = [...new Set(wanted.map((name) => name.replace(/\$.*/, "")))].filter((name) =>
    files.find(topLevelPath(name, ".java")),
  );
  const classes = join(folder, "classes");
  mkdirSync(classes, { recursive: true });
  // Shared classes may name the client library, so its sources come last.
  const search = [library.jar, ...library.container, ...classpath].join(delimiter);
  const copies = join(folder, "sources");
  const paths = roots.map((name) => topLevelPath(name, ".java"));
  const originals = copySources(files, paths, options.encoding ?? null, copies);
  const sources = paths.map((path) => join(copies, path)).filter((path) => originals.has(path));
  const sourcePath = [copies, installedPath("lib")].join(delimiter);
  const flags = ["-d", classes, "-cp", search, "-sourcepath", sourcePath, "-Xprefer:source", "-encoding", "UTF-8"];
  const shared = paths.map((path) => installedPath(`lib/${path}`)).filter((path) => existsSync(path));
  try {
    if (sources.length + shared.length > 0) await javac(folder, [...flags, ...sources, ...shared], DO_NOT_COMPILE);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const restore = (line: string): string => line.replace(/^.+?\.java(?=:\d)/, (path) => originals.get(path) ?? path);
    throw new InputError(error.message, ...error.hints.map(restore));
  }
  return { library, classes, classpath };
}

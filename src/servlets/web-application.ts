/** Makes all of a web application but the module's own folder. A war holds it, and `serve` and `test` run it. */
import type { Report } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { readFile } from "../modules/folder-entry.ts";
import { listZip } from "../modules/zip.ts";
import type { Markup } from "../text/markup.ts";
import { gwtServerJars } from "./gwt-server-jars.ts";
import { jspJars } from "./java-tools.ts";
import { hostPages, rootPage } from "./root-page.ts";
import { compileServerCode } from "./server-code.ts";
import { isLeftOut, packedJars, sharedPartOfGwt } from "./server-jars.ts";
import { CLASSES, isPrivatePath, type ServerOptions, type ServerPlan } from "./server-plan.ts";
import type { ServerRoots } from "./server-roots.ts";
import { SERVLET_APIS, type ServletApi } from "./servlet-api.ts";
import { serverLibrary } from "./servlet-jar.ts";
import { mapServlets, matches } from "./servlet-mappings.ts";
import { webAnnotationsOf } from "./web-annotations.ts";
import { entry, WEB_XML, WebXml } from "./web-xml.ts";

export interface WebApplication {
  /** What is under `WEB-INF`, except the web folder's own files, and the page at the root if one had to be made. */
  readonly files: ReadonlyMap<string, Uint8Array>;
  /** The classpath of `GwtcContainer`. */
  readonly container: readonly string[];
}

export type ApplicationOptions = ServerOptions & {
  readonly linker?: string;
  /** Jars that the code is compiled against, but that are not packed. */
  readonly unpacked?: readonly string[];
};

const USUAL_WELCOME_FILES = ["index.html", "index.htm", "index.jsp"];

export function hasServer({ roots, hasOwnRouting }: ServerPlan): boolean {
  return roots.length > 0 || hasOwnRouting;
}

export function requireServlet({ missingServlets }: ServerPlan, name: string): void {
  if (missingServlets.includes(name)) throw new InputError(`the servlet ${name} is not on the classpath`);
}

/** `moduleFiles` are the paths of the module's output, from the root. It works in `folder`. */
export async function makeApplication(
  plan: ServerPlan,
  roots: ServerRoots,
  moduleFiles: readonly string[],
  options: ApplicationOptions,
  folder: string,
  report: Report,
): Promise<WebApplication> {
  const { api, webXml } = plan;
  const library = await serverLibrary(api);
  const container = [...library.container, ...(plan.hasJsp ? await jspJars(api) : [])];
  const { gwtUser } = plan.opened.classpath;
  const runtime = gwtUser === null ? [library.jar] : gwtServerJars(gwtUser, plan.jars, api);
  const made = await compileServerCode(plan, roots, [...runtime, ...container], folder, report);
  const classes = new Map([...[...plan.resources].map(([path, file]) => [path, file.read()] as const), ...made]);
  if (gwtUser === null) for (const { name } of listZip(readFile(library.jar))) classes.delete(name);

  const packed = plan.jars.filter((jar) => !isLeftOut(jar) && !options.unpacked?.includes(jar));
  const jars = packedJars([...runtime, library.caching, ...packed]);
  const shared = gwtUser === null ? sharedPartOfGwt(plan.jars, [...made.values()]) : null;
  if (shared !== null) jars.set("gwt-shared.jar", shared);
  const files = new Map([
    ...[...classes].map(([path, bytes]) => [CLASSES + path, bytes] as const),
    ...[...jars].map(([name, bytes]) => [`WEB-INF/lib/${name}`, bytes] as const),
  ]);

  const isScanned = plan.scope === "application" && !webXml.isComplete;
  const own = [...classes].flatMap(([path, bytes]) => (path.endsWith(".class") ? webAnnotationsOf(bytes, path) : []));
  const served = [...moduleFiles, ...plan.webFiles.keys()].filter((path) => !isPrivatePath(path));
  const { entries, patterns } = mapServlets(
    plan.opened.module,
    webXml,
    isScanned ? [...own, ...plan.jarAnnotations] : [],
    served,
  );
  const welcome = welcomeFor(plan, served, patterns, options, files);
  const text = webXml.textWith(api, isScanned, [...entries, ...cachingFilter(api), ...welcome]);
  return { files: files.set(WEB_XML, Buffer.from(text)), container };
}

/** For a module without a server. Each container finds the annotated filter of its own API, and passes over the other. */
export async function makeStaticApplication(
  plan: ServerPlan,
  moduleFiles: readonly string[],
  apis: readonly ServletApi[],
  options: ApplicationOptions,
): Promise<ReadonlyMap<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  for (const api of apis)
    for (const [name, bytes] of packedJars([(await serverLibrary(api)).caching]))
      files.set(`WEB-INF/lib/${name}`, bytes);
  const welcome = welcomeFor(plan, [...moduleFiles, ...plan.webFiles.keys()], [], options, files);
  const schema = apis.length === SERVLET_APIS.length ? "javax" : plan.api;
  return files.set(WEB_XML, Buffer.from(new WebXml(undefined).textWith(schema, true, welcome)));
}

/** It has the name that its annotation gives it, so the container makes one. */
function cachingFilter(api: ServletApi): Markup[] {
  const name = ["filter-name", "gwtc-caching"] as const;
  return [
    entry("filter", name, ["filter-class", `gwtc.${api}.servlet.Caching`], ["async-supported", "true"]),
    entry("filter-mapping", name, ["url-pattern", "/*"], ["dispatcher", "REQUEST"], ["dispatcher", "FORWARD"]),
  ];
}

/** Gives the entries for `web.xml`, and adds a page to `files` if nothing else answers at the root. */
function welcomeFor(
  { opened, webXml }: ServerPlan,
  served: readonly string[],
  patterns: readonly string[],
  { linker }: ApplicationOptions,
  files: Map<string, Uint8Array>,
): Markup[] {
  const { outputName } = opened.module;
  const listed = webXml.welcomeFiles;
  const added = USUAL_WELCOME_FILES.filter((name) => !listed.includes(name));
  const isAnswered =
    patterns.some((pattern) => pattern === "" || matches(pattern, "/")) ||
    listed.some((name) => patterns.some((pattern) => matches(pattern, `/${name}`))) ||
    [...listed, ...added].some((name) => served.includes(name));
  if (!isAnswered)
    files.set("index.html", Buffer.from(rootPage(outputName, hostPages(outputName, served), linker === "esm")));
  return added.length === 0
    ? []
    : [entry("welcome-file-list", ...added.map((name) => ["welcome-file", name] as const))];
}

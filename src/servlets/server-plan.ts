/** Finds what a module's server is made of, without a JDK. `serve`, `test` and `war` all start from this. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { classpathLocations } from "../driver/open-classpath.ts";
import type { OpenModule } from "../driver/open-module.ts";
import type { CommonOptions } from "../driver/options.ts";
import { Classpath, type Resource, splitPath } from "../modules/classpath.ts";
import { JarEntry } from "../modules/jar-entry.ts";
import { holdsSecrets } from "../modules/module-files.ts";
import { apisOfGwtServletsIn } from "./gwt-server-jars.ts";
import { findWebFolder, isFolder } from "./project-layout.ts";
import { type ClasspathFiles, classpathFiles, webFiles } from "./server-files.ts";
import { apisNamedIn, isLeftOut, type JarFacts, type JarScanner } from "./server-jars.ts";
import type { ServletApi } from "./servlet-api.ts";
import { type WebAnnotation, webAnnotationsOf } from "./web-annotations.ts";
import { WEB_XML, WebXml } from "./web-xml.ts";

export interface ServerOptions extends CommonOptions {
  readonly servletApi?: ServletApi;
  /** The folder with the application's own pages and its `WEB-INF`. By default it is looked for in the project. */
  readonly webapp?: string;
  /** The server's own classpath, if it is not the client's, and the jars of that which a war leaves to its container. */
  readonly serverParts?: { readonly classpath: readonly string[]; readonly provided: readonly string[] };
}

/** The whole web application, or as in GWT's tests only the servlets that the module's XML names. */
export type Scope = "application" | "servlets";

export interface ServerPlan extends Omit<ClasspathFiles, "misplaced"> {
  readonly opened: OpenModule;
  readonly scope: Scope;
  /** Of the web folder, by their paths in the application, without its classes, jars and `web.xml`. */
  readonly webFiles: ReadonlyMap<string, Resource>;
  readonly webXml: WebXml;
  /** The absolute paths of the folders that may hold class files, and of the jars, left out or not. */
  readonly folders: readonly string[];
  readonly jars: readonly string[];
  /** The classes that the container itself loads, whether or not they have a source. */
  readonly roots: readonly string[];
  /** The module's servlets that have neither a source nor a class file. */
  readonly missingServlets: readonly string[];
  readonly jarAnnotations: readonly WebAnnotation[];
  /** Whether it has filters, listeners, mappings or JSPs, so that only a container can tell what a request gets. */
  readonly hasOwnRouting: boolean;
  readonly hasJsp: boolean;
  readonly api: ServletApi;
  /** The files that decide what the container does, besides the sources. */
  readonly inputs: readonly string[];
}

export const CLASSES = "WEB-INF/classes/";
const WEB_JAR = /^WEB-INF\/lib\/[^/]+\.jar$/i;
const ANNOTATED = /@\s*(?:[\w.]+\.)?Web(?:Servlet|Filter|Listener)\b/;
const INITIALIZERS = /^META-INF\/services\/ja(?:vax|karta)\.servlet\.ServletContainerInitializer$/;
const OF_CONTAINERS = /^(?:org\.apache\.(?:catalina|jasper|tomcat)|org\.eclipse\.jetty|io\.undertow)\./;

export function isPrivatePath(path: string): boolean {
  return /^(?:WEB|META)-INF(?:\/|$)/i.test(path);
}

export function topLevelPath(className: string, suffix: string): string {
  return className.replace(/\$.*/, "").replaceAll(".", "/") + suffix;
}

export function classNameOf(path: string): string {
  return path.replace(/\.\w+$/, "").replaceAll("/", ".");
}

export function planServer(
  opened: OpenModule,
  options: ServerOptions,
  scope: Scope,
  scanner: JarScanner,
  report: Report,
): ServerPlan {
  const { module } = opened;
  const isWhole = scope === "application";
  const webFolder = isWhole ? findWebFolder(opened, options.webapp) : null;
  const web =
    webFolder === null ? new Map<string, Resource>() : webFiles(webFolder, module.outputName, options.encoding);
  const webInf = [...web.values()].flatMap(({ path, displayPath }) => (isPrivatePath(path) ? displayPath : []));
  const webXml = new WebXml(web.get(WEB_XML));
  const hasWebXml = web.has(WEB_XML);
  const webJars = [...web.values()].flatMap(({ path, displayPath }) => (WEB_JAR.test(path) ? displayPath : []));
  for (const path of web.keys())
    if (path === WEB_XML || WEB_JAR.test(path) || path.startsWith(CLASSES)) web.delete(path);

  const written = [
    ...(options.serverParts === undefined
      ? classpathLocations(options)
      : [...options.serverParts.classpath, opened.classpath.gwtUser?.location ?? []].flat()),
    ...(webFolder === null ? [] : [join(webFolder, CLASSES)]),
    ...webJars,
  ];
  const locations = [...new Set(written.map((location) => resolve(location)))].filter(existsSync);
  const files = classpathFiles(locations, webFolder, options.encoding, report);
  const isPublic = (path: string): boolean => module.publicRoots.some(({ folder }) => path.startsWith(`${folder}/`));
  const resources = new Map([...files.resources].filter(([path]) => !(holdsSecrets(path) && isPublic(path))));
  const jars = locations.filter((location) => !isFolder(location));
  const facts = jars.flatMap((jar) => (isWhole && !isLeftOut(jar) ? scanner.factsOf(jar) : []));
  const webParts = facts.filter(({ annotations, hasFragment }) => annotations.length > 0 || hasFragment);

  const libraries = new Classpath((options.serverParts === undefined ? webJars : jars).map((jar) => new JarEntry(jar)));
  const find = (path: string): Resource | null =>
    resources.get(path) ?? opened.classpath.find(path) ?? libraries.find(path);
  const fileOf = (name: string): Resource | null =>
    find(topLevelPath(name, ".java")) ?? find(topLevelPath(name, ".class"));
  for (const { className, file, offset } of webXml.classes)
    if (!OF_CONTAINERS.test(className) && fileOf(className) === null)
      report(warningAt(file, offset, `${className} is not on the classpath, so the container must have it`));

  const started = isWhole ? selfStarting(files) : [];
  const roots = [
    ...new Set([...module.servlets.values(), ...webXml.classes.map(({ className }) => className), ...started]),
  ];
  const hasJsp = [...web.keys()].some((path) => /\.jspx?$/.test(path));
  const isJoined = roots.length > 0 && facts.some(({ joinsServer }) => joinsServer);
  const rootFiles = roots.flatMap((name) => fileOf(name) ?? []);
  return {
    opened,
    scope,
    sources: files.sources,
    resources,
    webFiles: web,
    webXml,
    folders: locations.filter(isFolder),
    jars,
    roots,
    missingServlets: [...module.servlets.values()].filter((name) => fileOf(name) === null),
    jarAnnotations: facts.flatMap(({ annotations }) => annotations),
    hasOwnRouting: hasWebXml || hasJsp || started.length > 0 || webParts.length > 0 || isJoined,
    hasJsp,
    api: options.servletApi ?? detectApi(rootFiles, files, webParts, webXml, opened.module.isGwt2),
    inputs: [...jars, ...webInf, ...[...resources.values()].map(({ displayPath }) => displayPath)],
  };
}

/** The classes that a container finds by their annotations, or as services. */
function selfStarting({ sources, misplaced, resources }: ClasspathFiles): string[] {
  const isAnnotated = (text: string): boolean => text.includes("servlet.annotation") && ANNOTATED.test(text);
  const lost = misplaced.find((file) => !/(?:^|\/)tests?\//.test(file.path) && isAnnotated(textOf(file)));
  if (lost !== undefined)
    throw new InputError(
      `${lost.displayPath} is a servlet, a filter or a listener, but its package does not match its folder`,
      "move it, or put the folder in which its package begins on the classpath",
    );
  const classesIn = (file: Resource): string[] => {
    if (INITIALIZERS.test(file.path)) return textOf(file).match(/^[^#\s]+/gm) ?? [];
    if (!file.path.endsWith(".class")) return [];
    return webAnnotationsOf(file.read(), file.displayPath).map(({ className }) => className);
  };
  const annotated = [...sources.values()].filter(({ text }) => isAnnotated(text));
  return [...annotated.map(({ path }) => classNameOf(path)), ...[...resources.values()].flatMap(classesIn)];
}

/** The nearer to the servlets that some code is, the more its choice counts. */
function detectApi(
  roots: readonly Resource[],
  { sources }: ClasspathFiles,
  jars: readonly JarFacts[],
  webXml: WebXml,
  hasGwtUser: boolean,
): ServletApi {
  const namedIn = (text: string) => [...apisNamedIn(text), ...(hasGwtUser ? apisOfGwtServletsIn(text) : [])];
  const packages = new Set(roots.map(({ path }) => splitPath(path)[0]));
  const beside = [...sources.values()].filter(({ path }) => packages.has(splitPath(path)[0]));
  const votes = [
    hasGwtUser ? roots.map(textOf).flatMap(namedIn) : [],
    [...beside.map(({ text }) => text), ...roots.map(textOf)].flatMap(namedIn),
    [...sources.values()].flatMap(({ text }) => namedIn(text)),
    jars.flatMap(({ apis }) => apis),
    webXml.api === null ? [] : [webXml.api],
  ];
  return votes.find((apis) => apis.length > 0)?.includes("javax") ? "javax" : "jakarta";
}

function textOf(file: Resource): string {
  return Buffer.from(file.read()).toString();
}

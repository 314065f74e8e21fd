/** Chooses the server's files: from the folders of the classpath, and from the web folder. */
import { basename, dirname, sep } from "node:path";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { pathWithin } from "../files/paths.ts";
import { MANIFEST } from "../link/manifest.ts";
import { compileFilter } from "../modules/ant-patterns.ts";
import { type ClasspathEntry, joinPath, type Resource, splitPath } from "../modules/classpath.ts";
import { decodeJava } from "../modules/decode.ts";
import { FolderEntry } from "../modules/folder-entry.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import { holdsSecrets } from "../modules/module-files.ts";
import { isFolder, isProjectFolder } from "./project-layout.ts";

export interface JavaSource extends Resource {
  readonly text: string;
}

export interface ClasspathFiles {
  /** Those whose package is that of their folder. */
  readonly sources: ReadonlyMap<string, JavaSource>;
  /** The Java files whose package is another. */
  readonly misplaced: readonly Resource[];
  /** All else that a class loader should find, class files included. */
  readonly resources: ReadonlyMap<string, Resource>;
}

const SOURCE_FOLDER = /^(?:src|sources?|java|resources|classes)$/i;
const PACKAGE_NAME = /^(?!node_modules$)[\p{L}_$][\p{L}\p{N}_$]*$/u;
const NO_RESOURCE = /\.java(?:\.[^/]*)?$|\.gwt\.xml$|\.war$|(?:^|\/)\./;
const SETTINGS = /^(?!pom\.|build\.|gradle\.|.*\.ant\.|\.).*\.(?:properties|xml)$/;
const isNoLeftover = compileFilter({ includes: [], excludes: [], defaultExcludes: true, caseSensitive: true });

function walk(entry: ClasspathEntry, folder: string, enters: (folder: string) => boolean): Resource[] {
  const { files, folders } = entry.list(folder);
  const inner = folders.map((name) => joinPath(folder, name)).filter(enters);
  const all = [...files.values()].filter(({ path }) => isNoLeftover(path));
  return [...all, ...inner.flatMap((path) => walk(entry, path, enters))];
}

/** Null unless the file is Java whose package is that of its folder. */
function asSource(file: Resource): JavaSource | null {
  if (!/(?:^|\/)[^/.-]+\.java$/.test(file.path)) return null;
  const { text } = decodeJava(file);
  const code = text.replace(/\/\/.*|\/\*[\s\S]*?\*\//g, " ");
  const declared = /^\s*package\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, "") ?? "";
  const path = file.path.normalize();
  return declared.normalize() === splitPath(path)[0].replaceAll("/", ".") ? { ...file, path, text } : null;
}

/** The locations are absolute. Of two files with one path, that of the earlier entry counts. */
export function classpathFiles(
  locations: readonly string[],
  webFolder: string | null,
  encoding: string | undefined,
  report: Report,
): ClasspathFiles {
  const folders = [...new Set(locations)].filter(isFolder);
  const others = webFolder === null ? folders : [...folders, webFolder];
  const sources = new Map<string, JavaSource>();
  const resources = new Map<string, Resource>();
  const misplaced: Resource[] = [];
  for (const folder of folders.toReversed())
    for (const file of filesOfEntry(folder, others, encoding, report)) {
      const source = asSource(file);
      if (source !== null) sources.set(source.path, source);
      else if (file.path.endsWith(".java")) misplaced.push(file);
      else if (!NO_RESOURCE.test(file.path)) resources.set(file.path, file);
    }
  return { sources, misplaced, resources };
}

/** A folder of sources or resources gives all its files. One that may be a whole project gives only its packages. */
function filesOfEntry(
  folder: string,
  others: readonly string[],
  encoding: string | undefined,
  report: Report,
): Resource[] {
  const entry = new FolderEntry(folder, encoding);
  const nested = others.flatMap((other) => pathWithin(folder, other)?.split(sep).join("/") || []);
  // In Maven's layout, `src` is on the default classpath too. Its `main` and `test` are no packages.
  const skipped = nested.some((path) => path.startsWith("main/")) ? [...nested, "main", "test", "site", "it"] : nested;
  const enters = (path: string): boolean => {
    const [parent, name] = splitPath(path);
    if (skipped.includes(path) || name.startsWith(".") || name === "node_modules") return false;
    return name !== "public" || ![...entry.list(parent).files.keys()].some((file) => file.endsWith(MODULE_SUFFIX));
  };
  const isProject = isProjectFolder(folder);
  if (!isProject && SOURCE_FOLDER.test(basename(folder))) return walk(entry, "", enters);
  const holdsSource = (path: string): boolean => {
    if (!enters(path) || !PACKAGE_NAME.test(splitPath(path)[1])) return false;
    try {
      const { files, folders } = entry.list(path);
      if ([...files.values()].some((file) => asSource(file) !== null)) return true;
      return folders.some((name) => holdsSource(joinPath(path, name)));
    } catch (error) {
      // A project holds all sorts of folders, such as a database's, which only its owner may read.
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  const top = entry.list("");
  const packages = top.folders.filter(holdsSource);
  // A project need have no file that marks it, but then it is where the command is run, or holds other entries.
  const mayBeProject = isProject || nested.length > 0 || pathWithin(folder, process.cwd()) !== null;
  if (!mayBeProject && (packages.length === 0 || isProjectFolder(dirname(folder)))) return walk(entry, "", enters);
  if (packages.length === 0) return [];
  const isSuspect = (name: string): boolean =>
    mayBeProject ? SETTINGS.test(name) : !NO_RESOURCE.test(name) && ![...packages, "META-INF"].includes(name);
  const loose = [...top.files.keys(), ...top.folders].filter(isSuspect);
  if (loose.length > 0) {
    const hint = "if the server loads them, move them to a folder of their own, and put that on the classpath";
    report(
      warningAt(null, 0, `these files of ${folder} are in no package, and are left out: ${loose.join(", ")}`, hint),
    );
  }
  const unnamed = [...top.files.values()].filter(({ path }) => path.endsWith(".java"));
  return [...unnamed, ...[...packages, "META-INF"].flatMap((name) => walk(entry, name, enters))];
}

/** By their paths in the application. What an earlier compile has left in the folder is not among them. */
export function webFiles(folder: string, moduleFolder: string, encoding?: string): Map<string, Resource> {
  const entry = new FolderEntry(folder, encoding);
  const isEarlierOutput = entry.list(moduleFolder).files.has(`${moduleFolder}.nocache.js`);
  const enters = (path: string): boolean =>
    isNoLeftover(path) &&
    !["WEB-INF/deploy", "node_modules"].includes(path) &&
    !(isEarlierOutput && path === moduleFolder);
  const isPacked = ({ path }: Resource): boolean =>
    !holdsSecrets(path) &&
    !/^[^/]*\.war$/.test(path) &&
    basename(path) !== MANIFEST &&
    path !== `${moduleFolder}.report.html`;
  return new Map(walk(entry, "", enters).flatMap((file) => (isPacked(file) ? [[file.path, file]] : [])));
}

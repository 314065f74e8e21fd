/** Tells the front end which Java files a compile may use: those that a module selects, or the whole classpath. */

import { basename } from "node:path";
import { groupBy } from "../collections/group-by.ts";
import { interned } from "../collections/interned.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { type SourcePath, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { type Classpath, type Resource, splitPath } from "../modules/classpath.ts";
import { decodeJava } from "../modules/decode.ts";
import { loadModule } from "../modules/load-module.ts";
import type { Module } from "../modules/module.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import { sourceFiles } from "../modules/module-files.ts";

export interface Sources extends SourcePath {
  readonly classpath: Classpath;
}

export function wholeClasspath(classpath: Classpath, decode = decodeJava): Sources {
  return {
    classpath,
    filesIn: (folder) =>
      [...classpath.list(folder).files.keys()].flatMap((name) => (/^[^.].*\.java$/.test(name) ? name.normalize() : [])),
    hasFolder: (folder) => classpath.hasFolder(folder),
    read: (path) => read(path, classpath.find(path), decode),
    isInJar: (path) => classpath.find(path)?.isInJar === true,
    packed: (path) => packed(classpath.find(path)),
    hasGwtUser: classpath.gwtUser !== null,
    classFile: (path) => classpath.find(path),
    admits: () => true,
    explainAbsence: (path) => explainClassFile(classpath, path),
  };
}

export function moduleSources(
  module: Module,
  files: ReadonlyMap<string, Resource>,
  classpath: Classpath,
  decode = decodeJava,
): Sources {
  const { byFolder, ofJre } = interned(indexes, files, () => indexOf([...files.keys()]));
  const explanations = new Map<string, string | null>();
  const explain = (path: string) => {
    const file = files.get(path);
    if (file !== undefined) return `${file.displayPath} does not declare that class`;
    return classpath.find(path) === null ? explainClassFile(classpath, path) : whatToAdd(module, classpath, path);
  };
  return {
    classpath,
    jreReplacements: module.isGwt2 ? ofJre : [],
    filesIn: (folder) => byFolder.get(folder) ?? [],
    hasFolder: (folder) =>
      classpath.hasFolder(folder) || [...byFolder.keys()].some((known) => `${known}/`.startsWith(`${folder}/`)),
    read: (path) => read(path, files.get(path) ?? null, decode),
    isInJar: (path) => files.get(path)?.isInJar === true,
    packed: (path) => packed(files.get(path)),
    hasGwtUser: classpath.gwtUser !== null,
    classFile: (path) => classpath.find(path),
    admits: (path) => files.has(path),
    explainAbsence: (path) => interned(explanations, path, () => explain(path)),
  };
}

/** Development builds share their source path. */
const indexes = new WeakMap<ReadonlyMap<string, Resource>, ReturnType<typeof indexOf>>();

function indexOf(paths: readonly string[]) {
  const groups = groupBy(paths.map(splitPath), ([folder]) => folder);
  return {
    byFolder: new Map(groups.map(([folder, files]) => [folder, files.map(([, name]) => name)])),
    ofJre: paths.filter((path) => /^javax?\//.test(path)).map(topLevelNameOf),
  };
}

function read(path: string, resource: Resource | null, decode: typeof decodeJava): SourceFile {
  return resource === null ? new SourceFile(path, "") : decode(resource);
}

function packed(resource: Resource | null | undefined): ReturnType<SourcePath["packed"]> {
  return resource?.digest ? { displayPath: resource.displayPath, digest: resource.digest() } : null;
}

function explainClassFile(classpath: Classpath, path: string): string | null {
  const compiled = classpath.find(path.replace(/\.java$/, ".class"));
  if (compiled === null) return null;
  if (!compiled.isInJar) return `only ${compiled.displayPath} is on the classpath, and gwtc needs the source`;
  const jar = basename(compiled.displayPath.slice(0, compiled.displayPath.lastIndexOf("!/")));
  return `${jar}${NEEDS_SOURCES}${jar.replace(/(\.jar)?$/i, "-sources.jar")}, on the classpath too`;
}

const NEEDS_SOURCES = " has only class files, and gwtc needs the source: put its sources, such as ";

/** Such a hint is the same for all the classes of a jar. */
export function asksForSourcesJar(hint: string): boolean {
  return hint.includes(NEEDS_SOURCES);
}

/** Looks for a module, in the file's package or above it, whose own source path has the file. */
function whatToAdd(module: Module, classpath: Classpath, path: string): string {
  const [home] = splitPath(path);
  for (let folder = home; ; [folder] = splitPath(folder)) {
    const names = [...classpath.list(folder).files.values()]
      .filter((resource) => resource.path.endsWith(MODULE_SUFFIX))
      .map((resource) => resource.path.slice(0, -MODULE_SUFFIX.length).replaceAll("/", "."));
    // The library's parts each have all of its sources, but people inherit the whole.
    names.sort((a, b) => Number(b.endsWith(".User")) - Number(a.endsWith(".User")));
    for (const name of names.filter((candidate) => !module.inherited.has(candidate))) {
      const other = loadModule(name, classpath, () => {});
      if (other !== null && !other.inherited.has(module.name) && sourceFiles(other, classpath).has(path)) {
        return `add <inherits name="${name}"/> to the module ${module.name}`;
      }
    }
    if (folder === "") break;
  }
  const root = module.sourceRoots.find(({ folder }) => folder === "" || path.startsWith(`${folder}/`));
  if (root !== undefined) return `the filter of the source path ${root.folder} leaves out ${path}`;
  const [own] = splitPath(module.name.replaceAll(".", "/"));
  if (own !== "" && !`${home}/`.startsWith(`${own}/`))
    return `no module has a <source> for ${home}: write one, and inherit it`;
  const below = home.slice(own === "" ? 0 : own.length + 1);
  return `add <source path="${below}"/> to the module ${module.name}, beside <source path="client"/>`;
}

/** Lists the modules or the classes on a classpath, for a command that names none, or one that is not there. */
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { closestName, didYouMean } from "../diagnostics/did-you-mean.ts";
import { Classpath, joinPath } from "./classpath.ts";
import { decodeXml } from "./decode.ts";
import { FolderEntry } from "./folder-entry.ts";
import { MODULE_SUFFIX } from "./module.ts";
import { parseXml } from "./xml.ts";

/** The current folder is on the default classpath, and it may be the root of a disk. */
const MAX_FOLDERS = 20_000;
/** Packages begin anew inside these, so what they hold has another name. */
const OTHER_ROOT = /(?:^|\/)(?:node_modules|(?:main|test)\/(?:java|resources))$/;

function filesByName(classpath: Classpath, suffix: string): Map<string, string> {
  const found = new Map<string, string>();
  const folders = [""];
  for (const folder of folders) {
    const listing = classpath.list(folder);
    for (const { path, displayPath } of listing.files.values())
      if (path.endsWith(suffix)) found.set(path.slice(0, -suffix.length).replaceAll("/", "."), resolve(displayPath));
    const below = listing.folders.filter((name) => !name.includes(".")).map((name) => joinPath(folder, name));
    if (folders.length < MAX_FOLDERS) folders.push(...below.filter((path) => !OTHER_ROOT.test(path)));
  }
  return found;
}

/** Where one entry lies in another, or a build has copied a file, `src.com.example.App` is only `com.example.App` again. */
function namesOn(classpath: Classpath, suffix: string): string[] {
  const files = filesByName(classpath, suffix);
  const isRepeated = (name: string, file: string): boolean =>
    [...name.matchAll(/\./g)].some(({ index }) => {
      const other = name.slice(index + 1);
      return other.includes(".") ? files.has(other) : files.get(other) === file;
    });
  return [...files].flatMap(([name, file]) => (isRepeated(name, file) ? [] : name)).sort();
}

export function modulesOn(classpath: Classpath): string[] {
  return namesOn(classpath, MODULE_SUFFIX);
}

function offer(names: readonly string[]): string[] {
  return [`did you mean ${names.map((name) => `'${name}'`).join(" or ")}?`];
}

/** For a name that lacks its package, has the wrong one, or is misspelt. */
function suggestAmong(name: string, known: readonly string[]): string[] {
  const simple = (qualified: string): string => qualified.replace(/^.*\./, "");
  const namesakes = known.filter((other) => simple(other).toLowerCase() === simple(name).toLowerCase());
  const closest = closestName(simple(name), known.map(simple));
  const meant = namesakes.length > 0 ? namesakes : known.filter((other) => simple(other) === closest);
  return meant.length === 0 ? didYouMean(name, known) : offer(meant);
}

/** The other names by which people know a module: that of its output, and those of its entry points. */
function aliasesOf(module: string, classpath: Classpath): string[] {
  const resource = classpath.find(module.replaceAll(".", "/") + MODULE_SUFFIX);
  const file = resource && decodeXml(resource, () => {});
  const root = file && parseXml(file, () => {});
  if (root === null) return [];
  const entryPoints = root.children.flatMap(({ name, attributes }) =>
    name === "entry-point" ? (attributes.get("class") ?? []) : [],
  );
  return [root.attributes.get("rename-to") ?? [], entryPoints].flat();
}

export function suggestModules(name: string, classpath: Classpath): string[] {
  const known = modulesOn(classpath);
  const aliased = known.filter((module) =>
    aliasesOf(module, classpath).some((alias) => alias === name || alias.endsWith(`.${name}`)),
  );
  return aliased.length > 0 ? offer(aliased) : suggestAmong(name, known);
}

export function suggestClasses(name: string, classpath: Classpath): string[] {
  return suggestAmong(
    name,
    namesOn(classpath, ".java").filter((other) => other !== name),
  );
}

/** Jars among the locations are passed over. */
export function modulesInFolders(locations: readonly string[]): string[] {
  const folders = locations.filter((location) => statSync(location, { throwIfNoEntry: false })?.isDirectory());
  return modulesOn(new Classpath(folders.map((folder) => new FolderEntry(folder))));
}

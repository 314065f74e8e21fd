/** Lists the modules on a classpath, for a command that names none, or one that is not there. */
import { resolve } from "node:path";
import { closestName, didYouMean } from "../diagnostics/did-you-mean.ts";
import { type Classpath, joinPath } from "./classpath.ts";
import { MODULE_SUFFIX } from "./module.ts";

/** The current folder is on the default classpath, and it may be the root of a disk. */
const MAX_FOLDERS = 20_000;
/** Packages begin anew inside these, so what they hold has another name. */
const OTHER_ROOT = /(?:^|\/)(?:node_modules|(?:main|test)\/(?:java|resources))$/;

function moduleFiles(classpath: Classpath): Map<string, string> {
  const found = new Map<string, string>();
  const folders = [""];
  for (const folder of folders) {
    const listing = classpath.list(folder);
    for (const { path, displayPath } of listing.files.values())
      if (path.endsWith(MODULE_SUFFIX))
        found.set(path.slice(0, -MODULE_SUFFIX.length).replaceAll("/", "."), resolve(displayPath));
    const below = listing.folders.filter((name) => !name.includes(".")).map((name) => joinPath(folder, name));
    if (folders.length < MAX_FOLDERS) folders.push(...below.filter((path) => !OTHER_ROOT.test(path)));
  }
  return found;
}

/** Where one entry lies in another, or a build has copied a file, `src.com.example.App` is only `com.example.App` again. */
export function modulesOn(classpath: Classpath): string[] {
  const files = [...moduleFiles(classpath)];
  const isRepeated = (name: string, file: string): boolean =>
    files.some(([other, place]) => name.endsWith(`.${other}`) && (other.includes(".") || place === file));
  return files.flatMap(([name, file]) => (isRepeated(name, file) ? [] : name)).sort();
}

/** For a name that lacks its package, has the wrong one, or is misspelt. */
export function suggestModules(name: string, classpath: Classpath): string[] {
  const known = modulesOn(classpath);
  const simple = (qualified: string): string => qualified.replace(/^.*\./, "");
  const misspelt = didYouMean(name, known);
  const namesakes = known.filter((other) => simple(other).toLowerCase() === simple(name).toLowerCase());
  const closest = closestName(simple(name), known.map(simple));
  const meant = namesakes.length > 0 ? namesakes : known.filter((other) => simple(other) === closest);
  return meant.length === 0 ? misspelt : [`did you mean ${meant.map((other) => `'${other}'`).join(" or ")}?`];
}

/** Chooses what a war takes from the user's classpath: the resources in its folders, and its jars. */
import { statSync } from "node:fs";
import { basename, sep } from "node:path";
import { compileFilter } from "../modules/ant-patterns.ts";
import { readFile } from "../modules/folder-entry.ts";
import { pathWithin } from "../paths.ts";
import { filesIn } from "./archive.ts";

/** GWT's jars would hide gwtc's classes, and a container brings its own servlet API. */
const LEFT_OUT_JARS = /^(gwt-(user|dev|servlet)|.*servlet-api|tomcat-)/;
const NOT_FOR_THE_SERVER = ["**/*.java", "**/*.java.*", "**/*.gwt.xml", "**/public/", "**/.*/"];

/** The classpath has absolute paths. Of two files with one path, that of the earlier entry counts. */
export function resourcesOf(classpath: readonly string[]): Map<string, Uint8Array> {
  // The current folder is on the default classpath, but holds much that is not the server's.
  const folders = classpath.filter((path) => statsOf(path)?.isDirectory() && path !== process.cwd());
  return new Map(folders.toReversed().flatMap((folder) => [...filesIn(folder, filterFor(folder, folders))]));
}

/** In Maven's layout, `src` is on the default classpath too. Its `main` and `test` are no packages. */
function filterFor(folder: string, folders: readonly string[]): (path: string) => boolean {
  const nested = folders.flatMap((other) => pathWithin(folder, other)?.split(sep)[0] || []);
  const projects = [...nested, ...(nested.includes("main") ? ["test"] : [])].map((name) => `${name}/`);
  const excludes = [...NOT_FOR_THE_SERVER, ...projects];
  return compileFilter({ includes: [], excludes, defaultExcludes: true, caseSensitive: true });
}

/** By names that differ on every disk, and that end in `.jar`, since a container loads no others. */
export function jarsOf(classpath: readonly string[]): Map<string, Uint8Array> {
  const jars = new Map<string, Uint8Array>();
  const taken = new Set<string>();
  for (const path of new Set(classpath)) {
    if (!statsOf(path)?.isFile() || LEFT_OUT_JARS.test(basename(path))) continue;
    const stem = basename(path).replace(/\.(jar|zip)$/i, "");
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    jars.set(`${name}.jar`, readFile(path));
  }
  return jars;
}

function statsOf(path: string) {
  return statSync(path, { throwIfNoEntry: false });
}

/** Finds the poms that are built together with that of a folder, without running Maven. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parsePom, textAt } from "./pom.ts";

export interface Reactor {
  /** The folder of its top pom. */
  readonly root: string;
  /** By their absolute paths. Parents on the disk are among them. */
  readonly poms: ReadonlyMap<string, string>;
}

/** Null if the folder has no pom, or if no pom of its reactor speaks of GWT. */
export function findGwtReactor(folder: string): Reactor | null {
  const own = resolve(folder, "pom.xml");
  if (!existsSync(own)) return null;
  let top = own;
  for (let above = dirname(dirname(own)); above !== dirname(above); above = dirname(above)) {
    if (modulesOf(join(above, "pom.xml")).includes(top)) top = join(above, "pom.xml");
  }
  const paths = new Set([top]);
  for (const path of paths) for (const module of modulesOf(path)) paths.add(module);
  for (const path of paths) {
    const [parent] = /<parent>.*?<\/parent>/s.exec(textOf(path)) ?? [];
    const [, written = ".."] = /<relativePath>([^<]+)</.exec(parent ?? "") ?? [];
    if (parent !== undefined) for (const found of pomAt(path, written)) paths.add(found);
  }
  const poms = new Map([...paths].map((path) => [path, textOf(path)]));
  const hasGwt = [...poms.values()].some((text) => /<artifactId>\s*(gwt-user|gwt-maven-plugin)\s*</.test(text));
  return hasGwt ? { root: dirname(top), poms } : null;
}

/** The folder of each project, by its artifact's id. */
export function foldersOf({ poms }: Reactor): Map<string | undefined, string> {
  return new Map([...poms].map(([path, text]) => [textAt(parsePom(path, text), "artifactId"), dirname(path)]));
}

/** Without its comments. Empty if there is no such file. */
function textOf(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return "";
  return readFileSync(path, "utf8").replace(/<!--.*?-->/gs, (comment) => comment.replace(/[^\n]/g, ""));
}

/** Also those of profiles. */
function modulesOf(pom: string): string[] {
  return [...textOf(pom).matchAll(/<module>([^<]+)<\/module>/g)].flatMap(([, name = ""]) => pomAt(pom, name));
}

function pomAt(from: string, written: string): string[] {
  const location = resolve(dirname(from), written.trim());
  const path = location.endsWith(".xml") ? location : join(location, "pom.xml");
  return existsSync(path) ? [path] : [];
}

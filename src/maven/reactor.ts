/** Finds the poms that are built together with that of a folder, without running Maven. */

import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parsePom, textAt } from "./pom.ts";

export interface Reactor {
  /** The folder of its top pom. */
  readonly root: string;
  /** By their absolute paths. Parents on the disk are among them. */
  readonly poms: ReadonlyMap<string, string>;
  /** The profile without which the reactor would lack the GWT project. */
  readonly profile: string | null;
}

const NAMES_GWT = /<artifactId>\s*(gwt-user|gwt-maven-plugin)\s*</;
const PROFILE = /<profile>.*?<\/profile>/gs;

/** Null if the folder has no pom, or if no pom of its reactor speaks of GWT. */
export function findGwtReactor(folder: string): Reactor | null {
  const own = resolve(folder, "pom.xml");
  if (!existsSync(own)) return null;
  let top = own;
  for (let above = dirname(dirname(own)); above !== dirname(above); above = dirname(above)) {
    const outer = join(above, "pom.xml");
    if (modulesOf(outer).includes(top) && areRelated(top, outer)) top = outer;
  }
  const paths = withModules(top);
  for (const path of paths) {
    const [parent] = /<parent>.*?<\/parent>/s.exec(textOf(path)) ?? [];
    const [, written = ".."] = /<relativePath>([^<]+)</.exec(parent ?? "") ?? [];
    if (parent !== undefined) for (const found of pomAt(path, written)) paths.add(found);
  }
  const poms = new Map([...paths].map((path) => [path, textOf(path)]));
  if (![...poms.values()].some((text) => NAMES_GWT.test(text))) return null;
  const within = [...withModules(own)].filter((path) => modulesOf(path).length === 0);
  const wanted = within.length === 1 ? within : within.filter((path) => NAMES_GWT.test(textOf(path)));
  return { root: dirname(top), poms, profile: profileFor(wanted, top) };
}

/** Null if one of the poms is built anyway, or no profile that stays inactive by itself has one. */
function profileFor(wanted: readonly string[], top: string): string | null {
  const always = new Set([top]);
  for (const path of always)
    for (const module of modulesOf(path, textOf(path).replace(PROFILE, ""))) always.add(module);
  if (wanted.some((path) => always.has(path))) return null;
  const hasWanted = (module: string) => wanted.some((path) => withModules(module).has(path));
  const having = [...always].flatMap((path) =>
    (textOf(path).match(PROFILE) ?? []).filter((text) => modulesOf(path, text).some(hasWanted)),
  );
  if (having.some((text) => /<activeByDefault>\s*true/.test(text))) return null;
  return /<id>\s*([\w.-]+)\s*</.exec(having[0] ?? "")?.[1] ?? null;
}

function withModules(top: string): Set<string> {
  const paths = new Set([top]);
  for (const path of paths) for (const module of modulesOf(path)) paths.add(module);
  return paths;
}

/** A pom that only lists projects which know nothing of each other adds nothing, and may not even build. */
function areRelated(inner: string, outer: string): boolean {
  const within = withModules(inner);
  const [own, others] = [[...within], [...withModules(outer)].filter((path) => !within.has(path))];
  const namesIn = (text: string) => Array.from(text.matchAll(/<artifactId>\s*([^<\s]+)/g), ([, name = ""]) => name);
  const names = (naming: readonly string[], named: readonly string[]): boolean => {
    const written = naming.flatMap((path) => namesIn(textOf(path)));
    const ids = named.map((path) => namesIn(textOf(path).replace(/<parent>.*?<\/parent>/s, ""))[0] ?? "");
    return [...written, ...ids].some((name) => name.includes("${")) || ids.some((id) => written.includes(id));
  };
  return names(own, others) || names(others, own);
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
function modulesOf(pom: string, text = textOf(pom)): string[] {
  return [...text.matchAll(/<module>([^<]+)<\/module>/g)].flatMap(([, name = ""]) => pomAt(pom, name));
}

function pomAt(from: string, written: string): string[] {
  const location = resolve(dirname(from), written.trim());
  const path = location.endsWith(".xml") ? location : join(location, "pom.xml");
  return existsSync(path) ? [path] : [];
}

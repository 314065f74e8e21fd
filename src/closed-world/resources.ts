/** Chooses the files of the classpath that go into the output. */

import { posix } from "node:path";
import { staysInside } from "../files/paths.ts";
import { compileFilter } from "../modules/ant-patterns.ts";
import type { Resource } from "../modules/classpath.ts";
import { type Classpath, joinPath, splitPath } from "../modules/classpath.ts";
import type { Demands } from "./demands.ts";
import { ANY, patternOf } from "./texts.ts";

/** Only its whole name puts such a file in. */
const CODE = /\.(?:java|class|jar)$/;

/** The files whose paths a text may stand for. It must say something of the folder or of the name's start. */
export function filesLike(text: string, classpath: Classpath): Resource[] {
  const path = posix.normalize(text);
  const [known = ""] = path.split(ANY);
  if (!staysInside(path.replace(/\/$/, ""))) return [];
  if (known === path) return [classpath.find(path) ?? []].flat();
  if (known === "") return [];
  const [folder, start] = splitPath(known);
  const { files, folders } = classpath.list(folder);
  const below = folders
    .filter((name) => name.startsWith(start))
    .flatMap((name) => classpath.walk(joinPath(folder, name)));
  const pattern = patternOf(path);
  return [...files.values(), ...below].filter((file) => pattern.test(file.path) && !/(?:^|\/)\./.test(file.path));
}

/** `patterns` are those of `--resources`. Gives the content by path. */
export function chooseResources(
  demands: Demands,
  patterns: readonly string[],
  classpath: Classpath,
): Map<string, Uint8Array> {
  const bundles = [...demands.bundles]
    .map((name) => name.replaceAll(".", "/"))
    .flatMap((base) => [`${base}.properties`, `${base}_${ANY}.properties`]);
  const found = [...demands.resources, ...bundles].flatMap((text) =>
    filesLike(text, classpath).filter(({ path }) => !text.includes(ANY) || !CODE.test(path)),
  );
  const named = patterns.flatMap((pattern) => filesMatching(pattern, classpath));
  const chosen = new Map([...found, ...named].map((file) => [file.path, file.read()]));
  for (const service of demands.loadsServices ? demands.literals.keys() : []) {
    const path = SERVICES + service;
    if (classpath.find(path) !== null) chosen.set(path, new Uint8Array());
  }
  // The files that the first of a path hides have its key, and a number after a line break.
  for (const path of [...chosen.keys()]) {
    if (!demands.listsResources && !(demands.loadsServices && path.startsWith(SERVICES))) continue;
    for (const [index, file] of classpath.findAll(path).entries())
      chosen.set(index === 0 ? path : `${path}\n${index}`, file.read());
  }
  return new Map([...chosen].sort(([one], [other]) => (one < other ? -1 : 1)));
}

const SERVICES = "META-INF/services/";

/** The classes that the chosen files of `META-INF/services` name. */
export function providersIn(resources: ReadonlyMap<string, Uint8Array>): string[] {
  return [...resources].flatMap(([path, content]) =>
    path.startsWith(SERVICES) ? (new TextDecoder().decode(content).replace(/#.*/g, "").match(/\S+/g) ?? []) : [],
  );
}

/** By a pattern of Ant's. */
export function filesMatching(written: string, classpath: Classpath): Resource[] {
  const pattern = written.replace(/^\//, "");
  if (!/[*?]|\/$/.test(pattern)) return [classpath.find(pattern) ?? []].flat();
  const [folder] = splitPath(pattern.replace(/[*?].*/, ""));
  const matches = compileFilter({ includes: [pattern], excludes: [], defaultExcludes: true, caseSensitive: true });
  const isCodeWanted = CODE.test(pattern);
  return classpath.walk(folder).filter(({ path }) => matches(path) && (isCodeWanted || !CODE.test(path)));
}

/** Text stays as it is, a character for each byte, since that compresses better than Base64. */
export function encodeResources(resources: ReadonlyMap<string, Uint8Array>): object {
  return Object.fromEntries(
    [...resources].map(([path, content]) => {
      const bytes = Buffer.from(content);
      const unprintable = bytes.filter((byte) => byte > 126 || (byte < 32 && byte !== 10)).length;
      return [path, unprintable * 15 > bytes.length ? `b${bytes.toString("base64")}` : `t${bytes.toString("latin1")}`];
    }),
  );
}

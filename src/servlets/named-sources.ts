/** Follows the names in Java's text from file to file. It may find more than javac would, since it parses nothing. */
import { joinPath, splitPath } from "../modules/classpath.ts";
import type { JavaSource } from "./server-files.ts";

const NAME = /[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*/gu;
const ON_DEMAND = /\bimport\s+([^\s;]+)\.\*/g;

/** The files at `paths`, and those that their code and their strings name, directly or through others. */
export function sourcesNamedBy(paths: readonly string[], sources: ReadonlyMap<string, JavaSource>): Set<JavaSource> {
  const found = new Set(paths.flatMap((path) => sources.get(path) ?? []));
  for (const { path, text } of found) {
    const code = text.replace(/("(?:\\.|[^"\\\n])*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1 ");
    const imported = Array.from(code.matchAll(ON_DEMAND), ([, name = ""]) => name.replaceAll(".", "/"));
    const folders = [splitPath(path)[0], ...imported];
    for (const name of new Set(code.match(NAME))) {
      const parts = name.split(".");
      const qualified = parts.map((_, index) => parts.slice(0, index + 1).join("/"));
      for (const candidate of [...qualified, ...folders.map((folder) => joinPath(folder, parts[0] ?? ""))]) {
        const source = sources.get(`${candidate.replace(/\$.*/, "")}.java`);
        if (source !== undefined) found.add(source);
      }
    }
  }
  return found;
}

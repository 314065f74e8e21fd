/** Tells which files may declare a class of some simple name, without parsing any. */
import { groupBy } from "../collections/group-by.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { splitPath } from "../modules/classpath.ts";

const DECLARATION = /(?<=\b(?:class|interface|enum|record)\s+)[\p{L}\p{N}_$]+/gu;

/** The thousands of files of gwt-user are not read, and so stand only for the class that each is named after. */
export function filesByClassName(paths: readonly string[], classes: ClassTable): ReadonlyMap<string, string[]> {
  const pairs = paths.flatMap((path) => {
    const isUnread = path.startsWith("com/google/gwt/") && classes.sources.isInJar(path);
    const declared = isUnread ? [] : (classes.sourceFile(path).text.match(DECLARATION) ?? []);
    return [...new Set([splitPath(path)[1].replace(/\.java$/, ""), ...declared])].map((name) => ({ name, path }));
  });
  return new Map(groupBy(pairs, ({ name }) => name).map(([name, found]) => [name, found.map(({ path }) => path)]));
}

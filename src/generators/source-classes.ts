/** Lists the classes of the source path, parsing no more files than it must. */

import { groupBy } from "../collections/group-by.ts";
import { type ClassTable, declaredNames, topLevelNameOf } from "../frontend/declare/class-table.ts";
import { hasFlag, PARTIAL_FLAGS } from "../frontend/syntax/flags.ts";
import type { ClassSymbol } from "../frontend/types/symbols.ts";
import { type Classpath, splitPath } from "../modules/classpath.ts";

export function isOfGwtUser(path: string, classpath: Classpath): boolean {
  return (
    classpath.gwtUser !== null && classpath.find(path)?.displayPath.startsWith(classpath.gwtUser.location) === true
  );
}

/** Those that have a name, and that compile as far as their signatures. */
export function classesIn(paths: readonly string[], classes: ClassTable): ClassSymbol[] {
  const withMembers = (symbol: ClassSymbol): ClassSymbol[] => [
    symbol,
    ...[...symbol.memberClasses.values()].flatMap(withMembers),
  ];
  return paths
    .flatMap((path) => {
      const named = classes.find(topLevelNameOf(path));
      const isFromLibrary = named !== null && classes.homeOf(named) === undefined;
      return isFromLibrary ? [named] : [...(classes.open(path).unit?.classes.values() ?? [])];
    })
    .flatMap(withMembers)
    .filter((symbol) => symbol.ancestors.every((ancestor) => !hasFlag(ancestor, PARTIAL_FLAGS)));
}

/**
 * The files that may declare a class of each simple name. The thousands of gwt-user are not read, and so stand only for
 * the class that each is named after.
 */
export function filesByClassName(
  paths: readonly string[],
  classes: ClassTable,
  classpath: Classpath,
): ReadonlyMap<string, string[]> {
  const pairs = paths.flatMap((path) => {
    const declared = isOfGwtUser(path, classpath) ? [] : declaredNames(classes.sourceFile(path));
    return [...new Set([splitPath(path)[1].replace(/\.java$/, ""), ...declared])].map((name) => ({ name, path }));
  });
  return new Map(groupBy(pairs, ({ name }) => name).map(([name, found]) => [name, found.map(({ path }) => path)]));
}

/**
 * In GWT 2, every `JavaScriptObject` is an instance of each interface that one of its subclasses implements, even if
 * nothing names that subclass. So the whole source path is searched for them.
 */

import { groupBy } from "../collections/group-by.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { withMemberClasses } from "../frontend/types/hierarchy.ts";
import type { UnitCache } from "../frontend/unit-cache.ts";
import { ClassFacts } from "../generators/class-facts.ts";

/** Such a class must declare a protected constructor, so few files need to be parsed. */
const CONSTRUCTOR = /\bprotected\s+([\w$]+)\s*\(\s*\)/g;

function headOf(name: string): RegExp {
  return new RegExp(String.raw`\bclass\s+${name.replaceAll("$", "\\$")}\b[^{;]*\bextends\b[^{;]*\bimplements\b`);
}

/** For each interface, the subclasses of `JavaScriptObject` that add it. */
export function overlaysByInterface(
  classes: ClassTable,
  paths: readonly string[],
  cache: UnitCache | undefined,
): Record<string, string[]> {
  return new ClassFacts(classes, cache).aboutAll("overlays", () => search(classes, paths, cache));
}

function search(classes: ClassTable, paths: readonly string[], cache: UnitCache | undefined): Record<string, string[]> {
  const isCandidate = (path: string): boolean => {
    const matches = () => {
      const { text } = classes.sourceFile(path);
      return [...text.matchAll(CONSTRUCTOR)].some(([, name]) => headOf(name as string).test(text));
    };
    return cache?.mayHaveOverlay(path, classes.sources, matches) ?? matches();
  };
  const pairs = paths
    .filter(isCandidate)
    .flatMap((path) => [...(classes.open(path).unit?.classes.values() ?? [])].flatMap(withMemberClasses))
    .filter((symbol) => symbol.parents.length > 1 && hasFlag(symbol, Flag.overlay))
    .flatMap((overlay) => overlay.ancestors.flatMap((each) => (each.isInterface ? { overlay, name: each.name } : [])));
  return Object.fromEntries(
    groupBy(pairs, ({ name }) => name).map(([name, all]) => [name, all.map(({ overlay }) => overlay.name)]),
  );
}

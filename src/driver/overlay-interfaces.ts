/**
 * In GWT 2, every `JavaScriptObject` is an instance of each interface that one of its subclasses implements, even if
 * nothing names that subclass. So the whole source path is searched for them.
 */

import { groupBy } from "../collections/group-by.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import type { ClassTable } from "../frontend/declare/class-table.ts";
import { Flag, hasFlag } from "../frontend/syntax/flags.ts";
import { withMemberClasses } from "../frontend/types/hierarchy.ts";

/** Such a class must declare a protected constructor, so few files need to be parsed. */
const CANDIDATE = /\bclass\s+([\w$]+)[^{;]*\bextends\b[^{;]*\bimplements\b(?=.*\bprotected\s+\1\s*\(\s*\))/s;

/** For each interface, the subclasses of `JavaScriptObject` that add it. `searched` may be that of earlier builds. */
export function overlaysByInterface(
  classes: ClassTable,
  paths: readonly string[],
  searched = new WeakMap<SourceFile, boolean>(),
): Record<string, string[]> {
  const isCandidate = (file: SourceFile): boolean => {
    const found = searched.get(file) ?? CANDIDATE.test(file.text);
    searched.set(file, found);
    return found;
  };
  const pairs = paths
    .filter((path) => isCandidate(classes.sourceFile(path)))
    .flatMap((path) => [...(classes.open(path).unit?.classes.values() ?? [])].flatMap(withMemberClasses))
    .filter((symbol) => symbol.parents.length > 1 && hasFlag(symbol, Flag.overlay))
    .flatMap((overlay) => overlay.ancestors.flatMap((each) => (each.isInterface ? { overlay, name: each.name } : [])));
  return Object.fromEntries(
    groupBy(pairs, ({ name }) => name).map(([name, all]) => [name, all.map(({ overlay }) => overlay.name)]),
  );
}

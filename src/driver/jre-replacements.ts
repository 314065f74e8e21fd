/**
 * Decides which classes of the JRE give way to a module's super-source. The rest of the JRE is compiled already, so
 * the classes of a package are replaced together, and only if the new ones have all that the rest uses.
 */
import { groupBy } from "../collections/group-by.ts";
import { ClassTable, type SourcePath } from "../frontend/declare/class-table.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import { selectorOf } from "../frontend/lower/selectors.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import type { IrClass } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";

/** The compiler itself writes code that uses these. */
const BUILT_UPON = /^java\.(lang|lang\.annotation|io|util|util\.regex)$/;

export interface Replacements {
  /** Top-level classes. */
  readonly replaced: readonly string[];
  /** For each other that a super-source has, why gwtc's stays. */
  readonly refused: ReadonlyMap<string, string>;
}

export function chooseReplacements(image: LibraryImage, sources: SourcePath, level: SourceLevel | null): Replacements {
  const replaced: string[] = [];
  const refused = new Map<string, string>();
  const offered = (sources.jreReplacements ?? []).filter((name) => image.has(name));
  for (const [packageName, names] of groupBy(offered, (name) => name.replace(/\.[^.]*$/, ""))) {
    const obstacle = BUILT_UPON.test(packageName)
      ? `the compiler is built on its own ${packageName}`
      : obstacleTo(names, image.without([...replaced, ...names]), sources, level);
    if (obstacle === null) replaced.push(...names);
    else for (const name of names) refused.set(name, obstacle);
  }
  return { replaced, refused };
}

function obstacleTo(
  names: readonly string[],
  rest: LibraryImage,
  sources: SourcePath,
  level: SourceLevel | null,
): string | null {
  const classes = new ClassTable(rest, sources, level);
  const isReplaced = (type: string) => names.includes(type.replace(/\$.*/, ""));
  const ancestorsOf = (owner: string) => classes.find(owner)?.ancestors ?? [];
  const needsOf = ({ superclass, interfaces, methods }: IrClass): string[] => {
    const needs = [superclass ?? "", ...interfaces].filter(isReplaced).map((parent) => `extends ${parent}`);
    for (const { body } of methods) {
      walk(body ?? [], (node) => {
        if ("field" in node && isReplaced(node.field.owner)) {
          const { owner, name } = node.field;
          if (!classes.find(owner)?.fields.has(name)) needs.push(`needs ${owner}.${name}`);
        } else if ((node.kind === "call" || node.kind === "new") && isReplaced(node.method.owner)) {
          const { owner, selector } = node.method;
          const declared = ancestorsOf(owner).flatMap((type) => [...type.methods.values()].flat());
          if (!declared.some((method) => selectorOf(method) === selector)) needs.push(`needs ${owner}.${selector}`);
        }
      });
    }
    return needs;
  };
  for (const user of rest.classesMentioning(names)) {
    const [need] = needsOf(user);
    if (need !== undefined) return `its ${user.name} ${need}`;
  }
  return null;
}

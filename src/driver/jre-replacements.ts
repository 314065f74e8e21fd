/**
 * Decides which classes of the JRE give way to a module's super-source. The rest of the JRE is compiled already, so
 * the classes of a package are replaced together, and only if the new ones have all that the rest uses. But where the
 * super-source has subclasses of its own for them, gwtc's cannot serve. Then the rest loses the methods that need more.
 */
import { groupBy } from "../collections/group-by.ts";
import { ClassTable, type SourcePath } from "../frontend/declare/class-table.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import { newError } from "../frontend/lower/runtime-members.ts";
import { selectorOf } from "../frontend/lower/selectors.ts";
import type { SourceLevel } from "../frontend/syntax/tokens.ts";
import type { Fault, IrClass, IrMethod } from "../ir/nodes.ts";
import { walk } from "../ir/search.ts";

/** The compiler itself writes code that uses these. */
const BUILT_UPON = /^java\.(lang|lang\.annotation|io|util|util\.regex)$/;

export interface Replacements {
  /** Top-level classes. */
  readonly replaced: readonly string[];
  /** For each other that a super-source has, why gwtc's stays. */
  readonly refused: ReadonlyMap<string, string>;
  /** The classes of the JRE that have lost methods. */
  readonly cut: readonly IrClass[];
}

export function chooseReplacements(image: LibraryImage, sources: SourcePath, level: SourceLevel | null): Replacements {
  const replaced: string[] = [];
  const refused = new Map<string, string>();
  const cut = new Map<string, IrClass>();
  for (const [packageName, all] of groupBy(sources.jreReplacements ?? [], (name) => name.replace(/\.[^.]*$/, ""))) {
    const names = all.filter((name) => image.has(name));
    if (names.length === 0) continue;
    if (BUILT_UPON.test(packageName)) {
      for (const name of names) refused.set(name, `the compiler is built on its own ${packageName}`);
      continue;
    }
    const rest = image.without([...replaced, ...names], [...cut.values()]);
    const classes = new ClassTable(rest, sources, level);
    const isReplaced = (type: string) => names.includes(type.replace(/\$.*/, ""));
    const isNeeded = all.some(
      (name) => !image.has(name) && classes.find(name)?.ancestors.some((type) => isReplaced(type.name)),
    );
    const users = rest.classesMentioning(names).map((user) => ({
      user,
      parent: [user.superclass ?? "", ...user.interfaces].find(isReplaced),
      lacks: user.methods.map((method) => lackOf(method, isReplaced, classes)),
    }));
    const [obstacle] = users.flatMap(({ user, parent, lacks }) => {
      if (parent !== undefined && !(isNeeded && user.name.startsWith("gwtc."))) return `${user.name} extends ${parent}`;
      return isNeeded ? [] : lacks.flatMap((lack) => (lack === undefined ? [] : `${user.name} needs ${lack}`));
    });
    if (obstacle !== undefined) {
      for (const name of names) refused.set(name, `its ${obstacle}`);
      continue;
    }
    replaced.push(...names);
    for (const { user, parent, lacks } of users) {
      const methods = user.methods.map((method, at) => failing(method, parent ?? lacks[at]));
      cut.set(user.name, { ...user, methods });
    }
  }
  return { replaced, refused, cut: [...cut.values()] };
}

/** The first member that the method uses, and that the replacing class lacks. */
function lackOf({ body }: IrMethod, isReplaced: (type: string) => boolean, classes: ClassTable): string | undefined {
  const lacks: string[] = [];
  walk(body ?? [], (node) => {
    if ("field" in node && isReplaced(node.field.owner)) {
      const { owner, name } = node.field;
      if (!classes.find(owner)?.fields.has(name)) lacks.push(`${owner}.${name}`);
    } else if ((node.kind === "call" || node.kind === "new") && isReplaced(node.method.owner)) {
      const { owner, selector } = node.method;
      const declared = (classes.find(owner)?.ancestors ?? []).flatMap((type) => [...type.methods.values()].flat());
      if (!declared.some((method) => selectorOf(method) === selector)) lacks.push(`${owner}.${selector}`);
    }
  });
  return lacks[0];
}

function failing(method: IrMethod, missing: string | undefined): IrMethod {
  if (missing === undefined || method.body === null) return method;
  const { position } = method;
  const message = `this part of the JRE needs gwtc's own ${missing}, which a super-source replaces`;
  const fault: Fault = { message, hints: [], position, missing, isIndirect: false, isTolerated: true };
  const value = newError("java.lang.NoSuchMethodError", missing);
  return { ...method, body: [{ kind: "throw", value, nullCheck: false, fault, position }] };
}

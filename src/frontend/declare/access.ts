/** Access control (JLS 6.6). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { describeClass } from "../types/describe.ts";
import { isSubclass } from "../types/hierarchy.ts";
import { isInherited } from "../types/member-lookup.ts";
import { classesOf } from "../types/subtyping.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { deservesGuess, type Environment } from "./environment.ts";

/** The generated serializers of RPC are here. As reflection does on the server, they reach what is private. */
export const PRIVILEGED_PACKAGE = "com.google.gwt.user.client.rpc.generated";

export function isPrivileged({ unit }: Environment): boolean {
  return unit.rules.seesInternals || unit.packageName === PRIVILEGED_PACKAGE;
}

function someEnclosing(env: Environment, test: (symbol: ClassSymbol) => boolean): boolean {
  for (let symbol: ClassSymbol | null = env.owner; symbol !== null; symbol = symbol.enclosing) {
    if (test(symbol)) return true;
  }
  return false;
}

/** Does not use `ancestors`, which must not be asked for while the head of a class is being resolved. */
function descendsFrom(symbol: ClassSymbol, ancestor: ClassSymbol, depth = 0): boolean {
  return (
    symbol === ancestor || (depth < 100 && symbol.parents.some((parent) => descendsFrom(parent, ancestor, depth + 1)))
  );
}

export function isClassAccessible(env: Environment, symbol: ClassSymbol): boolean {
  if (hasFlag(symbol, Flag.public) || isPrivileged(env)) return true;
  if (hasFlag(symbol, Flag.private)) return symbol.topLevel === env.owner.topLevel;
  if (symbol.packageName === env.unit.packageName) return true;
  const { enclosing } = symbol;
  return (
    hasFlag(symbol, Flag.protected) && enclosing !== null && someEnclosing(env, (own) => descendsFrom(own, enclosing))
  );
}

/** `site` is the type that the member is selected from; it is null for `super`, and for a name without a qualifier. */
export function isMemberAccessible(env: Environment, member: FieldSymbol | MethodSymbol, site: Type | null): boolean {
  if (hasFlag(member, Flag.public) || isPrivileged(env)) return true;
  if (hasFlag(member, Flag.internal)) return false;
  const { owner } = member;
  const classes = site === null ? null : classesOf(site);
  if (classes?.length && !classes.some(({ symbol }) => isInherited(member, owner, symbol))) return false;
  // A type variable has the members that a subclass of its bound would have (JLS 4.4).
  if (hasFlag(member, Flag.private)) return site?.kind !== "variable" && owner.topLevel === env.owner.topLevel;
  if (owner.packageName === env.unit.packageName) return true;
  if (!hasFlag(member, Flag.protected)) return false;
  if (classes === null) return member.name === "<init>" || someEnclosing(env, (own) => isSubclass(own, owner));
  if (member.name === "<init>") return false;
  const isOwnKind = (own: ClassSymbol): boolean => classes.some(({ symbol }) => isSubclass(symbol, own));
  return someEnclosing(
    env,
    (own) => !own.isInterface && isSubclass(own, owner) && (hasFlag(member, Flag.static) || isOwnKind(own)),
  );
}

/** The names that are worth a hint: those of the classes' members, own or inherited, that this code may use. */
export function usableNames(
  env: Environment,
  classes: readonly ClassSymbol[],
  kind: "fields" | "methods" | "memberClasses",
  site: Type | null,
): string[] {
  if (!deservesGuess(env)) return [];
  return classes.flatMap((heir) =>
    heir.ancestors.flatMap((owner) => {
      if (kind === "memberClasses") return usableClassNames(env, owner);
      const members = kind === "fields" ? [...owner.fields.values()] : [...owner.methods.values()].flat();
      return members
        .filter((member) => !hasFlag(member, Flag.internal) && isInherited(member, owner, heir))
        .filter((member) => isMemberAccessible(env, member, site))
        .map(({ name }) => name);
    }),
  );
}

export function usableClassNames(env: Environment, owner: ClassSymbol): string[] {
  if (!deservesGuess(env)) return [];
  return [...owner.memberClasses].filter(([, member]) => isClassAccessible(env, member)).map(([name]) => name);
}

export function describeInaccessible(
  what: string,
  member: { readonly flags: number },
  owner: ClassSymbol | null,
): string {
  const place = owner === null ? "" : ` in ${describeClass(owner)}`;
  if (hasFlag(member, Flag.private)) return `${what} is private${place}`;
  if (hasFlag(member, Flag.protected)) return `${what} is protected${place}`;
  return `${what} is not public${place}, so it cannot be used outside its package`;
}

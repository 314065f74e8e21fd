/** What a method must be like to override or hide another (JLS 8.4.8). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { describe } from "./describe.ts";
import { adaptTo, isReturnSubstitutable } from "./signatures.ts";
import type { MethodType } from "./substitution.ts";
import { classesOf, isSubtype } from "./subtyping.ts";
import type { MethodSymbol } from "./symbols.ts";
import { erasure, type Type } from "./types.ts";

export function accessRank(member: { readonly flags: number }): number {
  if (hasFlag(member, Flag.public)) return 3;
  if (hasFlag(member, Flag.protected)) return 2;
  return hasFlag(member, Flag.private) ? 0 : 1;
}

export function isUncheckedException(type: Type): boolean {
  const ancestors = classesOf(type).flatMap(({ symbol }) => symbol.ancestors);
  return (
    ancestors.length === 0 ||
    ancestors.some(({ name }) => name === "java.lang.RuntimeException" || name === "java.lang.Error")
  );
}

/** The end of a sentence that begins "cannot override it, because", or null. */
export function whyCannotOverride(
  method: MethodSymbol,
  type: MethodType,
  other: MethodSymbol,
  otherType: MethodType,
): string | null {
  if (hasFlag(method, Flag.static) !== hasFlag(other, Flag.static)) return "only one of the two is static";
  if (hasFlag(other, Flag.final)) return "that method is final";
  if (accessRank(method) < accessRank(other)) {
    return `it is less accessible than that method, which is ${["private", "package-private", "protected", "public"][accessRank(other)]}`;
  }
  const badResult = whyResultCannotOverride(type, otherType);
  if (badResult !== null) return badResult;
  const allowed = otherType.throws.map((thrown) => erasure(adaptTo(type, otherType, thrown)));
  const extra = type.throws.find(
    (thrown) => !isUncheckedException(thrown) && !allowed.some((one) => isSubtype(thrown, one)),
  );
  return extra === undefined ? null : `it throws ${describe(extra)}, and that method does not`;
}

export function whyResultCannotOverride(type: MethodType, otherType: MethodType): string | null {
  if (isReturnSubstitutable(type, otherType)) return null;
  return `it returns ${describe(type.returnType)}, not ${describe(otherType.returnType)}`;
}

/** Keeps older code compiling where the JDK has since gained a method with the signature of one of the user's. */

import type { MethodDeclaration } from "../syntax/ast.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isLaterThan, isOfJdk } from "../syntax/releases.ts";
import { whyCannotOverride } from "../types/overriding.ts";
import { isOverridableIn, sameErasure } from "../types/signatures.ts";
import { methodType } from "../types/substitution.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import type { Unit } from "./environment.ts";

/** Whether the method cannot override a later JDK method that it seems to, and so simply does not. */
export function clashesWithLaterJdk(unit: Unit, method: MethodSymbol, syntax: MethodDeclaration): boolean {
  if (unit.rules.oldestRelease === 25 || method.name === "<init>") return false;
  const { owner } = method;
  // Java 1.4 code has no annotations, and extends only raw types.
  const mayBeJava14 =
    syntax.annotations.length === 0 && ![owner.superclass, ...owner.interfaces].some((parent) => parent?.args.length);
  const release = unit.table.level ?? (mayBeJava14 ? 4 : 8);
  const clashes = (other: MethodSymbol) =>
    isLaterThan(other, release) &&
    isOverridableIn(other, owner) &&
    sameErasure(method, methodType(other, owner.self)) &&
    whyCannotOverride(method, method, other, methodType(other, owner.self)) !== null;
  return owner.ancestors.some((ancestor) => isOfJdk(ancestor) && ancestor.methods.get(method.name)?.some(clashes));
}

/** Whether the JDK gained its default method after `own` was written, which a class must then have implemented anyway. */
export function cameLater(unit: Unit, method: MethodSymbol, own: MethodSymbol): boolean {
  return isLaterThan(method, unit.table.level ?? 8) && hasFlag(own, Flag.abstract);
}

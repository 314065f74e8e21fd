/** Inheritance between classes, without regard to type arguments. */
import type { ClassSymbol } from "./symbols.ts";
import { erasure, type Type } from "./types.ts";

/** True also for the class itself, and for the interfaces that it implements. */
export function isSubclass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return symbol === ancestor || symbol.ancestors.includes(ancestor);
}

/** The supertypes of every array type (JLS 4.10.3). */
export function isArraySupertype(symbol: ClassSymbol): boolean {
  const { name } = symbol;
  return name === "java.lang.Object" || name === "java.lang.Cloneable" || name === "java.io.Serializable";
}

/** Whether a value of the erasure of `type` is one of the erasure of `target`, with no conversion. */
export function isErasedSubtype(type: Type, target: Type): boolean {
  const from = erasure(type);
  const to = erasure(target);
  if (from === to) return true;
  if (from.kind === "null") return to.kind !== "primitive";
  if (from.kind === "class") return to.kind === "class" && isSubclass(from.symbol, to.symbol);
  if (from.kind !== "array") return false;
  if (to.kind === "array") return isErasedSubtype(from.element, to.element);
  return to.kind === "class" && isArraySupertype(to.symbol);
}

/** The class, and then its member classes at any depth. */
export function withMemberClasses(symbol: ClassSymbol): ClassSymbol[] {
  return [symbol, ...[...symbol.memberClasses.values()].flatMap(withMemberClasses)];
}

/** Which conversions each context allows (JLS 5). */

import { Flag, hasFlag } from "../syntax/flags.ts";
import { isArraySupertype, isSubclass } from "./hierarchy.ts";
import type { KnownTypes } from "./known-types.ts";
import { asSupertype, isParameterized, someType } from "./substitution.ts";
import { isSubtype, isSubtypeUnchecked, sameType } from "./subtyping.ts";
import type { ClassSymbol, Constant } from "./symbols.ts";
import {
  BYTE,
  CAPTURE_NAME,
  CHAR,
  type ClassType,
  DOUBLE,
  erasure,
  FLOAT,
  INT,
  isNumeric,
  LONG,
  type PrimitiveType,
  SHORT,
  type Type,
  unboxedType,
  VOID,
} from "./types.ts";

/** A loose invocation context (JLS 5.3). */
export function isConvertible(known: KnownTypes, type: Type, target: Type): boolean {
  if (type.kind === "error" || target.kind === "error") return true;
  if (type === VOID || target === VOID) return false;
  if (target.kind !== "primitive") return isSubtypeUnchecked(known.boxed(type), target);
  const primitive = unboxedType(type);
  return primitive !== null && isSubtype(primitive, target);
}

/** Whether an assignment may narrow this constant, and then perhaps box it (JLS 5.2). */
export function constantFits(type: Type, constant: Constant | undefined, target: Type): boolean {
  if (typeof constant !== "number" || type.kind !== "primitive" || !isSubtype(type, INT)) return false;
  const narrow = target.kind === "variable" ? null : unboxedType(target);
  if (narrow === BYTE) return constant >= -128 && constant <= 127;
  if (narrow === SHORT) return constant >= -32768 && constant <= 32767;
  return narrow === CHAR && constant >= 0 && constant <= 65535;
}

/** JLS 5.6: one type for unary promotion, two for binary. */
export function promote(...types: PrimitiveType[]): PrimitiveType {
  if (types.includes(DOUBLE)) return DOUBLE;
  if (types.includes(FLOAT)) return FLOAT;
  return types.includes(LONG) ? LONG : INT;
}

/** JLS 4.7. */
export function isReifiable(type: Type): boolean {
  if (type.kind === "array") return isReifiable(type.element);
  if (type.kind !== "class") return type.kind !== "variable" && type.kind !== "intersection";
  const unbounded = type.args.every((arg) => arg.kind === "wildcard" && arg.upper === null && arg.lower === null);
  return unbounded && (type.outer === null || type.symbol.nesting !== "member" || isReifiable(type.outer));
}

/** JLS 5.5. */
export function isCastable(known: KnownTypes, type: Type, target: Type): boolean {
  if (isConvertible(known, type, target)) return true;
  if (type === VOID || target === VOID) return false;
  if (type.kind === "primitive") return isNumeric(type) && isNumeric(target);
  if (target.kind === "primitive") {
    const bound = type.kind === "variable" ? type.upper : type;
    return (
      bound.kind !== "null" && isSubtype(known.boxed(target), bound.kind === "intersection" ? erasure(bound) : bound)
    );
  }
  return mayOverlap(type, target);
}

/** Whether one object could have both reference types. */
function mayOverlap(left: Type, right: Type): boolean {
  if (left.kind === "variable") return mayOverlap(left.upper, right);
  if (left.kind === "intersection") return left.parts.every((part) => mayOverlap(part, right));
  if (right.kind === "variable" || right.kind === "intersection") return mayOverlap(right, left);
  if (left.kind === "primitive" || right.kind === "primitive") return left === right;
  if (left.kind === "array" && right.kind === "array") return mayOverlap(left.element, right.element);
  if (left.kind === "array" && right.kind === "class") return isArraySupertype(right.symbol);
  if (left.kind === "class" && right.kind === "array") return isArraySupertype(left.symbol);
  if (left.kind !== "class" || right.kind !== "class") return true;
  return !areDisjoint(left.symbol, right.symbol) && !haveDistinctArguments(left, right);
}

/** JLS 5.1.6.1. */
function areDisjoint(left: ClassSymbol, right: ClassSymbol): boolean {
  if (isSubclass(left, right) || isSubclass(right, left)) return false;
  if (hasFlag(left, Flag.incomplete) || hasFlag(right, Flag.incomplete)) return false;
  if (!left.isInterface && !right.isInterface) return true;
  if (hasFlag(left, Flag.final) || hasFlag(right, Flag.final)) return true;
  if (hasFlag(left, Flag.sealed)) return left.permitted.every((subclass) => areDisjoint(subclass, right));
  return hasFlag(right, Flag.sealed) && areDisjoint(right, left);
}

/** Whether the two types have supertypes that are provably distinct parameterizations of one class (JLS 4.5). */
function haveDistinctArguments(left: ClassType, right: ClassType): boolean {
  return left.symbol.ancestors.some((symbol) => {
    if (symbol.typeParameters.length === 0) return false;
    const others = asSupertype(right, symbol)?.args ?? [];
    const args = others.length === 0 ? [] : (asSupertype(left, symbol)?.args ?? []);
    return args.some((arg, index) => areDistinct(asWritten(arg), asWritten(others[index] ?? arg)));
  });
}

/** javac compares the wildcard that was captured, and so forgets the bound of its type parameter. */
function asWritten(arg: Type): Type {
  return (arg.kind === "variable" && arg.name === CAPTURE_NAME && arg.captured) || arg;
}

function areDistinct(left: Type, right: Type): boolean {
  const isOpen = (type: Type): boolean => type.kind === "variable" || type.kind === "wildcard";
  if (!isOpen(left) && !isOpen(right)) {
    if (!someType(left, isOpen) && !someType(right, isOpen)) return !sameType(left, right);
    return left.kind === "array" && right.kind === "array"
      ? areDistinct(left.element, right.element)
      : !sameType(erasure(left), erasure(right));
  }
  if (!isOpen(left)) return areDistinct(right, left);
  const upperOf = (type: Type): Type | null => (type.kind === "wildcard" ? type.upper : type);
  const [upper, other] = [upperOf(left), upperOf(right)];
  if (left.kind === "wildcard" && left.lower !== null && !isOpen(left.lower) && !isOpen(right)) {
    return !isSubtype(erasure(left.lower), erasure(right));
  }
  if (upper === null || other === null) return false;
  return isOpen(right) ? !mayOverlap(erasure(upper), erasure(other)) : !isSubtype(erasure(other), erasure(upper));
}

/** Whether a run-time test can tell that a value of `type` is a `target`, arguments included (JLS 5.1.6.2). */
export function isCheckedCast(type: Type, target: Type): boolean {
  if (isReifiable(target) || isSubtype(type, target)) return true;
  if (target.kind === "array") return type.kind === "array" && isCheckedCast(type.element, target.element);
  if (target.kind !== "class") return false;
  const fixed = target.symbol.ancestors.flatMap((symbol) => {
    const known = asSupertype(type, symbol);
    return known !== null && isParameterized(known) ? (asSupertype(target.symbol.self, symbol) ?? []) : [];
  });
  return target.args.every((arg, index) => {
    if (arg.kind === "wildcard" && arg.upper === null && arg.lower === null) return true;
    const parameter = target.symbol.typeParameters[index];
    return fixed.some((supertype) => {
      const wanted = asSupertype(target, supertype.symbol);
      return someType(supertype, (part) => part === parameter) && wanted !== null && isSubtype(type, wanted);
    });
  });
}

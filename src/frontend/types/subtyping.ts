/** Sameness, subtyping and capture (JLS 4.3.4, 4.10, 5.1.10), for types without inference variables. */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isSubclass } from "./hierarchy.ts";
import { asSeenFrom, asSupertype, isParameterized, isRaw } from "./substitution.ts";
import {
  BYTE,
  CAPTURE_NAME,
  CHAR,
  type ClassType,
  DOUBLE,
  FLOAT,
  INT,
  type InferenceVariable,
  isClassNamed,
  LONG,
  type PrimitiveType,
  SHORT,
  type Type,
  type TypeVariable,
} from "./types.ts";

/** Subtyping with wildcards need not terminate; past this depth it is taken to hold. */
const DEEPEST = 40;
const WIDENING_ORDER: readonly PrimitiveType[] = [BYTE, SHORT, INT, LONG, FLOAT, DOUBLE];

export function isObject(type: Type): boolean {
  return isClassNamed(type, "java.lang.Object");
}

export function sameTypes(left: readonly Type[], right: readonly Type[]): boolean {
  return left.length === right.length && left.every((type, index) => sameOrAbsent(type, right[index] ?? null));
}

function sameOrAbsent(left: Type | null, right: Type | null): boolean {
  return left === null || right === null ? left === right : sameType(left, right);
}

/** `? extends Object` is `?`. */
function explicitUpper(upper: Type | null): Type | null {
  return upper !== null && isObject(upper) ? null : upper;
}

/** For `class Box<T extends Number>`, `Box<? extends Number>` is `Box<?>`, and `Box<? super Number>` is `Box<Number>`. */
function essentialArguments({ args, symbol }: ClassType): readonly Type[] {
  return args.map((arg, index) => {
    const declared = symbol.typeParameters[index]?.upper;
    if (arg.kind !== "wildcard" || declared === undefined) return arg;
    if (arg.upper === null) return arg.lower !== null && sameType(arg.lower, declared) ? declared : arg;
    return isSubtype(declared, arg.upper) ? { ...arg, upper: null } : arg;
  });
}

export function sameType(left: Type, right: Type): boolean {
  if (left === right || left.kind === "error" || right.kind === "error") return true;
  switch (left.kind) {
    case "class":
      return (
        right.kind === "class" &&
        left.symbol === right.symbol &&
        (sameTypes(left.args, right.args) || sameTypes(essentialArguments(left), essentialArguments(right))) &&
        (left.outer === null || right.outer === null || sameType(left.outer, right.outer))
      );
    case "array":
      return right.kind === "array" && sameType(left.element, right.element);
    case "wildcard":
      return (
        right.kind === "wildcard" &&
        sameOrAbsent(explicitUpper(left.upper), explicitUpper(right.upper)) &&
        sameOrAbsent(left.lower, right.lower)
      );
    case "intersection":
      return (
        right.kind === "intersection" &&
        left.parts.length === right.parts.length &&
        left.parts.every((part) => right.parts.some((other) => sameType(part, other)))
      );
    default:
      return false;
  }
}

function isPrimitiveSubtype(type: PrimitiveType, target: PrimitiveType): boolean {
  const from = WIDENING_ORDER.indexOf(type === CHAR ? SHORT : type);
  return from >= 0 && from < WIDENING_ORDER.indexOf(target);
}

export function isSubtype(type: Type, target: Type, depth = 0): boolean {
  if (type === target || type.kind === "error" || target.kind === "error" || depth > DEEPEST) return true;
  if (type.kind === "primitive" || target.kind === "primitive") {
    return type.kind === "primitive" && target.kind === "primitive" && isPrimitiveSubtype(type, target);
  }
  if (type.kind === "null" || isObject(target)) return true;
  if (target.kind === "intersection") return target.parts.every((part) => isSubtype(type, part, depth));
  if (target.kind === "variable" && target.lower !== null && isSubtype(type, target.lower, depth + 1)) return true;
  if (type.kind === "variable") return isSubtype(type.upper, target, depth + 1);
  if (type.kind === "intersection") return type.parts.some((part) => isSubtype(part, target, depth));
  if (target.kind === "array") {
    if (type.kind !== "array") return false;
    return type.element.kind === "primitive"
      ? type.element === target.element
      : isSubtype(type.element, target.element, depth);
  }
  if (target.kind !== "class") return false;
  if (type.kind === "class" && !isSubclass(type.symbol, target.symbol)) return hasFlag(type.symbol, Flag.incomplete);
  if (type.kind === "class" && !isParameterized(target)) return true;
  const supertype = asSupertype(capture(type), target.symbol);
  return supertype !== null && argumentsFit(supertype, target, depth + 1);
}

function argumentsFit(type: ClassType, target: ClassType, depth: number): boolean {
  const own = target.args.every((wanted, index) => {
    const arg = type.args[index];
    return arg !== undefined && contains(wanted, arg, depth);
  });
  return own && (target.outer === null || (type.outer !== null && isSubtype(type.outer, target.outer, depth)));
}

/** JLS 4.5.1. */
function contains(wanted: Type, arg: Type, depth: number): boolean {
  if (wanted.kind !== "wildcard") return sameType(wanted, arg);
  const [upper, lower] = arg.kind === "wildcard" ? [arg.upper, arg.lower] : [arg, arg];
  if (wanted.lower !== null) return lower !== null && isSubtype(wanted.lower, lower, depth);
  if (wanted.upper === null || isObject(wanted.upper)) return true;
  return upper !== null && isSubtype(upper, wanted.upper, depth);
}

/** Whether `type` reaches `target` only as a raw type, by unchecked conversion (JLS 5.1.9). */
export function needsUncheckedConversion(type: Type, target: Type): boolean {
  if (type.kind === "variable") return type !== target && needsUncheckedConversion(type.upper, target);
  if (target.kind === "array") return type.kind === "array" && needsUncheckedConversion(type.element, target.element);
  if (target.kind !== "class" || !isParameterized(target)) return false;
  const supertype = asSupertype(type, target.symbol);
  return supertype !== null && isRaw(supertype);
}

export function isSubtypeUnchecked(type: Type, target: Type): boolean {
  if (isSubtype(type, target) || needsUncheckedConversion(type, target)) return true;
  return target.kind === "intersection" && target.parts.every((part) => isSubtypeUnchecked(type, part));
}

export function hasWildcards(type: Type): type is ClassType {
  if (type.kind !== "class") return false;
  return type.args.some(({ kind }) => kind === "wildcard") || (type.outer !== null && hasWildcards(type.outer));
}

export function intersectionParts(type: Type): readonly Type[] {
  return type.kind === "intersection" ? type.parts : [type];
}

/** The intersection of the types, with a class before the interfaces. `covers(a, b)` says that `a` makes `b` needless. */
function intersect(types: readonly Type[], covers: (type: Type, other: Type) => boolean): Type {
  let kept: Type[] = [];
  for (const type of types.flatMap(intersectionParts)) {
    if (!kept.some((other) => covers(other, type))) kept = [...kept.filter((other) => !covers(type, other)), type];
  }
  const [only] = kept;
  if (only !== undefined && kept.length === 1) return only;
  const isInterface = (type: Type): boolean => type.kind === "class" && type.symbol.isInterface;
  return { kind: "intersection", parts: [...kept.filter((type) => !isInterface(type)), ...kept.filter(isInterface)] };
}

export function greatestLowerBound(types: readonly Type[]): Type {
  return intersect(types, isSubtype);
}

/** Looks at no type argument, so it is safe while the bounds of fresh variables are still being set. */
export function intersectBounds(types: readonly Type[]): Type {
  return intersect(types, (type, other) => {
    if (type === other || isObject(other)) return true;
    const supertype = other.kind === "class" && type.kind === "class" ? asSupertype(type, other.symbol) : null;
    if (supertype === null) return false;
    const isVague = (candidate: Type): boolean => !isParameterized(candidate) || hasWildcards(candidate);
    return !isParameterized(other) || !isVague(supertype) || sameType(supertype, other);
  });
}

export function capture(type: Type, pending?: readonly InferenceVariable[]): Type {
  return hasWildcards(type) ? captureClass(type, pending) : type;
}

function captureClass(type: ClassType, pending: readonly InferenceVariable[] | undefined): ClassType {
  const { typeParameters } = type.symbol;
  const fresh: [TypeVariable, TypeVariable][] = [];
  const args = type.args.map((arg, index): Type => {
    const declared = typeParameters[index];
    if (arg.kind !== "wildcard" || declared === undefined) return arg;
    const variable: TypeVariable = {
      kind: "variable",
      name: CAPTURE_NAME,
      upper: declared.upper,
      lower: arg.lower,
      captured: arg,
      pending,
    };
    fresh.push([variable, declared]);
    return variable;
  });
  const outer = type.outer && captureClass(type.outer, pending);
  const captured: ClassType = { kind: "class", symbol: type.symbol, args, outer };
  for (const [variable, declared] of fresh) {
    const bound = asSeenFrom(declared.upper, captured);
    variable.upper = variable.captured?.upper ? intersectBounds([variable.captured.upper, bound]) : bound;
  }
  // As in javac, a variable whose bounds meet is that bound: `List<? super Object>` is captured as `List<Object>`.
  for (const [variable] of fresh) {
    if (variable.lower !== null && sameType(variable.lower, variable.upper))
      args[args.indexOf(variable)] = variable.upper;
  }
  return captured;
}

/** The type whose members a value of `type` has: a variable is replaced by its bound, and wildcards are captured. */
export function memberSite(type: Type): Type {
  if (type.kind === "variable") return memberSite(type.upper);
  if (type.kind !== "intersection") return capture(type);
  return { kind: "intersection", parts: type.parts.map(memberSite).flatMap(intersectionParts) };
}

/** The classes and interfaces that a type is known to be an instance of, without their supertypes. */
export function classesOf(type: Type): ClassType[] {
  if (type.kind === "variable") return classesOf(type.upper);
  if (type.kind === "intersection") return type.parts.flatMap(classesOf);
  return type.kind === "class" ? [type] : [];
}

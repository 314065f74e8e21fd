/** The least upper bound of types (JLS 4.10.4), and the upward projection that `var` declares (JLS 4.10.5). */

import { Flag, hasFlag } from "../syntax/flags.ts";
import { qualifiedName } from "./describe.ts";
import { isSubclass } from "./hierarchy.ts";
import type { KnownTypes } from "./known-types.ts";
import { asSupertype, isParameterized, isRaw, someType } from "./substitution.ts";
import { classesOf, greatestLowerBound, intersectionParts, isObject, isSubtype, sameType } from "./subtyping.ts";
import type { ClassSymbol } from "./symbols.ts";
import { arrayOf, type ClassType, ERROR, NULL, type Type, type WildcardType } from "./types.ts";

const UNBOUNDED: WildcardType = { kind: "wildcard", upper: null, lower: null };

/** `lub(Integer, String)` is an infinite type; arguments nested deeper than this become `?`. */
const DEEPEST = 2;

export function leastUpperBound(known: KnownTypes, all: readonly Type[], depth = 0): Type {
  const types = all.filter((type) => type !== NULL);
  if (types.length === 0) return NULL;
  if (types.includes(ERROR)) return ERROR;
  const widest = types.reduce((best, type) => (isAbove(type, best) ? type : best));
  if (types.every((type) => isAbove(widest, type))) return widest;
  const variable = variablesAbove(widest).find((bound) => types.every((type) => isAbove(bound, type)));
  if (variable !== undefined) return variable;
  const elements = types.flatMap((type) =>
    type.kind === "array" && type.element.kind !== "primitive" ? type.element : [],
  );
  if (elements.length === types.length) return arrayOf(leastUpperBound(known, elements, depth));
  // The JRE's own supertypes of public classes are not the JDK's, so only code that has internal types can get them.
  const isInternal = (symbol: ClassSymbol): boolean => hasFlag(symbol, Flag.internal);
  const hasInternal = types.flatMap(classesOf).some(({ symbol }) => isInternal(symbol));
  const shared = types
    .map((type) => ancestorsOf(known, type))
    .reduce((a, b) => a.filter((symbol) => b.includes(symbol)))
    .filter((symbol) => hasInternal || !isInternal(symbol));
  const minimal = shared.filter((symbol) => !shared.some((other) => other !== symbol && isSubclass(other, symbol)));
  const parts = minimal
    .sort(inOrderOfJavac)
    .map((symbol) =>
      types.map((type) => asSupertype(type, symbol) ?? symbol.raw).reduce((a, b) => merge(known, a, b, depth)),
    );
  return parts.length === 0 ? known.object : greatestLowerBound(parts);
}

/** The first part is the erasure, and so the class of a varargs array. javac has the deepest first, and then goes by name. */
function inOrderOfJavac(one: ClassSymbol, other: ClassSymbol): number {
  return depthOf(other) - depthOf(one) || (qualifiedName(one) < qualifiedName(other) ? -1 : 1);
}

function depthOf(symbol: ClassSymbol): number {
  return Math.max(0, ...symbol.parents.map((parent) => depthOf(parent) + Number(!hasFlag(parent, Flag.internal))));
}

function isAbove(type: Type, other: Type): boolean {
  return isSubtype(other, type);
}

/** The type variables that bound a type, the nearest first. */
function variablesAbove(type: Type): Type[] {
  const bounds = intersectionParts(type.kind === "variable" ? type.upper : type);
  return bounds.filter((bound) => bound.kind === "variable").flatMap((bound) => [bound, ...variablesAbove(bound)]);
}

function ancestorsOf(known: KnownTypes, type: Type): ClassSymbol[] {
  if (type.kind === "array")
    return ["java.lang.Object", "java.io.Serializable", "java.lang.Cloneable"].map((name) => known.symbol(name));
  return [...new Set(classesOf(type).flatMap(({ symbol }) => symbol.ancestors))];
}

/** The least containing parameterization of two instances of one class. */
function merge(known: KnownTypes, left: ClassType, right: ClassType, depth: number): ClassType {
  if (!isParameterized(left) || isRaw(right)) return left.symbol.raw;
  const args = left.args.map((arg, index): Type => {
    const other = right.args[index] ?? UNBOUNDED;
    if (sameType(arg, other)) return arg;
    const lowers = [arg, other].flatMap((type) => (type.kind === "wildcard" ? (type.lower ?? []) : type));
    const uppers = [arg, other].flatMap((type) => (type.kind === "wildcard" ? (type.upper ?? []) : type));
    if (uppers.length < 2) return lowers.length < 2 ? UNBOUNDED : { ...UNBOUNDED, lower: greatestLowerBound(lowers) };
    return depth >= DEEPEST ? UNBOUNDED : extending(leastUpperBound(known, uppers, depth + 1));
  });
  return { ...left, args };
}

function extending(upper: Type): WildcardType {
  return isObject(upper) ? UNBOUNDED : { ...UNBOUNDED, upper };
}

function mentionsCapture(type: Type): boolean {
  return someType(type, (part) => part.kind === "variable" && part.captured !== null);
}

/** The nearest supertype that mentions no captured variable. */
export function projectUpward(known: KnownTypes, type: Type, open: readonly Type[] = []): Type {
  if (!mentionsCapture(type)) return type;
  switch (type.kind) {
    case "variable":
      return open.includes(type) ? known.object : projectUpward(known, type.upper, [...open, type]);
    case "array":
      return arrayOf(projectUpward(known, type.element, open));
    case "intersection":
      return { kind: "intersection", parts: type.parts.map((part) => projectUpward(known, part, open)) };
    case "class": {
      const outer = type.outer && projectUpward(known, type.outer, open);
      const args = type.args.map((arg) => projectArgument(known, arg, open));
      return { ...type, args, outer: outer?.kind === "class" ? outer : null };
    }
    default:
      return type;
  }
}

function projectArgument(known: KnownTypes, arg: Type, open: readonly Type[]): Type {
  if (!mentionsCapture(arg)) return arg;
  let lower = arg.kind === "wildcard" || arg.kind === "variable" ? arg.lower : null;
  while (lower?.kind === "variable" && lower.captured !== null) lower = lower.lower;
  if (lower !== null && !mentionsCapture(lower)) return { ...UNBOUNDED, lower };
  const upper = arg.kind === "wildcard" ? arg.upper : arg;
  return upper === null ? UNBOUNDED : extending(projectUpward(known, upper, open));
}

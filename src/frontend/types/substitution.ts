/** Substitution of type variables, and with it the supertypes and member types of a parameterized type. */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isArraySupertype, isSubclass } from "./hierarchy.ts";
import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.ts";
import { arrayOf, type ClassType, erasure, type InferenceVariable, type Type, type TypeVariable } from "./types.ts";

type Replace = (variable: TypeVariable | InferenceVariable) => Type;

function mapAll(types: readonly Type[], replace: Replace): readonly Type[] {
  if (types.length === 0) return types;
  const mapped = types.map((type) => mapVariables(type, replace));
  return mapped.every((type, index) => type === types[index]) ? types : mapped;
}

function mapClass(type: ClassType, replace: Replace): ClassType {
  const args = mapAll(type.args, replace);
  const outer = type.outer && mapClass(type.outer, replace);
  return args === type.args && outer === type.outer ? type : { kind: "class", symbol: type.symbol, args, outer };
}

/** A type in which nothing changes is given back as the same object. */
export function mapVariables(type: Type, replace: Replace): Type {
  switch (type.kind) {
    case "variable":
    case "inference":
      return replace(type);
    case "class":
      return mapClass(type, replace);
    case "array": {
      const element = mapVariables(type.element, replace);
      return element === type.element ? type : arrayOf(element);
    }
    case "wildcard": {
      const upper = type.upper && mapVariables(type.upper, replace);
      const lower = type.lower && mapVariables(type.lower, replace);
      if (upper === type.upper && lower === type.lower) return type;
      return {
        kind: "wildcard",
        upper: upper?.kind === "wildcard" ? upper.upper : upper,
        lower: lower?.kind === "wildcard" ? lower.lower : lower,
      };
    }
    case "intersection": {
      const parts = mapAll(type.parts, replace);
      return parts === type.parts ? type : { kind: "intersection", parts };
    }
    default:
      return type;
  }
}

export function substitute(type: Type, from: readonly Type[], to: readonly Type[]): Type {
  return from.length === 0 ? type : mapVariables(type, (variable) => to[from.indexOf(variable)] ?? variable);
}

/** Whether the type, or any type written inside it, passes the test. Bounds of variables are not looked at. */
export function someType(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  switch (type.kind) {
    case "class":
      return type.args.some((arg) => someType(arg, test)) || (type.outer !== null && someType(type.outer, test));
    case "array":
      return someType(type.element, test);
    case "wildcard": {
      const bound = type.upper ?? type.lower;
      return bound !== null && someType(bound, test);
    }
    case "intersection":
      return type.parts.some((part) => someType(part, test));
    default:
      return false;
  }
}

export function isErroneous(type: Type): boolean {
  return someType(type, ({ kind }) => kind === "error");
}

export function isParameterized(type: Type): boolean {
  return type.kind === "class" && (type.args.length > 0 || type.outer !== null);
}

/** JLS 4.8. */
export function isRaw(type: ClassType): boolean {
  return !isParameterized(type) && type.symbol.self !== type.symbol.raw;
}

function argumentsOf(type: ClassType): Replace {
  return (variable) => {
    for (let level: ClassType | null = type; level !== null; level = level.outer) {
      const arg = variable.kind === "variable" && level.args[level.symbol.typeParameters.indexOf(variable)];
      if (arg) return arg;
    }
    return variable;
  };
}

/** A type written in the class of `owner`, as it is seen through `owner`'s arguments. */
export function asSeenFrom(type: Type, owner: ClassType): Type {
  if (owner === owner.symbol.self) return type;
  return isRaw(owner) ? erasure(type) : mapVariables(type, argumentsOf(owner));
}

/** The supertype of `type` that is an instance of `symbol`, or null. */
export function asSupertype(type: Type, symbol: ClassSymbol): ClassType | null {
  switch (type.kind) {
    case "class":
      return classSupertype(type, symbol);
    case "variable":
      return asSupertype(type.upper, symbol);
    case "intersection": {
      const found = type.parts.flatMap((part) => asSupertype(part, symbol) ?? []);
      return found.find(isParameterized) ?? found[0] ?? null;
    }
    case "array":
      return isArraySupertype(symbol) ? symbol.raw : null;
    default:
      return null;
  }
}

function classSupertype(type: ClassType, symbol: ClassSymbol): ClassType | null {
  if (type.symbol === symbol) return type;
  if (!isSubclass(type.symbol, symbol)) return null;
  if (symbol.self === symbol.raw || isRaw(type)) return symbol.raw;
  const { superclass, interfaces } = type.symbol;
  const leadsThere = (parent: ClassType): boolean => isSubclass(parent.symbol, symbol);
  const parent = superclass !== null && leadsThere(superclass) ? superclass : interfaces.find(leadsThere);
  if (parent === undefined) return symbol.raw;
  return classSupertype(type === type.symbol.self ? parent : mapClass(parent, argumentsOf(type)), symbol);
}

function ownerAsSeenFrom(member: FieldSymbol | MethodSymbol, site: Type): ClassType {
  const { owner } = member;
  if (owner.self === owner.raw || hasFlag(member, Flag.static)) return owner.self;
  return asSupertype(site, owner) ?? owner.self;
}

export function fieldType(field: FieldSymbol, site: Type): Type {
  return asSeenFrom(field.type, ownerAsSeenFrom(field, site));
}

export type MethodType = Pick<MethodSymbol, "typeParameters" | "parameters" | "returnType" | "throws">;

export function mapMethodType(type: MethodType, map: (type: Type) => Type): MethodType {
  return {
    typeParameters: [],
    parameters: type.parameters.map(map),
    returnType: map(type.returnType),
    throws: type.throws.map(map),
  };
}

/** The type of a generic method for the given type arguments. */
export function instantiateMethod(type: MethodType, args: readonly Type[]): MethodType {
  return mapMethodType(type, (part) => substitute(part, type.typeParameters, args));
}

/** The type of a method as a member of `site` (JLS 4.5.2). Through a raw type it is erased, and no longer generic. */
export function methodType(method: MethodSymbol, site: Type): MethodType {
  const owner = ownerAsSeenFrom(method, site);
  if (owner === method.owner.self) return method;
  if (isRaw(owner)) return mapMethodType(method, erasure);
  const replace = argumentsOf(owner);
  const declared = method.typeParameters;
  const boundsChange = declared.some(({ upper }) => mapVariables(upper, replace) !== upper);
  // The arguments of `site` may mention the method's own variables, when the method calls itself.
  const mustCopy = boundsChange || (declared.length > 0 && someType(owner, (part) => declared.some((v) => v === part)));
  const typeParameters = mustCopy ? declared.map((variable) => ({ ...variable })) : declared;
  const map = (type: Type): Type =>
    mapVariables(type, (v) => (v.kind === "variable" && typeParameters[declared.indexOf(v)]) || replace(v));
  if (mustCopy) for (const variable of typeParameters) variable.upper = map(variable.upper);
  return { ...mapMethodType(method, map), typeParameters };
}

/** What the type variables in `patterns` stand for, where `types` have the same structure. */
export function matchVariables(
  patterns: readonly Type[],
  types: readonly Type[],
  found = new Map<Type, Type>(),
): Map<Type, Type> {
  for (const [index, pattern] of patterns.entries()) {
    const type = types[index];
    if (type === undefined) break;
    if (pattern.kind === "variable" && !found.has(pattern)) found.set(pattern, type);
    else if (pattern.kind === "class" && type.kind === "class") matchVariables(pattern.args, type.args, found);
    else if (pattern.kind === "array" && type.kind === "array")
      matchVariables([pattern.element], [type.element], found);
    else if (pattern.kind === "wildcard" && type.kind === "wildcard") {
      const [bound, other] = pattern.upper !== null ? [pattern.upper, type.upper] : [pattern.lower, type.lower];
      if (bound !== null && other !== null) matchVariables([bound], [other], found);
    }
  }
  return found;
}

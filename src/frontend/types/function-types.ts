/** Functional interfaces and their function types (JLS 9.8, 9.9). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import type { MethodLookup } from "./member-lookup.ts";
import { adaptTo, isReturnSubstitutable, isSubsignature } from "./signatures.ts";
import { type MethodType, methodType, someType } from "./substitution.ts";
import { intersectBounds, intersectionParts, isObject, isSubtype } from "./subtyping.ts";
import type { MethodSymbol } from "./symbols.ts";
import { erasure, type Type } from "./types.ts";

export interface FunctionType extends MethodType {
  /** The abstract methods that one lambda implements. */
  readonly methods: readonly MethodSymbol[];
}

/** The parameterization without wildcards that a lambda gets (JLS 9.9). */
export function withoutWildcards(type: Type): Type {
  if (type.kind === "intersection") return { kind: "intersection", parts: type.parts.map(withoutWildcards) };
  if (type.kind !== "class" || !type.args.some(({ kind }) => kind === "wildcard")) return type;
  const { typeParameters } = type.symbol;
  const args = type.args.map((arg, index) => {
    const declared = typeParameters[index]?.upper;
    if (arg.kind !== "wildcard" || declared === undefined) return arg;
    if (arg.lower !== null) return arg.lower;
    const isRecursive = someType(declared, (part) => typeParameters.some((parameter) => parameter === part));
    if (arg.upper === null) return isRecursive ? erasure(declared) : declared;
    return isRecursive || arg.upper.kind === "inference" ? arg.upper : intersectBounds([arg.upper, declared]);
  });
  return { ...type, args };
}

/** Null when `type` is not a functional interface. */
export function functionTypeOf(lookup: MethodLookup, type: Type): FunctionType | null {
  const ground = withoutWildcards(type);
  const members: { method: MethodSymbol; type: MethodType }[] = [];
  for (const part of intersectionParts(ground)) {
    if (part !== ground && isObject(part)) continue;
    if (part.kind !== "class" || part.symbol.form !== "interface" || hasFlag(part.symbol, Flag.sealed)) return null;
    for (const method of lookup.abstractMethods(part.symbol)) members.push({ method, type: methodType(method, part) });
  }
  const chosen = members.find(({ method, type: own }) =>
    members.every(
      (other) =>
        other.method === method ||
        (other.method.name === method.name &&
          isSubsignature(own, other.type) &&
          isReturnSubstitutable(own, other.type)),
    ),
  );
  if (chosen === undefined) return null;
  const { typeParameters, parameters, returnType } = chosen.type;
  const throws = commonThrows(
    chosen.type,
    members.map((member) => member.type),
  );
  return { typeParameters, parameters, returnType, throws, methods: members.map(({ method }) => method) };
}

/** What each of several override-equivalent methods may throw, in terms of `chosen`. */
export function commonThrows(chosen: MethodType, all: readonly MethodType[]): readonly Type[] {
  if (all.length < 2) return chosen.throws;
  const clauses = all.map((other) => other.throws.map((type) => adaptTo(chosen, other, type)));
  return clauses.flat().filter((type) => clauses.every((clause) => clause.some((allowed) => isSubtype(type, allowed))));
}

/** Chooses among methods or constructors (JLS 15.12.2). */

import { isMemberAccessible } from "../declare/access.ts";
import { BoundSet } from "../infer/bound-set.ts";
import { equatesFreshVariables } from "../infer/resolution.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isConvertible, isReifiable } from "../types/conversions.ts";
import { commonThrows, functionTypeOf } from "../types/function-types.ts";
import { isSubclass } from "../types/hierarchy.ts";
import { isReturnSubstitutable, isSubsignature } from "../types/signatures.ts";
import { instantiateMethod, isParameterized, type MethodType, substitute } from "../types/substitution.ts";
import { capture, intersectionParts, isSubtypeUnchecked, needsUncheckedConversion } from "../types/subtyping.ts";
import type { MethodSymbol } from "../types/symbols.ts";
import { ERROR, type InferenceVariable, type Type, VOID } from "../types/types.ts";
import { type Argument, leavesOf } from "./arguments.ts";
import type { CodeEnvironment } from "./code-environment.ts";
import { hasKnownParameters, Inference } from "./inference.ts";
import { explicitResults } from "./lambdas.ts";

export interface Candidate {
  readonly method: MethodSymbol;
  /** As a member of the type that it is selected from. For a constructor, the result is the new instance's type. */
  readonly type: MethodType;
}

export interface Request {
  readonly env: CodeEnvironment;
  readonly pos: number;
  /** For access control. */
  readonly site: Type | null;
  readonly candidates: readonly Candidate[];
  readonly typeArgs: readonly Type[];
  readonly args: readonly Argument[];
}

export interface Applicable extends Candidate {
  readonly args: readonly Argument[];
  /** `type` with inference variables, or the written type arguments, for its type parameters. */
  readonly instance: MethodType;
  readonly variables: readonly InferenceVariable[];
  /** Null when there was nothing to infer, and every argument was finished. */
  readonly inference: Inference | null;
  readonly spreads: boolean;
  readonly isUnchecked: boolean;
}

export type Phase = "strict" | "loose" | "varargs";

export type Resolution =
  | { readonly kind: "found"; readonly applicable: Applicable; readonly all: readonly Applicable[] }
  | { readonly kind: "ambiguous"; readonly all: readonly Applicable[] }
  | { readonly kind: "none"; readonly all: readonly Applicable[] };

export function parameterAt(parameters: readonly Type[], index: number, spreads: boolean): Type {
  const last = parameters.at(-1);
  if (spreads && index >= parameters.length - 1) return last?.kind === "array" ? last.element : ERROR;
  return parameters[index] ?? ERROR;
}

export function fitsArity(method: MethodSymbol, count: number, spreads: boolean): boolean {
  return spreads
    ? hasFlag(method, Flag.varargs) && count >= method.parameters.length - 1
    : count === method.parameters.length;
}

export function acceptsCount(method: MethodSymbol, count: number): boolean {
  return fitsArity(method, count, false) || fitsArity(method, count, true);
}

export function resolveOverload(request: Request): Resolution {
  const accessible = request.candidates.filter(({ method }) => isMemberAccessible(request.env, method, request.site));
  for (const phase of ["strict", "loose", "varargs"] as const) {
    const all = accessible.map((candidate) => tryCandidate(request, candidate, phase)).filter((each) => each !== null);
    const [first, second] = all;
    if (first === undefined) continue;
    const applicable = second === undefined ? first : mostSpecific(request, all);
    return Array.isArray(applicable) ? { kind: "ambiguous", all: applicable } : { kind: "found", applicable, all };
  }
  return { kind: "none", all: [] };
}

function passesUnchecked(argument: Argument, parameter: Type): boolean {
  if (argument.kind === "choice") return argument.branches.some((branch) => passesUnchecked(branch, parameter));
  if (argument.kind === "finished") return isUnsafe(argument.expression.type, parameter);
  // The result of `cast(List.class)` is as raw as a variable of the type `List`.
  if (argument.kind !== "invocation" || argument.resultType.kind !== "inference") return false;
  return argument.inference.bounds.typesBelow(argument.resultType).some((type) => isUnsafe(type, parameter));
}

export function isUnsafe(type: Type, target: Type): boolean {
  return needsUncheckedConversion(type, target) && !isReifiable(target);
}

/** As a raw `Comparable` does for `T extends Comparable<T>`. */
function meetsBoundUnchecked(bounds: BoundSet, variable: InferenceVariable): boolean {
  const declared = intersectionParts(variable.origin.upper).filter(isParameterized);
  return (
    declared.length > 0 && bounds.typesBelow(variable).some((type) => declared.some((bound) => isUnsafe(type, bound)))
  );
}

function fitsTypeArguments({ typeParameters }: MethodType, typeArgs: readonly Type[]): boolean {
  if (typeArgs.length !== typeParameters.length) return false;
  return typeParameters.every(({ upper }, i) =>
    isSubtypeUnchecked(typeArgs[i] ?? ERROR, substitute(upper, typeParameters, typeArgs)),
  );
}

/** Where one branch is a function that waits for its parameters' types, javac looks at none until it has the target. */
function isPostponedChoice(argument: Argument): boolean {
  return argument.kind === "choice" && leavesOf(argument).some(({ kind }) => kind === "lambda" || kind === "reference");
}

export function tryCandidate({ env, typeArgs, args }: Request, candidate: Candidate, phase: Phase): Applicable | null {
  const { method, type } = candidate;
  const spreads = phase === "varargs";
  if (!fitsArity(method, args.length, spreads)) return null;
  const isGeneric = type.typeParameters.length > 0;
  if (isGeneric && typeArgs.length > 0 && !fitsTypeArguments(type, typeArgs)) return null;
  const infers = isGeneric && typeArgs.length === 0;
  const inference = infers || args.some(({ kind }) => kind !== "finished") ? new Inference(env.unit.known) : null;
  const variables = infers && inference !== null ? inference.bounds.declare(type.typeParameters) : [];
  const instance = isGeneric ? instantiateMethod(type, infers ? variables : typeArgs) : type;
  for (const thrown of instance.throws) if (thrown.kind === "inference") inference?.bounds.markThrown(thrown);
  let isUnchecked = false;
  for (const [index, argument] of args.entries()) {
    const parameter = parameterAt(instance.parameters, index, spreads);
    if (inference !== null) {
      if (!inference.reduce(argument, parameter, phase === "strict" ? "strict" : "loose")) return null;
    } else if (argument.kind === "finished") {
      const given = argument.expression.type;
      const boxes =
        (given.kind === "primitive") !== (parameter.kind === "primitive") && given !== ERROR && parameter !== ERROR;
      if ((phase === "strict" && boxes) || !isConvertible(env.unit.known, given, parameter)) return null;
    }
    isUnchecked ||= passesUnchecked(argument, parameter);
  }
  const refusesAsJavac = env.unit.rules.refusesAsJavac && !args.some(isPostponedChoice);
  if (inference !== null && refusesAsJavac && equatesFreshVariables(inference.bounds)) return null;
  isUnchecked ||= inference !== null && variables.some((variable) => meetsBoundUnchecked(inference.bounds, variable));
  return { method, type, args, instance, variables, inference, spreads, isUnchecked };
}

/** The one that is meant, or else those that are equally good (JLS 15.12.2.5). */
function mostSpecific(request: Request, all: readonly Applicable[]): Applicable | Applicable[] {
  const beats = (one: Applicable, other: Applicable): boolean =>
    isMoreSpecific(request, one, other) && !isMoreSpecific(request, other, one);
  const best = all.filter((one) => !all.some((other) => other !== one && beats(other, one)));
  const [first] = best;
  if (first === undefined) return [...all];
  if (best.length === 1) return first;
  if (!best.every(({ type }) => isSubsignature(type, first.type) || isSubsignature(first.type, type))) return best;
  const concrete = best.filter(({ method }) => !hasFlag(method, Flag.abstract | Flag.default));
  if (concrete.length > 0) return concrete.length === 1 ? (concrete[0] ?? best) : best;
  const chosen = best.find((one) => best.every((other) => isReturnSubstitutable(one.type, other.type))) ?? first;
  const throws = commonThrows(
    chosen.type,
    best.map(({ type }) => type),
  );
  const instantiated = throws.map((thrown) => substitute(thrown, chosen.type.typeParameters, chosen.variables));
  return { ...chosen, instance: { ...chosen.instance, throws: instantiated } };
}

function isMoreSpecific({ env, args }: Request, one: Applicable, other: Applicable): boolean {
  const bounds = new BoundSet(env.unit.known);
  const { parameters } = instantiateMethod(other.type, bounds.declare(other.type.typeParameters));
  const count = one.spreads ? Math.max(args.length, one.type.parameters.length, parameters.length) : args.length;
  for (let index = 0; index < count; index++) {
    const own = parameterAt(one.type.parameters, index, one.spreads);
    if (!isBetterFor(env, bounds, args[index], own, parameterAt(parameters, index, other.spreads))) return false;
  }
  return true;
}

function areUnrelatedInterfaces(one: Type, other: Type): boolean {
  if (one.kind !== "class" || other.kind !== "class") return false;
  return !isSubclass(one.symbol, other.symbol) && !isSubclass(other.symbol, one.symbol);
}

/** Whether `own` is at least as specific as `other` for the argument (JLS 18.5.4). */
function isBetterFor(
  env: CodeEnvironment,
  bounds: BoundSet,
  argument: Argument | undefined,
  own: Type,
  other: Type,
): boolean {
  const leaves = argument === undefined ? [] : leavesOf(argument);
  const isExplicit =
    leaves.length > 0 &&
    leaves.every((leaf) => (leaf.kind === "lambda" || leaf.kind === "reference") && hasKnownParameters(leaf));
  const ownType = isExplicit && areUnrelatedInterfaces(own, other) ? functionTypeOf(env.unit.methods, own) : null;
  const otherType = ownType && functionTypeOf(env.unit.methods, other);
  if (ownType === null || otherType === null) return bounds.subtype(capture(own), other);
  if (!ownType.parameters.every((parameter, index) => bounds.equal(parameter, otherType.parameters[index] ?? ERROR)))
    return false;
  const [result, otherResult] = [ownType.returnType, otherType.returnType];
  if (otherResult === VOID || result === VOID) return otherResult === VOID;
  const wantsPrimitive = result.kind === "primitive";
  const differInBoxing = wantsPrimitive !== (otherResult.kind === "primitive");
  return leaves.every((leaf) => {
    if (leaf.kind === "reference") {
      return differInBoxing
        ? (leaf.exact?.type.returnType.kind === "primitive") === wantsPrimitive
        : bounds.subtype(result, otherResult);
    }
    const results = leaf.kind === "lambda" ? explicitResults(leaf).flatMap(leavesOf) : [];
    if (results.length === 0) return bounds.subtype(result, otherResult);
    if (!differInBoxing) return results.every((value) => isBetterFor(env, bounds, value, result, otherResult));
    return results.every(
      (value) => (value.kind === "finished" && value.expression.type.kind === "primitive") === wantsPrimitive,
    );
  });
}

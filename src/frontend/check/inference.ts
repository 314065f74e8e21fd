/** Reduces "this argument is compatible with that type" to bounds, and solves them (JLS 18.2.1, 18.5). */
import { BoundSet, isProper, variablesIn } from "../infer/bound-set.ts";
import { dependencies, resolve } from "../infer/resolution.ts";
import { constantFits } from "../types/conversions.ts";
import { functionTypeOf } from "../types/function-types.ts";
import type { KnownTypes } from "../types/known-types.ts";
import { asSupertype, isParameterized } from "../types/substitution.ts";
import { capture, classesOf, hasWildcards, needsUncheckedConversion, sameType } from "../types/subtyping.ts";
import { CAPTURE_NAME, type InferenceVariable, type Type, unboxedType, VOID } from "../types/types.ts";
import type { Argument } from "./arguments.ts";
import type { PendingInvocation } from "./invocations.ts";
import { hasShapeOf, type PendingLambda, reduceLambda } from "./lambdas.ts";
import { mayReferTo, type PendingReference, reduceReference } from "./method-references.ts";

/** Strict and loose invocation contexts (JLS 5.3); an assignment context also narrows constants. */
export type Context = "strict" | "loose" | "assignment";

export type PendingFunction = PendingLambda | PendingReference;

/** A lambda or a method reference that is not pertinent to applicability (JLS 15.12.2.2). */
interface Deferred {
  readonly argument: PendingFunction;
  readonly target: Type;
}

export class Inference {
  readonly bounds: BoundSet;
  /** The arguments whose compatibility follows from the bounds. */
  readonly proven = new Set<Argument>();
  #deferred: Deferred[] = [];
  /** The argument that made `solve` fail, with its target as far as it was known. */
  culprit: Deferred | null = null;

  constructor(known: KnownTypes) {
    this.bounds = new BoundSet(known);
  }

  static from(other: Inference): Inference {
    const copy = new Inference(other.bounds.known);
    copy.#include(other);
    return copy;
  }

  #include(other: Inference): void {
    this.bounds.include(other.bounds);
    for (const argument of other.proven) this.proven.add(argument);
    this.#deferred.push(...other.#deferred);
  }

  /** ‹argument → target›, as far as it can be told before the parameters of implicit lambdas have types. */
  reduce(argument: Argument, declared: Type, context: Context): boolean {
    const target = this.bounds.apply(declared);
    switch (argument.kind) {
      case "finished": {
        const { type, constant } = argument.expression;
        if (type.kind === "error" || target.kind === "error") return true;
        if (context === "strict" && (type.kind === "primitive") !== (target.kind === "primitive")) return false;
        this.proven.add(argument);
        if (context === "assignment")
          return constantFits(type, constant, target) || this.bounds.compatible(type, target);
        return this.bounds.compatible(isProper(target) ? type : argumentType(type), target);
      }
      case "choice":
        return argument.branches.every((branch) => this.reduce(branch, target, context));
      case "invocation":
        if (context === "strict" && target.kind === "primitive") return false;
        // With a proper target it has nothing to tell the outer variables, and is solved on its own when it is finished.
        if (isProper(target)) return Inference.from(argument.inference).constrainResult(argument.resultType, target);
        return this.#adopt(argument, target);
      case "lambda":
      case "reference":
        return this.#reduceFunction(argument, target);
    }
  }

  #adopt(invocation: PendingInvocation, target: Type): boolean {
    this.#include(invocation.inference);
    this.proven.add(invocation);
    return this.constrainResult(invocation.resultType, target);
  }

  #reduceFunction(argument: PendingFunction, target: Type): boolean {
    if (target.kind === "error") return true;
    if (target.kind !== "inference") {
      const type = functionTypeOf(argument.env.unit.methods, target);
      if (type === null || !(argument.kind === "lambda" ? hasShapeOf(argument, type) : mayReferTo(argument, type)))
        return false;
      if (hasKnownParameters(argument)) return this.#reduceNow({ argument, target });
    }
    this.#deferred.push({ argument, target });
    return true;
  }

  #reduceNow({ argument, target }: Deferred): boolean {
    this.proven.add(argument);
    return argument.kind === "lambda" ? reduceLambda(this, argument, target) : reduceReference(this, argument, target);
  }

  /** ‹R → target› for the result of a generic invocation (JLS 18.5.2.1). */
  constrainResult(declared: Type, target: Type): boolean {
    const { bounds } = this;
    const result = bounds.apply(declared);
    if (target === VOID) return false;
    if (result.kind === "inference") {
      if (this.#mustResolveFirst(result, target)) {
        return resolve(bounds, [result]) && bounds.compatible(capture(bounds.apply(result)), target);
      }
      return bounds.compatible(result, target);
    }
    const open = result.kind === "class" ? this.#openInCapture(result) : [];
    return bounds.compatible(capture(result, open.length > 0 ? open : undefined), target);
  }

  /** The variables that the bounds of a capture of `type` would mention. */
  #openInCapture(type: Type): InferenceVariable[] {
    if (!hasWildcards(type)) return [];
    const { typeParameters } = type.symbol;
    const hasDependentBounds = typeParameters.some(({ upper }) => upper.kind !== "class" || isParameterized(upper));
    return hasDependentBounds || type.outer !== null
      ? variablesIn(type)
      : type.args.filter(({ kind }) => kind === "wildcard").flatMap(variablesIn);
  }

  #mustResolveFirst(variable: InferenceVariable, target: Type): boolean {
    const { equal, lower, upper } = this.bounds.boundsOf(variable);
    if (target.kind === "primitive") return [...equal, ...lower, ...upper].some((bound) => unboxedType(bound) !== null);
    if (target.kind === "inference") return false;
    const below = this.bounds.typesBelow(variable);
    if (below.some((bound) => needsUncheckedConversion(bound, target))) return true;
    return !hasWildcards(target) && (below.some(hasWildcards) || haveDifferentParameterizations(below));
  }

  /** Reduces what was deferred, then gives every variable a value (JLS 18.5.2.2). */
  solve(): boolean {
    for (let next = this.#takeDeferred(); next !== undefined; next = this.#takeDeferred()) {
      for (let inputs = this.#inputsOf(next); inputs.length > 0; inputs = this.#inputsOf(next)) {
        if (!resolve(this.bounds, inputs)) return false;
      }
      const ready = { argument: next.argument, target: this.bounds.apply(next.target) };
      if (isProper(ready.target) || this.#reduceNow(ready)) continue;
      this.culprit = ready;
      return false;
    }
    return resolve(this.bounds, this.bounds.variables);
  }

  /** The variables that need values before the constraint can be reduced. */
  #inputsOf({ argument, target: declared }: Deferred): InferenceVariable[] {
    const target = this.bounds.apply(declared);
    if (target.kind === "inference") return [target];
    if (hasKnownParameters(argument)) return [];
    const parameters = functionTypeOf(argument.env.unit.methods, target)?.parameters ?? [];
    return parameters.flatMap(variablesIn).filter((variable) => this.bounds.boundsOf(variable).value === null);
  }

  /** The first constraint whose inputs no other one can still add bounds to; in a cycle, the first of all. */
  #takeDeferred(): Deferred | undefined {
    const all = this.#deferred;
    if (all.length < 2) return all.pop();
    let index = all.findIndex((deferred) => this.#inputsOf(deferred).length === 0);
    if (index < 0) {
      const inputs = all.map((deferred) => this.#inputsOf(deferred));
      const outputs = all.map(({ target }, own) =>
        variablesIn(this.bounds.apply(target)).filter((v) => !inputs[own]?.includes(v)),
      );
      index = inputs.findIndex((needed, own) => {
        const reached = dependencies(this.bounds, needed);
        return !outputs.some((produced, other) => other !== own && produced.some((variable) => reached.has(variable)));
      });
    }
    return all.splice(Math.max(index, 0), 1)[0];
  }
}

/** javac infers from the bound of an argument whose type is a capture: `List.of(wild.get(0))` is a list of that bound. */
function argumentType(type: Type): Type {
  return type.kind === "variable" && type.name === CAPTURE_NAME ? capture(argumentType(type.upper)) : type;
}

/** An explicitly typed lambda, or an exact method reference. */
export function hasKnownParameters(argument: PendingFunction): boolean {
  return argument.kind === "lambda" ? argument.declaredTypes !== null : argument.exact !== null;
}

function haveDifferentParameterizations(types: readonly Type[]): boolean {
  if (types.length < 2) return false;
  const generic = new Set(
    types.flatMap(classesOf).flatMap(({ symbol }) => symbol.ancestors.filter((a) => a.typeParameters.length > 0)),
  );
  return [...generic].some((symbol) => {
    const [first, ...others] = types.flatMap((type) => asSupertype(type, symbol) ?? []).filter(isParameterized);
    return first !== undefined && others.some((other) => !sameType(first, other));
  });
}

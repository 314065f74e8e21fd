/** Bounds on inference variables, kept closed under reduction and incorporation (JLS 18.2, 18.3). */
import { isConvertible } from "../types/conversions.ts";
import { isSubclass } from "../types/hierarchy.ts";
import type { KnownTypes } from "../types/known-types.ts";
import { asSeenFrom, asSupertype, isParameterized, mapVariables, someType, substitute } from "../types/substitution.ts";
import {
  capture,
  classesOf,
  hasWildcards,
  intersectionParts,
  isObject,
  isSubtype,
  needsUncheckedConversion,
  sameType,
} from "../types/subtyping.ts";
import { type ClassType, erasure, type InferenceVariable, type Type, type TypeVariable, VOID } from "../types/types.ts";

export type BoundKind = "equal" | "lower" | "upper";

export interface Bounds extends Record<BoundKind, readonly Type[]> {
  /** The variable stands in a `throws` clause. */
  readonly isThrown: boolean;
  readonly value: Type | null;
}

const INVERSE: Readonly<Record<BoundKind, BoundKind>> = { equal: "equal", lower: "upper", upper: "lower" };
const NO_BOUNDS: Bounds = { equal: [], lower: [], upper: [], isThrown: false, value: null };

/** Bounds that grow without end, as expansive inheritance makes them, are cut off at this depth. */
const DEEPEST = 200;

function isOpen(type: Type): boolean {
  return type.kind === "inference" || (type.kind === "variable" && type.pending !== undefined);
}

/** It mentions no inference variable (JLS 18.1.1). */
export function isProper(type: Type): boolean {
  return !someType(type, isOpen);
}

export function variablesIn(type: Type): InferenceVariable[] {
  const found: InferenceVariable[] = [];
  someType(type, (part) => {
    if (part.kind === "inference") found.push(part);
    else if (part.kind === "variable" && part.pending !== undefined) found.push(...part.pending);
    return false;
  });
  return found;
}

/** A wildcard of `owner` without an upper bound has that of its type parameter. javac forgets it above the parents. */
function withDeclaredBound(arg: Type, owner: Type, { symbol }: ClassType): Type {
  if (arg.kind !== "wildcard" || arg.upper !== null || owner.kind !== "class") return arg;
  if (owner.symbol !== symbol && !owner.symbol.parents.includes(symbol)) return arg;
  const declared = owner.symbol.typeParameters[owner.args.indexOf(arg)]?.upper;
  const upper = declared && asSeenFrom(declared, owner);
  return upper === undefined ? arg : { ...arg, upper: upper.kind === "wildcard" ? upper.upper : upper };
}

/** No type is below two unrelated classes, arrays or type variables. That rules out `f(String)` for a `T extends Number`. */
function excludeEachOther(left: Type, right: Type): boolean {
  const isExclusive = (type: Type): boolean => {
    if (type.kind === "class") return !type.symbol.isInterface;
    if (type.kind === "array") return isProper(type);
    return type.kind === "variable" && type.lower === null && isProper(type);
  };
  const isBelow = (type: Type, other: Type) => isSubtype(type, other.kind === "variable" ? other : erasure(other));
  return isExclusive(left) && isExclusive(right) && !isBelow(left, right) && !isBelow(right, left);
}

/** Each method that adds a constraint returns false when the set has become contradictory; it is then of no use. */
export class BoundSet {
  #bounds = new Map<InferenceVariable, Bounds>();
  /** What each capture that mentions inference variables became, once they had values. */
  #closedCaptures = new Map<TypeVariable, TypeVariable>();
  #captures: readonly (readonly [ClassType, Type])[] = [];
  #depth = 0;

  constructor(readonly known: KnownTypes) {}

  copy(): BoundSet {
    const copy = new BoundSet(this.known);
    copy.include(this);
    return copy;
  }

  /** Takes over the variables of `other`, as they stand there. */
  include(other: BoundSet): void {
    for (const [variable, bounds] of other.#bounds) this.#bounds.set(variable, bounds);
    for (const [open, closed] of other.#closedCaptures) this.#closedCaptures.set(open, closed);
    this.#captures = [...new Set([...this.#captures, ...other.#captures])];
  }

  /** Goes back to the state of an earlier copy. */
  restore(saved: BoundSet): void {
    this.#closedCaptures = new Map();
    this.include(saved);
  }

  get variables(): InferenceVariable[] {
    return [...this.#bounds.keys()];
  }

  has(variable: InferenceVariable): boolean {
    return this.#bounds.has(variable);
  }

  boundsOf(variable: InferenceVariable): Bounds {
    return this.#bounds.get(variable) ?? NO_BOUNDS;
  }

  /** Makes a variable for each type parameter, with its declared bounds. */
  declare(parameters: readonly TypeVariable[]): InferenceVariable[] {
    const variables = parameters.map((origin): InferenceVariable => ({ kind: "inference", origin }));
    for (const variable of variables) this.#bounds.set(variable, NO_BOUNDS);
    for (const variable of variables) this.subtype(variable, substitute(variable.origin.upper, parameters, variables));
    return variables;
  }

  markThrown(variable: InferenceVariable): void {
    this.#bounds.set(variable, { ...this.boundsOf(variable), isThrown: true });
  }

  /** The proper types that the variable is equal to or above. */
  typesBelow(variable: InferenceVariable): Type[] {
    const { equal, lower } = this.boundsOf(variable);
    return [...equal, ...lower].map((bound) => this.apply(bound)).filter(isProper);
  }

  /** Replaces the variables that have a value. */
  apply(type: Type): Type {
    return mapVariables(type, (variable) => {
      if (variable.kind === "inference") return this.boundsOf(variable).value ?? variable;
      return variable.pending?.every((open) => this.boundsOf(open).value !== null) ? this.#close(variable) : variable;
    });
  }

  #close(open: TypeVariable): TypeVariable {
    let closed = this.#closedCaptures.get(open);
    if (closed === undefined) {
      const captured = open.captured && this.apply(open.captured);
      closed = { ...open, captured: captured?.kind === "wildcard" ? captured : null, pending: undefined };
      this.#closedCaptures.set(open, closed);
      closed.upper = this.apply(open.upper);
      closed.lower = open.lower && this.apply(open.lower);
    }
    return closed;
  }

  /** ‹type → target›, in a loose invocation context (JLS 18.2.2). */
  compatible(from: Type, to: Type): boolean {
    const [type, target] = [this.apply(from), this.apply(to)];
    if (type === VOID || target === VOID) return false;
    if (isProper(type) && isProper(target)) return isConvertible(this.known, type, target);
    if (target.kind === "primitive") return this.equal(type, this.known.boxed(target));
    return this.#subtypeUnchecked(this.known.boxed(type), target);
  }

  #subtypeUnchecked(type: Type, target: Type): boolean {
    return needsUncheckedConversion(this.apply(type), this.apply(target)) || this.subtype(type, target);
  }

  /**
   * ‹type <: target› (JLS 18.2.3). As in javac, only the outermost type is captured: `List<Set<? extends T>>` as a
   * `List<? extends Set<? extends α>>` bounds `α` by `T`, and not by a capture.
   */
  subtype(from: Type, to: Type, isNested = false): boolean {
    const [type, target] = [this.apply(from), this.apply(to)];
    if (type === target || type.kind === "error" || target.kind === "error") return true;
    if (type.kind === "primitive" || target.kind === "primitive") return isSubtype(type, target);
    if (type.kind === "null") return true;
    if (type.kind === "inference") return intersectionParts(target).every((part) => this.#add(type, "upper", part));
    if (target.kind === "inference") return this.#add(target, "lower", type);
    if (isProper(type) && isProper(target)) return isSubtype(type, target);
    switch (target.kind) {
      case "class":
        return this.#subtypeOfClass(isNested ? type : this.#captureOnce(type), target);
      case "array": {
        if (type.kind === "variable") return this.subtype(type.upper, target, true);
        const array = intersectionParts(type).find((part) => part.kind === "array");
        if (array === undefined) return false;
        const isPrimitive = array.element.kind === "primitive" || target.element.kind === "primitive";
        return isPrimitive ? array.element === target.element : this.subtype(array.element, target.element, true);
      }
      case "intersection":
        return target.parts.every((part) => this.subtype(type, part, isNested));
      case "variable":
        if (intersectionParts(type).includes(target) || isSubtype(type, target)) return true;
        if (target.lower !== null) return this.subtype(type, target.lower, isNested);
        return type.kind === "variable" && this.subtype(type.upper, target, true);
      default:
        return false;
    }
  }

  #subtypeOfClass(type: Type, target: ClassType): boolean {
    if (isObject(target)) return true;
    if (type.kind === "variable") return this.subtype(type.upper, target, true);
    if (type.kind === "intersection") {
      const part = type.parts.find((candidate) => asSupertype(candidate, target.symbol) !== null);
      return this.subtype(
        part ?? type.parts.find(({ kind }) => kind === "inference") ?? this.known.object,
        target,
        true,
      );
    }
    const supertype = asSupertype(type, target.symbol);
    if (supertype === null) return false;
    const fits = target.args.every((wanted, index) => {
      const arg = supertype.args[index];
      return arg !== undefined && this.#contains(wanted, withDeclaredBound(arg, type, target));
    });
    return (
      fits && (target.outer === null || supertype.outer === null || this.subtype(supertype.outer, target.outer, true))
    );
  }

  /** Incorporation meets one bound many times, and must see the same capture of it each time. */
  #captureOnce(type: Type): Type {
    if (!hasWildcards(type) || !isProper(type)) return type;
    const earlier = this.#captures.find(([original]) => sameType(original, type));
    if (earlier !== undefined) return earlier[1];
    const captured = capture(type);
    this.#captures = [...this.#captures, [type, captured]];
    return captured;
  }

  /** Whether the type mentions a capture that incorporation has made of a bound. The bound itself does not fit that. */
  mentionsCapturedBound(type: Type): boolean {
    return this.#captures.some(
      ([original, captured]) =>
        captured.kind === "class" &&
        someType(
          type,
          (part) => part.kind === "variable" && original.args[captured.args.indexOf(part)]?.kind === "wildcard",
        ),
    );
  }

  #contains(wanted: Type, arg: Type): boolean {
    if (wanted.kind !== "wildcard") return arg.kind !== "wildcard" && this.equal(arg, wanted);
    const [upper, lower] = arg.kind === "wildcard" ? [arg.upper ?? this.known.object, arg.lower] : [arg, arg];
    if (wanted.lower !== null) return lower !== null && this.subtype(wanted.lower, lower, true);
    return wanted.upper === null || this.subtype(upper, wanted.upper, true);
  }

  /** ‹left = right› (JLS 18.2.4). */
  equal(one: Type, other: Type): boolean {
    const [left, right] = [this.apply(one), this.apply(other)];
    if (sameType(left, right)) return true;
    if (left.kind === "inference")
      return right.kind !== "primitive" && right.kind !== "wildcard" && this.#add(left, "equal", right);
    if (right.kind === "inference") return this.equal(right, left);
    if (left.kind === "class" && right.kind === "class") {
      if (left.symbol !== right.symbol || !this.#allEqual(left.args, right.args)) return false;
      return left.outer === null || right.outer === null || this.equal(left.outer, right.outer);
    }
    if (left.kind === "array" && right.kind === "array") return this.equal(left.element, right.element);
    if (left.kind === "wildcard" && right.kind === "wildcard") {
      if (left.lower !== null && right.lower !== null) return this.equal(left.lower, right.lower);
      const { object } = this.known;
      return left.lower === right.lower && this.equal(left.upper ?? object, right.upper ?? object);
    }
    return left.kind === "intersection" && right.kind === "intersection" && this.#allEqual(left.parts, right.parts);
  }

  #allEqual(left: readonly Type[], right: readonly Type[]): boolean {
    return left.length === right.length && left.every((type, index) => this.equal(type, right[index] ?? type));
  }

  #add(variable: InferenceVariable, kind: BoundKind, type: Type): boolean {
    const bounds = this.boundsOf(variable);
    if (bounds.value !== null) return this.#relate(bounds.value, kind, type);
    if (type === variable || (kind === "upper" && isObject(type)) || this.#depth > DEEPEST) return true;
    if (bounds[kind].some((bound) => sameType(bound, type))) return true;
    const value = kind === "equal" && isProper(type) ? type : null;
    this.#bounds.set(variable, { ...bounds, [kind]: [...bounds[kind], type], value });
    this.#depth++;
    const holds =
      (type.kind !== "inference" || this.#add(type, INVERSE[kind], variable)) && this.#incorporate(bounds, kind, type);
    this.#depth--;
    return holds;
  }

  /** Says that `bound` is a bound of that kind for `type`. As in javac, a raw type may meet a parameterized bound. */
  #relate(type: Type, kind: BoundKind, bound: Type): boolean {
    if (kind === "equal") return this.equal(type, bound);
    return kind === "upper" ? this.#subtypeUnchecked(type, bound) : this.#subtypeUnchecked(bound, type);
  }

  /** Adds what a new bound implies together with the earlier ones (JLS 18.3.1). */
  #incorporate(earlier: Bounds, kind: BoundKind, type: Type): boolean {
    if (!earlier.equal.every((bound) => this.#relate(bound, kind, type))) return false;
    if (kind !== "lower" && !earlier.lower.every((bound) => this.#relate(type, "lower", bound))) return false;
    if (kind !== "upper" && !earlier.upper.every((bound) => this.#relate(type, "upper", bound))) return false;
    if (kind !== "upper") return true;
    return earlier.upper.every((bound) => !excludeEachOther(type, bound) && this.#shareArguments(type, bound));
  }

  /** Two upper bounds of one variable must agree on the arguments of the nearest generic classes above both. */
  #shareArguments(left: Type, right: Type): boolean {
    const shared = classesOf(left).flatMap(({ symbol }) =>
      symbol.ancestors.filter((a) => a.typeParameters.length > 0 && asSupertype(right, a) !== null),
    );
    return shared.every((symbol) => {
      if (shared.some((nearer) => nearer !== symbol && isSubclass(nearer, symbol))) return true;
      const other = asSupertype(right, symbol);
      if (other === null || !isParameterized(other)) return true;
      return (asSupertype(left, symbol)?.args ?? []).every((arg, index) => {
        const otherArg = other.args[index] ?? arg;
        return arg.kind === "wildcard" || otherArg.kind === "wildcard" || this.equal(arg, otherArg);
      });
    });
  }
}

/** Gives inference variables their values (JLS 18.4). */

import { isSubclass } from "../types/hierarchy.ts";
import { leastUpperBound } from "../types/least-upper-bound.ts";
import { isParameterized, substitute } from "../types/substitution.ts";
import { greatestLowerBound, intersectBounds, intersectionParts, isSubtype } from "../types/subtyping.ts";
import type { InferenceVariable, Type, TypeVariable } from "../types/types.ts";
import { CAPTURE_NAME } from "../types/types.ts";
import { type BoundKind, type BoundSet, isProper, variablesIn } from "./bound-set.ts";

/** The variables without a value among `roots`, and those that their bounds mention, however indirectly. */
export function dependencies(bounds: BoundSet, roots: readonly InferenceVariable[]): Set<InferenceVariable> {
  const found = new Set<InferenceVariable>();
  const pending = [...roots];
  for (let variable = pending.pop(); variable !== undefined; variable = pending.pop()) {
    const { equal, lower, upper, value } = bounds.boundsOf(variable);
    if (value !== null || found.has(variable)) continue;
    found.add(variable);
    for (const bound of [...equal, ...lower, ...upper]) pending.push(...variablesIn(bound));
  }
  return found;
}

/** False when no values satisfy the bounds. */
export function resolve(bounds: BoundSet, variables: readonly InferenceVariable[]): boolean {
  for (const variable of variables) {
    while (bounds.boundsOf(variable).value === null) {
      const group = [...smallestGroup(bounds, variable)];
      const saved = bounds.copy();
      if (resolveFromBounds(bounds, group)) continue;
      bounds.restore(saved);
      if (!resolveToFreshVariables(bounds, group)) return false;
    }
  }
  return true;
}

/**
 * To choose a method, javac resolves its variables without the target, and makes a fresh type for each that has only a
 * bound such as `α <: Comparable<α>`. So it finds no method where two of those must be equal, although the JLS does.
 */
export function equatesFreshVariables(bounds: BoundSet): boolean {
  const twins = bounds.variables.filter((variable) => {
    const { value, equal } = bounds.boundsOf(variable);
    return value === null && isParameterized(variable.origin.upper) && equal.some(({ kind }) => kind === "inference");
  });
  if (twins.length === 0) return false;
  const trial = bounds.copy();
  const isFresh = (variable: InferenceVariable) => {
    const { value } = trial.boundsOf(variable);
    return value?.kind === "variable" && value.captured !== null && value.name !== CAPTURE_NAME;
  };
  const hasProperBound = (variable: InferenceVariable) =>
    (fromEqual(bounds, variable) ?? fromLower(bounds, variable)) !== null;
  return resolve(trial, twins) && twins.some((variable) => isFresh(variable) && !hasProperBound(variable));
}

/** Variables that `variable` depends on, and that depend on nothing but each other. */
function smallestGroup(bounds: BoundSet, variable: InferenceVariable): Set<InferenceVariable> {
  let group = dependencies(bounds, [variable]);
  const tried = peersOf(bounds, variable);
  for (const member of [...group].reverse()) {
    if (tried.has(member) || !group.has(member)) continue;
    for (const peer of peersOf(bounds, member)) tried.add(peer);
    const own = dependencies(bounds, [member]);
    if (own.size < group.size) group = own;
  }
  return group;
}

/** A bound between two variables is one of both, so all that such bounds join have the same dependencies. */
function peersOf(bounds: BoundSet, variable: InferenceVariable): Set<InferenceVariable> {
  const peers = new Set([variable]);
  for (const peer of peers) {
    const { equal, lower, upper } = bounds.boundsOf(peer);
    for (const bound of [...equal, ...lower, ...upper]) {
      if (bound.kind === "inference" && bounds.boundsOf(bound).value === null) peers.add(bound);
    }
  }
  return peers;
}

function properBounds(bounds: BoundSet, variable: InferenceVariable, kind: BoundKind): Type[] {
  return bounds
    .boundsOf(variable)
    [kind].map((bound) => bounds.apply(bound))
    .filter(isProper);
}

type Candidate = (bounds: BoundSet, variable: InferenceVariable) => Type | null;

const fromEqual: Candidate = (bounds, variable) => properBounds(bounds, variable, "equal")[0] ?? null;

const fromLower: Candidate = (bounds, variable) => {
  const lower = properBounds(bounds, variable, "lower");
  const value = lower.length === 0 ? null : leastUpperBound(bounds.known, lower);
  // With `Set<?> <: α <: Set<? extends β>`, javac finds that the capture is no value for β, and takes its upper bound.
  return value !== null && bounds.mentionsCapturedBound(value) ? null : value;
};

/** javac takes the upper bound as soon as one of several equal variables is not thrown. */
function countsAsThrown(bounds: BoundSet, variable: InferenceVariable): boolean {
  const twins = bounds.boundsOf(variable).equal.filter((bound) => bound.kind === "inference");
  return [variable, ...twins].every((each) => bounds.boundsOf(each).isThrown);
}

const fromUpper: Candidate = (bounds, variable) => {
  const upper = properBounds(bounds, variable, "upper");
  if (countsAsThrown(bounds, variable)) {
    const unchecked = bounds.known.type("java.lang.RuntimeException");
    if (upper.every((bound) => isSubtype(unchecked, bound))) return unchecked;
  }
  return greatestLowerBound([bounds.known.object, ...upper]);
};

/** The variables with the firmest kind of bound go first, and what follows from that may decide the others. */
function resolveFromBounds(bounds: BoundSet, group: readonly InferenceVariable[]): boolean {
  for (;;) {
    const open = group.filter((variable) => bounds.boundsOf(variable).value === null);
    if (open.length === 0) return true;
    const candidate = [fromEqual, fromLower].find((step) => open.some((v) => step(bounds, v) !== null)) ?? fromUpper;
    for (const variable of open) {
      const value = bounds.boundsOf(variable).value === null ? candidate(bounds, variable) : null;
      if (value !== null && !(isInhabited(value) && bounds.equal(variable, value))) return false;
    }
  }
}

/** An intersection of two unrelated classes has no instances. */
function isInhabited(type: Type): boolean {
  const classes = intersectionParts(type).flatMap((part) =>
    part.kind === "class" && !part.symbol.isInterface ? part.symbol : [],
  );
  return classes.every((one) => classes.every((other) => isSubclass(one, other) || isSubclass(other, one)));
}

/** For bounds such as `α <: Comparable<α>` alone, which no existing type is the best answer to. */
function resolveToFreshVariables(bounds: BoundSet, all: readonly InferenceVariable[]): boolean {
  const { object } = bounds.known;
  // javac gives the others their upper bound: in `id(next())`, where `next` gives such an α, `id` gives an Object.
  const isRecursive = (variable: InferenceVariable): boolean => {
    const { equal, upper } = bounds.boundsOf(variable);
    return [...equal, ...upper].some((bound) => !isProper(bounds.apply(bound)));
  };
  const plain = all.filter((variable) => !isRecursive(variable));
  for (const variable of plain) {
    const value = greatestLowerBound([object, ...properBounds(bounds, variable, "upper")]);
    if (!isInhabited(value) || !bounds.equal(variable, value)) return false;
  }
  const group = all.filter((variable) => bounds.boundsOf(variable).value === null);
  if (group.some((variable) => (fromEqual(bounds, variable) ?? fromLower(bounds, variable)) !== null)) return false;
  const fresh = new Map<InferenceVariable, TypeVariable>();
  for (const variable of group) {
    const twin = bounds.boundsOf(variable).equal.find((bound) => bound.kind === "inference" && fresh.has(bound));
    const captured = { kind: "wildcard", upper: null, lower: null } as const;
    const shared = twin?.kind === "inference" ? fresh.get(twin) : undefined;
    fresh.set(
      variable,
      shared ?? { kind: "variable", name: variable.origin.name, upper: object, lower: null, captured },
    );
  }
  const values = [...fresh.values()];
  for (const [variable, value] of fresh) {
    const upper = bounds.boundsOf(variable).upper.map((bound) => substitute(bounds.apply(bound), group, values));
    const isAcyclic = (bound: Type): boolean => bound.kind !== "variable" || !isSubtype(bound, value);
    value.upper = intersectBounds([object, ...upper.filter(isAcyclic)]);
    if (!isInhabited(value.upper)) return false;
  }
  return [...fresh].every(([variable, value]) => bounds.equal(variable, value));
}

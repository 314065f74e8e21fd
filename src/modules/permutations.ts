/** Explores the values of just those properties that a computation reads, and keeps the results as a decision tree. */
import { InputError } from "../diagnostics/input-error.ts";
import type { Property } from "./module.ts";
import { compiledValues, valuesWhere } from "./properties.ts";

export type Decision<T> =
  | { readonly kind: "result"; readonly result: T }
  | { readonly kind: "choice"; readonly property: Property; readonly branches: ReadonlyMap<string, Decision<T>> };

const MAX_COMBINATIONS = 100_000;
const MAX_PERMUTATIONS = 1000;

/**
 * `compute` must depend on properties only through `read`, and give the identical object for results that are the
 * same. A choice that makes no difference is left out of the tree. `narrow` picks the values to explore.
 */
export async function decide<T>(
  properties: ReadonlyMap<string, Property>,
  compute: (read: (name: string) => string) => T | Promise<T>,
  narrow: (name: string, values: readonly string[]) => readonly string[] = (_, values) => values,
): Promise<Decision<T>> {
  let combinations = 0;
  const explore = async (chosen: ReadonlyMap<string, string>): Promise<Decision<T>> => {
    const open: [Property, readonly string[]][] = [];
    const read = (name: string): string => {
      const property = properties.get(name);
      if (property === undefined || chosen.has(name)) return chosen.get(name) ?? "";
      const allowed = valuesWhere(property, read);
      const narrowed = allowed.length > 1 ? narrow(name, allowed) : [];
      const values = narrowed.length > 0 ? narrowed : allowed;
      if (values.length > 1) open.push([property, values]);
      return values[0] ?? "";
    };
    const result = await compute(read);
    const [property, values = []] = open[0] ?? [];
    if (property === undefined) {
      if (++combinations <= MAX_COMBINATIONS) return { kind: "result", result };
      throw new InputError(
        "the rules depend on more than 100,000 combinations of properties",
        "fix some with <set-property>",
      );
    }
    const branches = new Map<string, Decision<T>>();
    for (const value of values) branches.set(value, await explore(new Map(chosen).set(property.name, value)));
    return choiceOf(property, branches);
  };
  return explore(new Map());
}

/** Refuses rules that multiply, before hours go into compiling. `answers` is cheap, and tells permutations apart. */
export async function checkPermutationCount(
  properties: ReadonlyMap<string, Property>,
  answers: (read: (name: string) => string) => string,
): Promise<void> {
  const most = [...properties.values()].reduce((product, property) => product * compiledValues(property).length, 1);
  if (most <= MAX_PERMUTATIONS) return;
  const distinct = new Set<string>();
  await decide(properties, (read) => {
    if (distinct.add(answers(read)).size <= MAX_PERMUTATIONS) return null;
    throw new InputError("the rules make more than 1,000 permutations", "fix some properties with <set-property>");
  });
}

function choiceOf<T>(property: Property, branches: ReadonlyMap<string, Decision<T>>): Decision<T> {
  const [first, ...others] = branches.values();
  return first !== undefined && others.every((branch) => isSame(branch, first))
    ? first
    : { kind: "choice", property, branches };
}

export function withoutIdleChoices<T>(decision: Decision<T>): Decision<T> {
  if (decision.kind === "result") return decision;
  return choiceOf(
    decision.property,
    new Map([...decision.branches].map(([value, branch]) => [value, withoutIdleChoices(branch)])),
  );
}

function isSame<T>(a: Decision<T>, b: Decision<T> | undefined): boolean {
  if (a.kind === "result") return b?.kind === "result" && a.result === b.result;
  if (b?.kind !== "choice" || a.property.name !== b.property.name || a.branches.size !== b.branches.size) return false;
  return [...a.branches].every(([value, branch]) => isSame(branch, b.branches.get(value)));
}

/** Each distinct result, with the values of each property under which it may be chosen. */
export function resultsOf<T>(decision: Decision<T>): Map<T, Map<string, Set<string>>> {
  const results = new Map<T, Map<string, Set<string>>>();
  const visit = (node: Decision<T>, path: readonly (readonly [string, string])[]) => {
    if (node.kind === "choice") {
      for (const [value, branch] of node.branches) visit(branch, [...path, [node.property.name, value]]);
      return;
    }
    const values = results.get(node.result) ?? new Map<string, Set<string>>();
    for (const [name, value] of path) values.set(name, (values.get(name) ?? new Set<string>()).add(value));
    results.set(node.result, values);
  };
  visit(decision, []);
  return results;
}

export function mapDecision<T, U>(decision: Decision<T>, map: (result: T) => U): Decision<U> {
  if (decision.kind === "result") return { kind: "result", result: map(decision.result) };
  const branches = new Map([...decision.branches].map(([value, branch]) => [value, mapDecision(branch, map)]));
  return { ...decision, branches };
}

/** What can be said of a condition before any type is requested. */
import type { Condition } from "./module.ts";

export type Test = Exclude<Condition, { conditions: unknown }>;

const ALWAYS: Condition = { kind: "all", conditions: [] };
const NEVER: Condition = { kind: "any", conditions: [] };

export function testsIn(condition: Condition): Test[] {
  return "conditions" in condition ? condition.conditions.flatMap(testsIn) : [condition];
}

/** Puts a constant in the place of each test for which `known` has an answer. */
export function assume(condition: Condition, known: (test: Test) => boolean | null): Condition {
  if ("conditions" in condition)
    return { ...condition, conditions: condition.conditions.map((part) => assume(part, known)) };
  const answer = known(condition);
  return answer === null ? condition : answer ? ALWAYS : NEVER;
}

/** Null when it depends on a test for which `known` has no answer. */
export function verdictOn(condition: Condition, known: (test: Test) => boolean | null): boolean | null {
  if (!("conditions" in condition)) return known(condition);
  const parts = condition.conditions.map((part) => verdictOn(part, known));
  if (parts.includes(condition.kind !== "all")) return condition.kind === "any";
  return parts.includes(null) ? null : condition.kind !== "any";
}

/**
 * Asks `ask` only where `known` does not decide. `isNegated` tells it that the test's holding counts against the whole.
 */
export function holds(
  condition: Condition,
  known: (test: Test) => boolean | null,
  ask: (test: Test, isNegated: boolean) => boolean,
  isNegated = false,
): boolean {
  const verdict = verdictOn(condition, known);
  if (verdict !== null) return verdict;
  if (!("conditions" in condition)) return ask(condition, isNegated);
  const { kind, conditions } = condition;
  const partHolds = (part: Condition) => holds(part, known, ask, isNegated !== (kind === "none"));
  return kind === "all" ? conditions.every(partHolds) : conditions.some(partHolds) === (kind === "any");
}

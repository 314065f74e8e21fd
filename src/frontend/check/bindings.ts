/** Where pattern variables are in scope (JLS 6.3.1). */
import { report } from "../declare/environment.ts";
import type { Expression, Pattern } from "../typed/tree.ts";
import type { LocalSymbol } from "../types/symbols.ts";
import { type CodeEnvironment, declareLocal } from "./code-environment.ts";

export function variablesOf(pattern: Pattern): LocalSymbol[] {
  return pattern.kind === "typePattern"
    ? [pattern.variable]
    : pattern.components.flatMap((component) => variablesOf(component.pattern));
}

function bindingsOf(test: Expression, outcome: boolean): LocalSymbol[] {
  if (test.kind === "instanceOf") return outcome && test.pattern !== null ? variablesOf(test.pattern) : [];
  if (test.kind === "unary" && test.operator === "!") return bindingsOf(test.operand, !outcome);
  if (test.kind !== "binary" || test.operator !== (outcome ? "&&" : "||")) return [];
  return [...bindingsOf(test.left, outcome), ...bindingsOf(test.right, outcome)];
}

/** Two operands may not bring one name, also where neither is in scope: `a || b` when true, and so on (JLS 6.3.1). */
export function checkDisjoint(
  env: CodeEnvironment,
  left: Expression,
  right: Expression,
  outcome: boolean,
  rightOutcome = outcome,
): void {
  for (const { name, pos } of env.unit.hasPatterns ? bindingsOf(right, rightOutcome) : []) {
    if (name !== "_" && bindingsOf(left, outcome).some((other) => other.name === name))
      report(env, pos, `the variable '${name}' is already declared`);
  }
}

export function hasBindings(env: CodeEnvironment, test: Expression | null): test is Expression {
  return env.unit.hasPatterns && test !== null && bindingsOf(test, true).length + bindingsOf(test, false).length > 0;
}

/** The environment of code that runs only when the test had that outcome. */
export function withBindings(env: CodeEnvironment, test: Expression | null, outcome: boolean): CodeEnvironment {
  return test === null || !env.unit.hasPatterns ? env : bindingsOf(test, outcome).reduce(declareLocal, env);
}

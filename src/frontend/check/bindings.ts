/** Where pattern variables are in scope (JLS 6.3.1). */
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

export function hasBindings(env: CodeEnvironment, test: Expression | null): test is Expression {
  return env.unit.hasPatterns && test !== null && bindingsOf(test, true).length + bindingsOf(test, false).length > 0;
}

/** The environment of code that runs only when the test had that outcome. */
export function withBindings(env: CodeEnvironment, test: Expression | null, outcome: boolean): CodeEnvironment {
  return test === null || !env.unit.hasPatterns ? env : bindingsOf(test, outcome).reduce(declareLocal, env);
}

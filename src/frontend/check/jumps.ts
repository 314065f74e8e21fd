/** Checks `break`, `continue`, `yield` and `return`, and finds where each goes (JLS 14.15 to 14.21). */
import type * as Syntax from "../syntax/ast.ts";
import type { Statement } from "../typed/tree.ts";
import { describe } from "../types/describe.ts";
import { ERROR, VOID } from "../types/types.ts";
import { checkAssignable, prepare } from "./arguments.ts";
import { type CodeEnvironment, type Enclosure, fail, type Result } from "./code-environment.ts";
import { provisional } from "./provisional.ts";

/** A statement that, like the jump, does not complete normally. */
function failedJump(env: CodeEnvironment, pos: number, message: string): Statement {
  return { kind: "throw", value: fail(env, pos, message), pos };
}

function enclosures(env: CodeEnvironment): Enclosure[] {
  const all: Enclosure[] = [];
  for (let enclosure = env.enclosure; enclosure !== null; enclosure = enclosure.parent) all.push(enclosure);
  return all;
}

export function checkBreakOrContinue(
  env: CodeEnvironment,
  kind: "break" | "continue",
  label: string | null,
  pos: number,
): Statement {
  for (const enclosure of enclosures(env)) {
    if (enclosure.kind === "switchExpression")
      return failedJump(env, pos, `'${kind}' cannot leave a switch expression`);
    if (enclosure.kind === "label") {
      if (enclosure.target.label !== label) continue;
      const target = kind === "break" ? enclosure.target : enclosure.loop;
      return target === null ? failedJump(env, pos, `'${label}' is not the label of a loop`) : { kind, target, pos };
    }
    if (label === null && (kind === "break" || enclosure.kind === "loop"))
      return { kind, target: enclosure.target, pos };
  }
  if (label !== null) return failedJump(env, pos, `no statement around this one has the label '${label}'`);
  return failedJump(env, pos, `'${kind}' must be inside a loop${kind === "break" ? " or a switch" : ""}`);
}

function pendingResult<S extends Statement>(
  env: CodeEnvironment,
  results: Result[],
  value: Syntax.Expression,
  head: Omit<S, "value">,
): Omit<S, "value"> & Result["statement"] {
  const argument = prepare(env, value);
  const statement = { ...head, value: provisional(argument, env, value.pos) };
  results.push({ argument, statement });
  return statement;
}

export function checkYield(env: CodeEnvironment, value: Syntax.Expression, pos: number): Statement {
  const enclosure = enclosures(env).find((candidate) => candidate.kind === "switchExpression");
  if (enclosure === undefined) return failedJump(env, pos, "'yield' must be inside a switch expression");
  return pendingResult<Extract<Statement, { kind: "yield" }>>(env, enclosure.results, value, {
    kind: "yield",
    target: enclosure.target,
    pos,
  });
}

export function checkReturn(env: CodeEnvironment, value: Syntax.Expression | null, pos: number): Statement {
  const { lambdaResults, member, returnType } = env;
  if (enclosures(env).some(({ kind }) => kind === "switchExpression"))
    return failedJump(env, pos, "'return' cannot leave a switch expression");
  if (lambdaResults !== null) {
    return value === null
      ? { kind: "return", value, pos }
      : pendingResult<Extract<Statement, { kind: "return" }>>(env, lambdaResults, value, { kind: "return", pos });
  }
  if (member === "initializer" || member === "compactConstructor") {
    return failedJump(
      env,
      pos,
      `'return' is not allowed in ${member === "initializer" ? "an initializer" : "a compact constructor"}`,
    );
  }
  if (value === null) {
    return returnType === VOID || returnType === ERROR
      ? { kind: "return", value, pos }
      : failedJump(env, pos, `this 'return' needs a value of type ${describe(returnType)}`);
  }
  if (returnType === VOID)
    return failedJump(
      env,
      value.pos,
      `${member === "method" ? "a void method" : "a constructor"} cannot return a value`,
    );
  return { kind: "return", value: checkAssignable(env, value, returnType), pos };
}

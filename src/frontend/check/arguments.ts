/**
 * Checks an expression in two steps, so that one whose type depends on its target (JLS 15.2) is still checked only once.
 * `prepare` does all that needs no target; overload resolution looks at what it gives; `finish` makes the typed tree.
 */

import { noteMet } from "../declare/absences.ts";
import type * as Syntax from "../syntax/ast.ts";
import { mayRoundBranches } from "../typed/branches.ts";
import type { Expression, Switch } from "../typed/tree.ts";
import { constantFits, isConvertible } from "../types/conversions.ts";
import { describePair } from "../types/describe.ts";
import { isErroneous } from "../types/substitution.ts";
import { ERROR, isNumeric, type Type, VOID } from "../types/types.ts";
import { prepareCall } from "./calls.ts";
import { type CodeEnvironment, erroneous, fail } from "./code-environment.ts";
import { prepareConditional } from "./conditionals.ts";
import { prepareNew } from "./creation.ts";
import { checkStandalone } from "./expressions.ts";
import type { Inference } from "./inference.ts";
import { finishInvocation, type PendingInvocation } from "./invocations.ts";
import { finishLambda, type PendingLambda, prepareLambda } from "./lambdas.ts";
import { finishReference, type PendingReference, prepareReference } from "./method-references.ts";
import { prepareSwitchExpression } from "./switches.ts";

export type Argument = Finished | PendingInvocation | Choice | PendingLambda | PendingReference;

export interface Finished {
  readonly kind: "finished";
  readonly expression: Expression;
}

/** A reference conditional or a switch expression: its target is that of each branch. */
export interface Choice {
  readonly kind: "choice";
  readonly pos: number;
  readonly branches: readonly Argument[];
  /** The test of a conditional, or the whole switch, whose `yield`s have provisional values until it is built. */
  readonly head: { readonly kind: "test"; readonly test: Expression } | (Switch & { readonly kind: "switch" });
  /** Without a target, the type comes from the branches. */
  build(branches: readonly Expression[], target: Type | null): Expression;
}

export function finished(expression: Expression): Finished {
  return { kind: "finished", expression };
}

export function positionOf(argument: Argument): number {
  return argument.kind === "finished" ? argument.expression.pos : argument.pos;
}

/** The argument itself, or the branches of a choice, however deep. */
export function leavesOf(argument: Argument): Argument[] {
  return argument.kind === "choice" ? argument.branches.flatMap(leavesOf) : [argument];
}

export function hasFailed(argument: Argument): boolean {
  if (argument.kind === "choice") return argument.branches.some(hasFailed);
  return argument.kind === "finished" && isErroneous(argument.expression.type);
}

export function prepare(env: CodeEnvironment, syntax: Syntax.Expression): Argument {
  switch (syntax.kind) {
    case "parenthesized":
      return keepingItsType(prepare(env, syntax.inner));
    case "call":
      return prepareCall(env, syntax);
    case "new":
      return prepareNew(env, syntax);
    case "conditional":
      return prepareConditional(env, syntax);
    case "switchExpression":
      return prepareSwitchExpression(env, syntax);
    case "lambda":
      return prepareLambda(env, syntax);
    case "methodReference":
      return prepareReference(env, syntax);
    default: {
      const expression = checkStandalone(env, syntax);
      if (expression.type === ERROR) erroneous(env, syntax.pos);
      return finished(expression);
    }
  }
}

/** Parentheses keep a conversion from reaching the branches within them. See `withBranchesAs`. */
function keepingItsType(argument: Argument): Argument {
  if (argument.kind !== "finished" || !mayRoundBranches(argument.expression)) return argument;
  const { expression: operand } = argument;
  return finished({ kind: "cast", operand, unchecked: false, type: operand.type, pos: operand.pos });
}

/** `solution` is the finished inference that the argument took part in, if there is one. */
export function finish(
  env: CodeEnvironment,
  argument: Argument,
  target: Type | null,
  solution: Inference | null,
): Expression {
  if (target === ERROR && argument.kind !== "finished") return erroneous(env, argument.pos);
  switch (argument.kind) {
    case "finished":
      return target === null || solution?.proven.has(argument)
        ? argument.expression
        : requireAssignable(env, argument.expression, target);
    case "invocation":
      return finishInvocation(argument, target, solution);
    case "choice":
      return argument.build(
        argument.branches.map((branch) => finish(env, branch, target, solution)),
        target,
      );
    case "lambda":
    case "reference": {
      const what = argument.kind === "lambda" ? "lambda" : "method reference";
      if (target === null) return fail(env, argument.pos, `a ${what} needs a functional interface as its target type`);
      return argument.kind === "lambda"
        ? finishLambda(argument, target, solution)
        : finishReference(argument, target, solution);
    }
  }
}

/** It may be a call of a void method. */
export function checkExpression(env: CodeEnvironment, syntax: Syntax.Expression): Expression {
  return finish(env, prepare(env, syntax), null, null);
}

export function requireValue(env: CodeEnvironment, expression: Expression): Expression {
  return expression.type === VOID
    ? fail(env, expression.pos, "a value is needed here, but this method returns none")
    : expression;
}

export function checkValue(env: CodeEnvironment, syntax: Syntax.Expression): Expression {
  return requireValue(env, checkExpression(env, syntax));
}

/** An assignment context (JLS 5.2). */
export function checkAssignable(env: CodeEnvironment, syntax: Syntax.Expression, target: Type): Expression {
  return finish(env, prepare(env, syntax), target, null);
}

export function requireAssignable(env: CodeEnvironment, expression: Expression, target: Type): Expression {
  const { type, constant } = expression;
  if (type === VOID) return requireValue(env, expression);
  if (isConvertible(env.unit.known, type, target) || constantFits(type, constant, target)) return expression;
  return mismatch(env, expression.pos, type, target);
}

export function mismatch(env: CodeEnvironment, pos: number, type: Type, target: Type): Expression {
  noteMet(env, pos, [type, target]);
  const [found, wanted] = describePair(type, target);
  const hints =
    isNumeric(type) && isNumeric(target) ? [`that may lose information; cast with (${wanted}) if it is meant`] : [];
  return fail(env, pos, `${found} cannot be converted to ${wanted}`, ...hints);
}

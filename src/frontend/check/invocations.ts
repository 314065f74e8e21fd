/** From a chosen method to its invocation type and its typed arguments (JLS 15.12.2.6, 18.5.2). */

import { noteMet, noteUsed } from "../declare/absences.ts";
import { report } from "../declare/environment.ts";
import { taint } from "../declare/type-names.ts";
import { isProper } from "../infer/bound-set.ts";
import { resolve } from "../infer/resolution.ts";
import type { Expression, Invocation } from "../typed/tree.ts";
import { describe, describeMethod } from "../types/describe.ts";
import { functionTypeOf } from "../types/function-types.ts";
import { isErroneous, mapMethodType } from "../types/substitution.ts";
import { arrayOf, erasure, type Type } from "../types/types.ts";
import { type Argument, finish, finished, mismatch, requireAssignable } from "./arguments.ts";
import { type CodeEnvironment, erroneous } from "./code-environment.ts";
import { Inference } from "./inference.ts";
import { type Applicable, isUnsafe, parameterAt } from "./overloads.ts";

/** Makes the node, given the type of the result before capture. */
export type Build = (invocation: Invocation, type: Type) => Expression;

/** A call or a diamond whose result mentions inference variables. */
export interface PendingInvocation {
  readonly kind: "invocation";
  readonly env: CodeEnvironment;
  readonly pos: number;
  /** The receiver, or the enclosing instance of a new object. */
  readonly qualifier: Expression | null;
  readonly applicable: Applicable;
  readonly inference: Inference;
  readonly resultType: Type;
  readonly build: Build;
}

export function invoke(
  env: CodeEnvironment,
  qualifier: Expression | null,
  applicable: Applicable,
  pos: number,
  build: Build,
): Argument {
  const { inference, isUnchecked, method } = applicable;
  const resultType = applicable.instance.returnType;
  noteUsed(env, pos, method);
  if (env.unit.table.absences.size > 0)
    noteMet(env, pos, [resultType, ...applicable.instance.parameters, ...method.throws]);
  if (isErroneous(resultType) || method.parameters.some(isErroneous)) {
    env.unit.dependencies.add(method.owner);
    taint(env);
  }
  if (inference !== null && !isUnchecked && !isProper(resultType))
    return { kind: "invocation", env, pos, qualifier, applicable, inference, resultType, build };
  const completed = completeInvocation(env, applicable, resultType, pos, null, null);
  return finished(completed === null ? erroneous(env, pos) : build(completed.invocation, completed.type));
}

export function finishInvocation(pending: PendingInvocation, target: Type | null, outer: Inference | null): Expression {
  const { env, pos } = pending;
  const solution = outer?.proven.has(pending) ? outer : null;
  const completed = completeInvocation(env, pending.applicable, pending.resultType, pos, target, solution);
  if (completed === null) return erroneous(env, pos);
  const expression = pending.build(completed.invocation, completed.type);
  return target?.kind === "primitive" ? requireAssignable(env, expression, target) : expression;
}

/** Null after a reported failure. Without a `solution` from an enclosing invocation, it makes its own. */
export function completeInvocation(
  env: CodeEnvironment,
  applicable: Applicable,
  resultType: Type,
  pos: number,
  target: Type | null,
  outerSolution: Inference | null,
): { invocation: Invocation; type: Type } | null {
  const { method, inference, spreads } = applicable;
  const solution = outerSolution ?? (inference && solveAlone(env, applicable, inference, resultType, pos, target));
  if (inference !== null && solution === null) return null;
  const apply = (type: Type): Type => solution?.bounds.apply(type) ?? type;
  const { parameters, throws } =
    applicable.variables.length === 0 ? applicable.instance : mapMethodType(applicable.instance, apply);
  let args = applicable.args.map((argument, index) =>
    argument.kind === "finished"
      ? argument.expression
      : finish(env, argument, parameterAt(parameters, index, spreads), solution),
  );
  const isUnchecked =
    applicable.isUnchecked ||
    (applicable.variables.length === 0 &&
      applicable.args.some((argument, index) => returnsUnchecked(argument, parameterAt(parameters, index, spreads))));
  if (spreads) {
    const fixed = parameters.length - 1;
    const type = arrayOf(parameterAt(parameters, fixed, true));
    args = [...args.slice(0, fixed), { kind: "newArray", type, sizes: [], elements: args.slice(fixed), pos }];
  }
  // After an unchecked conversion javac erases the inferred types, where JLS 15.12.2.6 erases the declared ones.
  const invocation = { method, args, parameterTypes: parameters, throws: isUnchecked ? throws.map(erasure) : throws };
  return { invocation, type: isUnchecked ? erasure(apply(resultType)) : apply(resultType) };
}

/** For javac, an unchecked conversion of what a function returns is one of the call that takes the function. */
function returnsUnchecked(argument: Argument, parameter: Type): boolean {
  if (argument.kind !== "lambda" && argument.kind !== "reference") return false;
  const results =
    argument.kind === "lambda" ? argument.body?.results.map((each) => each.argument) : [argument.resolved?.result];
  const raw = (results ?? []).flatMap((result) =>
    result?.kind === "finished" && result.expression.type.kind === "class" ? result.expression.type : [],
  );
  const wanted = raw.length > 0 ? functionTypeOf(argument.env.unit.methods, parameter)?.returnType : undefined;
  return wanted !== undefined && raw.some((type) => isUnsafe(type, wanted));
}

function solveAlone(
  env: CodeEnvironment,
  applicable: Applicable,
  start: Inference,
  resultType: Type,
  pos: number,
  target: Type | null,
): Inference | null {
  const inference = Inference.from(start);
  if (target !== null && !inference.constrainResult(resultType, target)) {
    const untargeted = Inference.from(start).bounds;
    resolve(untargeted, applicable.variables);
    mismatch(env, pos, untargeted.apply(resultType), target);
    return null;
  }
  const before = env.unit.diagnostics.length;
  if (inference.solve()) return inference;
  taint(env);
  if (env.unit.diagnostics.length > before) return null;
  const { culprit } = inference;
  const name = describeMethod(applicable.method, applicable.type);
  if (culprit === null) {
    report(env, pos, `no type arguments make this call of ${name} fit${target === null ? "" : ` ${describe(target)}`}`);
  } else {
    const what = culprit.argument.kind === "lambda" ? "lambda" : "method reference";
    const hints = target === null ? [] : [`the result of the call must be ${describe(target)}`];
    const reason = culprit.argument.kind === "reference" ? culprit.argument.failure : null;
    report(
      env,
      culprit.argument.pos,
      reason ?? `this ${what} does not fit ${describe(culprit.target)} in the call of ${name}`,
      ...hints,
    );
  }
  return null;
}

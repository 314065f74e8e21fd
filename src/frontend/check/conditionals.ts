/** The type of a conditional (JLS 15.25), and of a switch expression that has no target (JLS 15.28.1). */
import type * as Syntax from "../syntax/ast.ts";
import type { Expression } from "../typed/tree.ts";
import { constantFits, promote } from "../types/conversions.ts";
import { leastUpperBound } from "../types/least-upper-bound.ts";
import { capture, sameType } from "../types/subtyping.ts";
import { BOOLEAN, BYTE, CHAR, ERROR, INT, isNumeric, NULL, SHORT, type Type, unboxedType } from "../types/types.ts";
import {
  type Argument,
  type Choice,
  checkAssignable,
  finish,
  finished,
  leavesOf,
  prepare,
  requireValue,
} from "./arguments.ts";
import { checkDisjoint, withBindings } from "./bindings.ts";
import type { CodeEnvironment } from "./code-environment.ts";
import { constantAs } from "./constant-variables.ts";

/** The type that all branches are converted to, when nothing outside says which. */
export function unifiedType(env: CodeEnvironment, branches: readonly Expression[]): Type {
  const types = branches.map((branch) => requireValue(env, branch).type);
  const [first = ERROR] = types;
  if (types.includes(ERROR)) return ERROR;
  if (types.every((type) => sameType(type, first))) return first;
  const primitives = types.map(unboxedType);
  if (primitives.every((type) => type === BOOLEAN)) return BOOLEAN;
  if (!primitives.every(isNumeric))
    return capture(
      leastUpperBound(
        env.unit.known,
        types.map((type) => env.unit.known.boxed(type)),
      ),
    );
  const holdsAll = (narrow: Type): boolean =>
    branches.every(({ type, constant }, index) => {
      const own = primitives[index];
      return (
        own === narrow || (own === BYTE && narrow === SHORT) || (type === INT && constantFits(type, constant, narrow))
      );
    });
  return (
    [BYTE, SHORT, CHAR].find((narrow) => primitives.includes(narrow) && holdsAll(narrow)) ?? promote(...primitives)
  );
}

/**
 * Boolean, numeric or null: two such operands make a conditional that ignores its target. A type variable is none of
 * these, whatever its bound, and neither is the result of a method that returns a variable of its own.
 */
function isPrimitiveLike(argument: Argument): boolean {
  if (argument.kind === "choice") return argument.head.kind === "switch" && hasPrimitiveResults(argument);
  if (argument.kind !== "finished") return false;
  const { expression } = argument;
  if (expression.kind === "call" && expression.method.typeParameters.some((v) => v === expression.method.returnType))
    return false;
  return expression.type === NULL || (expression.type.kind !== "variable" && unboxedType(expression.type) !== null);
}

/** A switch expression counts by the type that it has without a target. */
function hasPrimitiveResults(choice: Choice): boolean {
  const types = leavesOf(choice).map((leaf) => (leaf.kind === "finished" ? unboxedType(leaf.expression.type) : null));
  return types.every(isNumeric) || types.every((type) => type === BOOLEAN);
}

export function prepareConditional(env: CodeEnvironment, syntax: Syntax.Conditional): Argument {
  const { pos } = syntax;
  const test = checkAssignable(env, syntax.test, BOOLEAN);
  const branches = [
    prepare(withBindings(env, test, true), syntax.consequent),
    prepare(withBindings(env, test, false), syntax.alternative),
  ];
  const build = (values: readonly Expression[], target: Type | null): Expression => {
    const [consequent = test, alternative = test] = values;
    for (const outcome of [true, false]) {
      checkDisjoint(env, consequent, alternative, outcome);
      checkDisjoint(env, test, consequent, false, outcome);
      checkDisjoint(env, test, alternative, true, outcome);
    }
    const isConstant = [test, ...values].every(({ constant }) => constant !== undefined);
    const type = target === null ? unifiedType(env, values) : capture(target);
    const constant = isConstant ? constantAs(test.constant ? consequent : alternative, type) : undefined;
    return { kind: "conditional", test, consequent, alternative, type, constant, pos };
  };
  const isString = (branch: Argument) => branch.kind === "finished" && typeof branch.expression.constant === "string";
  const choice: Choice = { kind: "choice", pos, branches, head: { kind: "test", test }, build };
  return branches.every(isString) || branches.every(isPrimitiveLike)
    ? finished(finish(env, choice, null, null))
    : choice;
}

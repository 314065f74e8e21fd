/** Checks unary, binary and assignment operators (JLS 15.14 to 15.26), and works out constant expressions. */

import { applyBinary, applyUnary, constantText } from "../../ir/constant-values.ts";
import type * as Syntax from "../syntax/ast.ts";
import type { Expression, OperandType, Variable } from "../typed/tree.ts";
import { isCastable, promote } from "../types/conversions.ts";
import { describe, describePair } from "../types/describe.ts";
import { capture, classesOf } from "../types/subtyping.ts";
import type { Constant } from "../types/symbols.ts";
import {
  BOOLEAN,
  erasedName,
  INT,
  isClassNamed,
  isIntegral,
  isNumeric,
  isReference,
  type Type,
  unboxedType,
} from "../types/types.ts";
import { checkAssignable, checkValue } from "./arguments.ts";
import { checkElementAccess } from "./arrays.ts";
import { checkDisjoint, withBindings } from "./bindings.ts";
import { type CodeEnvironment, erroneous, fail, isFailed } from "./code-environment.ts";
import { constantAs } from "./constant-variables.ts";
import { earlyField } from "./constructors.ts";
import { checkName } from "./variables.ts";

/** Far more than a class file holds. Constants that double each other would otherwise take all memory. */
const LONGEST_CONSTANT = 2 ** 24;

export function isString(type: Type): boolean {
  return classesOf(type).some((part) => isClassNamed(part, "java.lang.String"));
}

function isShift(operator: Syntax.BinaryOperator): boolean {
  return operator === "<<" || operator === ">>" || operator === ">>>";
}

/** Null when the operator does not take such operands. */
function operandTypeOf(operator: Syntax.BinaryOperator, left: Type, right: Type): OperandType | null {
  if (operator === "+" && (isString(left) || isString(right))) return "string";
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && isReference(left) && isReference(right)) return "reference";
  const [one, other] = [unboxedType(left), unboxedType(right)];
  const isLogical = operator === "&&" || operator === "||";
  const isBitwise = operator === "&" || operator === "|" || operator === "^";
  if (one === BOOLEAN && other === BOOLEAN) return isLogical || isBitwise || isEquality ? BOOLEAN : null;
  if (!isNumeric(one) || !isNumeric(other) || isLogical) return null;
  if ((isBitwise || isShift(operator)) && !(isIntegral(one) && isIntegral(other))) return null;
  return isShift(operator) ? promote(one) : promote(one, other);
}

function resultTypeOf(env: CodeEnvironment, operator: Syntax.BinaryOperator, operandType: OperandType): Type {
  if (operandType === "string") return env.unit.known.string;
  return operandType === "reference" || /^(?:[<>]=?|[=!]=)$/.test(operator) ? BOOLEAN : operandType;
}

function fold(
  operator: Syntax.BinaryOperator,
  operandType: OperandType,
  left: Expression,
  right: Expression,
): Constant | undefined {
  if (left.constant === undefined || right.constant === undefined) return undefined;
  if (operandType === "string")
    return constantText(left.constant, erasedName(left.type)) + constantText(right.constant, erasedName(right.type));
  if (operandType === "reference") return applyBinary(operator, operandType, left.constant, right.constant);
  const [one, other] = [constantAs(left, operandType), constantAs(right, isShift(operator) ? INT : operandType)];
  return one === undefined || other === undefined ? undefined : applyBinary(operator, operandType.name, one, other);
}

function badOperands(
  env: CodeEnvironment,
  operator: string,
  left: Expression,
  right: Expression,
  pos: number,
): Expression {
  return fail(env, pos, `'${operator}' cannot be applied to ${describePair(left.type, right.type).join(" and ")}`);
}

export function checkBinary(env: CodeEnvironment, syntax: Syntax.Binary): Expression {
  const { operator, pos } = syntax;
  const left = checkValue(env, syntax.left);
  const right = checkValue(
    operator === "&&" || operator === "||" ? withBindings(env, left, operator === "&&") : env,
    syntax.right,
  );
  if (operator === "&&" || operator === "||") checkDisjoint(env, left, right, operator === "||");
  if (isFailed(left) || isFailed(right)) {
    // A failed operand must not hide the pattern variables of the other.
    return operator === "&&" || operator === "||"
      ? { kind: "binary", operator, operandType: BOOLEAN, left, right, type: BOOLEAN, pos }
      : erroneous(env, pos);
  }
  const operandType = operandTypeOf(operator, left.type, right.type);
  if (operandType === null) return badOperands(env, operator, left, right, pos);
  const { known, rules } = env.unit;
  if (
    operandType === "reference" &&
    rules.checksUses &&
    !isCastable(known, left.type, right.type) &&
    !isCastable(known, right.type, left.type)
  ) {
    return fail(env, pos, `${describePair(left.type, right.type).join(" and ")} can never be the same object`);
  }
  const type = resultTypeOf(env, operator, operandType);
  const constant = fold(operator, operandType, left, right);
  if (typeof constant === "string" && constant.length > LONGEST_CONSTANT)
    return fail(env, pos, `this constant has more than ${LONGEST_CONSTANT.toLocaleString("en")} characters`);
  return {
    kind: "binary",
    operator,
    operandType,
    left,
    right,
    type,
    constant,
    pos,
  };
}

export function checkUnary(env: CodeEnvironment, { operator, operand: written, pos }: Syntax.Unary): Expression {
  const operand = checkValue(env, written);
  if (isFailed(operand)) return erroneous(env, pos);
  const primitive = unboxedType(operand.type);
  const fits =
    operator === "!" ? primitive === BOOLEAN : operator === "~" ? isIntegral(primitive) : isNumeric(primitive);
  if (!fits || primitive === null)
    return fail(env, pos, `'${operator}' cannot be applied to ${describe(operand.type)}`);
  const type = operator === "!" ? BOOLEAN : promote(primitive);
  const value = operand.constant;
  const constant = value === undefined || operator === "+" ? value : applyUnary(operator, type.name, value);
  return { kind: "unary", operator, operand, type, constant, pos };
}

/** Null after a reported failure. */
function checkTarget(env: CodeEnvironment, syntax: Syntax.Expression, isRead: boolean): Variable | null {
  if (syntax.kind === "parenthesized") return checkTarget(env, syntax.inner, isRead);
  // A compound assignment reads the variable too, which some places may not do yet.
  if (isRead && syntax.kind === "name" && env.initializing !== null && isFailed(checkName(env, syntax, false)))
    return null;
  let target: Expression;
  if (syntax.kind === "name" || syntax.kind === "select")
    target = (isRead ? null : earlyField(env, syntax)) ?? checkName(env, syntax, true);
  else target = syntax.kind === "index" ? checkElementAccess(env, syntax, true) : checkValue(env, syntax);
  if (isFailed(target)) return null;
  if (target.kind === "local" || target.kind === "field" || target.kind === "element") return target;
  fail(
    env,
    syntax.pos,
    target.kind === "arrayLength" ? "the length of an array cannot be changed" : "only a variable can be assigned to",
  );
  return null;
}

export function checkUpdate(
  env: CodeEnvironment,
  { operator, prefix, target: written, pos }: Syntax.Update,
): Expression {
  const target = checkTarget(env, written, true);
  if (target === null) return erroneous(env, pos);
  if (!isNumeric(unboxedType(target.type)))
    return fail(env, pos, `'${operator}' cannot be applied to ${describe(target.type)}`);
  return { kind: "update", operator, prefix, target, type: target.type, pos };
}

export function checkAssignment(env: CodeEnvironment, syntax: Syntax.Assign): Expression {
  const { operator, pos } = syntax;
  const target = checkTarget(env, syntax.target, operator !== null);
  if (target === null) return erroneous(env, pos);
  const type = capture(target.type);
  if (operator === null)
    return {
      kind: "assign",
      compound: null,
      target,
      value: checkAssignable(env, syntax.value, target.type),
      type,
      pos,
    };
  const value = checkValue(env, syntax.value);
  if (isFailed(value)) return erroneous(env, pos);
  const operandType = operandTypeOf(operator, target.type, value.type);
  if (operandType === null) return badOperands(env, `${operator}=`, target, value, pos);
  const result = resultTypeOf(env, operator, operandType);
  if (!isCastable(env.unit.known, result, target.type)) {
    return fail(
      env,
      value.pos,
      `the result of '${operator}=' is ${describe(result)}, which cannot be stored in ${describe(target.type)}`,
    );
  }
  return { kind: "assign", compound: { operator, operandType }, target, value, type, pos };
}

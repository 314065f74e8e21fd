/** Lowers unary and binary operators. A chain that leans left, however long, takes linear time and no recursion. */

import type * as ir from "../../ir/nodes.ts";
import { withBranchesAs } from "../typed/branches.ts";
import type { Binary, Expression, OperandType, Unary } from "../typed/tree.ts";
import { INT, type PrimitiveType, type Type, unboxedType } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { concat, concatPart, convert } from "./conversions.ts";
import { lowerAs, lowerExpression } from "./expressions.ts";
import { binary } from "./ir-builders.ts";

export function lowerUnary(context: MethodContext, node: Unary): ir.Expression {
  const operand = lowerAs(context, node.operand, node.type);
  return node.operator === "+" ? operand : { kind: "unary", type: operand.type, operator: node.operator, operand };
}

export function lowerBinary(context: MethodContext, node: Binary): ir.Expression {
  const chain: Binary[] = [];
  let first: Expression = node;
  for (; first.kind === "binary" && (first === node || first.constant === undefined); first = first.left) {
    chain.push(first);
  }
  let value = lowerExpression(context, first);
  let parts: ir.Expression[] = [];
  for (const link of chain.reverse()) {
    if (link.operandType === "string") {
      if (parts.length === 0) parts.push(concatPart(context, value, link.left.type));
      parts.push(concatPart(context, lowerExpression(context, link.right), link.right.type));
      continue;
    }
    if (parts.length > 0) value = concat(parts);
    parts = [];
    value = applyOperator(context, link, value, link.left.type, link.right);
  }
  return parts.length > 0 ? concat(parts) : value;
}

/** Applies an operator to a left operand that is already lowered, but not yet converted. */
export function applyOperator(
  context: MethodContext,
  { operator, operandType }: { readonly operator: ir.BinaryOperator; readonly operandType: OperandType },
  left: ir.Expression,
  leftType: Type,
  written: Expression,
): ir.Expression {
  const right = typeof operandType === "string" ? written : withBranchesAs(written, operandType);
  const rightValue = lowerExpression(context, right);
  if (operandType === "string") {
    return concat([concatPart(context, left, leftType), concatPart(context, rightValue, right.type)]);
  }
  if (operandType === "reference") return binary(operator, "reference", left, rightValue);
  const isShift = operator === "<<" || operator === ">>" || operator === ">>>";
  const second = convert(context, rightValue, right.type, isShift ? INT : operandType);
  const type = arithmeticType(operandType);
  const divides = (operator === "/" || operator === "%") && (type === "int" || type === "long");
  const zeroCheck = divides && context.unit.checked && (second.kind !== "literal" || Number(second.value) === 0);
  return binary(operator, type, convert(context, left, leftType, operandType), second, zeroCheck);
}

/** The type in which the IR computes with values of a primitive or boxed type. */
export function arithmeticType(type: Type): Exclude<ir.Binary["operandType"], "reference"> {
  const name: PrimitiveType["name"] = unboxedType(type)?.name ?? "int";
  return name === "boolean" || name === "long" || name === "float" || name === "double" ? name : "int";
}

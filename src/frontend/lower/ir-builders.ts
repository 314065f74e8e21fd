/** Makes the IR nodes that lowering needs beyond those of `ir/build.ts`. */
import { evaluate, initializeClass, sequence, TRUE } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";

export const THROWABLE = "java.lang.Throwable";

/** Statements that have the effects of an expression whose value is dropped. */
export function effectsOf(value: ir.Expression): ir.Statement[] {
  if (value.kind === "sequence") return [...value.statements, ...effectsOf(value.value)];
  return isAtom(value) ? [] : [evaluate(value)];
}

/** Whether an expression has no parts, no effect and no check. */
export function isAtom(value: ir.Expression): boolean {
  return value.kind === "literal" || value.kind === "this" || value.kind === "getLocal";
}

/** Returns the value, or only evaluates it in a method that returns nothing. */
export function returning(value: ir.Expression, returnType: ir.IrType): ir.Statement[] {
  return returnType === "void" ? effectsOf(value) : [{ kind: "return", value }];
}

export function throwNew(value: ir.Expression): ir.Statement {
  return { kind: "throw", value, nullCheck: false };
}

export function cast(operand: ir.Expression, type: ir.IrType, checked: boolean): ir.Expression {
  return { kind: "cast", type, operand, checked };
}

export function instanceOf(operand: ir.Expression, tested: ir.IrType): ir.Expression {
  return { kind: "instanceOf", type: "boolean", operand, tested };
}

const COMPARISONS: ReadonlySet<ir.BinaryOperator> = new Set(["<", "<=", ">", ">=", "==", "!="]);

export function binary(
  operator: ir.BinaryOperator,
  operandType: ir.Binary["operandType"],
  left: ir.Expression,
  right: ir.Expression,
  zeroCheck = false,
): ir.Expression {
  const type = COMPARISONS.has(operator) ? "boolean" : operandType;
  return { kind: "binary", type, operator, operandType, left, right, zeroCheck };
}

export function and(left: ir.Expression, right: ir.Expression): ir.Expression {
  if (left === TRUE) return right;
  if (right === TRUE) return left;
  if (left.kind === "sequence" && left.value === TRUE) return sequence(left.statements, right);
  return binary("&&", "boolean", left, right);
}

export function conditional(
  type: ir.IrType,
  test: ir.Expression,
  consequent: ir.Expression,
  alternative: ir.Expression,
): ir.Expression {
  return { kind: "conditional", type, test, consequent, alternative };
}

export function getField(receiver: ir.Expression, field: ir.FieldReference, type: ir.IrType): ir.Expression {
  return { kind: "getField", type, receiver, field, nullCheck: false };
}

export function setField(
  receiver: ir.Expression,
  field: ir.FieldReference,
  type: ir.IrType,
  value: ir.Expression,
): ir.Statement {
  return evaluate({ kind: "setField", type, receiver, field, nullCheck: false, value });
}

export function initializing(name: string): ir.Statement {
  return evaluate(initializeClass(name));
}

export function intrinsic(name: ir.IntrinsicName, type: ir.IrType, args: ir.Expressions): ir.Expression {
  return { kind: "intrinsic", type, name, args };
}

/** A call of that very method, on a receiver that is not null. */
export function callDirect(
  receiver: ir.Expression,
  method: ir.MethodReference,
  type: ir.IrType,
  args: ir.Expressions,
): ir.Expression {
  return { kind: "call", type, dispatch: "direct", method, receiver, args, nullCheck: false };
}

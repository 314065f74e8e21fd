/** Computes Java's operators and conversions on constants, with the JVM's results. */
import type { Binary, IrType } from "../ir/nodes.ts";

type Primitive = boolean | number | bigint;

/** Null for a division by zero, which throws. */
export function computeBinary({ operator, operandType }: Binary, left: Primitive, right: Primitive): Primitive | null {
  switch (operator) {
    case "==":
      return left === right;
    case "!=":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
    case "&&":
      return left && right;
    case "||":
      return left || right;
    default:
  }
  if (operandType === "boolean") return computeIntegral(operator, BigInt(left), BigInt(right), 32) !== 0n;
  if (operandType === "long") return computeIntegral(operator, BigInt(left), BigInt(right), 64);
  if (operandType === "int") {
    const result = computeIntegral(operator, BigInt(left), BigInt(right), 32);
    return result === null ? null : Number(result);
  }
  const result = computeFloating(operator, Number(left), Number(right));
  return result !== null && operandType === "float" ? Math.fround(result) : result;
}

type Arithmetic = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";

function computeIntegral(operator: Arithmetic, left: bigint, right: bigint, bits: 32 | 64): bigint | null {
  const wrap = (value: bigint) => BigInt.asIntN(bits, value);
  const distance = right & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return wrap(left + right);
    case "-":
      return wrap(left - right);
    case "*":
      return wrap(left * right);
    case "/":
      return right === 0n ? null : wrap(left / right);
    case "%":
      return right === 0n ? null : left % right;
    case "<<":
      return wrap(left << distance);
    case ">>":
      return left >> distance;
    case ">>>":
      return wrap(BigInt.asUintN(bits, left) >> distance);
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
  }
}

function computeFloating(operator: Arithmetic, left: number, right: number): number | null {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  if (operator === "*") return left * right;
  if (operator === "/") return left / right;
  return operator === "%" ? left % right : null;
}

export function computeUnary(operator: "-" | "~" | "!", type: IrType, operand: Primitive): Primitive {
  if (typeof operand === "boolean") return !operand;
  if (typeof operand === "bigint") return BigInt.asIntN(64, operator === "-" ? -operand : ~operand);
  if (operator === "~") return ~operand;
  return type === "float" || type === "double" ? -operand : -operand | 0;
}

/** JLS 5.1.2 and 5.1.3. Null for a `long` that would be rounded twice on its way to a `float`. */
export function computeConversion(type: IrType, operand: Primitive): Primitive | null {
  if (typeof operand === "boolean") return operand;
  if (type === "double") return Number(operand);
  if (type === "float") {
    return typeof operand === "bigint" && !Number.isSafeInteger(Number(operand)) ? null : Math.fround(Number(operand));
  }
  const whole = typeof operand === "bigint" ? operand : saturate(operand, type === "long" ? 64n : 32n);
  if (type === "long") return whole;
  if (type === "char") return Number(BigInt.asUintN(16, whole));
  return Number(BigInt.asIntN(type === "byte" ? 8 : type === "short" ? 16 : 32, whole));
}

function saturate(value: number, bits: bigint): bigint {
  const limit = 1n << (bits - 1n);
  if (Number.isNaN(value)) return 0n;
  if (value >= limit) return limit - 1n;
  return value <= -limit ? -limit : BigInt(Math.trunc(value));
}

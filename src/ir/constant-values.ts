/** Java's operators and conversions on constants, for constant expressions in the front end and for folding. */
import type { BinaryOperator, IrType } from "./nodes.ts";

/** A `long` is a bigint; a `char` is its code unit. */
export type ConstantValue = boolean | number | bigint | string;

function saturate(value: number, bits: 32 | 64): bigint {
  const limit = 2 ** (bits - 1);
  if (Number.isNaN(value)) return 0n;
  return value >= limit ? BigInt(limit) - 1n : BigInt(Math.trunc(Math.max(value, -limit)));
}

/** Rounds once: the bits that a double cannot hold are folded into its last one. */
function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const exact = magnitude < 1n << 53n || (magnitude & 2047n) === 0n ? magnitude : (magnitude & ~2047n) | 2048n;
  return Math.fround(Number(value < 0n ? -exact : exact));
}

/** A primitive cast (JLS 5.1.2, 5.1.3). Any other value stays as it is. */
export function convertConstant(value: ConstantValue, target: IrType): ConstantValue {
  if (typeof value === "boolean" || typeof value === "string") return value;
  if (target === "double") return Number(value);
  if (target === "float") return typeof value === "bigint" ? longToFloat(value) : Math.fround(value);
  if (target === "long") return typeof value === "bigint" ? value : saturate(value, 64);
  const int = Number(BigInt.asIntN(32, typeof value === "bigint" ? value : saturate(value, 32)));
  if (target === "byte") return (int << 24) >> 24;
  if (target === "short") return (int << 16) >> 16;
  return target === "char" ? int & 0xffff : int;
}

function compare(operator: BinaryOperator, left: ConstantValue, right: ConstantValue): boolean | undefined {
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
    default:
      return undefined;
  }
}

function integerResult(operator: BinaryOperator, left: bigint, right: bigint, bits: number): bigint | undefined {
  const distance = right & BigInt(bits - 1);
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
    case "<<":
      return left << distance;
    case ">>":
      return left >> distance;
    case ">>>":
      return BigInt.asUintN(bits, left) >> distance;
    case "&":
      return left & right;
    case "|":
      return left | right;
    default:
      return left ^ right;
  }
}

function floatingResult(operator: BinaryOperator, left: number, right: number): number {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  if (operator === "*") return left * right;
  return operator === "/" ? left / right : left % right;
}

/** The operands have the type `type`, but for the distance of a shift. Undefined for an integer division by zero. */
export function applyBinary(
  operator: BinaryOperator,
  type: IrType,
  left: ConstantValue,
  right: ConstantValue,
): ConstantValue | undefined {
  const compared = compare(operator, left, right);
  if (compared !== undefined) return compared;
  if (type === "boolean")
    return operator === "^" ? left !== right : operator.startsWith("&") ? left && right : left || right;
  if (type === "float" || type === "double")
    return convertConstant(floatingResult(operator, Number(left), Number(right)), type);
  const result = integerResult(operator, BigInt(left), BigInt(right), type === "long" ? 64 : 32);
  if (result === undefined) return undefined;
  return type === "long" ? BigInt.asIntN(64, result) : Number(BigInt.asIntN(32, result));
}

export function applyUnary(operator: "-" | "~" | "!", type: IrType, operand: ConstantValue): ConstantValue {
  if (operator === "!") return !operand;
  if (typeof operand === "bigint") return BigInt.asIntN(64, operator === "-" ? -operand : ~operand);
  if (operator === "~") return ~Number(operand);
  return type === "float" || type === "double" ? -Number(operand) : -Number(operand) | 0;
}

/** The shortest digits that give the value back, but at least two, and of those the nearest (`Double.toString`). */
function shortestDigits(value: number, isFloat: boolean): string {
  if (!isFloat) return value.toExponential().includes(".") ? value.toExponential() : value.toExponential(1);
  for (let places = 1; ; places++) {
    const [digits = "", exponent] = value.toExponential(places).split("e");
    // Above a power of two the gaps are wider, so the next decimal up may give the value back where the nearest does not.
    const above = (Number(digits) + 10 ** -places).toFixed(places);
    const fits = [digits, above].find((candidate) => Math.fround(Number(`${candidate}e${exponent}`)) === value);
    if (fits !== undefined) return evenOnTie(value, Number(`${fits}e${exponent}`).toExponential(places), places);
  }
}

/** JavaScript rounds an exact half up; Java takes the even digit. */
function evenOnTie(value: number, text: string, places: number): string {
  const [exact = "", exponent] = value.toExponential(99).split("e");
  const down = `${exact.slice(0, places + 2)}e${exponent}`;
  const isTie = /^[02468]50*$/.test(exact.slice(places + 1));
  return isTie && Math.fround(Number(down)) === value ? down : text;
}

export function floatingText(value: number, isFloat: boolean): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  if (value < 0) return `-${floatingText(-value, isFloat)}`;
  const text = shortestDigits(value, isFloat);
  if (value >= 1e-3 && value < 1e7) return Number.isInteger(Number(text)) ? `${Number(text)}.0` : String(Number(text));
  return text.replace(/e\+?/, "E");
}

/** String conversion (JLS 5.1.11). */
export function constantText(value: ConstantValue, type: IrType): string {
  if (typeof value !== "number") return String(value);
  if (type === "char") return String.fromCharCode(value);
  return type === "float" || type === "double" ? floatingText(value, type === "float") : String(value);
}

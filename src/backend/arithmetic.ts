/** Emits Java's operators and conversions on primitives, with the JVM's results. An `int` is never -0. */

import { SUPPORT } from "../analysis/support.ts";
import { changed } from "../ir/copy.ts";
import type { Expression, ExpressionOf, IrType } from "../ir/nodes.ts";
import { isIntLike } from "../ir/types.ts";
import { binary, call, type Js, literal, logical, not, toBoolean, unary } from "./estree.ts";
import type { Frame } from "./frame.ts";
import { emitLongOperation, longFromDouble, longFromInt, longTo, longToInt } from "./longs.ts";
import type { Output } from "./output.ts";

export function emitUnary(frame: Frame, node: ExpressionOf<"unary">): Js {
  const { operator, operand, type } = node;
  if (operator === "!") return not(frame.test(operand));
  if (type === "long") return emitLongOperation(frame, node);
  if (operator === "~") return unary("~", lowBits(frame, operand));
  return isIntLike(type) ? toInt(lowBits(frame, node)) : unary("-", frame.value(operand));
}

/** An operator whose operands are primitives. */
export function emitArithmetic(frame: Frame, node: ExpressionOf<"binary">): Js {
  const { out } = frame;
  const { operator, operandType, left, right } = node;
  if (operator === "&&" || operator === "||") return logical(operator, frame.value(left), frame.value(right));
  const checked = (divisor: Js) => (node.zeroCheck ? checkDivisor(out, divisor) : divisor);
  if (operandType === "long") return emitLongOperation(frame, node, checked);
  if (operator === "<<" || operator === ">>" || operator === ">>>") {
    const shifted = binary(operator, lowBits(frame, left), lowBits(frame, right));
    const clearsSign = right.kind === "literal" && (Number(right.value) & 31) !== 0;
    return operator === ">>>" && !clearsSign ? toInt(shifted) : shifted;
  }
  if (operandType === "int" && !node.isPlain) {
    if (operator === "+" || operator === "-") return toInt(lowBits(frame, node));
    if (operator === "*") return call(out.alias("Math", "imul"), lowBits(frame, left), lowBits(frame, right));
    if ("&|^".includes(operator)) return binary(operator, lowBits(frame, left), lowBits(frame, right));
  }
  const first = frame.value(left);
  const second = checked(frame.value(right));
  if (operandType === "boolean" && operator === "^") return binary("!=", first, second);
  const result = binary(operator, first, second);
  if (operandType === "boolean") return operator === "&" || operator === "|" ? toBoolean(result) : result;
  if (node.type === "boolean" || operandType === "double" || node.isPlain) return result;
  if (operandType !== "float") return toInt(result);
  if (!scalesDown(node)) return toFloat(out, result);
  // A branch that the processor predicts is faster than two conversions that the next operation must wait for.
  const roundTiny = () => out.js`x => Math.abs(x) > 2e-38 ? x : Math.fround(x)`;
  return call(out.helper("roundTiny", roundTiny), result);
}

/** A `float` that is halved some times is still one, unless it falls below 2^-126. */
function scalesDown({ operator, right }: ExpressionOf<"binary">): boolean {
  if (right.kind !== "literal" || (operator !== "*" && operator !== "/")) return false;
  const divisor = Math.abs(operator === "/" ? Number(right.value) : 1 / Number(right.value));
  return divisor > 1 && divisor < Infinity && 2 ** Math.round(Math.log2(divisor)) === divisor;
}

/** An integer whose low 32 bits are the `int`. A sum needs no wrapping until it is used for more than its bits. */
function lowBits(frame: Frame, node: Expression): Js {
  if (node.kind === "unary" && node.operator === "-") return unary("-", lowBits(frame, node.operand));
  if (node.kind !== "binary" || (node.operator !== "+" && node.operator !== "-")) return frame.value(node);
  return binary(node.operator, lowBits(frame, node.left), lowBits(frame, node.right));
}

function checkDivisor(out: Output, divisor: Js): Js {
  return call(
    out.helper("divisor", () => out.js`x => x || ${out.callSupport(SUPPORT.zeroDivisor)}`),
    divisor,
  );
}

function toInt(value: Js): Js {
  return binary("|", value, literal(0));
}

export function toFloat(out: Output, value: Js): Js {
  return call(out.alias("Math", "fround"), value);
}

/** A `Float32Array` rounds by itself, and a `Uint8Array` takes a number faster. The store's value must not be used. */
export function asTypedStore(node: Expression): Expression {
  if (node.kind !== "setElement") return node;
  const { value } = node;
  if (node.array.type === "boolean[]" && value.kind === "literal")
    return changed(node, { value: changed(value, { type: "int", value: Number(value.value) }) });
  if (node.array.type !== "float[]") return node;
  if (value.kind === "convert" && value.operand.type === "double") return changed(node, { value: value.operand });
  return value.kind === "binary"
    ? changed(node, { value: changed(value, { type: "double", operandType: "double" }) })
    : node;
}

/** Keeps the low bits of any JavaScript number. */
export function narrow(type: IrType, value: Js): Js {
  if (type === "int") return toInt(value);
  if (type === "char") return binary("&", value, literal(0xffff));
  const unused = type === "byte" ? 24 : 16;
  return binary(">>", binary("<<", value, literal(unused)), literal(unused));
}

export function emitConversion(frame: Frame, { operand, type }: ExpressionOf<"convert">): Js {
  const { out } = frame;
  const from = operand.type;
  if (from === type) return frame.value(operand);
  if (isIntLike(from)) {
    if (type === "long") return longFromInt(out, frame.value(operand));
    if (type === "float" && from === "int") return toFloat(out, frame.value(operand));
    const isWidening = !isIntLike(type) || type === "int" || (from === "byte" && type === "short");
    return isWidening ? frame.value(operand) : narrow(type, lowBits(frame, operand));
  }
  if (from === "long" && isIntLike(type)) {
    const int = longToInt(frame, operand);
    return type === "int" ? int : narrow(type, int);
  }
  if (from === "long" && (type === "double" || type === "float")) return longTo(frame, type, operand);
  const value = frame.value(operand);
  if (type === "long") return longFromDouble(out, value);
  if (type === "double") return value;
  if (type === "float") return toFloat(out, value);
  const saturate = () => out.js`x => x > 2147483647 ? 2147483647 : x < -2147483648 ? -2147483648 : x | 0`;
  const int = call(out.helper("doubleToInt", saturate), value);
  return type === "int" ? int : narrow(type, int);
}

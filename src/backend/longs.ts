/** The one module that knows what a `long` is: a BigInt within 64 bits. */

import type * as es from "estree";
import type { Binary, Expression, ExpressionOf } from "../ir/nodes.ts";
import { binary, call, identifier, type Js, literal, unary } from "./estree.ts";
import type { Frame } from "./frame.ts";
import type { Output } from "./output.ts";

export const LONG_ARRAY = "BigInt64Array";

export function longLiteral(value: bigint): Js {
  return literal(value);
}

/**
 * V8 computes in machine words what it sees inside `BigInt.asIntN(64, ...)`. The call must stand at each use: in a
 * shared function it is up to ten times slower.
 */
export function longFromBigInt(out: Output, value: Js): Js {
  return call(out.alias("BigInt", "asIntN"), literal(64), value);
}

export function longToBigInt(value: Js): Js {
  return value;
}

/** What gives the digits when it is added to a string. */
export function longAsText(value: Js): Js {
  return value;
}

/** Whether the low 64 bits of its result depend only on the low 64 bits of its operands. */
function isModular(node: Expression): node is ExpressionOf<"unary" | "binary"> {
  if (node.kind === "unary") return true;
  return node.kind === "binary" && ["+", "-", "*", "&", "|", "^", "<<", ">>>"].includes(node.operator);
}

/** A BigInt whose low 64 bits are the `long`. */
function lowBits(frame: Frame, node: Expression): Js {
  if (!isModular(node)) return frame.value(node);
  if (node.kind === "unary") return unary(node.operator, lowBits(frame, node.operand));
  const left = lowBits(frame, node.left);
  if (node.operator === "<<") return binary("<<", left, distanceOf(frame, node.right));
  if (node.operator !== ">>>") return binary(node.operator as es.BinaryOperator, left, lowBits(frame, node.right));
  return binary(">>", call(frame.out.alias("BigInt", "asUintN"), literal(64), left), distanceOf(frame, node.right));
}

function distanceOf(frame: Frame, distance: Expression): Js {
  if (distance.kind === "literal") return literal(BigInt(Number(distance.value) & 63));
  return frame.out.js`BigInt(${frame.value(distance)} & 63)`;
}

/** An operator on longs. `checked` adds the test of a divisor. */
export function emitLongOperation(frame: Frame, node: ExpressionOf<"unary" | "binary">, checked = (x: Js) => x): Js {
  if (node.kind === "unary" || isModular(node)) return longFromBigInt(frame.out, lowBits(frame, node));
  const { operator, left, right }: Binary = node;
  const first = frame.value(left);
  const second = operator === ">>" ? distanceOf(frame, right) : checked(frame.value(right));
  const result = binary(operator as es.BinaryOperator, first, second);
  // Only the smallest long over -1 overflows.
  const mayOverflow = operator === "/" && (right.kind !== "literal" || right.value === -1n);
  return mayOverflow ? longFromBigInt(frame.out, result) : result;
}

/** Such a `long`, which is what `Math.round` gives, need not be made only to be converted again. */
function isTruncation(node: Expression): node is ExpressionOf<"convert"> {
  return node.kind === "convert" && (node.operand.type === "double" || node.operand.type === "float");
}

/** The low 32 bits. */
export function longToInt(frame: Frame, node: Expression): Js {
  if (isTruncation(node)) {
    const convert = () => frame.out.js`x => x >= 2 ** 63 ? -1 : x > -(2 ** 63) ? x | 0 : 0`;
    return call(frame.out.helper("doubleToLowBits", convert), frame.value(node.operand));
  }
  const bits = call(frame.out.alias("BigInt", "asIntN"), literal(32), lowBits(frame, node));
  return binary("|", call(frame.out.names.builtin("Number"), bits), literal(0));
}

export function longFromInt(out: Output, value: Js): Js {
  return call(out.names.builtin("BigInt"), value);
}

/** Truncates and saturates; NaN gives zero. */
export function longFromDouble(out: Output, value: Js): Js {
  const convert = () => out.js`x =>
    x >= 9223372036854775808 ? 9223372036854775807n : BigInt(Math.trunc(Math.max(x, -9223372036854775808)) || 0)`;
  return call(out.helper("doubleToLong", convert), value);
}

export function longTo(frame: Frame, type: "float" | "double", node: Expression): Js {
  const { out } = frame;
  if (type === "double" && isTruncation(node)) {
    const convert = () => out.js`x => Math.min(Math.max(Math.trunc(x), -(2 ** 63)), 2 ** 63) || 0`;
    return call(out.helper("truncated", convert), frame.value(node.operand));
  }
  const value = frame.value(node);
  if (type === "double") return call(out.names.builtin("Number"), value);
  // Rounding twice would go wrong at a tie, so the bits that a double cannot hold are kept as one sticky bit.
  const toFloat = () => out.js`x =>
    Math.fround(Number(x < 9007199254740992n && x > -9007199254740992n || !(x & 2047n) ? x : x & -2048n | 2048n))`;
  return call(out.helper("longToFloat", toFloat), value);
}

/** JSNI gets a number as far as all integers are exact, and a BigInt beyond. */
export function longToScript(out: Output, value: Js): Js {
  const convert = () => out.js`x => x > 2 ** 53 || x < -(2 ** 53) ? x : Number(x)`;
  return call(out.helper("longToScript", convert), value);
}

export function longFromScript(out: Output, value: Js): Js {
  const x = identifier("x");
  const fromNumber = () => longFromDouble(out, out.js`Number(${x} ?? 0)`);
  const convert = () => out.js`x => typeof x == "bigint" && x == ${longFromBigInt(out, x)} ? x : ${fromNumber()}`;
  return call(out.helper("longFromScript", convert), value);
}

/** The one module that knows what a `long` is: a BigInt within 64 bits. */

import type * as es from "estree";
import { changed } from "../ir/copy.ts";
import type { Binary, Expression, ExpressionOf } from "../ir/nodes.ts";
import { isIntLike } from "../ir/types.ts";
import { binary, call, element, identifier, type Js, literal, unary } from "./estree.ts";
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

/** Whether it is computed without a care for the bits above the lowest 64. */
function isModular(node: Expression): node is ExpressionOf<"unary" | "binary"> {
  if (node.kind !== "binary") return node.kind === "unary";
  return shiftsRight(node) ? node.right.kind === "literal" : node.operator !== "/" && node.operator !== "%";
}

function shiftsRight({ operator }: Binary): boolean {
  return operator === ">>" || operator === ">>>";
}

/** A BigInt whose low 64 bits are the `long`. V8 shifts in a machine word only by a constant, and what it has just cut to size. */
function lowBits(frame: Frame, node: Expression): Js {
  if (!isModular(node)) return frame.value(node);
  if (node.kind === "unary") return unary(node.operator, lowBits(frame, node.operand));
  const { out } = frame;
  const { operator, right } = node;
  const left = lowBits(frame, node.left);
  if (operator !== "<<" && !shiftsRight(node))
    return combine(out, operator as es.BinaryOperator, left, lowBits(frame, right));
  if (right.kind !== "literal") {
    const powers = out.helper("powersOfTwo", () => out.js`new BigInt64Array(64).map((_, n) => 1n << BigInt(n))`);
    return combine(out, "*", left, element(powers, binary("&", frame.value(right), literal(63))));
  }
  const distance = literal(BigInt(Number(right.value) & 63));
  if (operator === "<<") return binary("<<", left, distance);
  return binary(">>", call(out.alias("BigInt", operator === ">>" ? "asIntN" : "asUintN"), literal(64), left), distance);
}

/** A result that waits for a call or a load is one that V8 makes in full, unless it has been cut to size. */
function combine(out: Output, operator: es.BinaryOperator, left: Js, right: Js): Js {
  const waits = left.type === "BinaryExpression" && !isArithmetic(right);
  return binary(operator, waits ? longFromBigInt(out, left) : left, right);
}

function isArithmetic(node: es.Node): boolean {
  if (node.type === "BinaryExpression") return isArithmetic(node.right) && isArithmetic(node.left);
  return node.type === "UnaryExpression"
    ? isArithmetic(node.argument)
    : node.type === "Identifier" || node.type === "Literal";
}

/** An operator on longs. `checked` adds the test of a divisor. */
export function emitLongOperation(frame: Frame, node: ExpressionOf<"unary" | "binary">, checked = (x: Js) => x): Js {
  if (node.kind === "unary" || (node.type === "long" && isModular(node)))
    return longFromBigInt(frame.out, lowBits(frame, node));
  const { operator, left, right }: Binary = node;
  const [first, second] = [frame.value(left), frame.value(right)];
  if (shiftsRight(node)) return call(rightShift(frame.out, operator === ">>"), first, second);
  const result = binary(operator as es.BinaryOperator, first, checked(second));
  // Only the smallest long over -1 overflows.
  const mayOverflow = operator === "/" && (right.kind !== "literal" || right.value === -1n);
  return mayOverflow ? longFromBigInt(frame.out, result) : result;
}

/**
 * A helper that takes a long apart in memory, which V8 does several times faster than with `Number` or a shift. Its function
 * may use `long[0]`, and the halves of that: `words[low]` and `words[1 - low]`, whatever the host's byte order.
 */
function withWords(out: Output, name: string, build: () => Js): Js {
  const scope = () => out.js`(long => {
    const words = new Int32Array(long.buffer), low = words[1];
    return ${build()};
  })(BigInt64Array.of(1n))`;
  return out.helper(name, scope);
}

function rightShift(out: Output, isSigned: boolean): Js {
  const upper = (distance: Js) => binary(isSigned ? ">>" : ">>>", identifier("high"), distance);
  const build = () => out.js`(x, n) => {
    long[0] = x;
    const high = words[1 - low], moved = ${upper(identifier("n"))};
    words[low] = n & 32 ? moved : words[low] >>> n | high << 1 << ~n;
    words[1 - low] = n & 32 ? ${isSigned ? upper(literal(31)) : literal(0)} : moved;
    return long[0];
  }`;
  return withWords(out, isSigned ? "shiftRight" : "shiftRightUnsigned", build);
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
  const int = inInts(node);
  if (int !== null) return frame.value(int);
  const { out } = frame;
  return call(
    withWords(out, "lowWord", () => out.js`x => (long[0] = x, words[low])`),
    frame.value(node),
  );
}

/** The low 32 bits as an `int`, if they follow from those of constants and widened `int`s. */
function inInts(node: Expression): Expression | null {
  if (node.kind === "literal")
    return changed(node, { type: "int", value: Number(BigInt.asIntN(32, node.value as bigint)) });
  if (node.kind === "convert") return isIntLike(node.operand.type) ? node.operand : null;
  if (node.kind !== "binary" || !["+", "-", "*", "&", "|", "^"].includes(node.operator)) return null;
  const left = inInts(node.left);
  const right = left && inInts(node.right);
  return left && right && changed(node, { type: "int", operandType: "int", left, right, isPlain: false });
}

/** V8 widens in a machine word only what it knows to be 32 bits. */
export function longFromInt(out: Output, value: Js): Js {
  const isKnown = value.type === "BinaryExpression" && ["|", "&", "^", "<<", ">>"].includes(value.operator);
  // In GWT, a time that JSNI has passed off as an `int` is whole again as a `long`.
  if (!isKnown && out.program.settings.semantics === "gwt") return longFromDouble(out, value);
  return call(out.names.builtin("BigInt"), isKnown ? value : binary("|", value, literal(0)));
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
  // Both terms are exact, so the sum is rounded once.
  const toDouble = () => out.js`x => (long[0] = x, words[1 - low] * 2 ** 32 + (words[low] >>> 0))`;
  if (type === "double") return call(withWords(out, "longToDouble", toDouble), value);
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

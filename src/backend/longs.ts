/** The one module that knows what a `long` is: a BigInt within 64 bits. */
import type { BinaryOperator, Expression, PrimitiveType } from "../ir/nodes.ts";
import { binary, call, type Js, literal, unary } from "./estree.ts";
import type { Frame } from "./frame.ts";
import type { Output } from "./output.ts";

export const LONG_ARRAY = "BigInt64Array";

export function longLiteral(value: bigint): Js {
  return literal(value);
}

/** V8 computes in machine words what it sees inside `BigInt.asIntN(64, ...)`. */
export function longFromBigInt(out: Output, value: Js): Js {
  return call(
    out.helper("long", () => out.js`x => BigInt.asIntN(64, x)`),
    value,
  );
}

export function longToBigInt(value: Js): Js {
  return value;
}

/** What gives the digits when it is added to a string. */
export function longAsText(value: Js): Js {
  return value;
}

export function longUnary(out: Output, operator: "-" | "~", operand: Js): Js {
  return operator === "~" ? unary("~", operand) : longFromBigInt(out, unary("-", operand));
}

export function longShift(frame: Frame, operator: "<<" | ">>" | ">>>", value: Js, distance: Expression): Js {
  const { out } = frame;
  const known = distance.kind === "literal" ? Number(distance.value) & 63 : null;
  const bits = known === null ? out.js`BigInt(${frame.value(distance)} & 63)` : literal(BigInt(known));
  if (operator === ">>") return binary(">>", value, bits);
  if (operator === "<<") return longFromBigInt(out, binary("<<", value, bits));
  const unsigned = call(
    out.helper("unsigned", () => out.js`x => BigInt.asUintN(64, x)`),
    value,
  );
  return longFromBigInt(out, binary(">>", unsigned, bits));
}

export function longBinary(
  out: Output,
  operator: Exclude<BinaryOperator, "&&" | "||" | "<<" | ">>" | ">>>">,
  left: Js,
  right: Js,
): Js {
  const result = binary(operator, left, right);
  return "+-*/".includes(operator) ? longFromBigInt(out, result) : result;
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

export function longTo(out: Output, type: Extract<PrimitiveType, "int" | "float" | "double">, value: Js): Js {
  if (type === "double") return call(out.names.builtin("Number"), value);
  const toInt = () => out.js`x => Number(BigInt.asIntN(32, x)) | 0`;
  // Rounding twice would go wrong at a tie, so the bits that a double cannot hold are kept as one sticky bit.
  const toFloat = () => out.js`x =>
    Math.fround(Number(x < 9007199254740992n && x > -9007199254740992n || !(x & 2047n) ? x : x & -2048n | 2048n))`;
  return call(type === "int" ? out.helper("longToInt", toInt) : out.helper("longToFloat", toFloat), value);
}

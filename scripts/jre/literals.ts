/** TypeScript's literals as Java's: the way a number is written decides between `int` and `double`. */
import type * as ts from "@babel/types";
import type { Literal } from "../../src/frontend/syntax/ast.ts";
import { at, DialectError } from "./modules.ts";

export function literal(type: Literal["type"], value: Literal["value"], pos: number): Literal {
  return { kind: "literal", type, value, pos };
}

export function translateNumber(node: ts.NumericLiteral, sign: 1 | -1): Literal {
  const written = String(node.extra?.raw);
  const value = sign * node.value;
  const isBitPattern = /^0[xob]/i.test(written);
  if (!isBitPattern && /[.e]/i.test(written)) return literal("double", value, at(node));
  if (isBitPattern ? node.value > 0xffffffff : (value | 0) !== value) {
    throw new DialectError(node, "too large for an int; write it as a long or a double");
  }
  return literal("int", value | 0, at(node));
}

export function translateBigInt(node: ts.BigIntLiteral, sign: 1n | -1n): Literal {
  const value = BigInt(node.value);
  if (BigInt.asUintN(64, value) !== value) throw new DialectError(node, "too large for a long");
  return literal("long", BigInt.asIntN(64, sign * value), at(node));
}

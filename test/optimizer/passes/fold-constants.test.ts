import { expect, test } from "vitest";
import { foldConstants } from "../../../src/optimizer/passes/fold-constants.ts";
import { propagateLocals } from "../../../src/optimizer/passes/propagate-locals.ts";
import { removeDeadCode } from "../../../src/optimizer/passes/remove-dead-code.ts";
import { after } from "../../support/ir.ts";

/** Locals keep the front end from folding first. */
function folded(type: string, locals: string, expression: string): string {
  const method = `static ${type} f(int n, double d, boolean b) { ${locals}; return ${expression}; }`;
  return after(`static boolean g() { return true; } ${method}`, propagateLocals, foldConstants, removeDeadCode);
}

test.each([
  ["int", "int x = 2147483647", "x + 1", "return -2147483648;"],
  ["int", "int x = -2147483648", "x / -1", "return -2147483648;"],
  ["int", "int x = -4", "x % 2", "return 0;"],
  ["int", "int x = 33", "1 << x", "return 2;"],
  ["long", "long x = -1", "x >>> 1", "return 9223372036854775807L;"],
  ["int", "double x = 1e30", "(int) x", "return 2147483647;"],
  ["byte", "double x = 1e30", "(byte) x", "return -1b;"],
  ["float", "float x = 16777216f", "x + 1", "return 16777216f;"],
  ["double", "double x = 0", "-x", "return -0d;"],
  ["String", "char c = 'a'", '"" + c + (int) c', 'return "a97";'],
  ["int", "int x = 0", "n + x", "return n;"],
  ["int", "int x = 3", "n / x", "return n / 3;"],
  ["boolean", "", "!(n < 1)", "return n >= 1;"],
  ["boolean", "boolean x = false", "b ? x : n > 0", "return !b && (n > 0);"],
])("%s: %s; %s", (type, locals, expression, expected) => {
  expect(folded(type, locals, expression)).toBe(expected);
});

test.each([
  ["a division by zero", "int", "int x = 0", "1 / x", "return 1 /? 0;"],
  ["a comparison that NaN fails both ways", "boolean", "", "!(d < 1)", "return !(d < 1d);"],
  ["a sum that turns -0.0 into 0.0", "double", "double x = 0", "d + x", "return d + 0d;"],
  ["the effects of an operand", "boolean", "boolean x = false", "g() && x", "return ({ T.g(); } false);"],
])("it keeps %s", (_, type, locals, expression, expected) => {
  expect(folded(type, locals, expression)).toBe(expected);
});

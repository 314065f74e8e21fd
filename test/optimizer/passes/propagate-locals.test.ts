import { expect, test } from "vitest";
import { propagateLocals } from "../../../src/optimizer/passes/propagate-locals.ts";
import { after } from "../../support/ir.ts";

test.each([
  ["a constant", "int x = 2; return x * x;", "2; return 2 * 2;"],
  ["a chain of copies", "int x = n; int y = x; return y + y;", "n; n; return n + n;"],
  ["a store that nothing reads", "int x = f(n); return 0;", "T.f(n); return 0;"],
  ["no copy of a local that changes", "int x = n; n = 1; return x + n;", "x = n; n = 1; return x + n;"],
  [
    "no long string twice",
    'String s = "a rather long one"; return s == s ? 1 : 0;',
    's = "a rather long one"; return (s == s) ? 1 : 0;',
  ],
])("it replaces %s", (_, body, expected) => {
  expect(after(`static int f(int n) { ${body} }`, propagateLocals)).toBe(expected);
});

import { expect, test } from "vitest";
import { propagateLocals } from "../../../src/optimizer/passes/propagate-locals.ts";
import { removeDeadCode } from "../../../src/optimizer/passes/remove-dead-code.ts";
import { after } from "../../support/ir.ts";

test.each([
  ["an unused value, but not its effects", "int x = g() + n * 2; return 0;", "T.g(); return 0;"],
  ["an unused read, but not its null check", "int x = a.length; return 0;", "a!; return 0;"],
  ["nothing of an unused division", "int x = 1 / n; return 0;", "1 /? n; return 0;"],
  ["what follows a return", "boolean b = true; if (b) return 1; return g();", "return 1;"],
  ["an if around two returns", "if (n > 0) return 1; return 2;", "return (n > 0) ? 1 : 2;"],
  ["a catch of what cannot throw", "try { n++; } catch (Error e) { g(); } return n;", "n = n + 1; return n;"],
  ["a label that nothing needs", "out: { n++; } return n;", "n = n + 1; return n;"],
])("it removes %s", (_, body, expected) => {
  const members = `static int g() { return 1; } static int f(int n, int[] a) { ${body} }`;
  expect(after(members, propagateLocals, removeDeadCode)).toBe(expected);
});

test.each([
  ["each branch assigns it", "if (n > 0) { g(); r = 1; } else { g(); r = 2; }", /return r = 1;.*return r = 2; \}$/],
  [
    "a jump follows each store",
    "out: { while (n-- > 0) if (g() > n) { r = n; break out; } r = 2; }",
    /\{ return r = n; \} \} return r = 2;$/,
  ],
  ["not if a branch leaves it alone", "if (n > 0) { g(); r = 1; }", /return r;$/],
  ["not past a finalizer", "out: { try { r = 1; break out; } finally { r = g(); } }", /return r;$/],
])("a result is returned where it is assigned: %s", (_, body, expected) => {
  expect(
    after(`static int g() { return 1; } static int f(int n, int r) { ${body} return r; }`, removeDeadCode),
  ).toMatch(expected);
});

import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { unnestSequences } from "../../../src/ir/unnest-sequences.ts";
import { describeCandidate, inlineCalls } from "../../../src/optimizer/passes/inline-calls.ts";
import { bodyOf, methodOf, programOf } from "../../support/ir.ts";

function inlined(callee: string, body: string): string {
  const caller = `static void f(T t, int n) { ${body} } static void run() { f(null, 0); }`;
  const program = programOf(`static int s; static int h() { return s++; } ${callee} ${caller}`);
  const [method, target] = [methodOf(program, "f"), methodOf(program, "g")];
  const candidates = new Map([[target, describeCandidate(target)]]);
  method.body = unnestSequences(inlineCalls(method, program, findReachable(program), candidates));
  return bodyOf(program, method);
}

const LARGE = "static int g(int a) { if (a > 0) return a * a + s; s = a * a * a; return s; }";

test("arguments are evaluated once each, in order", () => {
  expect(inlined("static int g(int a, int b) { return b - a; }", "s = g(h(), h());")).toBe(
    "a = T.h(); b = T.h(); T.s = b - a;",
  );
});

test("the receiver is checked after the arguments", () => {
  expect(inlined("private int g(int a) { return 1; }", "s = t.g(h());")).toBe("a = T.h(); t!; T.s = 1;");
});

test("a parameter that the method assigns is a copy", () => {
  expect(inlined("static int g(int a) { return a = 1; }", "s = g(n);")).toBe("a = n; T.s = a = 1;");
});

test("a larger method is inlined at its only call, with no jump for its early return", () => {
  expect(inlined(LARGE, "s = g(n);")).toMatch(/if \(n > 0\) \{ result = .* \} else \{ .* \} \} T.s = result;$/);
});

test.each([
  ["has two calls", LARGE, "g(n); g(n);"],
  ["would break up a loop's test", LARGE, "while (g(n) > 0) h();"],
  ["calls itself", "static int g(int a) { return g(a); }", "g(n);"],
])("a method stays that %s", (_, callee, body) => {
  expect(inlined(callee, body)).toContain("T.g(n)");
});

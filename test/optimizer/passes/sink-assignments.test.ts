import { expect, test } from "vitest";
import { sinkAssignments } from "../../../src/optimizer/passes/sink-assignments.ts";
import { after } from "../../support/ir.ts";

function sunk(body: string): string {
  return after(
    `static int s; static int g() { return s++; } static int f(int n, int[] a) { ${body} }`,
    sinkAssignments,
  );
}

test.each([
  ["int x = g(); int y = g(); return x - y;", "return T.g() - T.g();"],
  ["int x = n * 2; return n > 0 ? x : 0;", "return (n > 0) ? (n * 2) : 0;"],
  ["int x = n * 2; g(); return x;", "T.g(); return n * 2;"],
])("it moves the values of %s", (body, expected) => {
  expect(sunk(body)).toBe(expected);
});

test.each([
  ["another call", "int x = g(); return g() - x;", "x = T.g(); return T.g() - x;"],
  ["a read of what it writes", "int x = g(); return s + x;", "x = T.g(); return T.s + x;"],
  ["a store to what it reads", "int x = n; return (n = 1) + x;", "x = n; return (n = 1) + x;"],
  ["a branch, if it may throw", "int x = a[0]; return n > 0 ? x : 0;", "x = a![?0]; return (n > 0) ? x : 0;"],
  ["another check", "int x = a[0]; return 1 / n + x;", "x = a![?0]; return (1 /? n) + x;"],
])("no value passes %s", (_, body, expected) => {
  expect(sunk(body)).toBe(expected);
});

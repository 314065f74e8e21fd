import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { removeInitializerCalls } from "../../../src/optimizer/passes/remove-initializer-calls.ts";
import { bodyOf, programOf } from "../../support/ir.ts";

function callsLeft(run: string, method: string): number {
  const classes =
    "static class A { static int x = 1; static void g() {} } static class B extends A { static int y = 2; }";
  const program = programOf(`${classes} static int n; static void run() { ${run} }`);
  removeInitializerCalls(program, findReachable(program));
  return bodyOf(program, method).split("initialize(T$A)").length - 1;
}

test.each([
  ["after an earlier one", "n = A.x; n = A.x;", "run", 1],
  ["after that of a subclass", "n = B.y; n = A.x;", "run", 0],
  ["after a call that makes it", "A.g(); n = A.x;", "run", 0],
  ["not after a branch", "if (n > 0) n = A.x; n = A.x;", "run", 2],
  ["not in a catch", "try { n = A.x; } catch (Error e) { n = A.x; }", "run", 2],
  ["in a method whose callers all made it", "n = A.x; A.g();", "A.g", 0],
  ["not if one caller may not have", "if (n > 0) A.g(); n = A.x; A.g();", "A.g", 1],
])("a call goes %s", (_, run, method, expected) => {
  expect(callsLeft(run, method)).toBe(expected);
});

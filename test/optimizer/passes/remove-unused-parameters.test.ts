import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { removeUnusedParameters } from "../../../src/optimizer/passes/remove-unused-parameters.ts";
import { bodyOf, programOf } from "../../support/ir.ts";

test.each([
  ["an unused parameter", "static int g(int a, int b) { return b; }", "s = g(1, 2);", "T.s = T.g(2);", "return b;"],
  ["its argument's effects stay", "static void g(int a) {}", "g(s = 1);", "({ argument = T.s = 1; } T.g());", ""],
  [
    "an unused receiver is still checked",
    "private void g() {}",
    "t.g();",
    "({ argument = T.t; argument!; } T.g());",
    "",
  ],
  ["an unused result", "static int g() { return s; }", "g();", "T.g();", "T.s; return;"],
  ["a virtual method keeps all", "int g(int a) { return 1; }", "new T().g(1);", "new T().g(1);", "return 1;"],
])("%s", (_, callee, run, expectedCall, expectedBody) => {
  const program = programOf(`static int s; static T t; ${callee} static void run() { ${run} }`);
  removeUnusedParameters(program, findReachable(program));
  expect([bodyOf(program, "run"), bodyOf(program, "g")]).toEqual([expectedCall, expectedBody]);
});

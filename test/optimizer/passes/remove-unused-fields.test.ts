import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { unnestSequences } from "../../../src/ir/unnest-sequences.ts";
import { removeDeadCode } from "../../../src/optimizer/passes/remove-dead-code.ts";
import { removeUnusedFields } from "../../../src/optimizer/passes/remove-unused-fields.ts";
import { bodyOf, methodOf, programOf } from "../../support/ir.ts";

test.each([
  ["a store goes, and its value and null check stay in order", "t.x = g();", "receiver = t; value = T.g(); receiver!;"],
  ["a counter that nothing else reads goes", "count++;", ""],
  ["a counter whose value is used stays", "if (++count > 1) g();", "if ((T.count = T.count + 1) > 1) { T.g(); }"],
])("%s", (_, body, expected) => {
  const members = `int x; static int count; static int g() { return 1; } static void f(T t) { ${body} }`;
  const program = programOf(`${members} static void run() { f(null); }`);
  removeUnusedFields(program, findReachable(program));
  const method = methodOf(program, "f");
  method.body = unnestSequences(method.body);
  method.body = removeDeadCode(method, program);
  expect(bodyOf(program, method)).toBe(expected);
});

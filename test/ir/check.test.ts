import { expect, test } from "vitest";
import { assign, evaluate, literal, sequence, staticCall, TRUE } from "../../src/ir/build.ts";
import { checkMethod } from "../../src/ir/check.ts";
import type { Statement } from "../../src/ir/nodes.ts";

const label = { name: "out" };
const signature = { kind: "static", parameters: [], returnType: "void" } as const;

test.each<[Statement, string]>([
  [assign({ name: "x", type: "long" }, literal("int", 1)), "1 is int, where long is wanted"],
  [evaluate(literal("int", -0)), "-0 is no int"],
  [evaluate({ kind: "this", type: "T" }), "this is in a static method"],
  [{ kind: "labeled", label, body: [{ kind: "continue", label }] }, "continue out has no target"],
  [{ kind: "labeled", label, body: [evaluate(sequence([{ kind: "break", label }], TRUE))] }, "break out has no target"],
  [
    evaluate(staticCall({ owner: "T", selector: "f()" }, "void", [TRUE])),
    "T.f(true) has the wrong number of arguments",
  ],
])("problem %#", (statement, problem) => {
  expect(checkMethod({ ...signature, body: [statement] }, () => signature)).toEqual([problem]);
});

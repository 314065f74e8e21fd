import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { settleStaticFields } from "../../../src/optimizer/passes/settle-static-fields.ts";
import { programOf } from "../../support/ir.ts";

function settled(members: string) {
  const program = programOf(`${members} static void run() {}`);
  settleStaticFields(program, findReachable(program));
  const { initialValue, isAssignedFirst } = program.field({ owner: "T", name: "x" });
  return [initialValue.value, isAssignedFirst];
}

test.each([
  ["a constant that is stored first is the initial value", "static int x = 5;", [5, false]],
  ["a store before any read leaves no default", "static Object x = new T();", [null, true]],
  ["a constructor can read the default", "static Object x = new T(); Object seen = x;", [null, false]],
  ["so can any virtual call", "static int y = new T().hashCode(); static int x = 5;", [0, false]],
  [
    "so can another initializer",
    "static class A { static int y = T.x; } static int z = A.y; static int x = 5;",
    [0, false],
  ],
])("%s", (_, members, expected) => {
  expect(settled(members)).toEqual(expected);
});

import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { printMethod } from "../../../src/ir/print.ts";
import { removeUnreadTables } from "../../../src/optimizer/passes/remove-unread-tables.ts";
import { programOf } from "../../support/ir.ts";

const FILL = `map.put("a", g()); map.put("b", g());`;

test.each([
  ["a map that is only filled stays empty", "new java.util.HashMap<>()", FILL, "", 0],
  ["one that is read is filled", "new java.util.HashMap<>()", FILL, `map.get("a");`, 2],
  ["one that is replaced is filled", "new java.util.HashMap<>()", FILL, "map = null;", 2],
  ["a subclass may do anything", "new java.util.HashMap<>() {}", FILL, "", 2],
  ["a key may do anything", "new java.util.HashMap<>()", `${FILL} map.put(g(), g());`, "", 3],
  ["the result of a put reads the map", "new java.util.HashMap<>()", `${FILL} last = map.put("a", "");`, "", 3],
])("%s", (_, creation, filling, use, puts) => {
  const program = programOf(`static Object g() { return new Object(); }
    static class A {
      static Object last;
      static java.util.Map<Object, Object> map = ${creation};
      static { ${filling} }
      static void f() { ${use} }
    }
    static void run() { A.f(); }`);
  const reach = findReachable(program);
  removeUnreadTables(program, reach);
  const initializers = [...reach.methods.keys()].filter(
    ({ kind, owner }) => kind === "initializer" && owner.name.endsWith("$A"),
  );
  const text = initializers.map((each) => printMethod(each)).join("");
  expect(text.split("put").length - 1).toBe(puts);
  expect(text.split(".g(").length - 1).toBeGreaterThanOrEqual(2);
});

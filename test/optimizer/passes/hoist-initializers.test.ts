import { expect, test } from "vitest";
import { hoistInitializers } from "../../../src/optimizer/passes/hoist-initializers.ts";
import { findReachable } from "../../../src/optimizer/reachability.ts";
import { bodyOf, programOf } from "../../support/ir.ts";

function hoisted(members: string): string {
  const other = "static class B { static int count; static final int[] SHARED = {1}; }";
  const program = programOf(
    `${other} static class A { ${members} static void use() {} } static void run() { B.count++; A.use(); }`,
  );
  hoistInitializers(program, findReachable(program));
  return bodyOf(program, program.setup);
}

test("an initializer that only builds its own objects runs at the start", () => {
  expect(hoisted("int size; A(int size) { this.size = size; } static A one = new A(1);")).toContain("T$A.<clinit>();");
});

test.each([
  ["writes another class's field", "static int x = B.count = 1;"],
  ["reads a field that changes", "static int x = B.count;"],
  ["reads an array that is not its own", "static int x = B.SHARED[0];"],
  ["may throw", "static int zero; static int x = 1 / zero;"],
  ["loops", "static int x; static { while (x == 0) {} }"],
  ["recurses", "static int x = down(); static int down() { return down(); }"],
  ["prints", 'static { System.out.println(""); }'],
])("one that %s keeps its moment", (_, members) => {
  expect(hoisted(members)).not.toContain("T$A");
});

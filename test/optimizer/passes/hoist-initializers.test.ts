import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { hoistInitializers } from "../../../src/optimizer/passes/hoist-initializers.ts";
import { bodyOf, programOf } from "../../support/ir.ts";

function hoisted(members: string, checks: "full" | "none" = "full"): string {
  const other = "static class B { static int count; static final int[] SHARED = {1}; }";
  const program = programOf(
    `${other} static class A { ${members} static void use() {} } static void run() { B.count++; A.use(); }`,
    { checks },
  );
  hoistInitializers(program, findReachable(program));
  return bodyOf(program, program.setup);
}

test.each(["full", "none"] as const)(
  "an initializer that only builds objects runs at the start, checks: %s",
  (checks) => {
    const members = "int[] cells = new int[99]; int size; A(int size) { this.size = size; } static A one = new A(1);";
    expect(hoisted(members, checks)).toContain("T$A.<clinit>();");
  },
);

test.each([
  ["writes another class's field", "static int x = B.count = 1;"],
  ["reads a field that changes", "static int x = B.count;"],
  ["reads an array that is not its own", "static int x = B.SHARED[0];"],
  ["may throw", "static int zero; static int x = 1 / zero;"],
  ["loops", "static int x; static { while (x == 0) {} }"],
  ["recurses", "static int x = down(); static int down() { return down(); }"],
  ["makes a huge array", "static Object[] all = new Object[200_000_000];"],
  ["makes many arrays", "static int[][][] all = new int[20_000][20_000][0];"],
  ["prints", 'static { System.out.println(""); }'],
])("one that %s keeps its moment", (_, members) => {
  expect(hoisted(members)).not.toContain("T$A");
});

// The program may never initialize the class, and then fails no check on the JVM.
test.each([
  "static long zero; static long x = 1 / zero;",
  "static int size = -1; static int[] x = new int[size];",
  "static A none; int size; static int x = none.size;",
  "static A none; int size; private int size() { return size; } static int x = none.size();",
  "static int[] none; static int x = none.length;",
  "static int[] none; static int[] x = none.clone();",
  "static long[] empty = {}; static long x = empty[0] + 1;",
])("without checks, one that could have failed a check keeps its moment: %s", (members) => {
  expect(hoisted(members, "none")).not.toContain("T$A");
});

import { expect, test } from "vitest";
import { after, bodyOf, optimized, programOf } from "../support/ir.ts";

const REQUIRE = "static Object f(Object x) { return java.util.Objects.requireNonNull(x); }";

test("requireNonNull is a null check, but a program's own outlasts --checks none", () => {
  expect(after(REQUIRE)).toBe("return x!;");
  expect(bodyOf(programOf(REQUIRE, { checks: "none" }), "f")).toContain("requireNonNull");
});

test.each([
  ["int[] a, int[] b", "ofPrimitives"],
  ["String[] a, Object[] b", "ofReferences"],
  ["int[] a, long[] b", "arraycopy"],
  ["Object[] a, int[] b", "arraycopy"],
  ["Object a, int[] b", "arraycopy"],
])("System.arraycopy on %s is %s", (parameters, method) => {
  expect(after(`static void f(${parameters}) { System.arraycopy(a, 0, b, 0, 1); }`)).toContain(`.${method}(`);
});

test("a box that is opened at once is not made", () => {
  const program = programOf(
    "static int f(int n) { return Integer.valueOf(n).intValue(); } static void run() { System.out.print(f((int) System.nanoTime())); }",
  );
  expect([...(optimized(program, { draft: false })?.instances.all ?? [])].map(({ name }) => name)).not.toContain(
    "java.lang.Integer",
  );
});

import { expect, test } from "vitest";
import { removeChecks } from "../../../src/optimizer/passes/remove-checks.ts";
import { after } from "../../support/ir.ts";

/** Twice, since the first run finds the counters that the second relies on. */
function checked(body: string): string {
  return after(
    `int x; int[] b; static void f(T t, T u, int[] a, int n, Object o) { ${body} }`,
    removeChecks,
    removeChecks,
  );
}

test.each([
  ["t.x = 1; t.x = 2;", "t!.x = 1; t.x = 2;"],
  ["if (t == null) return; t.x = 1;", "t.x = 1;"],
  ["if (o instanceof T) t = (T) o;", "t = (T) o;"],
  ["a[n] = 1; a[n] = 2;", "a![?n] = 1; a[n] = 2;"],
  ["for (int i = 0; i < a.length; i++) a[i] = 1;", "a[i] = 1;"],
  ["t.b[n] = 1; t.x = 0; t.b[n] = 2;", "b![n] = 2;"],
  ["for (int i = 0; i < t.b.length; i++) t.b[i] = 1;", "b![i] = 1;"],
  ["a[n - 1] = 1; a[n - 1] = 2;", "a[n - 1] = 2;"],
  ["for (int each : a) n = each;", "each = array[index];"],
])("%s", (body, expected) => {
  expect(checked(body)).toContain(expected);
});

test.each([
  ["after an assignment", "t.x = 1; t = u; t.x = 2;", "t!.x = 2;"],
  ["after a write of the field", "t.b[n] = 1; u.b = a; t.b[n] = 2;", "b![?n] = 2;"],
  ["after a branch", "if (n > 0) t.x = 1; t.x = 2;", "t!.x = 2;"],
  ["in a loop that assigns later", "t.x = 1; while (n > 0) { t.x = 2; t = u; }", "t!.x = 2;"],
  ["in a catch", "try { t.x = 1; } catch (RuntimeException e) { t.x = 2; }", "t!.x = 2;"],
  ["for a counter that may start below zero", "for (int i = n; i < a.length; i++) a[i] = 1;", "a[?i] = 1;"],
  ["for a counter that may reach the length", "for (int i = 0; i <= a.length; i++) a[i] = 1;", "a[?i] = 1;"],
  ["for a counter that may overflow", "for (int i = 0; i < a.length; i++) { a[i] = 1; i += n; }", "a[?i] = 1;"],
])("a check stays %s", (_, body, expected) => {
  expect(checked(body)).toContain(expected);
});

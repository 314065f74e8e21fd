import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { unnestSequences } from "../../../src/ir/unnest-sequences.ts";
import { dissolveObjects } from "../../../src/optimizer/passes/dissolve-objects.ts";
import { bodyOf, methodOf, optimized, programOf, reachableNames } from "../../support/ir.ts";

const COUNTER = `static class C {
  int n; int step;
  C(int step) { this.step = step; }
  int next() { return n += step; }
  void leak() { kept = this; }
}`;

function dissolved(body: string): string {
  const members = `static int s; static Object kept; ${COUNTER} static void f(int a) { ${body} }`;
  const program = programOf(`${members} static void run() { f(s); }`);
  const method = methodOf(program, "f");
  method.body = unnestSequences(dissolveObjects(method, program, findReachable(program)));
  return bodyOf(program, method);
}

test("fields become locals, which start at their defaults", () => {
  expect(dissolved("C c = new C(a); s = c.next() + c.n;")).toBe("n = 0; step = a; T.s = (n = n + step) + n;");
});

test("each turn of a loop starts anew", () => {
  expect(dissolved("while (s < a) { C c = new C(s); s = c.next(); }")).toMatch(/\{ n = 0; .* T.s = n = n \+ step/);
});

test.each([
  ["is stored", "C c = new C(a); kept = c;"],
  ["is stored as it is made", "C c; kept = c = new C(a); s = c.n;"],
  ["hands itself out", "C c = new C(a); c.leak();"],
  ["is compared", "C c = new C(a); if (c == kept) s = c.n;"],
  ["shares its local", "C c = new C(a); if (a > 0) c = (C) kept; s = c.n;"],
  ["would have too much code copied", "C c = new C(a); s = c.next() + c.next() + c.next() + c.next();"],
])("an object stays that %s", (_, body) => {
  expect(dissolved(body)).toContain("new ");
});

test("a lambda becomes the body of the loop that it is handed to", () => {
  const program = programOf(`
    interface Action { void on(int i); }
    static int s;
    static void times(int n, Action action) { for (int i = 0; i < n; i++) action.on(i); }
    static void run() { int k = s; times(k, i -> s += i * k); times(s, i -> s ^= i); System.out.print(s); }`);
  optimized(program, { draft: false, verify: true });
  expect(reachableNames(program).filter((name) => /times|Lambda/.test(name))).toEqual([]);
});

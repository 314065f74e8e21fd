import { expect, test } from "vitest";
import { analyzeFlow } from "../../../src/analysis/flow/analysis.ts";
import { tightenTypes } from "../../../src/optimizer/passes/tighten-types.ts";
import { bodyOf, programOf } from "../../support/ir.ts";

const CLASSES = `static class A { int m() { return size; } int size; } static class B extends A { int m() { return 2; } }`;

function tightened(members: string, run: string): string {
  const program = programOf(`${CLASSES} ${members} static void run() { ${run} }`);
  const flow = analyzeFlow(program);
  for (const [method, within] of flow.methods) method.body = tightenTypes(method.body, program, flow, within);
  return bodyOf(program, "f");
}

const CALL = "static void f(A a) { a.m(); }";
const STORE = "static void f(A[] all) { all[0] = new A(); }";
const HOLDER = (first: string) =>
  `A a; T() { ${first} a = new A(); } void peek() { f(this); } static void f(T t) { t.a.m(); }`;

test.each([
  ["one class gets here, though two have instances", CALL, "new A(); f(new B());", "a.{T$B.m}();"],
  ["two classes get here", CALL, "f(new A()); f(new B());", "a.m();"],
  ["null gets here too", CALL, "f(new A()); f(null);", "a!.{T$A.m}();"],
  ["a parameter is constant", "static int f(int n) { return n; }", "f(7); f(7);", "return 7;"],
  ["zero and minus zero differ", "static double f(double d) { return d; }", "f(0.0); f(-0.0);", "return d;"],
  ["a cast cannot fail", "static A f(Object o) { return (A) o; }", "f(new B()); f(null);", "return (T$A) o;"],
  ["a cast can fail", "static A f(Object o) { return (A) o; }", 'f(new B()); f("");', "return (T$A?) o;"],
  [
    "a test fails on null alone",
    "static boolean f(Object o) { return o instanceof A; }",
    "f(new B()); f(null);",
    "return o != null;",
  ],
  ["a store fits", STORE, "f(new A[1]);", "all[?0] = new T$A();"],
  ["a store may not fit", STORE, "f(new A[1]); f(new B[1]);", "all[?0] ?= new T$A();"],
  ["a constructor assigns a field first", HOLDER(""), "f(new T());", "t.a.{T$A.m}();"],
  ["a constructor shows a field too early", HOLDER("peek();"), "new T();", "t.a!.{T$A.m}();"],
])("%s", (_, members, run, expected) => {
  expect(tightened(members, run)).toBe(expected);
});

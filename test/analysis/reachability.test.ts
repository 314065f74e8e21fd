import { expect, test } from "vitest";
import { findReachable } from "../../src/analysis/reachability.ts";
import { bodyOf, methodOf, programOf, reachableNames } from "../support/ir.ts";

const SHAPES = `interface I { default void m() {} } interface J extends I { default void m() {} }
  static class A implements I { void unused() {} } static class B extends A implements J {}
  static class C extends B { public void m() {} }`;

test("a virtual call reaches what the classes with instances select", () => {
  const program = programOf(`${SHAPES} static void run() { I i = new B(); i.m(); }`);
  expect(reachableNames(program)).toEqual(["A.<init>", "B.<init>", "J.m", "run"]);
  const { caller, receiver } = findReachable(program).methods.get(methodOf(program, "J.m")) ?? {};
  expect([String(caller), receiver?.name]).toEqual(["T.run()", "T$B"]);
});

test("binding drops what the settings rule out", () => {
  const members = "static boolean g() { return true; } static int[] a; static void run() { assert g(); a[0] = 1; }";
  expect(reachableNames(programOf(members, { assertions: true }))).toEqual(["g", "run"]);
  expect(bodyOf(programOf(members, { checks: "none" }), "run")).toBe("T.a[0] = 1;");
});

test("a request is replaced by its answer, and the class that it names stays out", () => {
  const run = "static void run() { com.google.gwt.core.client.GWT.create(A.class); }";
  expect(reachableNames(programOf(`static class A {} static class AImpl {} ${run}`))).toEqual(["AImpl.<init>", "run"]);
});

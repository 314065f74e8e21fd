import { expect, test } from "vitest";
import { reachCreateRequests } from "../../src/optimizer/create-requests.ts";
import { findReachable } from "../../src/optimizer/reachability.ts";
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

test("requests are found behind every answer, and nowhere else", () => {
  const create = (name: string) => `com.google.gwt.core.client.GWT.create(${name}.class);`;
  const { input } = programOf(`static class A {} static class B { B() { ${create("C")} } } static class C {}
    static void unused() { ${create("B")} } static void run() { ${create("A")} }`);
  const requests: string[] = [];
  const answers = (requested: string) => {
    requests.push(requested);
    return requested === "T$A" ? ["T$A", "T$B"] : [requested];
  };
  expect(reachCreateRequests({ ...input, answers })).toBe(true);
  expect(requests).toEqual(["T$A", "T$C"]);
});

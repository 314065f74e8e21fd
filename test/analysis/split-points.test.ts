import { expect, test } from "vitest";
import type { Method } from "../../src/analysis/members.ts";
import { findReachable } from "../../src/analysis/reachability.ts";
import { findEarlyCode, findGate } from "../../src/analysis/split-points.ts";
import { bodyOf, methodOf, optimized } from "../support/ir.ts";
import { splitProgramOf } from "../support/split-points.ts";

const ONE = `static class A extends Later { public void onSuccess() { say(Table.VALUES); } }
  static class Table { static final Object VALUES = new int[] { 1, 2 }; }
  static void run() { load(new A()); }`;

const DOCUMENT = `static Editor editor;
  static final class Editor { void save() { say("saved"); } }
  static class A extends Later { public void onSuccess() { editor = new Editor(); late(); } }
  static void late() {}
  static void early() { if (editor != null) editor.save(); }
  static void run() { load(new A()); early(); }`;

function ownNames(methods: Iterable<Method>): string[] {
  return [...methods].flatMap((method) => /^T[.$]([\w.]+)\(/.exec(String(method))?.[1] ?? []).sort();
}

test.each([
  ["calls runAsync", ONE, true, true],
  ["is not to be split", ONE, false, false],
  ["never reaches its call", "static void f() { load(null); } static void run() {}", true, false],
])("the gate of a program that %s", (_, members, splitsCode, hasGate) => {
  const program = splitProgramOf(members, splitsCode);
  expect(findGate(program, findReachable(program).methods) !== null).toBe(hasGate);
});

test("the only callback is still called virtually, and keeps its body", () => {
  const program = splitProgramOf(ONE);
  const gate = findGate(program, optimized(program, { draft: false, verify: true })?.methods ?? new Map());
  expect(gate && bodyOf(program, gate)).toBe("callback!.onSuccess();");
  expect(bodyOf(program, "A.onSuccess")).toContain("VALUES");
});

test.each([true, false])("an initializer that only a callback needs runs at the start unless split: %s", (isSplit) => {
  const program = splitProgramOf(ONE, isSplit);
  optimized(program, { draft: false, verify: true });
  expect(bodyOf(program, program.setup).includes("T$Table")).toBe(!isSplit);
});

test("early code ends at the gate, and at methods of objects that are made behind it", () => {
  const program = splitProgramOf(DOCUMENT);
  const reach = findReachable(program);
  const gate = findGate(program, reach.methods);
  const early = gate && findEarlyCode(program, reach, gate);
  expect(ownNames(early?.methods ?? [])).toEqual(["Later.onFailure", "early", "run"]);
});

test.each([true, false])("such a method is inlined into early code unless split: %s", (isSplit) => {
  const program = splitProgramOf(DOCUMENT, isSplit);
  const reach = optimized(program, { draft: false, verify: true });
  expect(reach?.methods.has(methodOf(program, "Editor.save"))).toBe(isSplit);
});

test.each([true, false])("a name goes to the callbacks that reach its call, draft: %s", (draft) => {
  const callback = (name: string) => `static class ${name} extends Later { public void onSuccess() { say(1); } }`;
  const program = splitProgramOf(`${["A", "B", "C"].map(callback).join(" ")}
    static void named(Later later) { load(String.class, later); }
    static void run() { named(new A()); named(new B()); load(new C()); }`);
  optimized(program, { draft });
  expect([...program.splitPointNames].map(([{ name }, given]) => `${name} ${given}`).sort()).toEqual([
    "T$A java.lang.String",
    "T$B java.lang.String",
  ]);
});

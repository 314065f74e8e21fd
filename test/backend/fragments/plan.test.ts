import { expect, test } from "vitest";
import { findReachable } from "../../../src/analysis/reachability.ts";
import { findGate } from "../../../src/analysis/split-points.ts";
import { emitProgram } from "../../../src/backend/emit.ts";
import { Chunks } from "../../../src/backend/fragments/chunks.ts";
import { planFragments } from "../../../src/backend/fragments/plan.ts";
import { Names } from "../../../src/backend/names.ts";
import { Output } from "../../../src/backend/output.ts";
import { traitsOf } from "../../../src/backend/traits.ts";
import { splitProgramOf } from "../../support/split-points.ts";

/** The file of each method of `T` and its member classes. `A` and `B` are callbacks with these bodies. */
function homesOf(run: string, a: string, b: string, members: string): Record<string, string> {
  const program = splitProgramOf(`${members} static void run() { ${run} }
    static class A extends Later { public void onSuccess() { ${a} } }
    static class B extends Later { public void onSuccess() { ${b} } }`);
  const reach = findReachable(program);
  const out = new Output(program, reach, new Names("pretty"), traitsOf(program, reach), false);
  out.gate = findGate(program, reach.methods);
  const { homes } = planFragments(out, new Chunks(out, emitProgram(out)));
  const entries = [...homes].map(([{ method }, { name }]) => [String(method).replace(/^T[.$]|\(.*/g, ""), name]);
  return Object.fromEntries(entries);
}

const BOTH = "load(new A()); load(new B());";
const METHODS = "static void f() {} static void g() {} static void h() {}";
const SHAPES = `static Shape shape; interface Shape { void draw(); }
  static class Dot implements Shape { public void draw() {} } static class Line implements Shape { public void draw() {} }`;

test("a method goes with the one split point that needs it, and to the leftovers if either does", () => {
  expect(homesOf(`${BOTH} h();`, "f(); g(); h();", "g();", METHODS)).toMatchObject({
    "A.onSuccess": "T$A",
    "B.onSuccess": "T$B",
    "Later.onFailure": "first download",
    f: "T$A",
    g: "leftovers",
    h: "first download",
  });
});

test("what a nested split point shares with the outer one is in the outer one", () => {
  expect(homesOf("load(new A());", "f(); load(new B());", "f(); g();", METHODS)).toMatchObject({ f: "T$A", g: "T$B" });
});

test("a virtual method waits for its objects", () => {
  const run = `${BOTH} shape = new Dot(); shape.draw();`;
  expect(homesOf(run, "shape = new Line();", "", SHAPES)).toMatchObject({
    "Dot.draw": "first download",
    "Line.draw": "T$A",
  });
});

test("a virtual method waits for its call", () => {
  expect(homesOf(`${BOTH} shape = new Dot();`, "", "shape.draw();", SHAPES)).toMatchObject({ "Dot.draw": "T$B" });
});

test("one that gets its call and its objects from different split points goes with the objects", () => {
  expect(homesOf(BOTH, "shape.draw();", "shape = new Dot();", SHAPES)).toMatchObject({ "Dot.draw": "T$B" });
});

test("a callback that is also called directly splits nothing off", () => {
  expect(homesOf(`${BOTH} new A().onSuccess();`, "f();", "g();", METHODS)).toMatchObject({
    f: "first download",
    g: "T$B",
  });
});

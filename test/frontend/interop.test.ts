import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { temporaryFolder } from "../support/temporary-folder.ts";

const NATIVE = "@JsType(isNative = true) static class";

/** Each breaks one rule of JsInterop's specification. */
const MISTAKES = [
  [`${NATIVE} A { int size() { return 1; } }`, "size of the native type A must be native or abstract"],
  [`${NATIVE} B { int size = 1; }`, "size of the native type B can be neither final nor initialized"],
  [`${NATIVE} C { C() { System.gc(); } }`, "a constructor of the native type C must be empty"],
  [`${NATIVE} D extends Exception {}`, "the native type D cannot extend Exception"],
  [`${NATIVE} E { { System.gc(); } }`, "a native type cannot have an instance initializer"],
  [`${NATIVE} F { @JsOverlay void run() {} }`, "the @JsOverlay run must be final"],
  [`${NATIVE} G { @JsOverlay int size; }`, "the @JsOverlay size must be static"],
  [`${NATIVE} H { @JsProperty native int size(); }`, "size is not named like a getter or a setter"],
  [
    `${NATIVE} I { @JsProperty native int getSize(int unit); }`,
    "the @JsProperty getSize must return a value and take none",
  ],
  [`${NATIVE} J { @JsMethod(namespace = "a") native void run(); }`, "run is not static, so it cannot have a namespace"],
  ["@JsType(isNative = true) class K {}", "the native type K must be static"],
  ["static class L { @JsOverlay static void run() {} }", "the @JsOverlay run must be in a native type"],
  ["@JsType static class M { public void run() {} public void run(int times) {} }", "run and run are both named run"],
  ["@JsType static class N { public N() {} public N(int size) {} }", "N can show JavaScript only one constructor"],
  ['@JsType(name = "a b") static class O {}', '"a b" is not a name in JavaScript'],
  ["@JsFunction interface P { void one(); void two(); }", "the @JsFunction P must be a functional interface"],
  ["static class Q implements Call { public void run() {} }", "Q implements a @JsFunction, so it must be final"],
  ["static class R { @JsMethod void run(@JsOptional int times) {} }", "a @JsOptional parameter cannot be primitive"],
  [
    "static class S { @JsMethod void run(@JsOptional String a, String b) {} }",
    "cannot come before one that is required",
  ],
  ["boolean test(Object it) { return it instanceof Shape; }", "instanceof cannot test for Shape"],
];

test("each restriction is an error at its line", async () => {
  const folder = temporaryFolder({
    "Main.java": `import jsinterop.annotations.*; public class Main { public static void main(String[] args) {}
      ${MISTAKES.map(([code]) => code).join("\n")}
      @JsFunction interface Call { void run(); } @JsType(isNative = true) interface Shape {} }`,
  });
  const { messages } = await compile({ main: "Main", classpath: [folder] });
  expect(messages.map(({ line, message }) => [line, message]).sort(([a], [b]) => a - b)).toEqual(
    MISTAKES.map(([, message], index) => [index + 2, expect.stringContaining(message)]),
  );
});

test.each([
  [{}, []],
  [{ exports: true }, ["one", "other", "two"]],
  [{ exports: true, exportFilters: ["+Main\\.o.*"] }, ["one", "other"]],
  [{ exports: true, exportFilters: ["-Main\\.o.*", "+.*other"] }, ["other", "two"]],
])("with %j the page is given %j", async (options, expected) => {
  const methods = ["one", "other", "two"].map((name) => `public static void ${name}() {}`).join(" ");
  const folder = temporaryFolder({
    "Main.java": `@jsinterop.annotations.JsType public class Main { private Main() {} ${methods}
      @jsinterop.annotations.JsIgnore public static void main(String[] args) {} }`,
  });
  const { permutations } = await compile({ main: "Main", classpath: [folder], ...options });
  const page = {};
  new Function("globalThis", permutations[0].script)(page);
  expect(Object.keys(page.Main ?? {})).toEqual(expected);
});

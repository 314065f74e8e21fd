/** Writes the Java that calls the tests, where a JVM would use reflection. It stands in each test's own package. */

import type { MethodInfo } from "../generators/generator.ts";
import { generatedName, quote } from "../generators/source-text.ts";
import { benchmarkMethod } from "./benchmark-harness.ts";
import { type Fixture, hasRole, type TestClass } from "./discovery.ts";

const IMPL = "com.google.gwt.junit.client.impl";
const SETUPS = "junit.extensions.Setups";
export const START_CLASS = "GwtcTests";
/** The name of the step that ends a class's fixture. */
export const AFTER_ALL = "(after all)";

export function testId({ info }: TestClass, name: string): string {
  return `${info.name}#${name}`;
}

function withRole({ methods }: Fixture, role: Parameters<typeof hasRole>[1]): MethodInfo[] {
  return methods.filter((method) => hasRole(method, role));
}

/** The methods that JUnit would reach by reflection, and the harness cannot by Java's rules. JSNI knows no such rules. */
function hiddenMethods(test: TestClass): MethodInfo[] {
  if (test.style !== "annotated") return [];
  const roles = ["test", "before", "after", "beforeAll", "afterAll"] as const;
  const called = [...test.outers, test].flatMap((level) => roles.flatMap((role) => withRole(level, role)));
  return [...new Set(called)].filter(({ modifiers, owner, parameters }) => {
    const isNear = test.findClass(owner)?.packageName === test.info.packageName && !modifiers.includes("private");
    return parameters.length === 0 && !isNear && !modifiers.includes("public");
  });
}

function accessors(test: TestClass): string[] {
  return hiddenMethods(test).map(({ owner, name, modifiers }, index) => {
    const call = `${modifiers.includes("static") ? "" : "target."}@${owner}::${name}()();`;
    return `  private static native void call${index}(Object target) /*-{ ${call} }-*/;\n`;
  });
}

/** `receiver` is a variable, or for a static method its class. */
function callOf(hidden: readonly MethodInfo[], method: MethodInfo, receiver: string): string {
  const index = hidden.indexOf(method);
  if (index < 0) return `${receiver}.${method.name}()`;
  return `call${index}(${method.modifiers.includes("static") ? "null" : receiver})`;
}

/** The statements that run once, before the first test of a class and after its last. */
export function classFixture(test: TestClass): { before: string[]; after: string[] } {
  const { info, setup, outers } = test;
  if (test.style !== "annotated") {
    if (setup === null) return { before: [], after: [] };
    const enter = `${SETUPS}.enter(${setup.canonicalName}.suite(), ${info.canonicalName}.class);`;
    return { before: [enter], after: [`${SETUPS}.leave();`] };
  }
  // A static method of an interface is not inherited.
  const qualifier = (level: Fixture, { owner }: MethodInfo): string => {
    const declarer = test.findClass(owner);
    return (declarer?.form === "interface" ? declarer : level.info).canonicalName;
  };
  const hidden = hiddenMethods(test);
  const calls = (role: "beforeAll" | "afterAll"): string[] =>
    [...outers, test].flatMap((level) =>
      withRole(level, role).map((method) => `${callOf(hidden, method, qualifier(level, method))};`),
    );
  return { before: calls("beforeAll"), after: calls("afterAll").reverse() };
}

/** Adds each test with its steps, and the step that ends the class's fixture. */
function addTests(test: TestClass, stepsOf: (method: MethodInfo) => readonly string[]): string[] {
  const { before, after } = classFixture(test);
  const once = `${IMPL}.Runner.once(${quote(test.info.name)}, () -> { ${before.join(" ")} });`;
  const add = (name: string, steps: readonly string[]): string =>
    `${IMPL}.Runner.add(${quote(testId(test, name))}, () -> {\n      ${steps.join("\n      ")}\n    });`;
  const first = before.length > 0 ? [once] : [];
  return [...test.tests.map((method) => add(method.name, [...first, ...stepsOf(method)])), add(AFTER_ALL, after)];
}

function annotatedTests(test: TestClass): string[] {
  const levels = [...test.outers, test];
  const hidden = hiddenMethods(test);
  const creations = levels.map(({ info }, depth) => {
    const creation = depth === 0 ? `new ${info.canonicalName}` : `test${depth - 1}.new ${info.simpleName}`;
    return `${info.canonicalName} test${depth} = ${creation}();`;
  });
  const afterwards = levels.flatMap((level, depth) =>
    withRole(level, "after").map(
      (method) => `${IMPL}.Runner.afterwards(() -> ${callOf(hidden, method, `test${depth}`)});`,
    ),
  );
  const before = levels.flatMap((level, depth) =>
    withRole(level, "before").map((method) => `${callOf(hidden, method, `test${depth}`)};`),
  );
  return addTests(test, (method) => {
    const expected = method.annotations.find((annotation) => annotation.type === "org.junit.Test")?.values.expected;
    const thrown = expected === undefined ? undefined : test.findClass(String(expected))?.canonicalName;
    const call = callOf(hidden, method, `test${test.outers.length}`);
    const last = thrown === undefined ? `${call};` : `${IMPL}.Runner.expect(${thrown}.class, () -> ${call});`;
    return [...creations, ...afterwards, ...before, last];
  });
}

/** Whether a `TestCase` is made by the constructor that takes the name of a test. */
export function takesName({ style, info }: TestClass): boolean {
  return (
    style === "junit3" &&
    info.constructors.some(
      ({ parameters, modifiers }) =>
        parameters.map(({ type }) => type.name).join() === "java.lang.String" && !modifiers.includes("private"),
    )
  );
}

/** `type` is the test's class, or for a benchmark the subclass that has a method `name$` for each test. */
function caseTests(test: TestClass, type: string): string[] {
  const isBenchmark = test.style === "benchmark";
  const cases = test.tests.map(
    ({ name }) =>
      `${IMPL}.Cases.add(${type}.class, "${name}", () -> new ${type}(${takesName(test) ? `"${name}"` : ""}), test -> test.${name}${isBenchmark ? "$" : ""}());`,
  );
  return [...cases, ...addTests(test, ({ name }) => [`${IMPL}.Cases.create(${type}.class, "${name}").runBare();`])];
}

/** Java sources by class name. The method `start()` of `START_CLASS` sets all up. */
export function harnessSources(tests: readonly TestClass[]): Map<string, string> {
  const sources = new Map<string, string>();
  for (const test of tests) {
    const { info, style } = test;
    const name = generatedName(info, "_harness");
    const simpleName = name.slice(name.lastIndexOf(".") + 1);
    const isBenchmark = style === "benchmark";
    const lines =
      style === "annotated" ? annotatedTests(test) : caseTests(test, isBenchmark ? simpleName : info.canonicalName);
    const methods = (isBenchmark ? test.tests.map((method) => benchmarkMethod(test, method)) : accessors(test)).join(
      "",
    );
    const head = `${info.packageName === "" ? "" : `package ${info.packageName};\n`}public class ${simpleName}${isBenchmark ? ` extends ${info.canonicalName}` : ""}`;
    sources.set(name, `${head} {\n${methods}  public static void register$() {\n    ${lines.join("\n    ")}\n  }\n}\n`);
  }
  const calls = [...sources.keys()].map((name) => `    ${name}.register$();\n`).join("");
  return sources.set(
    START_CLASS,
    `public class ${START_CLASS} {\n  public static void start() {\n${calls}    ${IMPL}.Runner.start();\n  }\n}\n`,
  );
}

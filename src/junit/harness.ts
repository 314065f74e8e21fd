/** Writes the Java that calls the tests, where a JVM would use reflection. It stands in each test's own package. */
import type { MethodInfo } from "../generators/generator.ts";
import { generatedName, quote } from "../generators/source-text.ts";
import { hasRole, type TestClass } from "./discovery.ts";

const IMPL = "com.google.gwt.junit.client.impl";
export const START_CLASS = "GwtcTests";
/** The name of the step that ends a class's fixture. */
export const AFTER_ALL = "(after all)";
/** A range whose parameter has `-limit` ends with the first value that takes longer. */
const LIMIT_MILLISECONDS = 1000;

export function testId({ info }: TestClass, name: string): string {
  return `${info.name}#${name}`;
}

function annotatedTests(test: TestClass): string[] {
  const type = test.info.canonicalName;
  const withRole = (role: Parameters<typeof hasRole>[1]): MethodInfo[] =>
    test.methods.filter((method) => hasRole(method, role));
  const statics = (methods: readonly MethodInfo[]): string => methods.map(({ name }) => `${type}.${name}();`).join(" ");
  const lines = test.tests.map(({ name, annotations }) => {
    const expected = annotations.find((annotation) => annotation.type === "org.junit.Test")?.values.expected;
    const thrown = expected === undefined ? undefined : test.findClass(String(expected))?.canonicalName;
    const steps = [
      `${IMPL}.Runner.once(${quote(type)}, () -> { ${statics(withRole("beforeAll"))} });`,
      `${type} test = new ${type}();`,
      ...withRole("after").map((method) => `${IMPL}.Runner.afterwards(() -> test.${method.name}());`),
      ...withRole("before").map((method) => `test.${method.name}();`),
      thrown === undefined ? `test.${name}();` : `${IMPL}.Runner.expect(${thrown}.class, () -> test.${name}());`,
    ];
    return `${IMPL}.Runner.add(${quote(testId(test, name))}, () -> {\n      ${steps.join("\n      ")}\n    });`;
  });
  return [
    ...lines,
    `${IMPL}.Runner.add(${quote(testId(test, AFTER_ALL))}, () -> { ${statics(withRole("afterAll").reverse())} });`,
  ];
}

/** `type` is the test's class, or for a benchmark the subclass that has a method `name$` for each test. */
function caseTests(test: TestClass, type: string): string[] {
  const takesName = !test.info.constructors.some(({ parameters }) => parameters.length === 0);
  return test.tests.flatMap(({ name }) => [
    `${IMPL}.Cases.add(${type}.class, "${name}", () -> new ${type}(${takesName ? `"${name}"` : ""}), test -> test.${name}${test.style === "benchmark" ? "$" : ""}());`,
    `${IMPL}.Runner.add(${quote(testId(test, name))}, () -> ${IMPL}.Cases.create(${type}.class, "${name}").runBare());`,
  ]);
}

/** The method that is timed for a test: its overload with parameters, if it has one. */
export function timedMethod({ methods }: TestClass, test: MethodInfo): MethodInfo {
  return methods.find(({ name, parameters }) => name === test.name && parameters.length > 0) ?? test;
}

function benchmarkMethod(test: TestClass, method: MethodInfo): string {
  const { name, parameters, tags } = timedMethod(test, method);
  const args = parameters.map((parameter) => parameter.name).join(", ");
  const hook = (prefix: string): string => {
    const found = test.methods.find((other) => other.name === name.replace(/^test/, prefix));
    return found === undefined ? "() -> {}" : `() -> ${found.name}(${found.parameters.length > 0 ? args : ""})`;
  };
  const variables = parameters.map((parameter) => `, "${parameter.name}", ${parameter.name}`).join("");
  const ranges = parameters.map((parameter) => {
    const text =
      tags
        .find((tag) => tag.name === "gwt.benchmark.param" && tag.words[0]?.split("=")[0] === parameter.name)
        ?.words.join(" ") ?? "";
    return {
      ...parameter,
      isLimited: /^[^=]*-limit/.test(text),
      range: text.slice(text.indexOf("=") + 1).trim() || `no_range_is_given_for_${parameter.name}`,
    };
  });
  let code = `${IMPL}.Trials.measure(${hook("begin")}, () -> ${name}(${args}), ${hook("end")}${variables})`;
  const innermost = ranges.filter(({ isLimited }) => isLimited);
  code = innermost.length > 0 ? `if (${code} > ${LIMIT_MILLISECONDS}) break;` : `${code};`;
  for (const { name: variable, type, range } of [
    ...innermost,
    ...ranges.filter(({ isLimited }) => !isLimited).reverse(),
  ]) {
    const values = `${variable}$values`;
    code = `for (java.util.Iterator<?> ${values} = (${range}).iterator(); ${values}.hasNext(); ) {\n${type.source} ${variable} = (${type.source}) ${values}.next();\n${code}\n}`;
  }
  return `  void ${name}$() throws Throwable {\n${code}\n  }\n`;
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
    const methods = isBenchmark ? test.tests.map((method) => benchmarkMethod(test, method)).join("") : "";
    const head = `${info.packageName === "" ? "" : `package ${info.packageName};\n`}public class ${simpleName}${isBenchmark ? ` extends ${info.canonicalName}` : ""}`;
    sources.set(name, `${head} {\n${methods}  public static void register$() {\n    ${lines.join("\n    ")}\n  }\n}\n`);
  }
  const calls = [...sources.keys()].map((name) => `    ${name}.register$();\n`).join("");
  return sources.set(
    START_CLASS,
    `public class ${START_CLASS} {\n  public static void start() {\n${calls}    ${IMPL}.Runner.start();\n  }\n}\n`,
  );
}

/** Writes the Java that times a benchmark's method for each choice of its arguments. */
import type { ClassView, MethodView } from "../frontend/reflection/views.ts";

const TRIALS = "com.google.gwt.junit.client.impl.Trials";

function allMethods({ ancestors }: ClassView): MethodView[] {
  return ancestors.flatMap(({ path, methods }) => (path === null ? [] : methods));
}

/** The method that is timed for a test: its overload with parameters, if it has one. */
export function timedMethod(type: ClassView, test: MethodView): MethodView {
  return allMethods(type).find(({ name, parameters }) => name === test.name && parameters.length > 0) ?? test;
}

/** `range` is a Java expression, or empty when the Javadoc has none. */
export function rangeOf({ tags }: MethodView, parameter: string): { range: string; isLimited: boolean } {
  const tag = tags.find(({ name, words }) => name === "gwt.benchmark.param" && words[0]?.split("=")[0] === parameter);
  const [, options = "", range = ""] = /^([^=]*)=(.*)/s.exec(tag?.words.join(" ") ?? "") ?? [];
  return { range: range.trim(), isLimited: options.includes("-limit") };
}

export function benchmarkMethod(test: ClassView, method: MethodView): string {
  const timed = timedMethod(test, method);
  const { name, parameters } = timed;
  const args = parameters.map((parameter) => parameter.name).join(", ");
  const hook = (prefix: string): string => {
    const found = allMethods(test).find((other) => other.name === name.replace(/^test/, prefix));
    return found === undefined ? "() -> {}" : `() -> ${found.name}(${found.parameters.length > 0 ? args : ""})`;
  };
  const variables = parameters.map((parameter) => `, "${parameter.name}", ${parameter.name}`).join("");
  const ranges = parameters.map((parameter) => ({ ...parameter, ...rangeOf(timed, parameter.name) }));
  const trial = `(${hook("begin")}, () -> ${name}(${args}), ${hook("end")}${variables})`;
  const innermost = ranges.filter(({ isLimited }) => isLimited);
  let code = innermost.length > 0 ? `if (${TRIALS}.reachesLimit${trial}) break;` : `${TRIALS}.measure${trial};`;
  for (const { name: variable, type, range } of [
    ...innermost,
    ...ranges.filter(({ isLimited }) => !isLimited).reverse(),
  ]) {
    const values = `${variable}$values`;
    // An error in the range shows this line.
    const origin = `the range of ${variable} in the Javadoc of ${test.simpleName}.${name}`;
    code = `for (java.util.Iterator<?> ${values} = (\n${range} // ${origin}\n).iterator(); ${values}.hasNext(); ) {\n${type.source} ${variable} = (${type.source}) ${values}.next();\n${code}\n}`;
  }
  return `  void ${name}$() throws Throwable {\n${code}\n  }\n`;
}

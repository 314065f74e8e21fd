/** Finds the declarations that JUnit would refuse. Left to the harness, they would be errors in code that no one wrote. */
import { type Diagnostic, errorAt } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import type { DeclarationInfo, MethodInfo } from "../generators/generator.ts";
import { rangeOf, timedMethod } from "./benchmark-harness.ts";
import { type Fixture, hasRole, type TestClass } from "./discovery.ts";
import { takesName } from "./harness.ts";

export function errorOn({ place }: DeclarationInfo, message: string, ...hints: string[]): Diagnostic {
  return errorAt(place && new SourceFile(place.file.path, place.file.text), place?.offset ?? 0, message, ...hints);
}

/** Any of these keeps all tests of the class from running. */
export function classFaults(test: TestClass): Diagnostic[] {
  if (test.style === "annotated")
    return [...test.outers, test].flatMap((level) => [...constructorFaults(level), ...fixtureFaults(level)]);
  return takesName(test) ? [] : constructorFaults(test);
}

export function methodFaults(test: TestClass, method: MethodInfo): Diagnostic[] {
  const { name, modifiers, parameters } = method;
  if (parameters.length > 0 && test.style !== "benchmark")
    return [errorOn(method, `the test ${name} must have no parameters`)];
  if (test.style === "annotated")
    return modifiers.includes("private") ? [errorOn(method, `the test ${name} must not be private`)] : [];
  if (!modifiers.includes("public")) return [errorOn(method, `the test ${name} must be public`)];
  const timed = test.style === "benchmark" ? timedMethod(test, method) : method;
  return timed.parameters
    .filter((parameter) => rangeOf(timed, parameter.name).range === "")
    .map((parameter) =>
      errorOn(
        timed,
        `the parameter ${parameter.name} has no range`,
        `name one in the Javadoc: @gwt.benchmark.param ${parameter.name} = <an Iterable>`,
      ),
    );
}

function constructorFaults({ info }: Fixture): Diagnostic[] {
  const isCallable = ({ parameters, modifiers }: MethodInfo): boolean =>
    !modifiers.includes("private") && parameters.length === 0;
  if (info.constructors.some(isCallable)) return [];
  return [errorOn(info, `${info.simpleName} needs a constructor that has no parameters and is not private`)];
}

function fixtureFaults({ methods }: Fixture): Diagnostic[] {
  return methods.flatMap((method) => {
    const isOnce = hasRole(method, "beforeAll") || hasRole(method, "afterAll");
    if (!isOnce && !hasRole(method, "before") && !hasRole(method, "after")) return [];
    if (method.parameters.length > 0) return errorOn(method, `${method.name} must have no parameters`);
    if (!isOnce || method.modifiers.includes("static")) return [];
    return errorOn(method, `${method.name} must be static, as it runs once for the class`);
  });
}

/** JUnit 3's rules: which methods of a `TestCase` are tests, and how its instances are made. */
import type { ClassView, MethodView } from "../frontend/reflection/views.ts";
import { rangeOf, timedMethod } from "./benchmark-harness.ts";
import { BENCHMARK, GWT_TEST_CASE, has, isA, sortedMethodsOf, superclassesOf } from "./declarations.ts";
import { type CaseTable, errorOn, type Part, refused } from "./plan.ts";

/** Of several with one name and no parameters, the one that overrides the others. */
function callableMethods(type: ClassView): MethodView[] {
  const all = superclassesOf(type).flatMap(sortedMethodsOf);
  const plain = all.filter(({ parameters }) => parameters.length === 0);
  return plain.filter((method) => plain.find(({ name }) => name === method.name) === method);
}

function testsOf(type: ClassView): MethodView[] {
  const usual = callableMethods(type).filter(
    ({ name, returnType }) => name.startsWith("test") && returnType.name === "void",
  );
  if (!isA(type, BENCHMARK)) return usual;
  // JUnit finds a benchmark by an overload without parameters. Here it needs none.
  const ranged = superclassesOf(type)
    .flatMap(sortedMethodsOf)
    .filter(({ name, tags }) => name.startsWith("test") && tags.some((tag) => tag.name === "gwt.benchmark.param"));
  const all = [...usual, ...ranged];
  return all.filter((method) => all.find(({ name }) => name === method.name) === method);
}

function makerOf(type: ClassView): MethodView | null {
  if (type.isInner || has(type, "abstract")) return null;
  const usable = type.constructors.filter((maker) => has(maker, "public") || !has(type, "public"));
  const taking = (types: string) =>
    usable.find(({ parameters }) => parameters.map((p) => p.type.name).join() === types);
  return (isA(type, BENCHMARK) ? undefined : taking("java.lang.String")) ?? taking("") ?? null;
}

function methodFaults(type: ClassView, method: MethodView) {
  if (!has(method, "public")) return [errorOn(method, `the test ${method.name} must be public`)];
  const timed = isA(type, BENCHMARK) ? timedMethod(type, method) : method;
  return timed.parameters
    .filter(({ name }) => rangeOf(timed, name).range === "")
    .map(({ name }) =>
      errorOn(
        timed,
        `the parameter ${name} has no range`,
        `name one in the Javadoc: @gwt.benchmark.param ${name} = <an Iterable>`,
      ),
    );
}

/** `names` are those that a suite has given to instances of the class. */
export function caseTableOf(type: ClassView, names: readonly string[] = []): CaseTable {
  const maker = makerOf(type);
  const all = testsOf(type);
  const picked = [...callableMethods(type), ...type.ancestors.flatMap(({ methods }) => methods)].filter(
    (method) => names.includes(method.name) && has(method, "public") && method.parameters.length === 0,
  );
  if (maker === null || all.length === 0) {
    const message =
      maker === null
        ? `${type.simpleName} must be concrete, with a public constructor that takes nothing or the name of a test`
        : `${type.simpleName} has no public method whose name begins with "test"`;
    return { type, maker, tests: [], picked, faults: [refused(type.name, null, [errorOn(type, message)])] };
  }
  const faults = all.map((method) => refused(type.name, method, methodFaults(type, method)));
  const tests = all.filter((_, index) => faults[index]?.errors.length === 0);
  return { type, maker, tests, picked, faults: faults.filter(({ errors }) => errors.length > 0) };
}

/** Undefined when only running `getModuleName()` can tell. */
export function constantModuleOf(type: ClassView): string | null | undefined {
  if (!isA(type, GWT_TEST_CASE)) return null;
  return callableMethods(type).find(({ name }) => name === "getModuleName")?.constantResult;
}

export function junit3Parts(type: ClassView): Part[] {
  const table = caseTableOf(type);
  const cases: Part = { kind: "cases", className: type.name, table, module: constantModuleOf(type) };
  return table.tests.length > 0 ? [...table.faults, cases] : [...table.faults];
}

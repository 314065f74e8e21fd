/** JUnit 4's rules: which runner a class gets, and what its own two runners do. Interfaces play no part in them. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ClassView, MethodView } from "../frontend/reflection/views.ts";
import {
  annotationOn,
  classesIn,
  has,
  isA,
  signatureOf,
  sortedMethodsOf,
  superclassesOf,
  TEST_CASE,
} from "./declarations.ts";
import { junit3Parts } from "./junit3.ts";
import { type Call, errorOn, leavesOf, type Part, refused, type Skipped } from "./plan.ts";
import { unknownAnnotations } from "./unsupported.ts";

const RUN_WITH = "org.junit.runner.RunWith";

/**
 * Those of the class first. An annotated method hides only one that has the same annotation, so an override without
 * any is still called in place of the method that has it.
 */
function annotated(type: ClassView, name: string): MethodView[] {
  const all = superclassesOf(type)
    .flatMap(sortedMethodsOf)
    .filter((method) => annotationOn(method, `org.junit.${name}`));
  return all.filter((method) => all.find((other) => signatureOf(other) === signatureOf(method)) === method);
}

function calls(methods: readonly MethodView[]): Call[] {
  return methods.map((method) => ({ method, timeout: 0 }));
}

function suiteMethodOf(type: ClassView): MethodView | undefined {
  return superclassesOf(type)
    .flatMap(({ methods }) => methods)
    .find((method) => signatureOf(method) === "suite()" && has(method, "public"));
}

/** Whether JUnit 3 or 4 takes it for a class of tests. */
export function isJUnit4Class(type: ClassView): boolean {
  return (
    annotationOn(type, RUN_WITH) !== undefined ||
    suiteMethodOf(type) !== undefined ||
    isA(type, TEST_CASE) ||
    annotated(type, "Test").length > 0
  );
}

/** `around` are the suites that lead here. A `JUnit4TestAdapter` does not look at `suite()`. */
export function junit4Parts(type: ClassView, isAdapted = false, around: readonly ClassView[] = []): Part[] {
  const ignored = annotationOn(type, "org.junit.Ignore");
  if (ignored !== undefined) return ignoredParts(type, String(ignored.value("value")));
  const refuse = (...errors: Diagnostic[]): Part[] => [refused(type.name, null, errors)];
  if (!type.isComplete) return refuse(errorOn(type, `${type.simpleName} or one of its supertypes does not compile`));
  const runWith = annotationOn(type, RUN_WITH);
  if (runWith !== undefined) {
    const [runner] = classesIn(runWith, "value");
    if (runner?.name === "org.junit.runners.Suite") return suiteParts(type, around);
    if (runner?.name === "org.junit.runners.JUnit4") return annotatedParts(type);
    return refuse(errorOn(runWith, "gwtc has no runners other than JUnit4 and Suite"));
  }
  const method = isAdapted ? undefined : suiteMethodOf(type);
  if (method === undefined) return isA(type, TEST_CASE) ? junit3Parts(type) : annotatedParts(type);
  if (!has(method, "static")) return refuse(errorOn(method, "suite() must be static"));
  return [{ kind: "suite", className: type.name, method, tables: [], foreign: [], adapted: new Map(), module: null }];
}

function skipped({ name: className }: ClassView, name: string, reason: string): Skipped {
  return { kind: "skipped", className, name, methodName: name, reason };
}

function ignoredParts(type: ClassView, reason: string): Part[] {
  const cases = isA(type, TEST_CASE) ? leavesOf(junit3Parts(type)) : [];
  const tests = [
    ...annotated(type, "Test"),
    ...cases.flatMap((part) => (part.kind === "cases" ? part.table.tests : [])),
  ];
  const names = new Set(tests.map(({ name }) => name));
  return [...(names.size > 0 ? names : ["(suite)"])].map((name) => skipped(type, name, reason));
}

/** JUnit runs no class that is not public, so there the methods need not be either. */
function signatureFaults(type: ClassView, names: readonly string[], isStatic: boolean): Diagnostic[] {
  return names.flatMap((name) =>
    annotated(type, name).flatMap((method) => {
      const demands = [
        has(method, "static") !== isStatic && (isStatic ? "be static" : "not be static"),
        !has(method, "public") && has(type, "public") && "be public",
        method.returnType.name !== "void" && "be void",
        method.parameters.length > 0 && "have no parameters",
      ].filter((demand) => demand !== false);
      return demands.length > 0
        ? errorOn(method, `${method.name} has @${name}, so it must ${demands.join(" and ")}`)
        : [];
    }),
  );
}

/** The fixtures of a class do not run when all its tests are ignored. */
function container(type: ClassView, parts: Part[]): Part[] {
  if (parts.every(({ kind }) => kind === "skipped")) return parts;
  const beforeAll = calls(annotated(type, "BeforeClass").reverse());
  const afterAll = calls(annotated(type, "AfterClass"));
  return [{ kind: "container", className: type.name, engine: "JUNIT4", levels: [], beforeAll, afterAll, parts }];
}

function suiteParts(type: ClassView, around: readonly ClassView[]): Part[] {
  const listing = annotationOn(type, "org.junit.runners.Suite$SuiteClasses");
  const members = listing === undefined ? [] : classesIn(listing, "value");
  const faults = [...unknownAnnotations(type), ...signatureFaults(type, ["BeforeClass", "AfterClass"], true)];
  if (listing === undefined) faults.push(errorOn(type, `the suite ${type.simpleName} needs @SuiteClasses`));
  else if (members.includes(null)) faults.push(errorOn(listing, "a class of this suite cannot be found"));
  if (around.includes(type)) faults.push(errorOn(type, `the suite ${type.simpleName} holds itself`));
  if (faults.length > 0) return [refused(type.name, null, faults)];
  return container(
    type,
    members.flatMap((member) => (member === null ? [] : junit4Parts(member, false, [...around, type]))),
  );
}

function annotatedParts(type: ClassView): Part[] {
  const tests = annotated(type, "Test");
  const faults = [
    ...unknownAnnotations(type),
    ...signatureFaults(type, ["BeforeClass", "AfterClass"], true),
    ...signatureFaults(type, ["Before", "After", "Test"], false),
  ];
  const [maker, ...others] = type.constructors.filter((one) => has(one, "public") || !has(type, "public"));
  if (type.isInner || has(type, "abstract") || maker?.parameters.length !== 0 || others.length > 0)
    faults.push(
      errorOn(type, `${type.simpleName} must be concrete, with one public constructor that has no parameters`),
    );
  if (tests.length === 0) faults.push(errorOn(type, `${type.simpleName} has no method with org.junit.Test`));
  if (faults.length > 0) return [refused(type.name, null, faults)];

  const levels = [
    {
      type,
      isShared: false,
      before: calls(annotated(type, "Before").reverse()),
      after: calls(annotated(type, "After")),
    },
  ];
  const parts = tests.map((method): Part => {
    const ignored = annotationOn(method, "org.junit.Ignore");
    if (ignored !== undefined) return skipped(type, method.name, String(ignored.value("value")));
    const test = annotationOn(method, "org.junit.Test");
    const [expected] = test ? classesIn(test, "expected") : [];
    if (!expected) return refused(type.name, method, [errorOn(method, "the expected exception cannot be found")]);
    return {
      kind: "annotated",
      className: type.name,
      name: method.name,
      methodName: method.name,
      engine: "JUNIT4",
      levels,
      call: { method, timeout: Math.max(0, Number(test?.value("timeout"))) },
      expected: expected.name === "org.junit.Test$None" ? null : expected,
    };
  });
  return container(type, parts);
}

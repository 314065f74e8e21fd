/** JUnit 4's rules: which runner a class gets, and what its own runners do. Interfaces play no part in them. */

import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ClassView, FieldView, MethodView } from "../frontend/reflection/views.ts";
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
import type { Container } from "./plan.ts";
import { type Call, errorOn, leavesOf, type Part, refused, type Skipped } from "./plan.ts";
import { unknownAnnotations } from "./unsupported.ts";

const PARAMETERIZED = "org.junit.runners.Parameterized";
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
    if (runner?.name === "org.junit.runners.Suite") return suiteParts(type, around, null);
    if (runner?.name === "org.junit.runners.JUnit4") return annotatedParts(type, false);
    if (runner?.name === PARAMETERIZED) return annotatedParts(type, true);
    if (runner?.name !== "org.junit.experimental.runners.Enclosed")
      return refuse(errorOn(runWith, "gwtc has no runners other than JUnit4, Suite, Enclosed and Parameterized"));
    const members = superclassesOf(type).flatMap(({ memberClasses }) => memberClasses.toReversed());
    return suiteParts(
      type,
      around,
      members.filter((member) => has(member, "public") && !has(member, "abstract")),
    );
  }
  const method = isAdapted ? undefined : suiteMethodOf(type);
  if (method === undefined) return isA(type, TEST_CASE) ? junit3Parts(type) : annotatedParts(type, false);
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

function annotatedFields(type: ClassView, name: string): FieldView[] {
  return superclassesOf(type)
    .flatMap(({ fields }) => fields.toSorted((a, b) => (a.name < b.name ? -1 : 1)))
    .filter((field) => annotationOn(field, name));
}

/** The innermost first: methods before fields, unless their `order` says otherwise. */
function rulesOf(type: ClassView, name: "Rule" | "ClassRule"): (FieldView | MethodView)[] {
  const orderOf = (member: FieldView | MethodView) => Number(annotationOn(member, `org.junit.${name}`)?.value("order"));
  return [...annotated(type, name), ...annotatedFields(type, `org.junit.${name}`)].sort(
    (a, b) => orderOf(b) - orderOf(a),
  );
}

function ruleFaults(type: ClassView, name: "Rule" | "ClassRule"): Diagnostic[] {
  return rulesOf(type, name).flatMap((member) => {
    const { element } = "type" in member ? member.type : member.returnType;
    const isStatic = annotationOn(member, "org.junit.ClassRule") !== undefined;
    const demands = [
      has(member, "static") !== isStatic && (isStatic ? "be static" : "not be static"),
      !has(member, "public") && "be public",
      !(element && isA(element, "org.junit.rules.TestRule")) && "be a TestRule that gwtc has, or one of your own",
    ].filter((demand) => demand !== false);
    return demands.length > 0
      ? errorOn(member, `${member.name} has @${name}, so it must ${demands.join(" and ")}`)
      : [];
  });
}

/** The fixtures of a class do not run when all its tests are ignored. */
function container(type: ClassView, parts: Part[], rows?: Container["rows"]): Part[] {
  if (rows === undefined && parts.every(({ kind }) => kind === "skipped")) return parts;
  const beforeAll = calls(annotated(type, "BeforeClass").reverse());
  const afterAll = calls(annotated(type, "AfterClass"));
  const rules = rulesOf(type, "ClassRule");
  const ruled = rules.length > 0 ? { type, rules } : undefined;
  return [
    { kind: "container", className: type.name, engine: "JUNIT4", levels: [], beforeAll, afterAll, ruled, rows, parts },
  ];
}

function classFaults(type: ClassView): Diagnostic[] {
  return [
    ...unknownAnnotations(type),
    ...signatureFaults(type, ["BeforeClass", "AfterClass"], true),
    ...ruleFaults(type, "ClassRule"),
  ];
}

/** Without `enclosed`, the members are those that `@SuiteClasses` lists. */
function suiteParts(type: ClassView, around: readonly ClassView[], enclosed: readonly ClassView[] | null): Part[] {
  const listing = annotationOn(type, "org.junit.runners.Suite$SuiteClasses");
  const members = enclosed ?? (listing === undefined ? [] : classesIn(listing, "value"));
  const faults = classFaults(type);
  if (enclosed === null && listing === undefined)
    faults.push(errorOn(type, `the suite ${type.simpleName} needs @SuiteClasses`));
  if (members.some((member) => member === null))
    faults.push(errorOn(listing ?? type, "a class of this suite cannot be found"));
  if (around.includes(type)) faults.push(errorOn(type, `the suite ${type.simpleName} holds itself`));
  if (faults.length > 0) return [refused(type.name, null, faults)];
  return container(
    type,
    members.flatMap((member) => (member === null ? [] : junit4Parts(member, false, [...around, type]))),
  );
}

/** In the order of their values. */
function parameterFields(type: ClassView, faults: Diagnostic[]): FieldView[] {
  const indexOf = (field: FieldView) => Number(annotationOn(field, `${PARAMETERIZED}$Parameter`)?.value("value"));
  const fields = annotatedFields(type, `${PARAMETERIZED}$Parameter`).sort((a, b) => indexOf(a) - indexOf(b));
  const wrong = fields.find((field, index) => indexOf(field) !== index || !has(field, "public"));
  if (wrong) faults.push(errorOn(wrong, "the fields with @Parameter must be public, and take each index from 0 once"));
  return fields;
}

function annotatedParts(type: ClassView, isParameterized: boolean): Part[] {
  const tests = annotated(type, "Test");
  const faults = [
    ...classFaults(type),
    ...signatureFaults(type, ["Before", "After", "Test"], false),
    ...ruleFaults(type, "Rule"),
  ];
  const rowFields = isParameterized ? parameterFields(type, faults) : undefined;
  const [maker, ...others] = type.constructors.filter(
    (one) => has(one, "public") || (!has(type, "public") && !isParameterized),
  );
  const isPlain = rowFields?.length !== 0;
  if (type.isInner || has(type, "abstract") || !maker || (isPlain && maker.parameters.length > 0) || others.length > 0)
    faults.push(
      errorOn(
        type,
        `${type.simpleName} must be concrete, with one public constructor${isPlain ? " that has no parameters" : ""}`,
      ),
    );
  if (tests.length === 0) faults.push(errorOn(type, `${type.simpleName} has no method with org.junit.Test`));
  const data = isParameterized
    ? annotated(type, "runners.Parameterized$Parameters").find((one) => has(one, "public") && has(one, "static"))
    : undefined;
  if (isParameterized && !data)
    faults.push(errorOn(type, `${type.simpleName} needs a public static method with @Parameters`));
  if (faults.length > 0) return [refused(type.name, null, faults)];
  const rows = data && {
    method: data,
    pattern: String(annotationOn(data, `${PARAMETERIZED}$Parameters`)?.value("name")),
  };
  const levels = [
    {
      type,
      isShared: false,
      before: calls(annotated(type, "Before").reverse()),
      after: calls(annotated(type, "After")),
      rules: rulesOf(type, "Rule").filter((rule) => !annotationOn(rule, "org.junit.ClassRule")),
      rowFields,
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
  return container(type, parts, rows);
}

/** JUnit 5's rules. An annotation may stand on another, interfaces count, and an override replaces what it overrides. */

import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { AnnotationView, ClassView, MethodView, ProgramView } from "../frontend/reflection/views.ts";
import { parameterFieldsOf } from "./class-parameters.ts";
import { classesIn, has, isA, isInherited, methodsOf, retainedOn, signatureOf, sortedBy } from "./declarations.ts";
import type { ClassRows, Facts, Runs } from "./plan.ts";
import { type Call, errorOn, type Level, mapLeaves, type Part, refused } from "./plan.ts";
import type { SourceContext } from "./row-sources.ts";
import { rowSourcesOf } from "./row-sources.ts";
import { REPETITION_INFO, TEST_INFO } from "./test-code.ts";
import { unknownAnnotations, unknownAnnotationsOn } from "./unsupported.ts";

const MILLISECONDS: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

const TEST_ROLES = ["Test", "ParameterizedTest", "RepeatedTest", "TestFactory"];

/** On the declaration, on one of its annotations, on an interface of a class, or inherited from its superclass. */
function find(
  declaration: ClassView | MethodView,
  name: string,
  seen = new Set<ClassView>(),
): AnnotationView | undefined {
  const among = (annotations: readonly AnnotationView[]): AnnotationView | undefined =>
    annotations.find(
      ({ type }) => type?.name === `org.junit.jupiter.${name.includes("Parameterized") ? "params" : "api"}.${name}`,
    ) ??
    annotations
      .map(({ type }) => (type && !seen.has(type) ? find(type, name, seen.add(type)) : undefined))
      .find(Boolean);
  const own = among(retainedOn(declaration));
  if (own !== undefined || !("superclass" in declaration)) return own;
  const { interfaces, superclass } = declaration;
  const ofInterface = interfaces.map((type) => find(type, name, seen)).find(Boolean);
  if (ofInterface !== undefined || superclass === null) return ofInterface;
  const ofSuperclass = find(superclass, name);
  if (ofSuperclass && isInherited(ofSuperclass)) return ofSuperclass;
  const above = superclass.ancestors.filter((type) => type === superclass || type.superclass !== null);
  return among(above.flatMap(retainedOn).filter(isInherited));
}

function overrides(lower: MethodView, upper: MethodView): boolean {
  if (has(upper, "private") || has(upper, "static") || signatureOf(lower) !== signatureOf(upper)) return false;
  return has(upper, "public") || has(upper, "protected") || lower.owner.packageName === upper.owner.packageName;
}

/** Declared or inherited, and not overridden. `downward` puts those of supertypes first. */
function allMethods(type: ClassView, downward: boolean): MethodView[] {
  const own = methodsOf(type);
  const visible = (parent: ClassView): MethodView[] =>
    allMethods(parent, downward).filter((upper) => !own.some((lower) => overrides(lower, upper)));
  const ofClasses = type.superclass === null ? [] : visible(type.superclass);
  const ofInterfaces = type.interfaces.flatMap(visible);
  const all = [
    ...new Set(downward ? [...ofClasses, ...ofInterfaces, ...own] : [...own, ...ofInterfaces, ...ofClasses]),
  ];
  const isBelow = (lower: MethodView, upper: MethodView): boolean =>
    lower.owner !== upper.owner && lower.owner.ancestors.includes(upper.owner) && overrides(lower, upper);
  return all.filter((upper) => !all.some((lower) => isBelow(lower, upper)));
}

function withRole(type: ClassView, role: string): MethodView[] {
  return allMethods(type, !role.startsWith("After")).filter((method) => find(method, role));
}

function isTest(method: MethodView): boolean {
  return TEST_ROLES.some((role) => find(method, role));
}

function tagsOf(declaration: ClassView | MethodView, seen = new Set<ClassView>()): string[] {
  return retainedOn(declaration).flatMap((annotation) => {
    const { type } = annotation;
    if (type?.name === "org.junit.jupiter.api.Tag") return String(annotation.value("value")).trim();
    return type === null || seen.has(type) ? [] : tagsOf(type, seen.add(type));
  });
}

/** Null for one that is not found. Those of supertypes come first. */
function extensionsOn(declaration: ClassView | MethodView, seen = new Set<ClassView>()): (ClassView | null)[] {
  const above = "superclass" in declaration ? [declaration.superclass ?? [], declaration.interfaces].flat() : [];
  const own = retainedOn(declaration).flatMap((annotation) => {
    const { type } = annotation;
    if (type?.name === "org.junit.jupiter.api.extension.ExtendWith") return classesIn(annotation, "value");
    return type === null || seen.has(type) ? [] : extensionsOn(type, seen.add(type));
  });
  return [...above.flatMap((type) => extensionsOn(type, seen)), ...own];
}

function makerOf(extension: ClassView | null): MethodView | undefined {
  return extension?.isComplete ? extension.constructors.find(({ parameters }) => parameters.length === 0) : undefined;
}

function extensionFaults(declaration: ClassView | MethodView): Diagnostic[] {
  const message = (name = "an extension") =>
    `${name} needs a constructor without parameters, and no callbacks but those before and after tests`;
  return extensionsOn(declaration).flatMap((each) =>
    makerOf(each) ? [] : errorOn(declaration, message(each?.simpleName)),
  );
}

function factsOf(levels: readonly Level[], type: ClassView, method: MethodView | null): Facts {
  const tags = [...levels.flatMap((level) => level.type.ancestors), ...(method ? [method] : [])].flatMap((each) =>
    tagsOf(each),
  );
  const types = method?.parameters.map(({ type }) => type.source.replace(/.*\./, "")).join(", ");
  const displayName =
    displayNameOf(method ?? type) || (method ? `${method.name}(${types})` : type.name.replace(/.*\./, ""));
  const places = [...levels.map((level) => level.type), ...(method ? [method] : [])];
  const named = places.flatMap((place) =>
    extensionsOn(place).flatMap((each) => {
      const maker = makerOf(each);
      return maker
        ? { maker, place: `${maker.owner.name} on ${place === method ? `${type.name}.` : ""}${place.name}` }
        : [];
    }),
  );
  const extensions = named.filter((one) => named.find(({ maker }) => maker === one.maker) === one);
  return { displayName, type, methodName: method?.name ?? null, tags, extensions };
}

function takesOnlyFacts({ parameters }: MethodView): boolean {
  return parameters.every(({ type }) => type.name === TEST_INFO || type.name === REPETITION_INFO);
}

function displayNameOf(method: ClassView | MethodView): string {
  return String(find(method, "DisplayName")?.value("value") ?? "").trim();
}

/** What each of the classes in `MethodOrderer` sorts by. Any order may come of `Random`. */
const SORT_KEYS = new Map<string, (method: MethodView) => string | number>([
  ["OrderAnnotation", (method) => Number(find(method, "Order")?.value("value") ?? 2 ** 30 - 1)],
  ["MethodName", ({ name }) => name],
  ["Alphanumeric", ({ name }) => name],
  ["DisplayName", (method) => displayNameOf(method) || `${method.name}()`],
  ["Random", () => 0],
]);

/** Undefined for an orderer that gwtc lacks. */
function sortKeyOf(type: ClassView): ((method: MethodView) => string | number) | undefined {
  const annotation = find(type, "TestMethodOrder");
  if (annotation === undefined) return () => 0;
  const [orderer] = classesIn(annotation, "value");
  return orderer?.enclosing?.name === "org.junit.jupiter.api.MethodOrderer"
    ? SORT_KEYS.get(orderer.simpleName)
    : undefined;
}

function hasOneInstance(type: ClassView): boolean {
  return find(type, "TestInstance")?.value("value") === "PER_CLASS";
}

function whyNoTest(method: MethodView): string | null {
  const modifier = ["private", "static"].find((word) => has(method, word));
  const isVoid = method.returnType.name === "void";
  if (find(method, "TestFactory")) return modifier ?? (isVoid ? "void" : null);
  return modifier ?? (isVoid ? null : "not void");
}

function nestedClassesOf(type: ClassView): ClassView[] {
  return type.ancestors
    .flatMap(({ memberClasses }) => memberClasses)
    .filter(
      (member) => member.isInner && !has(member, "private") && !has(member, "abstract") && find(member, "Nested"),
    );
}

export function hasJupiterTests(type: ClassView): boolean {
  const isAnnotated = (ancestor: ClassView) => ancestor.methods.some(isTest);
  return type.ancestors.some(isAnnotated) || nestedClassesOf(type).length > 0;
}

function timeoutOf(...declarations: (ClassView | MethodView)[]): AnnotationView | undefined {
  return declarations.map((declaration) => find(declaration, "Timeout")).find(Boolean);
}

function callOf(method: MethodView, timeout = timeoutOf(method)): Call {
  return {
    method,
    timeout: Number(timeout?.value("value") ?? 0) * (MILLISECONDS[String(timeout?.value("unit"))] ?? 0),
  };
}

function timeoutFaults(timeout: AnnotationView | undefined): Diagnostic[] {
  return timeout && !(Number(timeout.value("value")) > 0) ? [errorOn(timeout, "a timeout must be positive")] : [];
}

const ROW_ROLES = ["BeforeParameterizedClassInvocation", "AfterParameterizedClassInvocation"] as const;

/** No rows for a class that is not parameterized. */
function classRowsOf(context: SourceContext): { classRows?: ClassRows; errors: Diagnostic[] } {
  const { type, isShared } = context;
  const annotation = find(type, "ParameterizedClass");
  if (annotation === undefined) return { errors: [] };
  const [{ sources, errors }, taken] = [rowSourcesOf(type, context), parameterFieldsOf(type, isShared)];
  const [before = [], after = []] = ROW_ROLES.map((role) => withRole(type, role).map((method) => callOf(method)));
  return {
    classRows: { annotation, sources, fields: taken.fields, before, after },
    errors: [...errors, ...taken.errors],
  };
}

function classFaults(type: ClassView, rows: ClassRows | undefined): Diagnostic[] {
  const faults = ["BeforeAll", "AfterAll", "BeforeEach", "AfterEach", ...(rows ? ROW_ROLES : [])].flatMap((role) =>
    withRole(type, role).flatMap((method) => {
      const isOnce = !role.endsWith("Each");
      const takesRow = role.endsWith("Invocation") && find(method, role)?.value("injectArguments") === true;
      const demands = [
        isOnce
          ? !has(method, "static") && !hasOneInstance(type) && "be static"
          : has(method, "static") && "not be static",
        method.returnType.name !== "void" && "be void",
        !takesRow && !takesOnlyFacts(method) && "have no parameters but TestInfo and RepetitionInfo",
      ].filter((demand) => demand !== false);
      if (demands.length === 0) return timeoutFaults(timeoutOf(method));
      return errorOn(method, `${method.name} has @${role}, so it must ${demands.join(" and ")}`);
    }),
  );
  const [maker, ...others] = type.constructors;
  const takesRow = rows?.fields.length === 0;
  if ((!takesRow && maker?.parameters.length !== 0) || others.length > 0 || isA(type, "java.lang.Enum"))
    faults.push(
      errorOn(type, `${type.simpleName} must have one constructor${takesRow ? "" : ", which has no parameters"}`),
    );
  if (sortKeyOf(type) === undefined) faults.push(errorOn(type, "gwtc has no orderers other than JUnit's own"));
  if (!type.isComplete) faults.push(errorOn(type, `a supertype of ${type.simpleName} does not compile`));
  // What stands on a test concerns that test alone.
  return [...faults, ...extensionFaults(type), ...unknownAnnotations(type, (method) => !isTest(method))];
}

/**
 * `chain` is a class, and the `@Nested` classes that lead from it to the one that is asked for. What JUnit passes over
 * in silence, though it is marked as a test, gets a warning.
 */
export function jupiterParts(chain: readonly ClassView[], program: ProgramView, report: Report): Part[] {
  const visit = (
    type: ClassView,
    outer: readonly Level[],
    className: string,
    disabledAbove: AnnotationView | undefined,
  ): Part[] => {
    const passOver = (declaration: ClassView | MethodView, why: string): [] => {
      report({
        ...errorOn(declaration, `JUnit does not run ${declaration.name}, as it is ${why}`),
        severity: "warning",
      });
      return [];
    };
    const disabled = disabledAbove ?? find(type, "Disabled");
    const calls = (role: string): Call[] => withRole(type, role).map((method) => callOf(method));
    const context = { type, isShared: hasOneInstance(type), program };
    const { classRows, errors } = classRowsOf(context);
    const levels = [
      ...outer,
      { type, isShared: context.isShared, before: calls("BeforeEach"), after: calls("AfterEach"), classRows },
    ];
    const only = chain[levels.length];
    const tests = (only ? [] : sortedBy(allMethods(type, true).filter(isTest), sortKeyOf(type) ?? (() => 0))).flatMap(
      (method): Part[] => {
        const why = whyNoTest(method);
        return why === null ? testsOf(method, context, levels, className, disabled) : passOver(method, why);
      },
    );
    const nested = only ? [only] : nestedClassesOf(type);
    for (const member of only ? [] : type.memberClasses)
      if (member.isInner && !has(member, "abstract") && !nested.includes(member) && hasJupiterTests(member))
        passOver(member, has(member, "private") ? "private" : "an inner class without @Nested");
    const inner = nested.flatMap((member): Part[] => {
      const name = `${className}$${member.simpleName}`;
      if (!levels.some((level) => level.type === member)) return visit(member, levels, name, disabled);
      return [
        refused(name, null, [errorOn(member, `${member.simpleName} is nested in itself, as it inherits itself`)]),
      ];
    });
    const parts = [...tests, ...inner];
    if (disabled !== undefined) return parts;
    // Its only tests may be of a kind that gwtc lacks.
    const unknown = parts.length === 0 ? unknownAnnotations(type) : [];
    if (parts.length === 0) return unknown.length > 0 ? [refused(className, null, unknown)] : [];
    const faults = [...errors, ...classFaults(type, classRows)];
    if (faults.length > 0)
      return mapLeaves(parts, (leaf) => ("methodName" in leaf ? [{ ...leaf, kind: "refused", errors: faults }] : []));
    const fixtures = { beforeAll: calls("BeforeAll"), afterAll: calls("AfterAll"), facts: factsOf(levels, type, null) };
    return [{ kind: "container", className, engine: "JUPITER", levels, ...fixtures, parts }];
  };
  const [top] = chain;
  return top === undefined ? [] : visit(top, [], top.name, undefined);
}

/** Null for an inner class that JUnit does not run. */
export function chainTo(type: ClassView): ClassView[] | null {
  if (has(type, "private") || has(type, "abstract")) return null;
  if (!type.isInner || type.enclosing === null) return [type];
  const outer = find(type, "Nested") && chainTo(type.enclosing);
  return outer ? [...outer, type] : null;
}

/** A method that has several roles runs in each. */
function testsOf(
  method: MethodView,
  context: SourceContext,
  levels: Level[],
  className: string,
  above: AnnotationView | undefined,
): Part[] {
  const named = { className, name: displayNameOf(method) || method.name, methodName: method.name };
  const disabled = above ?? find(method, "Disabled");
  if (disabled !== undefined) return [{ kind: "skipped", ...named, reason: String(disabled.value("value")) }];
  const timeout = timeoutOf(method, ...levels.map(({ type }) => type).reverse());
  return TEST_ROLES.flatMap((role): Part | [] => {
    const annotation = find(method, role);
    if (annotation === undefined) return [];
    const errors = [...timeoutFaults(timeout), ...extensionFaults(method), ...unknownAnnotationsOn(method)];
    let runs: Runs | undefined = role === "TestFactory" ? { kind: "factory" } : undefined;
    if (role === "ParameterizedTest") {
      const found = rowSourcesOf(method, context);
      runs = { kind: "parameterized", annotation, sources: found.sources };
      errors.push(...found.errors);
    } else if (!takesOnlyFacts(method))
      errors.push(errorOn(method, `the test ${method.name} must have no parameters but TestInfo and RepetitionInfo`));
    if (role === "RepeatedTest") {
      runs = { kind: "repeated", annotation };
      if (Number(annotation.value("value")) < 1)
        errors.push(errorOn(annotation, "a test must be repeated at least once"));
    }
    if (errors.length > 0) return { kind: "refused", ...named, errors };
    const facts = factsOf(levels, context.type, method);
    return {
      kind: "annotated",
      ...named,
      engine: "JUPITER",
      levels,
      call: callOf(method, timeout),
      expected: null,
      facts,
      runs,
    };
  });
}

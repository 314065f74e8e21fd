/** Writes the Java that calls the tests, where a JVM would use reflection. It stands in each test's own package. */

import { groupBy } from "../collections/group-by.ts";
import type { ClassView } from "../frontend/reflection/views.ts";
import { quote } from "../generators/source-text.ts";
import { benchmarkMethod } from "./benchmark-harness.ts";
import { BENCHMARK, has, isA, isKeptFromCompiledCode } from "./declarations.ts";
import { MemberAccess } from "./member-access.ts";
import { type CaseTable, type Leaf, leavesOf, type Part, type Root } from "./plan.ts";
import { IMPL } from "./row-code.ts";
import { containerStatements, nameOf, runsOf, testStep } from "./test-code.ts";

export const START_CLASS = "GwtcTests";

export interface HarnessInput {
  readonly roots: readonly Root[];
  readonly module: string | null;
  /** The program only lists tests, so it must not reach their code. */
  readonly isSurvey: boolean;
}

function literal(text: string | null | undefined): string {
  return typeof text === "string" ? quote(text) : "null";
}

function reasonsOf({ errors }: { errors: readonly { message: string }[] }): string {
  return quote(errors.map(({ message }) => message).join("\n"));
}

/** The statements that add the part to `plan`. */
function statementsOf(part: Part, access: MemberAccess, isSurvey: boolean, hasRow = false): string[] {
  const owner = quote(part.className);
  switch (part.kind) {
    case "container": {
      const inner = part.parts.flatMap((one) =>
        statementsOf(one, access, isSurvey, hasRow || (!isSurvey && part.rows !== undefined)),
      );
      return isSurvey ? inner : containerStatements(part, inner, access);
    }
    case "annotated": {
      const head = `${owner}, ${nameOf(part, hasRow)}, ${literal(part.methodName)}, ${IMPL}.Engine.${part.engine}`;
      if (isSurvey) return [`plan.add(${head}, () -> {});`];
      return [
        part.runs
          ? `plan.addRuns(${head}, ${runsOf(part, part.runs, access)});`
          : `plan.add(${head}, ${testStep(part, access)});`,
      ];
    }
    case "skipped":
      return [
        `plan.addSkipped(${owner}, ${nameOf(part, hasRow)}, ${literal(part.methodName)}, ${quote(part.reason)});`,
      ];
    case "refused":
      return [`plan.addFault(${owner}, ${quote(part.name)}, ${reasonsOf(part)});`];
    case "cases":
      return part.table.tests.map(({ name }) =>
        part.module === undefined
          ? `plan.addTest(${owner}, ${IMPL}.Cases.create(${owner}, ${quote(name)}));`
          : `plan.addCase(${owner}, ${quote(name)}, ${literal(part.module)});`,
      );
    case "suite":
      return [`plan.addTest(${owner}, (junit.framework.Test) (java.lang.Object) ${access.call(part.method, "null")});`];
  }
}

/** Also those of the classes that suites adapt. */
export function allLeaves(parts: readonly Part[]): Leaf[] {
  return leavesOf(parts).flatMap((leaf) => [
    leaf,
    ...(leaf.kind === "suite" ? allLeaves([...leaf.adapted.values()].flat()) : []),
  ]);
}

/** One for each class, with all that the leaves need of it. */
export function tablesOf(leaves: readonly Leaf[]): CaseTable[] {
  const ofSuites = leaves.flatMap((leaf) => (leaf.kind === "suite" ? leaf.tables : []));
  const ofCases = leaves.flatMap((leaf) => (leaf.kind === "cases" ? leaf.table : []));
  return groupBy([...ofSuites, ...ofCases], ({ type }) => type).flatMap(([, [first, ...others]]) =>
    first ? { ...first, picked: [first, ...others].flatMap(({ tests, picked }) => [...tests, ...picked]) } : [],
  );
}

function listingOf({ type, tests, faults }: CaseTable, factory: string): string[] {
  return [
    `${IMPL}.Cases cases = ${IMPL}.Cases.define(${quote(type.name)}, ${factory});`,
    ...tests.map(({ name }) => `cases.list(${quote(name)});`),
    ...faults.map((fault) => `cases.listFault(${quote(fault.methodName ?? "warning")}, ${reasonsOf(fault)});`),
  ];
}

/** Java sources by class name. The method `start()` of `START_CLASS` sets all up. */
export function harnessSources({ roots, module, isSurvey }: HarnessInput): Map<string, string> {
  const sources = new Map<string, string>();
  /** `write` gives the statements that register something, and may add methods. */
  const addClass = (
    near: ClassView | null,
    parent: ClassView | null,
    write: (access: MemberAccess, name: string) => string[],
  ) => {
    const packageName = near?.path ? near.packageName : "";
    const simpleName = `${near?.simpleName ?? "Other"}_${sources.size}_harness`;
    const access = new MemberAccess(packageName);
    const body = write(access, simpleName).join("\n    ");
    const head = `${packageName && `package ${packageName};\n`}public class ${simpleName}${parent ? ` extends ${parent.canonicalName}` : ""}`;
    const text = `${head} {\n${access.methods.join("")}  public static void register$() {\n    ${body}\n  }\n}\n`;
    sources.set(packageName === "" ? simpleName : `${packageName}.${simpleName}`, text);
  };
  const addPlan = (type: ClassView | null, opening: string, parts: readonly Part[]): void =>
    addClass(type, null, (access) => [
      `${opening}plan -> {`,
      ...parts.flatMap((part) => statementsOf(part, access, isSurvey)),
      "});",
    ]);

  const leaves = allLeaves(roots.flatMap(({ parts }) => parts));
  const suites = leaves.filter((leaf) => leaf.kind === "suite");
  // A later table of the same class takes the place of these.
  for (const table of suites.flatMap(({ foreign }) => foreign)) addClass(null, null, () => listingOf(table, "null"));
  for (const table of tablesOf(leaves)) {
    const { type, maker } = table;
    const methods = isSurvey
      ? []
      : table.picked.filter((one, index, all) => all.findIndex(({ name }) => name === one.name) === index);
    // A benchmark runs as a subclass, which has a method `name$` for each test.
    const isTimed = !isSurvey && maker !== null && isA(type, BENCHMARK);
    addClass(type, isTimed ? type : null, (access, own) => {
      if (isTimed) access.methods.push(...methods.map((method) => benchmarkMethod(type, method)));
      const creation = isTimed
        ? `new ${own}()`
        : maker &&
          access.create(
            maker,
            maker.parameters.map(() => "name"),
          );
      const factory = creation && (maker?.parameters.length ? creation : `${IMPL}.Cases.named(${creation}, name)`);
      return [
        ...listingOf(table, factory ? `name -> ${factory}` : "null"),
        ...methods.map((method) => {
          if (isKeptFromCompiledCode(type, method))
            return `cases.method(${quote(method.name)}, test -> ${IMPL}.NotRunHere.skip());`;
          const call =
            isTimed && !has(method, "static") ? `((${own}) test).${method.name}$()` : access.call(method, "test");
          return `cases.method(${quote(method.name)}, test -> ${call});`;
        }),
      ];
    });
  }
  for (const [type, parts] of new Map(suites.flatMap(({ adapted }) => [...adapted])))
    addPlan(type, `${IMPL}.Plan.defineAdapted(${quote(type.name)}, `, parts);
  for (const { type, parts } of roots) addPlan(type, `${IMPL}.Orders.add(`, parts);

  const calls = [...sources.keys()].map((name) => `    ${name}.register$();\n`).join("");
  const start = `  public static void start() {\n${calls}    ${IMPL}.Orders.start(${literal(module)});\n  }\n`;
  return sources.set(START_CLASS, `public class ${START_CLASS} {\n${start}}\n`);
}

/**
 * Runs `suite()` and `getModuleName()`, to learn what their tests need and which module's program each belongs in. GWT
 * does so on a JVM; here it takes a program of its own, which is made again for as long as it misses a class.
 */

import { groupBy } from "../collections/group-by.ts";
import type { Terminal } from "../devserver/terminal.ts";
import type { ClassView, ProgramView } from "../frontend/reflection/views.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import type { Browser } from "./browsers.ts";
import { GWT_TEST_CASE, isA, TEST_CASE } from "./declarations.ts";
import type { Dispatcher, Listing } from "./dispatcher.ts";
import { type Group, runWhatCompiles } from "./groups.ts";
import { allLeaves, tablesOf } from "./harness.ts";
import { caseTableOf, constantModuleOf } from "./junit3.ts";
import { junit4Parts } from "./junit4.ts";
import { type Cases, type Leaf, leavesOf, mapRoots, type Root, refused, type Suite } from "./plan.ts";
import { type ProgramOptions, withProgram } from "./test-program.ts";

export interface SurveyInput {
  readonly program: ProgramView;
  readonly options: ProgramOptions;
  readonly terminal: Terminal;
  readonly limit: number;
  /** Where a `GWTTestCase` can be made. */
  pageBrowser(): Browser | null;
  isOnSourcePath(type: ClassView, module: string): boolean;
}

type Question = Suite | Cases;

function isQuestion(leaf: Leaf): leaf is Question {
  return leaf.kind === "suite" || (leaf.kind === "cases" && leaf.module === undefined);
}

/** After this, each leaf belongs to one module, or to none. */
export async function survey(roots: readonly Root[], input: SurveyInput): Promise<Root[]> {
  const answers = new Map<string, Leaf[]>();
  const keyOf = ({ kind, className }: Question): string => `${kind} ${className}`;
  const questions = leavesOf(roots.flatMap(({ parts }) => parts)).filter(isQuestion);
  for (let open = [...new Map(questions.map((one) => [keyOf(one), one])).values()]; open.length > 0; ) {
    const listings = await listAll(open, input);
    open = open.flatMap((question) => {
      const listing = listings.get(question) ?? "it has not been listed";
      const failed = (trace: string): Leaf[] => [
        { ...refused(question.className, null, []), name: question.kind === "suite" ? "(suite)" : "(module)", trace },
      ];
      if (typeof listing === "string") {
        answers.set(keyOf(question), failed(listing));
        return [];
      }
      const informed = question.kind === "suite" ? withUsedClasses(question, listing, input.program) : question;
      const isDoubtful = listing.failure !== null || listing.missing.length > 0;
      if (isDoubtful && sizeOf(informed) > sizeOf(question)) return informed;
      answers.set(
        keyOf(question),
        listing.failure === null ? placed(informed, listing, input) : failed(listing.failure),
      );
      return [];
    });
  }
  return mapRoots(roots, (leaf) => (isQuestion(leaf) ? (answers.get(keyOf(leaf)) ?? []) : [leaf]));
}

function sizeOf(question: Question): number {
  return question.kind === "suite" ? question.tables.length + question.adapted.size : 0;
}

/** A string says why there is no listing. */
async function listAll(questions: readonly Question[], input: SurveyInput): Promise<Map<Leaf, Listing | string>> {
  const { program, terminal, limit } = input;
  const listings = new Map<Leaf, Listing | string>();
  const note = ({ parts }: Root, listing: Listing | string): void => {
    for (const question of leavesOf(parts)) listings.set(question, listing);
  };
  const list = async ({ roots }: Group, dispatcher: Dispatcher): Promise<void> => {
    let obstacle: string | null = null;
    for (const [index, root] of roots.entries()) {
      obstacle ??= await dispatcher.prepare();
      const listener = { onStart: () => null, onResult() {}, onOutput() {} };
      note(root, obstacle ?? (await dispatcher.give({ kind: "list", index }, limit, listener)));
    }
  };
  const inPage = (question: Question): ClassView[] =>
    tablesOf(allLeaves([question])).flatMap(({ type }) => (isA(type, GWT_TEST_CASE) ? type : []));
  // The constructors of tests may need their modules' rules.
  const modulesOf = (question: Question): string[] =>
    [...new Set(inPage(question).flatMap((type) => constantModuleOf(type) ?? []))].sort();
  const options = { ...input.options, web: false, noserver: true, gen: undefined };
  const quiet = { ...terminal, messages() {}, line() {} };
  for (const [, alike] of groupBy(questions, (one) => `${inPage(one).length > 0} ${modulesOf(one)}`)) {
    const roots = alike.map((one) => ({
      className: one.className,
      type: program.findClass(one.className),
      parts: [one],
    }));
    const inherits = [...new Set(alike.flatMap(modulesOf))];
    const browser = alike.some((one) => inPage(one).length > 0) ? input.pageBrowser() : null;
    const run = (group: Group) => withProgram(group, browser, options, quiet, (dispatcher) => list(group, dispatcher));
    await runWhatCompiles(
      { roots, module: null, inherits, isSurvey: true },
      async (group) => {
        const messages = await run(group);
        // The modules of one suite need not fit together: two may define the same property.
        const mayClash = inherits.length > 1 && messages?.some(({ path }) => path?.endsWith(MODULE_SUFFIX));
        return mayClash ? run({ ...group, inherits: [] }) : messages;
      },
      { onErrors: terminal.messages, onBrokenClass: (root) => note(root, "it does not compile") },
    );
  }
  return listings;
}

/** The nearest of an instance's classes that has a name, and is not the library's. */
function namedClassOf({ classNames }: Listing["instances"][number], program: ProgramView): ClassView | undefined {
  return classNames.map((name) => program.findClass(name)).find((type): type is ClassView => Boolean(type?.path));
}

function withUsedClasses(suite: Suite, { missing, instances }: Listing, program: ProgramView): Suite {
  const missed = (isAdapted: boolean): ClassView[] =>
    missing.flatMap((one) => (one.isAdapted === isAdapted ? (program.findClass(one.className) ?? []) : []));
  const made = instances.flatMap((instance) => namedClassOf(instance, program) ?? []);
  const types = new Set([...suite.tables.map(({ type }) => type), ...missed(false), ...made]);
  const namesOf = (type: ClassView): string[] =>
    instances.flatMap((instance) => (namedClassOf(instance, program) === type ? (instance.name ?? []) : []));
  return {
    ...suite,
    tables: [...types].filter((type) => isA(type, TEST_CASE)).map((type) => caseTableOf(type, namesOf(type))),
    adapted: new Map([...suite.adapted, ...missed(true).map((type) => [type, junit4Parts(type, true)] as const)]),
  };
}

/** What stands for the question in each program that has tests of it. */
function placed(question: Question, listing: Listing, { program, isOnSourcePath }: SurveyInput): Leaf[] {
  return groupBy(listing.leaves, ({ module }) => module).flatMap(([module, leaves]): Leaf[] => {
    const byName = (): Leaf[] =>
      groupBy(leaves, ({ className }) => className).map(([className, own]): Leaf => {
        const type = program.findClass(className);
        const table =
          type &&
          caseTableOf(
            type,
            own.flatMap(({ name }) => name ?? []),
          );
        const known = table === null ? [] : [...table.tests, ...table.picked];
        const tests = own.flatMap(({ name }) => known.find((method) => method.name === name) ?? []);
        if (table?.maker && tests.length === own.length)
          return { kind: "cases", className, table: { ...table, tests }, module };
        return { ...refused(className, null, []), name: "(suite)", trace: "its tests cannot be made by their names" };
      });
    if (question.kind === "cases") return byName();
    if (module !== null) {
      // As in GWT, the module's program makes its tests by their names, where that loses nothing or nothing else can be done.
      const isBare = leaves.every(({ fixture, name }) => fixture === 0 && name !== null);
      const isPortable = leaves.every((leaf) => leaf.isPortable);
      if (isBare && (isPortable || !isOnSourcePath(question.method.owner, module))) return byName();
    }
    const isForeign = (type: ClassView): boolean => {
      const own = listing.instances.filter((instance) => namedClassOf(instance, program) === type);
      return own.length > 0 && own.every((instance) => instance.module !== null && instance.module !== module);
    };
    const tables = question.tables.filter(({ type }) => !isForeign(type));
    return [{ ...question, module, tables, foreign: question.tables.filter(({ type }) => isForeign(type)) }];
  });
}

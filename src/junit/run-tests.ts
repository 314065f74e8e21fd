/** `gwtc test`: finds the tests, runs them module by module, and reports. */
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Terminal } from "../devserver/terminal.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { type Message, toMessages } from "../diagnostics/render.ts";
import { Compilation } from "../driver/compilation.ts";
import { checkGenFolder } from "../driver/gen-folder.ts";
import { JavaProgram } from "../driver/java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "../driver/open-classpath.ts";
import { wholeClasspath } from "../driver/source-paths.ts";
import { writeFile } from "../files/write-file.ts";
import { Reflection } from "../frontend/reflection/reflection.ts";
import type { ProgramView } from "../frontend/reflection/views.ts";
import { loadModule } from "../modules/load-module.ts";
import { sourceFiles } from "../modules/module-files.ts";
import { benchmarkReport } from "./benchmark-report.ts";
import { type Browser, type BrowserName, findBrowser } from "./browsers.ts";
import { Discovery } from "./discovery.ts";
import { runWhatCompiles } from "./groups.ts";
import { junitXml } from "./junit-xml.ts";
import { type Leaf, leavesOf, mapRoots } from "./plan.ts";
import { notRun, type TestResult, verdictOf } from "./results.ts";
import { GroupRunner, notStarted, type Run } from "./run-group.ts";
import { Selection } from "./selection.ts";
import { survey } from "./survey.ts";
import { type ProgramOptions, withProgram } from "./test-program.ts";
import { type Setting, settingsOf } from "./test-properties.ts";
import { withJUnitHint } from "./unsupported.ts";

export interface TestOptions extends ProgramOptions {
  readonly browser?: BrowserName | "node";
  readonly notHeadless?: boolean;
  readonly filter?: string;
  readonly exclude?: readonly string[];
  /** For one test, in seconds. */
  readonly timeout: number;
  readonly junitXml?: string;
  readonly benchmarkDir: string;
}

const TEST_FOLDERS = ["src/test/java", "src/test/resources", "test"];

export function testClasspath(options: TestOptions): readonly string[] {
  return classpathLocations(options, TEST_FOLDERS);
}

/** A classpath that is given replaces the default one, and with it the folders of tests. */
function omittedFolderHints(classpath: readonly string[]): string[] {
  const given = new Set(classpath.map((entry) => resolve(entry)));
  const omitted = TEST_FOLDERS.filter((folder) => existsSync(folder) && !given.has(resolve(folder)));
  return omitted.length === 0 ? [] : [`add ${omitted.join(" and ")} to the classpath`];
}

/** Null stands for Node, where the tests that need no page run by default. */
function browserFor(needsPage: boolean, { browser, notHeadless }: TestOptions): Browser | null {
  if (browser === "node" || (browser === undefined && !needsPage)) return null;
  return findBrowser(browser, !notHeadless);
}

/** True when there were tests, and none has failed. */
export async function runTests(patterns: readonly string[], given: TestOptions, plain: Terminal): Promise<boolean> {
  let hasErrors = false;
  const terminal: Terminal = {
    ...plain,
    messages(messages) {
      hasErrors ||= messages.some(({ severity }) => severity === "error");
      plain.messages(messages.map(withJUnitHint));
    },
  };
  const results: TestResult[] = [];
  const options = { ...given, classpath: testClasspath(given) };
  const exclude = (options.exclude ?? []).map((pattern) => logicalName(pattern, ".java", options));
  const run: Run = {
    selection: new Selection(options.filter, exclude),
    limit: options.timeout * 1000,
    onOutput: terminal.line,
    onResult(result) {
      results.push(result);
      terminal.line(verdictOf(result));
    },
  };
  const stop = (message: string, ...hints: string[]): void => {
    terminal.messages(toMessages([errorAt(null, 0, message, ...hints)]));
    run.onResult(notRun("gwtc", "(test run)", message));
  };
  try {
    const program = await findAndRun(patterns, given.classpath !== undefined, options, terminal, run);
    reportBenchmarks(results, program, options, terminal);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    stop(error.message, ...error.hints);
  }
  const isNarrowed = options.filter !== undefined || exclude.length > 0;
  if (results.length === 0) {
    if (isNarrowed) stop("--filter and --exclude leave no test");
    else stop("there is no test to run on the classpath", ...omittedFolderHints(options.classpath));
  }
  // A test may have caught what such code throws, or have gone round it.
  if (hasErrors && !isNarrowed && !results.some(({ status }) => status === "failed" || status === "error"))
    run.onResult(notRun("gwtc", "(compile)", "code that the tests use does not compile"));

  if (options.junitXml !== undefined) writeFile(options.junitXml, junitXml(results));
  const count = (...statuses: string[]): number => results.filter(({ status }) => statuses.includes(status)).length;
  const failed = count("failed", "error");
  if (count("skipped") > 0) terminal.line(`${count("skipped")} skipped`);
  terminal.line(`${count("passed")} passed, ${failed} failed`);
  return failed === 0;
}

async function findAndRun(
  patterns: readonly string[],
  isClasspathGiven: boolean,
  options: TestOptions,
  terminal: Terminal,
  run: Run,
): Promise<ProgramView> {
  checkGenFolder(options);
  const compilation = new Compilation();
  const classpath = openClasspath(options, compilation.report);
  const { classes } = new JavaProgram(wholeClasspath(classpath), options, compilation);
  const program = new Reflection(classes);
  const names = patterns.map((pattern) => logicalName(pattern, ".java", options));
  const found = new Discovery(program, classpath, isClasspathGiven, compilation.report).find(names);
  terminal.messages(compilation.messages);

  const surveyed = await survey(run.selection.narrow(found), {
    program,
    options,
    terminal,
    limit: run.limit,
    pageBrowser: () => browserFor(true, options),
    isOnSourcePath({ path }, name) {
      const module = loadModule(name, classpath, () => {});
      return module !== null && sourceFiles(module, classpath).has(path ?? "");
    },
  });
  const roots = run.selection.narrow(surveyed);
  const leaves = leavesOf(roots.flatMap(({ parts }) => parts));
  const refusals = leaves.filter((leaf) => leaf.kind === "refused");
  terminal.messages(toMessages([...new Set(refusals.flatMap(({ errors }) => errors))]));
  for (const { className, name, methodName, errors, trace } of refusals) {
    run.onResult({ ...notRun(className, name, trace ?? reasonsIn(toMessages(errors))), methodName });
  }
  const moduleOf = (leaf: Leaf): string | null => ("module" in leaf ? (leaf.module ?? null) : null);
  for (const module of new Set(leaves.filter(({ kind }) => kind !== "refused").map(moduleOf))) {
    const own = mapRoots(roots, (leaf) => (leaf.kind !== "refused" && moduleOf(leaf) === module ? [leaf] : []));
    for (const setting of settingsOf(own)) {
      const properties = { ...options.properties, ...setting.properties };
      await runModule(module, setting, { ...options, properties }, terminal, run);
    }
  }
  return program;
}

function reasonsIn(messages: readonly Message[]): string {
  return messages
    .filter(({ severity }) => severity === "error")
    .map(({ path, line, message }) => (path === null ? message : `${message} (${path}:${line})`))
    .join("\n");
}

async function runModule(module: string | null, setting: Setting, options: TestOptions, terminal: Terminal, run: Run) {
  const { roots, admits } = setting;
  let browser: Browser | null;
  try {
    browser = browserFor(module !== null, options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    terminal.failure(error);
    return roots.flatMap((root) => notStarted(root, error.message)).forEach(run.onResult);
  }
  await runWhatCompiles(
    { roots, module, isSurvey: false },
    (group) =>
      withProgram(group, browser, options, terminal, (dispatcher) =>
        new GroupRunner(group, dispatcher, browser !== null, run, admits).runAll(),
      ),
    {
      onErrors: terminal.messages,
      onBrokenClass: ({ className }) => run.onResult(notRun(className, "(compile)", "it does not compile")),
    },
  );
}

function reportBenchmarks(
  results: readonly TestResult[],
  program: ProgramView,
  options: TestOptions,
  terminal: Terminal,
) {
  const measured = results.filter(({ trials }) => trials.length > 0);
  if (measured.length === 0) return;
  const path = join(options.benchmarkDir, `report-${Date.now()}.xml`);
  writeFile(path, benchmarkReport(measured, program, new Date()));
  terminal.line(`wrote ${path}`);
}

/** `gwtc test`: finds the tests, runs them module by module, and reports. */
import { join } from "node:path";
import type { Terminal } from "../devserver/terminal.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { toMessages } from "../diagnostics/render.ts";
import { Compilation } from "../driver/compilation.ts";
import { JavaProgram } from "../driver/java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "../driver/open-classpath.ts";
import { wholeClasspath } from "../driver/source-paths.ts";
import type { MethodInfo } from "../generators/generator.ts";
import { writeFile } from "../write-file.ts";
import { benchmarkReport } from "./benchmark-report.ts";
import { runWhatCompiles } from "./broken-tests.ts";
import { type Browser, type BrowserName, findBrowser } from "./browsers.ts";
import { Discovery, matcherOf, type TestClass } from "./discovery.ts";
import { classFaults, methodFaults } from "./faults.ts";
import { junitXml } from "./junit-xml.ts";
import { type GroupOptions, notCompiled, runGroup, type TestResult } from "./test-group.ts";
import { withJUnitHint } from "./unsupported.ts";

export interface TestOptions extends GroupOptions {
  readonly browser?: BrowserName | "node";
  readonly notHeadless?: boolean;
  readonly filter?: string;
  readonly junitXml?: string;
  readonly benchmarkDir: string;
}

const TEST_FOLDERS = ["src/test/java", "src/test/resources", "test"];
const LABELS = { passed: "ok  ", failed: "FAIL", error: "FAIL", skipped: "skip" } as const;

export function testClasspath(options: TestOptions): readonly string[] {
  return classpathLocations(options, TEST_FOLDERS);
}

/** Null stands for Node, where the tests of no module run by default. */
function browserFor(module: string | null, { browser, notHeadless }: TestOptions): Browser | null {
  if (browser === "node" || (browser === undefined && module === null)) return null;
  return findBrowser(browser, !notHeadless);
}

function verdictOf({ status, test, name, trace }: TestResult): string {
  const verdict = `${LABELS[status]} ${test.info.canonicalName}.${name}`;
  if (status === "passed" || trace === "") return verdict;
  const detail = status === "skipped" ? (trace.split("\n")[0] ?? "") : trace.trimEnd();
  return `${verdict}\n${detail.replace(/^/gm, "     ")}`;
}

/** True when there were tests, and none has failed. */
export async function runTests(patterns: readonly string[], given: TestOptions, plain: Terminal): Promise<boolean> {
  const terminal: Terminal = { ...plain, messages: (messages) => plain.messages(messages.map(withJUnitHint)) };
  const options = { ...given, classpath: testClasspath(given) };
  const compilation = new Compilation();
  const classpath = openClasspath(options, compilation.report);
  const program = new JavaProgram(wholeClasspath(classpath, options.encoding ?? null), options, compilation);
  const names = patterns.map((pattern) => logicalName(pattern, ".java", options));
  const isWanted = matcherOf(options.filter ?? "*");
  const found = new Discovery(program.classes, compilation.report).find(classpath, names);
  const tests = found
    .map((test) => ({ ...test, tests: test.tests.filter(({ name }) => isWanted(name)) }))
    .filter((test) => test.tests.length > 0);
  terminal.messages(compilation.messages);
  if (found.length > 0 && tests.length === 0) terminal.line(`no test method matches ${options.filter}`);

  const results: TestResult[] = [];
  const onResult = (result: TestResult): void => {
    results.push(result);
    terminal.line(verdictOf(result));
  };
  const refuses = (faults: readonly Diagnostic[], test: TestClass, method: MethodInfo | null): boolean => {
    if (faults.length === 0) return false;
    terminal.messages(toMessages(faults));
    onResult({ ...notCompiled(test, method), trace: faults.map(({ message }) => message).join("\n") });
    return true;
  };
  const sound = tests
    .filter((test) => !refuses(classFaults(test), test, null))
    .map((test) => ({
      ...test,
      tests: test.tests.filter((method) => !refuses(methodFaults(test, method), test, method)),
    }))
    .filter((test) => test.tests.length > 0);
  for (const module of new Set(sound.map((test) => test.module))) {
    const browser = browserFor(module, options);
    const group = { tests: sound.filter((test) => test.module === module), broken: [] };
    await runWhatCompiles(group, (part) => runGroup(part, browser, options, terminal, onResult), {
      onErrors: terminal.messages,
      onBrokenClass: (test) => onResult(notCompiled(test, null)),
    });
  }

  if (options.junitXml !== undefined) writeFile(options.junitXml, junitXml(results));
  const measured = results.filter(({ trials }) => trials.length > 0);
  if (measured.length > 0) {
    const path = join(options.benchmarkDir, `report-${Date.now()}.xml`);
    writeFile(path, benchmarkReport(measured, new Date()));
    terminal.line(`wrote ${path}`);
  }
  const count = (...statuses: string[]): number => results.filter(({ status }) => statuses.includes(status)).length;
  const failed = count("failed", "error") + compilation.messages.filter(({ severity }) => severity === "error").length;
  if (count("skipped") > 0) terminal.line(`${count("skipped")} skipped`);
  terminal.line(`${count("passed")} passed, ${failed} failed`);
  return failed === 0 && results.length > 0;
}

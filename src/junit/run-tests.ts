/** `gwtc test`: finds the tests, runs them module by module, and reports. */
import { join } from "node:path";
import { writeFile } from "../backend/linkers/write-output.ts";
import type { Terminal } from "../devserver/serve.ts";
import { Compilation } from "../driver/compilation.ts";
import { JavaProgram } from "../driver/java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "../driver/open-classpath.ts";
import { wholeClasspath } from "../driver/source-paths.ts";
import { benchmarkReport } from "./benchmark-report.ts";
import { type BrowserName, findBrowser } from "./browsers.ts";
import { Discovery, matcherOf, type TestClass } from "./discovery.ts";
import { junitXml } from "./junit-xml.ts";
import { type GroupOptions, runGroup, type TestResult } from "./test-group.ts";

export interface TestOptions extends GroupOptions {
  readonly browser?: BrowserName | "node";
  readonly filter?: string;
  readonly junitXml?: string;
  readonly benchmarkDir: string;
}

const TEST_FOLDERS = ["src/test/java", "src/test/resources", "test"];

export function testClasspath(options: TestOptions): readonly string[] {
  return classpathLocations(options, TEST_FOLDERS);
}

/** True when there were tests, and none has failed. */
export async function runTests(patterns: readonly string[], given: TestOptions, terminal: Terminal): Promise<boolean> {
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
    const { status, test, name, trace } = result;
    terminal.line(
      `${status === "failed" || status === "error" ? "FAIL" : status === "passed" ? "ok  " : "skip"} ${test.info.canonicalName}.${name}`,
    );
    if (status !== "passed" && trace !== "")
      terminal.line((status === "skipped" ? (trace.split("\n")[0] ?? "") : trace.trimEnd()).replace(/^/gm, "     "));
  };
  for (const module of new Set(tests.map((test) => test.module))) {
    const inNode = options.browser === "node" || (options.browser === undefined && module === null);
    const browser = inNode ? null : findBrowser(options.browser as BrowserName | undefined);
    // A class that does not compile must not keep the others from running, so a group with errors is halved.
    const run = async (group: readonly TestClass[]): Promise<void> => {
      if (await runGroup(group, browser, options, terminal, { quiet: group.length > 1, onResult })) return;
      const [only] = group;
      if (only !== undefined && group.length === 1) return onResult(notCompiled(only));
      await run(group.slice(0, group.length >> 1));
      await run(group.slice(group.length >> 1));
    };
    await run(tests.filter((test) => test.module === module));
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

function notCompiled(test: TestClass): TestResult {
  return {
    test,
    method: null,
    name: "(compile)",
    status: "error",
    trace: "it does not compile",
    trials: [],
    milliseconds: 0,
    agent: "",
  };
}

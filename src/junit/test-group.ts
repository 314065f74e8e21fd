/** Compiles and runs test classes that share a module. */

import { readFileSync } from "node:fs";
import { type Exchange, listen, readJson, refuse, send } from "../devserver/http.ts";
import { ModuleSite, programText } from "../devserver/module-site.ts";
import type { SessionOptions } from "../devserver/session.ts";
import type { Terminal } from "../devserver/terminal.ts";
import type { Message } from "../diagnostics/render.ts";
import { annotationValues } from "../generators/declarations.ts";
import type { MethodInfo } from "../generators/generator.ts";
import { installedPath } from "../installation.ts";
import { ModuleServlets } from "../servlets/module-servlets.ts";
import { type Group, isBroken } from "./broken-tests.ts";
import type { Browser } from "./browsers.ts";
import { reasonToSkip, type TestClass } from "./discovery.ts";
import { Dispatcher, type Outcome, type Signal } from "./dispatcher.ts";
import { AFTER_ALL, classFixture, testId } from "./harness.ts";
import { TestProcess } from "./test-process.ts";
import { sessionFor } from "./test-session.ts";

export interface GroupOptions extends Omit<SessionOptions, "module"> {
  readonly port: number;
  /** For one test, in seconds. */
  readonly timeout: number;
  readonly noserver?: boolean;
}

export interface TestResult extends Outcome {
  readonly test: TestClass;
  /** Null for the step after all tests of a class. */
  readonly method: MethodInfo | null;
  readonly name: string;
  readonly milliseconds: number;
  readonly agent: string;
}

const BENCHMARK_MILLISECONDS = 30 * 60_000;

/** Gives null when they have run, and the messages of the compile when that has failed. */
export async function runGroup(
  group: Group,
  browser: Browser | null,
  options: GroupOptions,
  terminal: Terminal,
  onResult: (result: TestResult) => void,
): Promise<readonly Message[] | null> {
  const site = new ModuleSite(sessionFor(group, options), "", () => {});
  const values = new Map([["user.agent", browser?.name === "firefox" ? "gecko1_8" : "safari"]]);
  const build = await site.build(values);
  if (!build?.script) return build?.messages ?? [];
  terminal.messages(build.messages);
  const { script } = build;

  const client = readFileSync(installedPath("lib/devserver/tests.js"), "utf8");
  const clientFor = (launch: number): string =>
    `globalThis.gwtcTestHost = ${JSON.stringify({ url: server.url, launch })};\n${client}`;
  const name = site.opened?.module.outputName ?? "";
  const folder = `${encodeURIComponent(name)}/`;
  const dispatcher = new Dispatcher((launch) => {
    if (browser !== null) return new TestProcess(browser, `${server.url}${folder}gwtc-tests.html?launch=${launch}`);
    const run = `((run) => setTimeout(() => run(globalThis, undefined, ${JSON.stringify(server.url + folder)})))`;
    return new TestProcess(null, programText(script, run) + clientFor(launch));
  }, terminal.line);
  const servlets = new ModuleServlets(options, terminal.line);
  const withJavaOutput = async (signal: Signal): Promise<Signal> =>
    signal.output?.includes("gwtc.program.js")
      ? { ...signal, output: (await site.withJavaFrames(signal.output)) || undefined }
      : signal;
  const handle = async (exchange: Exchange): Promise<void> => {
    const { path, query, response } = exchange;
    if (path === "/__gwtc/tests") {
      const signal = (await readJson(exchange)) as Signal | null;
      const next = signal && (await dispatcher.receive(await withJavaOutput(signal)));
      return send(response, ".json", JSON.stringify({ next }));
    }
    if (path === `/${name}/gwtc-tests.html`) {
      const scripts = `<script>${clientFor(Number(query.get("launch")))}</script><script src="${encodeURIComponent(name)}.nocache.js"></script>`;
      return send(response, path, `<!doctype html><meta charset="utf-8"><title>Tests</title><body>${scripts}`);
    }
    if (!(await site.serve(exchange)) && !(await servlets.serve(exchange, site.built)))
      refuse(response, 404, "The module has no such file.");
  };
  const server = await listen("127.0.0.1", options.port, handle, terminal.failure);
  try {
    await servlets.prepare(site.built);
    for (const test of group.tests) {
      // What one class leaves in the page must not decide the tests of the next.
      if (browser !== null) await dispatcher.renewPage();
      const hasFixture = classFixture(test).after.length > 0 && whySkipped(test, null) === null;
      for (const method of [...test.tests, ...(hasFixture ? [null] : [])]) {
        if (method !== null && isBroken(test, method, group.broken)) {
          onResult(notCompiled(test, method));
          continue;
        }
        const result = await runTest(dispatcher, test, method, options);
        const trace = await site.withJavaFrames(result.trace);
        if (method !== null || result.status !== "passed") onResult({ ...result, trace });
      }
    }
  } finally {
    await dispatcher.stop();
    await Promise.all([server.close(), servlets.stop()]);
  }
  return null;
}

/** Without a method, it is the class that does not compile. */
export function notCompiled(test: TestClass, method: MethodInfo | null): TestResult {
  const name = method?.name ?? "(compile)";
  return { test, method, name, status: "error", trace: "it does not compile", trials: [], milliseconds: 0, agent: "" };
}

function whySkipped(test: TestClass, method: MethodInfo | null): string | null {
  const declarations = [...test.outers.map(({ info }) => info), test.info, ...(method ? [method] : [])];
  return declarations.map(reasonToSkip).find((reason) => reason !== null) ?? null;
}

async function runTest(
  dispatcher: Dispatcher,
  test: TestClass,
  method: MethodInfo | null,
  { timeout }: GroupOptions,
): Promise<TestResult> {
  const [shown] = (method && annotationValues(method, "org.junit.jupiter.api.DisplayName")) ?? [];
  const about = { test, method, name: String(shown ?? method?.name ?? AFTER_ALL) };
  const reason = whySkipped(test, method);
  if (reason !== null) return { ...about, status: "skipped", trace: reason, trials: [], milliseconds: 0, agent: "" };
  const own = Number(method?.annotations.find(({ type }) => type === "org.junit.Test")?.values.timeout ?? 0);
  await dispatcher.prepare();
  const start = performance.now();
  const outcome = await dispatcher.run(
    testId(test, method?.name ?? AFTER_ALL),
    own || (test.style === "benchmark" ? BENCHMARK_MILLISECONDS : timeout * 1000),
  );
  return { ...about, ...outcome, milliseconds: performance.now() - start, agent: dispatcher.agent };
}

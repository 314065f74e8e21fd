/** Compiles and runs test classes that share a module. */
import { readFileSync } from "node:fs";
import { type Exchange, listen, readJson, refuse, send } from "../devserver/http.ts";
import { withJavaFrames } from "../devserver/java-stacks.ts";
import { ModuleSite, programText } from "../devserver/module-site.ts";
import type { Terminal } from "../devserver/serve.ts";
import { Session, type SessionOptions } from "../devserver/session.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { callingEntry } from "../driver/entry-points.ts";
import { sourcePathOf } from "../frontend/declare/class-table.ts";
import { annotationValues } from "../generators/declarations.ts";
import type { MethodInfo } from "../generators/generator.ts";
import { installedPath } from "../installation.ts";
import { ModuleServlets } from "../servlets/container.ts";
import { type Browser, TestProcess } from "./browsers.ts";
import { hasRole, type TestClass } from "./discovery.ts";
import { Dispatcher, type Outcome, type Signal } from "./dispatcher.ts";
import { AFTER_ALL, harnessSources, START_CLASS, testId } from "./harness.ts";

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

const MODULE = "GwtcTestModule";
const BENCHMARK_MILLISECONDS = 30 * 60_000;

/** Tests that name no module have the whole classpath as their source path. */
function sessionFor(tests: readonly TestClass[], options: GroupOptions): Session {
  const module = tests[0]?.module ?? null;
  const inherits = ["com.google.gwt.junit.JUnit", module ?? []]
    .flat()
    .map((name) => `<inherits name="${name.replace(/[^\p{L}\p{N}_$.-]/gu, "?")}"/>`);
  const xml = `<module>${inherits.join("")}<source path="${module === null ? "" : "-"}" excludes="node_modules/**"/><public path="-"/></module>`;
  const path = `${MODULE}.gwt.xml`;
  const files = new Map([
    [path, { path, displayPath: `(the module of ${tests[0]?.info.name})`, read: () => Buffer.from(xml) }],
  ]);
  return new Session({
    ...options,
    style: "pretty",
    module: MODULE,
    outputName: module ?? undefined,
    synthetic: {
      classpath: { list: (folder) => ({ files: folder === "" ? files : new Map(), folders: [] }) },
      entry({ program }) {
        for (const [name, source] of harnessSources(tests))
          program.classes.addFile(sourcePathOf(name), new SourceFile(`generated/${sourcePathOf(name)}`, source));
        return callingEntry({ owner: START_CLASS, selector: "start()" });
      },
    },
  });
}

/** False when they do not compile; the terminal then has the errors, unless `quiet`. */
export async function runGroup(
  tests: readonly TestClass[],
  browser: Browser | null,
  options: GroupOptions,
  terminal: Terminal,
  { quiet, onResult }: { readonly quiet: boolean; onResult(result: TestResult): void },
): Promise<boolean> {
  const site = new ModuleSite(sessionFor(tests, options), "", () => {});
  const values = new Map([["user.agent", browser?.name === "firefox" ? "gecko1_8" : "safari"]]);
  const build = await site.build(values);
  if (build?.script || !quiet) terminal.messages(build?.messages ?? []);
  if (!build?.script) return false;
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
  const handle = async (exchange: Exchange): Promise<void> => {
    const { path, query, response } = exchange;
    if (path === "/__gwtc/tests") {
      const signal = (await readJson(exchange)) as Signal | null;
      return send(response, ".json", JSON.stringify({ next: signal && (await dispatcher.receive(signal)) }));
    }
    if (path === `/${name}/gwtc-tests.html`) {
      const scripts = `<script>${clientFor(Number(query.get("launch")))}</script><script src="${encodeURIComponent(name)}.nocache.js"></script>`;
      return send(response, path, `<!doctype html><meta charset="utf-8"><title>Tests</title><body>${scripts}`);
    }
    if (!(await site.serve(exchange)) && !(await servlets.serve(exchange, site.built)))
      refuse(response, 404, "The module has no such file.");
  };
  const server = await listen("127.0.0.1", options.port, handle, terminal.bug);
  try {
    await servlets.prepare(site.built);
    for (const test of tests) {
      const hasFixture = test.methods.some((method) => hasRole(method, "afterAll")) && !hasRole(test.info, "disabled");
      for (const method of [...test.tests, ...(hasFixture ? [null] : [])]) {
        const result = await runTest(dispatcher, test, method, options);
        const trace =
          browser === null
            ? await withJavaFrames(result.trace, script.map, 1)
            : await site.withJavaFrames(result.trace);
        if (method !== null || result.status !== "passed") onResult({ ...result, trace });
      }
    }
  } finally {
    await dispatcher.stop();
    await Promise.all([server.close(), servlets.stop()]);
  }
  return true;
}

async function runTest(
  dispatcher: Dispatcher,
  test: TestClass,
  method: MethodInfo | null,
  { timeout }: GroupOptions,
): Promise<TestResult> {
  const [shown] = (method && annotationValues(method, "org.junit.jupiter.api.DisplayName")) ?? [];
  const about = { test, method, name: String(shown ?? method?.name ?? AFTER_ALL) };
  if (hasRole(test.info, "disabled") || (method !== null && hasRole(method, "disabled"))) {
    return { ...about, status: "skipped", trace: "", trials: [], milliseconds: 0, agent: "" };
  }
  const own = Number(method?.annotations.find(({ type }) => type === "org.junit.Test")?.values.timeout ?? 0);
  await dispatcher.prepare();
  const start = performance.now();
  const outcome = await dispatcher.run(
    testId(test, method?.name ?? AFTER_ALL),
    own || (test.style === "benchmark" ? BENCHMARK_MILLISECONDS : timeout * 1000),
  );
  return { ...about, ...outcome, milliseconds: performance.now() - start, agent: dispatcher.agent };
}

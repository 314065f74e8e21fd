/**
 * Runs the draft build of a fixture, and finds which of the JRE's methods it reaches and which of those run. The size
 * report lists the first. V8 counts the calls of each function, and the source map says where that was written.
 */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SourceMapConsumer } from "source-map";
import type { compile, Message } from "../../src/driver/compile.ts";
import { type Fixture, runFixture, type ScriptRun } from "../fixtures.ts";
import type { JreMethod } from "./jre-methods.ts";

/** The names of methods. */
export interface Coverage {
  readonly reached: readonly string[];
  readonly executed: readonly string[];
}

export interface Trace extends Coverage, ScriptRun {
  readonly messages: readonly Message[];
}

export async function traceFixture(
  compiler: typeof compile,
  { name, className, folder }: Pick<Fixture, "name" | "className" | "folder">,
  methods: readonly JreMethod[],
): Promise<Trace> {
  const work = mkdtempSync(join(tmpdir(), "gwtc-coverage-"));
  try {
    const [out, counts] = [join(work, "main.js"), join(work, "counts")];
    const options = { draft: true, style: "detailed", sourceMaps: true, report: true, verify: true } as const;
    const { messages, permutations } = await compiler({ main: className, classpath: [folder], out, ...options });
    const script = permutations[0]?.script;
    if (script === undefined) throw new Error(`${name} does not compile: ${JSON.stringify(messages, null, 2)}`);
    const run = runFixture(script, { NODE_V8_COVERAGE: counts });
    const reported = methodsInReport(readFileSync(join(work, "main.report.html"), "utf8"));
    const reached = methods.filter((method) => reported.has(method.name));
    const executed = await SourceMapConsumer.with(readFileSync(`${out}.map`, "utf8"), null, (map) =>
      run.status === 0 ? executedAmong(reached, readFunctions(counts), script, map) : [],
    );
    return { messages, ...run, reached: reached.map(({ name }) => name), executed: executed.map(({ name }) => name) };
  } finally {
    rmSync(work, { recursive: true });
  }
}

/** The row of each method has its name for an anchor. */
function methodsInReport(page: string): Set<string> {
  return new Set([...page.matchAll(/ id="0-([^"]+)"/g)].map(([, name = ""]) => decodeURIComponent(name)));
}

function readFunctions(folder: string): Profiler.FunctionCoverage[] {
  return readdirSync(folder).flatMap((file) => {
    const { result }: Profiler.TakePreciseCoverageReturnType = JSON.parse(readFileSync(join(folder, file), "utf8"));
    return result.filter(({ url }) => url === "[stdin]").flatMap(({ functions }) => functions);
  });
}

function executedAmong(
  reached: readonly JreMethod[],
  functions: readonly Profiler.FunctionCoverage[],
  script: string,
  map: SourceMapConsumer,
): JreMethod[] {
  const byPlace = new Map<string, JreMethod[]>();
  for (const method of reached) {
    const { file, line, column } = method.position;
    const place = `${file}:${line}:${column - 1}`;
    byPlace.set(place, [...(byPlace.get(place) ?? []), method]);
  }
  const lineStarts = [0, ...[...script.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const located = functions.map(({ functionName, ranges }) => {
    const { startOffset = 0, count = 0 } = ranges[0] ?? {};
    const index = lineStarts.findLastIndex((start) => start <= startOffset);
    const found = map.originalPositionFor({ line: index + 1, column: startOffset - (lineStarts[index] ?? 0) });
    const overloads = byPlace.get(`${found.source}:${found.line}:${found.column}`) ?? [];
    return { overloads, method: overloadNamed(functionName, overloads), count };
  });
  // A constructor that is merged into the allocation has the name of its class. It is the overload that is left over.
  const named = new Set(located.map(({ method }) => method));
  const executed = located
    .filter(({ count }) => count > 0)
    .flatMap(({ overloads, method }) => {
      const left = overloads.filter((overload) => !named.has(overload));
      return method ?? (left.length === 1 ? left : []);
    });
  return [...new Set(executed)];
}

/** The overloads of one TypeScript method share a place. In the detailed style, a name ends with the parameter types. */
function overloadNamed(functionName: string, overloads: readonly JreMethod[]): JreMethod | undefined {
  const lettersOf = (text: string) => text.replaceAll("[]", "Array").replace(/[^a-z\d]/gi, "");
  const name = lettersOf(functionName.replace(/_\d+$/, ""));
  return overloads.find(({ selector }) => name.endsWith(lettersOf(selector)));
}

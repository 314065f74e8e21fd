/** Measures one workload with each compiler in turn, so that a slow minute of the machine hits them all. */
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { jdkTool } from "../src/jvm/jdk.ts";
import { type Compiled, type Compiler, gwtc, javac } from "./compilers.ts";
import { type Cost, execute } from "./processes.ts";
import { isTimed, type Workload } from "./workloads.ts";

export interface Build extends Cost {
  readonly bytes: number;
  readonly gzipped: number;
}

export interface Measurement {
  readonly workload: string;
  /** By compiler. One that cannot take the workload is missing. */
  readonly builds: ReadonlyMap<string, Build>;
  /** gwtc's time with a warm cache and one file changed. */
  readonly warmSeconds: number | null;
  /** Milliseconds a round, by case and then by compiler. */
  readonly speeds: ReadonlyMap<string, ReadonlyMap<string, number>>;
}

export interface Plan {
  readonly compilers: readonly Compiler[];
  readonly compiles: number;
  readonly runs: number;
  readonly scratch: string;
}

interface Script {
  readonly host: Compiler["host"];
  readonly script: string;
}

export const BY_HAND = "by hand";
const RUN_SCRIPT = fileURLToPath(new URL("run-script.cjs", import.meta.url));

export const median = (values: readonly number[]): number =>
  [...values].sort((one, other) => one - other)[values.length >> 1] ?? Number.NaN;

export function measure(workload: Workload, plan: Plan): Measurement {
  const builds = new Map<string, Build>();
  const scripts = new Map<string, Script>(workload.twin ? [[BY_HAND, { host: "plain", script: workload.twin }]] : []);
  for (const [{ name, host }, results] of compileInTurn(workload, plan)) {
    const script = results[0]?.script;
    if (script === undefined) continue;
    const code = readFileSync(script);
    builds.set(name, {
      seconds: median(results.map(({ seconds }) => seconds)),
      megabytes: median(results.map(({ megabytes }) => megabytes)),
      bytes: code.length,
      gzipped: gzipSync(code, { level: 9 }).length,
    });
    scripts.set(name, { host, script });
  }
  const speeds = new Map<string, ReadonlyMap<string, number>>();
  for (const argument of workload.module ? [] : (workload.cases ?? [null])) {
    const expected = workload.library && resultOnJvm(workload, plan.scratch);
    const times = runInTurn(scripts, argument, isTimed(workload) ? plan.runs : 1, expected);
    if (isTimed(workload)) speeds.set(argument ?? workload.name, times);
  }
  return { workload: workload.name, builds, warmSeconds: warmCompile(workload, plan), speeds };
}

function compileInTurn(workload: Workload, { compilers, compiles, scratch }: Plan): Map<Compiler, Compiled[]> {
  const results = new Map(compilers.map((compiler): [Compiler, Compiled[]] => [compiler, []]));
  for (let turn = 0; turn < compiles; turn++) {
    for (const [compiler, earlier] of results) {
      try {
        const compiled = compiler.compile(workload, mkdtempSync(join(scratch, "out-")));
        if (compiled !== null) earlier.push(compiled);
      } catch (error) {
        if (compiler.host === "plain") throw error;
        console.warn(`${compiler.name} cannot compile ${workload.name}, and is left out. ${error}`);
        results.delete(compiler);
      }
    }
  }
  return results;
}

const withoutTimes = (output: string): string => output.replace(/^time .*\n/gm, "");

export function resultOnJvm(workload: Workload, scratch: string): string {
  const { path } = javac(workload, mkdtempSync(join(scratch, "classes-")));
  return withoutTimes(execute([jdkTool("java"), "-cp", path, workload.main ?? ""]).output);
}

/** The time of a process is the median of its later half of rounds, and that of a program is its best process's. */
export function runInTurn(
  scripts: ReadonlyMap<string, Script>,
  argument: string | null,
  runs: number,
  expected?: string,
): Map<string, number> {
  const best = new Map<string, number>();
  let first = expected === undefined ? undefined : { name: "the JVM", result: expected };
  for (let turn = 0; turn < runs; turn++) {
    for (const [name, { host, script }] of scripts) {
      const args = argument === null ? [] : [argument];
      const { output } = execute([process.execPath, RUN_SCRIPT, host, script, ...args]);
      const result = withoutTimes(output);
      first ??= { name, result };
      if (result === "" || result !== first.result) {
        // Nobody can change a library so that a peer computes it exactly.
        if (result === "" || host === "plain" || expected === undefined)
          throw new Error(`${name} printed\n${result}\nbut ${first.name} printed\n${first.result}`);
        if (turn === 0) console.warn(`${name} has another result than the JVM, but is timed`);
      }
      const rounds = [...output.matchAll(/^time (.*)/gm)].map((match) => Number(match[1]));
      best.set(name, Math.min(best.get(name) ?? Infinity, median(rounds.slice(rounds.length >> 1))));
    }
  }
  return best;
}

function warmCompile(workload: Workload, { compiles, scratch }: Plan): number | null {
  const { editable } = workload;
  if (editable === undefined) return null;
  const compiler = gwtc("warm", ["--cache-dir", mkdtempSync(join(scratch, "cache-"))]);
  const times = Array.from({ length: compiles + 1 }, () => {
    // The first string in the file gets longer: a change of code, which the output must show.
    writeFileSync(editable, readFileSync(editable, "utf8").replace('"', '"+'));
    return compiler.compile(workload, mkdtempSync(join(scratch, "out-")))?.seconds ?? Number.NaN;
  });
  return median(times.slice(1));
}

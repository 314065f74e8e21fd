/**
 * `npm run fuzz:library -- [first seed] [count] [name]` runs the fixtures that make random calls to the JRE with other
 * seeds, on the JVM and compiled by gwtc. It prints the first call of each run whose result differs.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../src/driver/compile.ts";
import { listFixtures } from "./fixtures.ts";
import { java, javac } from "./jvm.ts";

/** A random pattern may take exponential time. gwtc's output gets ten times as long. */
const MOST_MILLISECONDS = 20_000;

function linesOnJvm(className: string, env: NodeJS.ProcessEnv): string[] | null {
  try {
    return java(work, [className], env, MOST_MILLISECONDS).split("\n");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ETIMEDOUT") return null;
    throw error;
  }
}

const [first = "100", count = "10", wanted = ""] = process.argv.slice(2);
const fixtures = listFixtures().filter(({ name }) => name.startsWith("jre/Random") && name.includes(wanted));
const work = mkdtempSync(join(tmpdir(), "gwtc-fuzz-"));
try {
  for (const { name, className, folder, source } of fixtures) {
    const script = join(work, `${className}.cjs`);
    const { ok, messages } = await compile({ main: className, classpath: [folder], out: script });
    const errors = ok ? javac([source], folder, work) : messages[0]?.message;
    if (errors !== null) throw new Error(`${name} does not compile: ${errors}`);
    let [results, differences] = [0, 0];
    for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
      const env = { TRACE: "1", SEED: String(seed), TZ: "UTC" };
      const expected = linesOnJvm(className, env);
      if (expected === null) {
        console.log(`${name}, seed ${seed} is skipped: it takes too long on the JVM`);
        continue;
      }
      const { stdout, stderr } = spawnSync(process.execPath, [script], {
        env,
        encoding: "utf8",
        maxBuffer: 2 ** 28,
        timeout: 10 * MOST_MILLISECONDS,
      });
      const actual = (stdout + stderr).split("\n");
      const line = expected.findIndex((text, index) => text !== actual[index]);
      results += expected.length;
      if (line < 0) continue;
      differences++;
      process.exitCode = 1;
      console.log(`${name}, seed ${seed}, line ${line + 1}\n  JVM:  ${expected[line]}\n  gwtc: ${actual[line]}`);
    }
    console.log(`${name}: ${results} results, and ${differences} of ${count} runs differ`);
  }
} finally {
  rmSync(work, { recursive: true });
}

/**
 * `npm run fuzz -- [first seed] [count]` compares the JVM with gwtc on generated programs. A program that differs is
 * cut down and left in a temporary folder, ready to become a fixture.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { modesFor, outputOf, shrink } from "./fuzz/compare.ts";
import { type GeneratedProgram, generateProgram } from "./fuzz/program.ts";
import { jdkTool } from "./jdk.ts";

const BATCH = 100;

const RUNNER = `public class Runner {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      try (var out = new java.io.PrintStream(name + ".out", "UTF-8")) {
        System.setOut(out);
        Class.forName(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      }
    }
  }
}`;

function runOnJvm(programs: readonly GeneratedProgram[], folder: string): void {
  const names = programs.map(({ className }) => className);
  for (const { className, source } of programs) writeFileSync(join(folder, `${className}.java`), source);
  writeFileSync(join(folder, "Runner.java"), RUNNER);
  const sources = [...names, "Runner"].map((name) => `${name}.java`);
  const options = { cwd: folder, stdio: "inherit" } as const;
  execFileSync(jdkTool("javac"), ["-J-XX:TieredStopAtLevel=1", "-nowarn", "-d", "classes", ...sources], options);
  execFileSync(jdkTool("java"), ["-cp", "classes", "Runner", ...names], options);
}

async function agrees(program: GeneratedProgram, folder: string): Promise<boolean> {
  const path = join(folder, program.className);
  const expected = readFileSync(`${path}.out`, "utf8");
  for (const mode of modesFor(program)) {
    const actual = await outputOf(program.className, folder, mode);
    if (actual === expected) continue;
    writeFileSync(`${path}.${mode}`, actual);
    console.error(`${path}.java differs in ${mode} mode`);
    writeFileSync(`${path}.java`, await shrink(program, folder, mode));
    return false;
  }
  return true;
}

const [first = 0, count = BATCH] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed += BATCH) {
  const folder = mkdtempSync(join(tmpdir(), "gwtc-fuzz-"));
  const programs = Array.from({ length: Math.min(BATCH, first + count - seed) }, (_, index) =>
    generateProgram(seed + index),
  );
  runOnJvm(programs, folder);
  for (const program of programs) if (!(await agrees(program, folder))) process.exit(1);
  rmSync(folder, { recursive: true });
  console.log(`seeds ${first} to ${seed + programs.length - 1} agree`);
}

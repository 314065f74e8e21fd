/**
 * `npm run fuzz -- [first seed] [count]` compares the JVM with gwtc on generated programs. A program that differs is
 * cut down and left in a temporary folder, ready to become a fixture.
 */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { differingMode } from "./fuzz/compare.ts";
import { outputsOnJvm } from "./fuzz/oracle.ts";
import { generateProgram } from "./fuzz/program.ts";
import { shrink } from "./fuzz/shrink.ts";

const BATCH = 100;
const VERIFIED_EVERY = 10;

const [first = 0, count = BATCH] = process.argv.slice(2).map(Number);
for (let seed = first; seed < first + count; seed += BATCH) {
  const folder = mkdtempSync(join(tmpdir(), "gwtc-fuzz-"));
  const programs = Array.from({ length: Math.min(BATCH, first + count - seed) }, (_, index) =>
    generateProgram(seed + index),
  );
  const expected = outputsOnJvm(programs, folder);
  for (const [index, program] of programs.entries()) {
    const mode = await differingMode(program, expected[index] ?? "", index % VERIFIED_EVERY === 0);
    if (mode === null) continue;
    const path = join(folder, `${program.className}.java`);
    console.error(`${path} differs in ${mode} mode; cutting it down`);
    writeFileSync(path, await shrink(program, mode, folder));
    process.exit(1);
  }
  rmSync(folder, { recursive: true });
  console.log(`seeds ${first} to ${seed + programs.length - 1} agree`);
}

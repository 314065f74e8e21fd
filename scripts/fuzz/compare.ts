/** Runs a generated program through gwtc in each mode. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { type CommonOptions, compile, type MainOptions } from "../../src/driver/compile.ts";
import { loadLibrary } from "../../src/driver/java-program.ts";
import { Memory } from "../../src/driver/memory.ts";
import type { ProgramOptions } from "../../src/driver/program-options.ts";
import type { GeneratedProgram } from "./program.ts";

const MODES = {
  draft: { draft: true, style: "pretty" },
  optimized: {},
  unchecked: { checks: "none" },
} as const satisfies Record<string, CommonOptions>;

export type Mode = keyof typeof MODES;

export const REJECTED = "rejected: ";

const LIBRARY = loadLibrary();

/** The first mode in which the program does not print that. Checking the IR after every pass doubles the time. */
export function differingMode(program: GeneratedProgram, expected: string, verify = true): Promise<Mode | null> {
  const modes: Mode[] = program.failsChecks ? ["draft", "optimized"] : ["draft", "optimized", "unchecked"];
  return withSource(program, async (options) => {
    for (const mode of modes) if ((await run({ ...options, ...MODES[mode], verify })) !== expected) return mode;
    return null;
  });
}

export function outputOf(program: GeneratedProgram, mode: Mode): Promise<string> {
  return withSource(program, (options) => run({ ...options, ...MODES[mode], verify: true }));
}

/** The compiles that use these options share the front end's work, as permutations do. */
async function withSource<Result>(
  { className, source }: GeneratedProgram,
  work: (options: MainOptions & ProgramOptions) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "gwtc-fuzz-"));
  try {
    writeFileSync(join(folder, `${className}.java`), source);
    return await work({ main: className, classpath: [folder], memory: new Memory(null, LIBRARY) });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** What the program prints, or what went wrong instead. */
async function run(options: MainOptions): Promise<string> {
  let output = "";
  const log = (line: string) => {
    output += `${line}\n`;
  };
  try {
    const { messages, permutations } = await compile(options);
    if (permutations[0] === undefined) return REJECTED + JSON.stringify(messages[0]);
    runInNewContext(permutations[0].script, { console: { log, error: log } }, { timeout: 10_000 });
  } catch (error) {
    log(`crashed: ${error instanceof Error && error.cause ? error.cause : error}`);
  }
  return output;
}

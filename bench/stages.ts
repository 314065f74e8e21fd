/** `npm run bench:stages`: the time per stage, the peak memory and the output size of cold compiles. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import type { MainOptions } from "../src/driver/options.ts";
import { writeLargeProgram } from "./large-program.ts";

interface Measurement {
  readonly timings: Readonly<Record<string, number>>;
  /** Milliseconds since the process began. */
  readonly total: number;
  readonly kilobytes: number;
  readonly script: string;
}

const RUNS = 3;
const PROGRAMS = fileURLToPath(new URL("programs", import.meta.url));
const COMPILE_ONCE = fileURLToPath(new URL("compile-once.js", import.meta.url));

function measure(options: MainOptions): Measurement {
  const words = [COMPILE_ONCE, JSON.stringify(options)];
  return JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8", maxBuffer: 2 ** 28 }));
}

function rowFor(options: MainOptions): Record<string, number> {
  const runs = Array.from({ length: RUNS }, () => measure(options)).sort((one, other) => one.total - other.total);
  const { timings, total, kilobytes, script } = runs[RUNS >> 1] as Measurement;
  const times = Object.entries({ ...timings, total }).map(([stage, time]) => [stage, Math.round(time)]);
  const sizes = {
    MB: Math.round(kilobytes / 1024),
    bytes: script.length,
    gzipped: gzipSync(script, { level: 9 }).length,
  };
  return { ...Object.fromEntries(times), ...sizes };
}

const folder = mkdtempSync(join(tmpdir(), "gwtc-bench-"));
try {
  const large = { main: writeLargeProgram(folder, 50_000), classpath: [folder] };
  console.log(
    `Milliseconds, the median of ${RUNS} runs, on Node ${process.version} and ${cpus().length} x ${cpus()[0]?.model}`,
  );
  console.table({
    "hello world": rowFor({ main: "Hello", classpath: [PROGRAMS] }),
    collections: rowFor({ main: "Containers", classpath: [PROGRAMS] }),
    "50,000 lines": rowFor(large),
    "50,000 lines, draft": rowFor({ ...large, draft: true }),
  });
} finally {
  rmSync(folder, { recursive: true });
}

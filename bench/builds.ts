/**
 * Times the builds of one program beside a cold one: on one thread, and after no change. The arguments are those of
 * `gwtc compile` without `--out`, or the number of lines of a generated application.
 */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { makeTemporaryFolder } from "../src/files/temporary-folder.ts";
import { installedPath } from "../src/installation/installation.ts";
import { writeLargeProgram } from "./large-program.ts";
import { median } from "./measure.ts";
import { execute } from "./processes.ts";

const TURNS = 3;

const scratch = makeTemporaryFolder("gwtc-builds-");
const sources = makeTemporaryFolder("gwtc-sources-");
const given = process.argv.slice(2);
const lines = Number(given[0] ?? 100_000);
const program = Number.isInteger(lines) ? ["-cp", sources, "--main", writeLargeProgram(sources, lines)] : given;
const out = join(scratch, program.includes("--main") ? "main.js" : "www");
const compile = (flags: readonly string[]) =>
  execute(
    [process.execPath, installedPath("bin/gwtc.js"), "compile", ...program, "--out", out, ...flags],
    process.env.INIT_CWD,
  );

const cached = ["--cache-dir", join(scratch, "cache")];
const builds = { cold: ["--no-cache"], "cold, one thread": ["--no-cache", "--workers", "1"], "no change": cached };
compile(cached);
const turns = Array.from({ length: TURNS }, () => Object.values(builds).map(compile));
const medianOf = (index: number, figure: "seconds" | "megabytes") =>
  median(turns.map((turn) => turn[index]?.[figure] ?? Number.NaN));
for (const [index, name] of Object.keys(builds).entries()) {
  const seconds = medianOf(index, "seconds");
  const share = (seconds / medianOf(0, "seconds")).toFixed(2);
  console.log(`${name}: ${seconds.toFixed(2)} s, ${medianOf(index, "megabytes").toFixed(0)} MB, ${share} of cold`);
}
for (const folder of [scratch, sources]) rmSync(folder, { recursive: true });

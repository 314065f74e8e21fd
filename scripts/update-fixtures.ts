/** Writes the `.out` of fixtures with the JVM: of those whose names hold one of the arguments, or of all. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Fixture, listFixtures } from "./fixtures.ts";
import { jdkTool } from "./jdk.ts";

const FAST_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xshare:auto"];
const JVM_OPTIONS = ["-Dstdout.encoding=UTF-8", "-Duser.language=en", "-Duser.country=US", "-Duser.timezone=UTC"];

function expectedOutput(fixture: Fixture, classes: string): string {
  const options = [
    "--release",
    "21",
    "-nowarn",
    "-Xmaxerrs",
    "1000",
    "-encoding",
    "UTF-8",
    "-sourcepath",
    fixture.folder,
    "-d",
    classes,
  ];
  const compiled = spawnSync(jdkTool("javac"), [...FAST_START.map((flag) => `-J${flag}`), ...options, fixture.source], {
    encoding: "utf8",
  });
  if (fixture.mustFail) {
    const lines = new Set([...compiled.stderr.matchAll(/\.java:(\d+): error/g)].map(([, line]) => Number(line)));
    if (lines.size === 0) throw new Error(`javac accepts ${fixture.name}`);
    return [...lines]
      .sort((a, b) => a - b)
      .map((line) => `${line}\n`)
      .join("");
  }
  if (compiled.status !== 0) throw new Error(`javac rejects ${fixture.name}:\n${compiled.stderr}`);
  const run = spawnSync(jdkTool("java"), [...FAST_START, ...JVM_OPTIONS, "-cp", classes, fixture.className], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  if (run.status !== 0) throw new Error(`${fixture.name} fails on the JVM:\n${run.stderr}`);
  return run.stdout;
}

const wanted = process.argv.slice(2);
for (const fixture of listFixtures()) {
  if (wanted.length > 0 && !wanted.some((part) => fixture.name.includes(part))) continue;
  const classes = mkdtempSync(join(tmpdir(), "gwtc-fixture-"));
  try {
    writeFileSync(fixture.expected, expectedOutput(fixture, classes));
    console.log(fixture.name);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  } finally {
    rmSync(classes, { recursive: true });
  }
}

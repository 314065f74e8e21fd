/** Writes the `.out` of fixtures with the JVM: of those whose names hold one of the arguments, or of all. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { type Fixture, listFixtures } from "./fixtures.ts";
import { java, javac } from "./jvm.ts";

function expectedOutput({ name, className, folder, source, mustFail }: Fixture, classes: string): string {
  const errors = javac([source], folder, classes);
  if (!mustFail) {
    if (errors !== null) throw new Error(`javac rejects ${name}:\n${errors}`);
    // The folder holds the resources that a fixture reads.
    return java(classes + delimiter + folder, [className]);
  }
  if (errors === null) throw new Error(`javac accepts ${name}`);
  const lines = new Set([...errors.matchAll(/\.java:(\d+): error/g)].map(([, line]) => Number(line)));
  return [...lines]
    .sort((a, b) => a - b)
    .map((line) => `${line}\n`)
    .join("");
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

/** Writes a large, varied program: generated classes of some hundred lines each, and a `main` that runs them all. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateProgram } from "../scripts/fuzz/program.ts";

/** Gives the name of the class with the `main`. */
export function writeLargeProgram(folder: string, lines: number): string {
  const calls: string[] = [];
  for (let written = 0; written < lines; ) {
    const { className, source } = generateProgram(calls.length);
    writeFileSync(join(folder, `${className}.java`), source);
    calls.push(`    ${className}.main(args);\n`);
    written += source.split("\n").length;
  }
  const main = `public class Large {\n  public static void main(String[] args) {\n${calls.join("")}  }\n}\n`;
  writeFileSync(join(folder, "Large.java"), main);
  return "Large";
}

/** What generated programs print on the JVM. One run of javac and one of java serve them all. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { java, javac } from "../jvm.ts";
import type { GeneratedProgram } from "./program.ts";

const RUNNER = `public class Runner {
  public static void main(String[] words) throws Exception {
    for (int i = 1; i < words.length; i++) {
      try (var out = new java.io.PrintStream(new java.io.File(words[0], words[i] + ".out"), "UTF-8")) {
        System.setOut(out);
        Class.forName(words[i]).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
      }
    }
  }
}`;

/** It leaves each program's source and output in the folder. */
export function outputsOnJvm(programs: readonly GeneratedProgram[], folder: string): string[] {
  const names = programs.map(({ className }) => className);
  const pathOf = (name: string) => join(folder, `${name}.java`);
  for (const { className, source } of programs) writeFileSync(pathOf(className), source);
  writeFileSync(pathOf("Runner"), RUNNER);
  const classes = join(folder, "classes");
  const errors = javac([...names, "Runner"].map(pathOf), folder, classes);
  if (errors !== null) throw new Error(`javac rejects a generated program:\n${errors.slice(0, 2000)}`);
  // Without the flag, code that has run often throws exceptions that it made earlier.
  java(classes, ["-XX:-OmitStackTraceInFastThrow", "Runner", folder, ...names]);
  return names.map((name) => readFileSync(join(folder, `${name}.out`), "utf8"));
}

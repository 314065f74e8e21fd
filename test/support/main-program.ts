/** Compiles the members of a class `T` that has a `main`, and runs the script. */
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { type CommonOptions, compile } from "../../src/driver/compile.ts";
import { temporaryFolder } from "./temporary-folder.ts";

export interface MainProgram {
  readonly script: string;
  /** A file beside the script, which is `main.js`. */
  read(name: string): string;
  run(): { status: number | null; stdout: string; stderr: string };
}

/** The members begin on the first line. */
export async function mainProgram(
  members: string,
  statements: string,
  options: CommonOptions = {},
): Promise<MainProgram> {
  const main = `public static void main(String[] args) { ${statements} }`;
  const folder = temporaryFolder({ "T.java": `import com.google.gwt.core.client.*; class T { ${members}\n${main} }` });
  const out = join(folder, "main.js");
  const { messages } = await compile({ main: "T", classpath: [folder], out, verify: true, ...options });
  expect(messages).toEqual([]);
  const read = (name: string) => readFileSync(join(folder, name), "utf8");
  const run = () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [out], { encoding: "utf8" });
    return { status, stdout, stderr };
  };
  return { script: read("main.js"), read, run };
}

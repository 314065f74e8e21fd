/** Runs a generated program through gwtc in each mode, and cuts down one on which a mode goes wrong. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { type CommonOptions, compile } from "../../src/driver/compile.ts";
import type { GeneratedProgram } from "./program.ts";

export const MODES = {
  draft: { draft: true, style: "pretty" },
  optimized: {},
  unchecked: { checks: "none" },
} as const satisfies Record<string, CommonOptions>;

export type Mode = keyof typeof MODES;

const REJECTED = "rejected: ";

export function modesFor({ failsChecks }: GeneratedProgram): Mode[] {
  return failsChecks ? ["draft", "optimized"] : ["draft", "optimized", "unchecked"];
}

/** What the program prints, or what went wrong instead. */
export async function outputOf(className: string, folder: string, mode: Mode): Promise<string> {
  let output = "";
  const log = (line: string) => {
    output += `${line}\n`;
  };
  try {
    const { messages, permutations } = await compile({
      main: className,
      classpath: [folder],
      verify: true,
      ...MODES[mode],
    });
    if (permutations[0] === undefined) return REJECTED + JSON.stringify(messages[0]);
    runInNewContext(permutations[0].script, { console: { log, error: log } }, { timeout: 10_000 });
  } catch (error) {
    log(`crashed: ${error instanceof Error && error.cause ? error.cause : error}`);
  }
  return output;
}

/** Removes lines and blocks for as long as the mode still differs from the draft. */
export async function shrink({ className, source }: GeneratedProgram, folder: string, mode: Mode): Promise<string> {
  const differs = async (lines: readonly string[]) => {
    writeFileSync(join(folder, `${className}.java`), lines.join("\n"));
    const draft = await outputOf(className, folder, "draft");
    return !draft.startsWith(REJECTED) && draft !== (await outputOf(className, folder, mode));
  };
  let lines = source.split("\n");
  if (!(await differs(lines))) return source;
  for (let size = 0; size !== lines.length; ) {
    size = lines.length;
    for (let start = 1; start < lines.length - 2; ) {
      const shorter = lines.toSpliced(start, extentOf(lines, start));
      if (shorter.length < lines.length && (await differs(shorter))) lines = shorter;
      else start++;
    }
  }
  return lines.join("\n");
}

/** The number of lines of the statement or member that begins there. */
function extentOf(lines: readonly string[], start: number): number {
  const first = lines[start] ?? "";
  const text = first.trimStart();
  if (text.startsWith("}")) return 0;
  if (!text.endsWith("{")) return 1;
  const closing = `${first.slice(0, -text.length)}}`;
  return lines.findIndex((line, index) => index > start && line.startsWith(closing) && !line.endsWith("{")) - start + 1;
}

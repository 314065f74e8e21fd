/** Cuts down a program that a mode gets wrong, by removing lines and blocks for as long as it stays wrong. */
import { type Mode, outputOf, REJECTED } from "./compare.ts";
import { outputsOnJvm } from "./oracle.ts";
import type { GeneratedProgram } from "./program.ts";

/** The draft stands in for the JVM, which is much slower to ask, unless it is the draft that is wrong. */
export async function shrink(program: GeneratedProgram, mode: Mode, folder: string): Promise<string> {
  const differs = async (lines: readonly string[]) => {
    const shorter = { ...program, source: lines.join("\n") };
    const draft = await outputOf(shorter, "draft");
    if (draft.startsWith(REJECTED)) return false;
    return draft !== (mode === "draft" ? outputsOnJvm([shorter], folder)[0] : await outputOf(shorter, mode));
  };
  let lines = program.source.split("\n");
  if (!(await differs(lines))) return program.source;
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

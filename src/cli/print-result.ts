/** Prints what a compile has to say: diagnostics and timings on standard error, sizes on standard output. */

import { gzipSync } from "node:zlib";
import { renderJson, renderText, withLibrariesCounted } from "../diagnostics/render.ts";
import type { CompileResult } from "../driver/options.ts";
import type { SharedFlags } from "./shared-options.ts";

export function printMessages(
  { messages, timings = {} }: Pick<CompileResult, "messages"> & Partial<CompileResult>,
  { diagnostics, logLevel }: SharedFlags,
): void {
  const listed = ["debug", "spam", "all"].includes(logLevel) ? messages : withLibrariesCounted(messages);
  const shown = listed.filter(({ severity }) => severity === "error" || logLevel !== "error");
  if (diagnostics === "json") {
    process.stderr.write(shown.map(renderJson).join(""));
    return;
  }
  const colour = process.stderr.isTTY === true && process.stderr.hasColors();
  process.stderr.write(shown.map((message) => renderText(message, colour)).join(""));
  if (logLevel === "error" || logLevel === "warn" || logLevel === "info") return;
  for (const [stage, milliseconds] of Object.entries(timings))
    process.stderr.write(`${stage}: ${Math.round(milliseconds)} ms\n`);
}

export function printSizes({ permutations }: CompileResult, { logLevel }: SharedFlags): void {
  if (logLevel === "error" || logLevel === "warn") return;
  for (const { properties, path, script, fragments } of permutations) {
    const selection = Object.entries(properties).map(([name, values]) => `${name}=${values.join(",")}  `);
    process.stdout.write(`${path}  ${selection.join("")}${sizesOf(script)}\n`);
    for (const each of fragments)
      process.stdout.write(`  ${each.path}  fragment ${each.name}  ${sizesOf(each.script)}\n`);
  }
}

function sizesOf(script: string): string {
  return `${Buffer.byteLength(script)} bytes, ${gzipSync(script, { level: 9 }).length} gzipped`;
}

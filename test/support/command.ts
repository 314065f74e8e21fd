/** Runs the built `gwtc` command as a user would. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { installedPath } from "../../src/installation.ts";

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function gwtc(folder: string, ...words: string[]): Outcome {
  return node(folder, installedPath("bin/gwtc.js"), ...words);
}

export function node(folder: string, ...words: string[]): Outcome {
  const { status, stdout, stderr } = spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
  return { status, stdout, stderr };
}

export interface Running {
  /** All that it has printed so far, on either stream. */
  output(): string;
  waitFor(pattern: RegExp): Promise<RegExpExecArray>;
}

/** Starts a command that goes on until the test ends. */
export function startGwtc(folder: string, ...words: string[]): Running {
  const child = spawn(process.execPath, [installedPath("bin/gwtc.js"), ...words], { cwd: folder });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return {
    output: () => output,
    waitFor: (pattern) =>
      vi.waitFor(() => pattern.exec(output) ?? expect.fail(`${pattern} is not in:\n${output}`), { timeout: 40_000 }),
  };
}

/** Runs the built `gwtc` command as a user would. */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";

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
  /** Sends SIGTERM, and gives the exit status. */
  stop(): Promise<number | null>;
}

/** Starts a command that goes on until the test ends. */
export function startGwtc(folder: string, ...words: string[]): Running {
  const child = spawn(process.execPath, [installedPath("bin/gwtc.js"), ...words], { cwd: folder });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const closed = once(child, "close");
  const stop = async (): Promise<number | null> => {
    child.kill();
    return (await closed)[0];
  };
  onTestFinished(async () => void (await stop()));
  return {
    stop,
    output: () => output,
    waitFor: (pattern) =>
      vi.waitFor(() => pattern.exec(output) ?? expect.fail(`${pattern} is not in:\n${output}`), { timeout: 40_000 }),
  };
}

/** With little memory and time, as a test of a limit needs: what is not refused early ends the process. */
export function gwtcCapped(folder: string, ...words: string[]): Outcome {
  const peak = `data:text/javascript,process.on("exit", () => console.log("peak", process.resourceUsage().maxRSS))`;
  const command = ["--max-old-space-size=256", "--import", peak, installedPath("bin/gwtc.js"), ...words];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, {
    cwd: folder,
    encoding: "utf8",
    timeout: 60_000,
  });
  // Buffers lie outside the heap.
  expect(Number(/peak (\d+)/.exec(stdout)?.[1]) / 1024, stderr).toBeLessThan(400);
  return { status, stdout, stderr };
}

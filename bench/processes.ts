/** Runs a command to its end, and measures it from outside. */
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";

export interface Cost {
  readonly seconds: number;
  /** The most resident memory. NaN where GNU time is not installed. */
  readonly megabytes: number;
}

const GNU_TIME = process.platform === "linux" && existsSync("/usr/bin/time") ? ["/usr/bin/time", "-f", "%M"] : [];

export function execute(command: readonly string[], cwd?: string): Cost & { readonly output: string } {
  const [program = "", ...args] = [...GNU_TIME, ...command];
  const start = performance.now();
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${command[0]} failed: ${error?.message ?? (stdout + stderr).slice(0, 3000)}`);
  const kilobytes = GNU_TIME.length > 0 ? Number(stderr.trimEnd().split("\n").at(-1)) : Number.NaN;
  return { seconds, megabytes: kilobytes / 1024, output: stdout };
}

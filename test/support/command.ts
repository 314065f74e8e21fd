/** Runs the built `gwtc` command as a user would. */
import { spawnSync } from "node:child_process";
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

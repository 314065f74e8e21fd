/** Runs a compiled `main` in a Node process of its own, which has this one's standard streams. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { writeFile } from "../backend/linkers/write-output.ts";

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** In kilobytes. It lets a program recurse at least as deep as it could on a JVM with default settings. */
const STACK_SIZE = 3900;

/** Gives the program's exit status. */
export async function runScript(script: string, args: readonly string[]): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), "gwtc-"));
  try {
    const path = join(folder, "main.cjs");
    writeFile(path, script);
    const child = spawn(process.execPath, [`--stack-size=${STACK_SIZE}`, path, ...args], { stdio: "inherit" });
    const forward = (signal: NodeJS.Signals) => child.kill(signal);
    for (const signal of FORWARDED_SIGNALS) process.on(signal, forward);
    await once(child, "exit");
    for (const signal of FORWARDED_SIGNALS) process.off(signal, forward);
    return child.signalCode === null ? (child.exitCode ?? 0) : 128 + constants.signals[child.signalCode];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

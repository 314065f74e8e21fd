/** Runs a compiled `main` in a Node process of its own, which has this one's standard streams. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { makeTemporaryFolder } from "../files/temporary-folder.ts";
import { writeFile } from "../files/write-file.ts";
import { findUpwards } from "../installation/npm-project.ts";

const FORWARDED_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** In kilobytes. It lets a program recurse at least as deep as it could on a JVM with default settings. */
const STACK_SIZE = 3900;

/** For what a callback throws after `main` has returned. Node would print the whole script, and drop later callbacks. */
const REPORT_LATE_EXCEPTIONS = `
process.on("uncaughtException", (thrown) => {
  console.error('Exception in thread "main" ' + String(thrown));
  process.exitCode = 1;
});`;

/** Gives the program's exit status. */
export async function runScript(script: string, args: readonly string[]): Promise<number> {
  // Node looks for a package from the folder of the module that imports it.
  const isModule = script.startsWith("import ");
  const folder = makeTemporaryFolder("gwtc-", isModule ? (findUpwards("node_modules") ?? undefined) : undefined);
  try {
    const path = join(folder, isModule ? "main.mjs" : "main.cjs");
    writeFile(path, script + REPORT_LATE_EXCEPTIONS);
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

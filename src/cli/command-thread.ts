/** Runs a whole command on the large thread. A thread gets no signals and has no terminal, so the main one relays both. */

import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { isMainThread, type MessagePort, parentPort, workerData } from "node:worker_threads";
import { startLargeThread } from "../driver/large-thread.ts";
import { installedPath } from "../installation/installation.ts";

const GRACE_MILLISECONDS = 10_000;
const FOLDER_POLL_MILLISECONDS = 200;
const STREAMS = ["stdout", "stderr"] as const;

interface Job {
  readonly words: readonly string[];
  readonly hasColors: boolean;
  /** One flag, which is set while the main thread writes for the other. */
  readonly isWriting: Int32Array;
}

interface Output {
  readonly stream: (typeof STREAMS)[number];
  readonly text: string | Uint8Array;
}

/**
 * A process stays in its folder when that is removed or renamed, and would go on reading the old project. Only the main
 * thread can move it.
 */
function followWorkingFolder(): void {
  const path = process.cwd();
  setInterval(() => {
    try {
      if (statSync(path, { bigint: true }).ino !== statSync(".", { bigint: true }).ino) process.chdir(path);
    } catch {
      // Nothing has taken its place yet.
    }
  }, FOLDER_POLL_MILLISECONDS).unref();
}

export function runOnLargeThread(words: readonly string[]): void {
  followWorkingFolder();
  const hasColors = process.stderr.isTTY === true && process.stderr.hasColors();
  const isWriting = new Int32Array(new SharedArrayBuffer(4));
  const worker = startLargeThread("command-thread.js", { words, hasColors, isWriting } satisfies Job);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => {
      worker.postMessage(signal);
      // A thread in a generator's endless loop never reads that. The handler is gone now, so the signal ends the process.
      setTimeout(() => process.kill(process.pid, signal), GRACE_MILLISECONDS).unref();
    });
  // A reader such as `head` may go away early.
  for (const stream of STREAMS) process[stream].on("error", () => {});
  worker.on("message", ({ stream, text }: Output) =>
    process[stream].write(text, () => {
      Atomics.store(isWriting, 0, 0);
      Atomics.notify(isWriting, 0);
    }),
  );
  worker.on("exit", (status) => {
    process.exitCode = status;
  });
}

async function runJob({ words, hasColors, isWriting }: Job, port: MessagePort): Promise<void> {
  Object.assign(process.stderr, { isTTY: hasColors, hasColors: () => hasColors });
  // A thread's own two streams reach the main one each at its own pace, which would put errors among the wrong lines.
  // It waits for each write, as the process of the tests writes to the same place.
  for (const stream of STREAMS) {
    process[stream].write = (text: Output["text"]) => {
      Atomics.store(isWriting, 0, 1);
      port.postMessage({ stream, text } satisfies Output);
      while (Atomics.load(isWriting, 0) === 1) Atomics.wait(isWriting, 0, 1);
      return true;
    };
  }
  // Where nothing waits for the signal, it ends the command, as it would a process.
  port.on("message", (signal: NodeJS.Signals) => process.emit(signal) || process.exit(1)).unref();
  const { loadCommand } = await import(pathToFileURL(installedPath("bin/load-command.js")).href);
  await loadCommand().main(words);
}

if (!isMainThread && parentPort !== null) await runJob(workerData, parentPort);

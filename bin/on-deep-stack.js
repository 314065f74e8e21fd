// Runs the command on a thread with a stack for generated Java. `serve` and `test` keep too much state to move there
// later, as a compile does. A thread gets no signals and has no terminal, so the main one stands in for those.
import { statSync } from "node:fs";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { loadCommand } from "./load-command.js";

const GRACE_MILLISECONDS = 10_000;

/** A process stays in its folder when that is removed or renamed, and would go on reading the old project. */
function followFolder() {
  const path = process.cwd();
  setInterval(() => {
    try {
      if (statSync(path, { bigint: true }).ino !== statSync(".", { bigint: true }).ino) process.chdir(path);
    } catch {
      // Nothing has taken its place yet.
    }
  }, 200).unref();
}

export function runOnDeepStack(words) {
  followFolder();
  const hasColors = process.stderr.isTTY === true && process.stderr.hasColors();
  const isWriting = new Int32Array(new SharedArrayBuffer(4));
  const settings = { workerData: { words, hasColors, isWriting }, resourceLimits: { stackSizeMb: 64 } };
  const worker = new Worker(new URL(import.meta.url), settings);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.once(signal, () => {
      worker.postMessage(signal);
      // A thread in a generator's endless loop never reads that. The handler is gone now, so the signal ends the process.
      setTimeout(() => process.kill(process.pid, signal), GRACE_MILLISECONDS).unref();
    });
  // A reader such as `head` may go away early.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  worker.on("message", ({ stream, text }) =>
    process[stream].write(text, () => {
      Atomics.store(isWriting, 0, 0);
      Atomics.notify(isWriting, 0);
    }),
  );
  worker.on("exit", (status) => {
    process.exitCode = status;
  });
}

if (!isMainThread) {
  const { words, hasColors, isWriting } = workerData;
  Object.assign(process.stderr, { isTTY: hasColors, hasColors: () => hasColors });
  // A thread's own two streams reach the main one each at its own pace, which would put errors among the wrong lines.
  // It waits for each write, as the process of the tests writes to the same place.
  for (const stream of ["stdout", "stderr"]) {
    process[stream].write = (text) => {
      Atomics.store(isWriting, 0, 1);
      parentPort.postMessage({ stream, text });
      while (Atomics.load(isWriting, 0) === 1) Atomics.wait(isWriting, 0, 1);
      return true;
    };
  }
  // Where nothing waits for the signal, it ends the command, as it would a process.
  parentPort.on("message", (signal) => process.emit(signal) || process.exit(1)).unref();
  await loadCommand().main(words);
}

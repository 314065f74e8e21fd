/**
 * Generated Java nests deeper than the main thread's stack holds, and a million lines need more than its heap. Only a
 * thread can be given larger ones. Starting it takes time, so a compile moves there only once it has to. `serve` and
 * `test` keep too much state to move, and begin there.
 */
import { totalmem } from "node:os";
import { getHeapStatistics } from "node:v8";
import { isMainThread, Worker } from "node:worker_threads";
import { installedPath } from "../installation/installation.ts";
import type { CompileOptions, CompileResult } from "./options.ts";

const STACK_MEGABYTES = 64;
/** About 60 stay alive, and the collector needs slack. */
const HEAP_PER_CHARACTER = 90;

export class HeapTooSmall extends Error {}

function hasCause(error: unknown, matches: (cause: Error) => boolean): boolean {
  return error instanceof Error && (matches(error) || hasCause(error.cause, matches));
}

export function isStackOverflow(error: unknown): boolean {
  // acorn, which parses JSNI, turns the engine's error into a SyntaxError of its own.
  return hasCause(error, (cause) => /^RangeError: .*call stack|^SyntaxError: Not enough stack/.test(String(cause)));
}

export function needsLargeThread(error: unknown): boolean {
  return isStackOverflow(error) || hasCause(error, (cause) => cause instanceof HeapTooSmall);
}

export function usableMemory(): number {
  return Math.min(totalmem(), process.constrainedMemory() || Infinity);
}

function largestHeap(): number {
  return 0.8 * usableMemory();
}

/** How many characters of source a compile may read before it should move. A user's own limit holds for threads too. */
export function sourceLimit(): number {
  const isLimited = /max.old.space.size/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  const heap = getHeapStatistics().heap_size_limit;
  return isMainThread && !isLimited && largestHeap() > heap ? heap / HEAP_PER_CHARACTER : Infinity;
}

/** `script` is one of the bundles in `dist`, and finds `workerData` as `node:worker_threads` gives it. */
export function startLargeThread(
  script: "worker.js" | "script-worker.js" | "command-thread.js",
  workerData: unknown,
): Worker {
  const resourceLimits = { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: largestHeap() / 2 ** 20 };
  return new Worker(installedPath(`dist/${script}`), { workerData, execArgv: [], resourceLimits });
}

export async function compileOnLargeThread(options: CompileOptions): Promise<CompileResult> {
  const { onProgress, ...data } = options;
  const worker = startLargeThread("worker.js", data);
  // All its messages but the last tell its progress.
  const result = await new Promise<CompileResult>((resolve, reject) =>
    worker
      .on("error", reject)
      .on("message", (message) => (typeof message === "string" ? onProgress?.(message) : resolve(message))),
  );
  await worker.terminate();
  return result;
}

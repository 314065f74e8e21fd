/**
 * Generated Java nests thousands of levels deep, which is more than the main thread's stack holds. Only a thread can be
 * given a larger one, and starting it takes time, so a compile moves there only after it has overflowed.
 */
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { installedPath } from "../installation.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";

const STACK_MEGABYTES = 64;

export function isStackOverflow(error: unknown): boolean {
  if (error instanceof RangeError && error.message.includes("call stack")) return true;
  return error instanceof Error && isStackOverflow(error.cause);
}

export async function compileOnDeepStack(options: ModuleOptions | MainOptions): Promise<CompileResult> {
  const settings = { workerData: options, execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
  const worker = new Worker(installedPath("dist/worker.js"), settings);
  const [result] = await once(worker, "message");
  await worker.terminate();
  return result;
}

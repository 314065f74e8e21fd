/** The thread that large-thread.ts starts. What overflows even here is the input's fault. */
import { parentPort, workerData } from "node:worker_threads";
import { positionOf } from "../diagnostics/bug-position.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { toMessages } from "../diagnostics/render.ts";
import { isStackOverflow } from "./large-thread.ts";
import type { CompileResult } from "./options.ts";
import { runPipeline } from "./pipeline.ts";

function refuse(error: unknown): CompileResult {
  if (!isStackOverflow(error)) throw error;
  const what = positionOf(error) ?? "the program";
  const diagnostic = errorAt(
    null,
    0,
    `${what} nests too deeply to be compiled`,
    "split its longest expression or statement",
  );
  return { ok: false, messages: toMessages([diagnostic]), permutations: [], timings: {} };
}

const onProgress = (doing: string) => parentPort?.postMessage(doing);
parentPort?.postMessage(await runPipeline({ ...workerData, onProgress }).catch(refuse));

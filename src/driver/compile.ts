/** gwtc's public interface. */

import { compileOnLargeThread, needsLargeThread } from "./large-thread.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";
import { runPipeline } from "./pipeline.ts";

export type { Message } from "../diagnostics/render.ts";
export type * from "../generators/generator.ts";
export type { CommonOptions, CompileResult, Fragment, MainOptions, ModuleOptions, Permutation } from "./options.ts";
export { type Watcher, watch } from "./watch.ts";

/**
 * Compiles a module, or a class with a `main` method. Faults of the input come back as messages, and leave any earlier
 * output as it was; the promise is rejected only by a bug in gwtc.
 */
export async function compile(options: ModuleOptions | MainOptions): Promise<CompileResult> {
  try {
    return await runPipeline(options);
  } catch (error) {
    if (!needsLargeThread(error)) throw error;
    return compileOnLargeThread(options);
  }
}

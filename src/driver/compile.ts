/** gwtc's public interface. */

import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";
import { runPipeline } from "./pipeline.ts";
import { compileWithRoom, needsRoom } from "./roomy-thread.ts";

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
    if (!needsRoom(error)) throw error;
    return compileWithRoom(options);
  }
}

/** gwtc's public interface. */

import { compileOnLargeThread, needsLargeThread } from "./large-thread.ts";
import type { CompileOptions, CompileResult } from "./options.ts";
import { runPipeline } from "./pipeline.ts";

export type { Message } from "../diagnostics/render.ts";
export type * from "../generators/generator.ts";
export type {
  CommonOptions,
  CompileOptions,
  CompileResult,
  Fragment,
  LibraryOptions,
  MainOptions,
  ModuleOptions,
  Permutation,
} from "./options.ts";
export { type Watcher, watch } from "./watch.ts";

/**
 * Compiles a module, a library, or a class with a `main` method. Faults of the input come back as messages, and leave any earlier
 * output as it was; the promise is rejected only by a bug in gwtc.
 */
export async function compile(options: CompileOptions): Promise<CompileResult> {
  try {
    return await runPipeline(options);
  } catch (error) {
    if (!needsLargeThread(error)) throw error;
    return await compileOnLargeThread(options);
  } finally {
    options.onProgress?.("");
  }
}

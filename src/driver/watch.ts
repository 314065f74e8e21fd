/** Compiles again whenever the input changes. */
import { compile } from "./compile.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";

export interface Watcher {
  /** Stops watching, and waits for a compile that is under way. */
  close(): Promise<void>;
}

/**
 * Compiles at once, and after each change under the classpath. The promise is kept after the first result. If `onResult`
 * throws then, nothing is watched; if it throws later, that is an unhandled rejection, and watching goes on.
 */
export async function watch(
  options: ModuleOptions | MainOptions,
  onResult: (result: CompileResult) => void,
): Promise<Watcher> {
  const [{ watchFiles }, { classpathLocations }] = await Promise.all([
    import("./file-watcher.ts"),
    import("./open-classpath.ts"),
  ]);
  let queue = Promise.resolve();
  let isQueued = false;
  let hasNewInput = false;
  let lastOutput = "";
  const schedule = (isForInput: boolean): Promise<void> => {
    hasNewInput ||= isForInput;
    if (isQueued) return queue;
    isQueued = true;
    const run = queue.then(async () => {
      isQueued = false;
      const isExpected = hasNewInput;
      hasNewInput = false;
      const result = await compile(options);
      const output = JSON.stringify([result.messages, result.permutations]);
      const isNew = output !== lastOutput;
      lastOutput = output;
      if (isExpected || isNew) onResult(result);
    });
    queue = run.catch(() => {});
    // A promise of its own, which the queue has not marked as handled.
    return run.then(() => {});
  };
  const outputs =
    "module" in options ? [options.out ?? "www", options.gen] : [options.out, options.out && `${options.out}.map`];
  const files = await watchFiles(
    classpathLocations(options),
    [...outputs, options.cacheDir].filter((path) => typeof path === "string"),
    (paths) => void schedule(paths.length > 0),
  );
  try {
    await schedule(true);
  } catch (error) {
    await files.close();
    throw error;
  }
  return {
    async close() {
      await files.close();
      await queue;
    },
  };
}

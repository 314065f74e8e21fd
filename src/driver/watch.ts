/** Compiles again whenever the input changes. */
import { compile } from "./compile.ts";
import type { CompileResult, MainOptions, ModuleOptions } from "./options.ts";

export interface Watcher {
  /** Stops watching, and waits for a compile that is under way. */
  close(): Promise<void>;
}

/** Compiles at once, and after each change under the classpath. The promise is kept after the first result. */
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
  const schedule = (): void => {
    if (isQueued) return;
    isQueued = true;
    queue = queue.then(async () => {
      isQueued = false;
      onResult(await compile(options));
    });
  };
  const outputs =
    "module" in options ? [options.out ?? "www", options.gen] : [options.out, options.out && `${options.out}.map`];
  const files = await watchFiles(
    classpathLocations(options),
    outputs.filter((path) => path !== undefined),
    schedule,
  );
  schedule();
  await queue;
  return {
    async close() {
      await files.close();
      await queue;
    },
  };
}

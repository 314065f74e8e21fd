/** Repeats some work when files change. Runs never overlap, and all the changes during one lead to one more. */
import { watchFiles } from "./file-watcher.ts";
import type { Watcher } from "./watch.ts";

/**
 * The promise is kept after the first run. If that fails, nothing is watched; if a later one does, that is an unhandled
 * rejection, and watching goes on. `hasNewInput` is false when only stray files have changed. Closing waits for the runs.
 */
export async function runOnChanges(
  locate: () => readonly string[],
  outputs: readonly (string | undefined)[],
  run: (hasNewInput: boolean) => Promise<void>,
): Promise<Watcher> {
  let queue = Promise.resolve();
  let waiting: { hasNewInput: boolean } | null = null;
  const schedule = async (hasNewInput: boolean): Promise<void> => {
    if (waiting !== null) {
      waiting.hasNewInput ||= hasNewInput;
      return;
    }
    const next = { hasNewInput };
    waiting = next;
    const done = queue.then(() => {
      waiting = null;
      return run(next.hasNewInput);
    });
    queue = done.catch(() => {});
    await done;
  };
  const files = watchFiles(
    locate,
    outputs.filter((path) => path !== undefined),
    (paths) => void schedule(paths.length > 0),
  );
  try {
    await schedule(true);
  } catch (error) {
    files.close();
    throw error;
  }
  return {
    async close() {
      files.close();
      await queue;
    },
  };
}

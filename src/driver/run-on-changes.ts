/** Repeats some work when files change. Runs never overlap, and all the changes during one lead to one more. */
import { type FileWatcher, watchFiles } from "./file-watcher.ts";

/**
 * The promise is kept after the first run. If that fails, nothing is watched; if a later one does, that is an unhandled
 * rejection, and watching goes on. `hasNewInput` is false when only stray files have changed. Closing waits for the runs.
 */
export async function runOnChanges(
  locations: readonly string[],
  outputs: readonly (string | undefined)[],
  run: (hasNewInput: boolean) => Promise<void>,
): Promise<FileWatcher> {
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
  let isStarted = false;
  const files = await watchFiles(
    locations,
    outputs.filter((path) => path !== undefined),
    // The first run sees what has changed before it.
    (paths) => isStarted && void schedule(paths.length > 0),
  );
  isStarted = true;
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

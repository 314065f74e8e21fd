/** Tells when files under the folders and jars of a classpath have changed. */

import { once } from "node:events";
import { resolve } from "node:path";
import { watch } from "chokidar";
import { pathWithin } from "../paths.ts";
import { isStray } from "./stray-files.ts";

export interface FileWatcher {
  close(): Promise<void>;
}

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 15;
/** Tools' folders, editors' backups, and what compilers and test runs write. */
const IRRELEVANT =
  /^(?:\..+|node_modules|#.*#|.*(?:~|\.sw.|___jb_\w+|\.class|\.log|\.tmp|\.cache\.\w+|\.nocache\.js)|report-\d+\.xml)$/;

/**
 * The changes have absolute paths. Nothing under `outputs` counts. Stray files are left out, so the list may be empty:
 * then only a generator that reads such a file can tell a difference.
 */
export async function watchFiles(
  locations: readonly string[],
  outputs: readonly string[],
  onChange: (paths: string[]) => void,
): Promise<FileWatcher> {
  const roots = locations.map((location) => resolve(location));
  const ignored = (path: string): boolean =>
    !roots.includes(path) &&
    (outputs.some((output) => pathWithin(output, path) !== null) ||
      IRRELEVANT.test(path.slice(path.search(/[^/\\]*$/))));
  const watcher = watch(roots, { ignored, ignoreInitial: true, ignorePermissionErrors: true, atomic: false });
  /** The first event of each file. */
  const changed = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", (event, path) => {
    // An editor's temporary file comes and goes.
    if (event === "unlink" && changed.get(path) === "add") changed.delete(path);
    else if (!changed.has(path)) changed.set(path, event);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const paths = [...changed.keys()].filter((one) => !isStray(one, roots));
      changed.clear();
      onChange(paths);
    }, QUIET_MILLISECONDS);
  });
  await once(watcher, "ready");
  // A file may vanish while it is looked at; its removal is an event of its own.
  watcher.on("error", () => {});
  return {
    close() {
      clearTimeout(timer);
      return watcher.close();
    },
  };
}

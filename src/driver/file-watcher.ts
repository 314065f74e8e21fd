/** Tells when files under the folders and jars of a classpath have changed. */
import { once } from "node:events";
import { relative, resolve, sep } from "node:path";
import { watch } from "chokidar";

export interface FileWatcher {
  close(): Promise<void>;
}

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 15;
/** Tools' folders, editors' backups, and what compilers and test runs write. */
const IRRELEVANT =
  /^(?:\..+|node_modules|#.*#|.*(?:~|\.sw.|\.class|\.log|\.tmp|\.cache\.\w+|\.nocache\.js)|report-\d+\.xml)$/;

/** The changes have absolute paths. Nothing under `outputs` counts. */
export async function watchFiles(
  locations: readonly string[],
  outputs: readonly string[],
  onChange: (paths: string[]) => void,
): Promise<FileWatcher> {
  const roots = locations.map((location) => resolve(location));
  const ignored = (path: string): boolean =>
    !roots.includes(path) &&
    (outputs.some((output) => !relative(resolve(output), path).split(sep).includes("..")) ||
      IRRELEVANT.test(path.slice(path.search(/[^/\\]*$/))));
  const watcher = watch(roots, { ignored, ignoreInitial: true, ignorePermissionErrors: true, atomic: false });
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", (_, path) => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(() => {
      const paths = [...changed];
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

/** Tells when files under the folders and jars of a classpath have changed, and when those themselves come or go. */

import { statSync } from "node:fs";
import { basename, dirname, resolve, sep } from "node:path";
import { isStray } from "./stray-files.ts";
import { WatchedTree } from "./watched-tree.ts";

export interface FileWatcher {
  /** Looks at every file, and reports at once. It finds changes on disks that send no events, too. */
  check(): void;
  close(): void;
}

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 15;
/** No event tells of the roots themselves, or of what links lead to. */
const POLL_MILLISECONDS = 200;
/** Tools' folders, and editors' backups. */
const LITTER = /^(?:node_modules|\.(?:git|hg|svn|DS_Store|#.*)|#.*#|.*(?:~|\.sw[a-p]|___jb_\w+|\.tmp))$/;
/** What tools, compilers and test runs write. In a package it may be a public file. */
const PRODUCT = /^(?:\..+|.*(?:\.log|\.cache\.\w+|\.nocache\.js)|report-\d+\.xml)$/;

function identityOfWorkingFolder(): bigint | undefined {
  return statSync(".", { bigint: true, throwIfNoEntry: false })?.ino;
}

function isBelow(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

/**
 * `locate` is asked again and again, as a wildcard or a default may come to mean other entries. The changes have absolute
 * paths. Nothing under `outputs` counts. Stray files are left out, so the list may be empty: then only a generator that
 * reads such a file can tell a difference.
 */
export function watchFiles(
  locate: () => readonly string[],
  outputs: readonly string[],
  onChange: (paths: string[]) => void,
): FileWatcher {
  // It cannot be asked for once it has been removed.
  const top = process.cwd();
  const written = outputs.map((output) => resolve(top, output));
  let roots: string[] = [];
  const isIgnored = (path: string): boolean => {
    if (roots.includes(path)) return false;
    const name = basename(path);
    if (LITTER.test(name) || written.includes(path) || written.includes(dirname(path))) return true;
    if (name.startsWith(".") && roots.includes(dirname(path))) return true;
    return PRODUCT.test(name) && !roots.some((root) => root !== top && isBelow(root, path));
  };
  let timer: NodeJS.Timeout | undefined;
  const tree = new WatchedTree(isIgnored, () => {
    clearTimeout(timer);
    timer = setTimeout(report, QUIET_MILLISECONDS, false);
  });
  let home = identityOfWorkingFolder();
  const look = (isThorough: boolean): string[] => {
    const before = home;
    home = identityOfWorkingFolder();
    roots = locate().map((location) => resolve(top, location));
    // When another folder has taken the working folder's place, every relative path leads to another file.
    return [...tree.changes(roots, isThorough), ...(home === before ? [] : roots)];
  };
  const report = (isThorough: boolean): void => {
    clearTimeout(timer);
    timer = undefined;
    const earlier = roots;
    const paths = look(isThorough);
    // A jar that has left a wildcard's folder is no root any more, and its going counts.
    const entries = [...earlier, ...roots];
    if (paths.length > 0)
      onChange(
        paths.filter(
          (path) => entries.includes(path) || !(PRODUCT.test(basename(path)) || isStray(path, entries, top)),
        ),
      );
  };
  look(true);
  let wasBusy = false;
  const poll = setInterval(() => {
    // A file that is written without pause must not put off the others for ever.
    wasBusy = timer !== undefined && !wasBusy;
    if (!wasBusy) report(false);
  }, POLL_MILLISECONDS);
  let isClosed = false;
  return {
    check() {
      if (!isClosed) report(true);
    },
    close() {
      isClosed = true;
      clearTimeout(timer);
      clearInterval(poll);
      tree.close();
    },
  };
}

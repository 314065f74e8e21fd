/**
 * Knows the state of every file under some roots, and finds what has changed by comparing states. The system's events
 * only say where to look, so none that is dropped, merged or late can hide a change. Libraries that pass events on lose
 * a second write that follows quickly, and a folder that is removed and made again.
 */
import { type BigIntStats, type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { join } from "node:path";
import { pathWithin, realLocation } from "../files/paths.ts";

interface Folder {
  readonly identity: string;
  /** Null where the system has refused one. */
  watcher: FSWatcher | null;
  children: string[];
  /** A link's target may change without an event in this folder. */
  hasLinks: boolean;
}

export class WatchedTree {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, Folder>();
  #roots: readonly string[] = [];
  /** The files and folders that events have named since the last look. */
  readonly #suspects = new Set<string>();
  #changes = new Set<string>();

  constructor(
    private readonly isIgnored: (path: string) => boolean,
    private readonly onEvent: () => void,
  ) {}

  /** The files that have come, gone or changed since the last call. All paths are absolute. */
  changes(roots: readonly string[], isThorough: boolean): string[] {
    const gone = this.#roots.filter((root) => !roots.includes(root));
    for (const root of gone) this.#forget(root);
    this.#roots = roots;
    // A root that has gone may have held another, or lain in one.
    for (const root of roots) this.#visit(root, [], isThorough || gone.length > 0);
    this.#suspects.clear();
    const changes = [...this.#changes];
    this.#changes = new Set();
    return changes;
  }

  close(): void {
    for (const { watcher } of this.#folders.values()) watcher?.close();
    this.#folders.clear();
  }

  /** `above` holds the identities of the folders that lead here, to which a link may lead back. */
  #visit(path: string, above: readonly string[], isThorough: boolean): void {
    const stats = statsOf(path);
    if (stats?.isDirectory()) {
      const identity = `${stats.dev}:${stats.ino}`;
      if (this.#files.has(path) || this.#folders.get(path)?.identity !== identity) this.#forget(path);
      if (!above.includes(identity)) this.#visitFolder(path, identity, above, isThorough);
    } else if (stats?.isFile()) {
      const state = `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
      if (this.#folders.has(path)) this.#forget(path);
      // Two writes within one tick of the disk's clock leave one state.
      if (this.#suspects.delete(path) || this.#files.get(path) !== state) this.#changes.add(path);
      this.#files.set(path, state);
    } else this.#forget(path);
  }

  #visitFolder(path: string, identity: string, above: readonly string[], isThorough: boolean): void {
    const folder = this.#folders.get(path) ?? { identity, watcher: null, children: [], hasLinks: false };
    this.#folders.set(path, folder);
    const isSuspect = this.#suspects.delete(path) || folder.watcher === null;
    // A folder that is made anew may get the old one's number. Watching comes before reading, or a file could slip by.
    if (isSuspect) this.#watch(path, folder);
    const isRead = isSuspect || isThorough || folder.hasLinks;
    if (isRead) this.#list(path, folder);
    const chain = [...above, identity];
    for (const child of folder.children) {
      const inner = this.#folders.get(child);
      if (isRead) this.#visit(child, chain, isThorough);
      else if (inner !== undefined) this.#visitFolder(child, inner.identity, chain, false);
    }
  }

  #list(path: string, folder: Folder): void {
    const entries = entriesOf(path).filter((entry) => {
      const child = join(path, entry.name);
      const leadsUp = entry.isSymbolicLink() && pathWithin(realLocation(child), realLocation(path)) !== null;
      return !leadsUp && !this.isIgnored(child);
    });
    const children = new Set(entries.map(({ name }) => join(path, name)));
    for (const child of folder.children) if (!children.has(child)) this.#forget(child);
    folder.children = [...children];
    folder.hasLinks = entries.some((entry) => entry.isSymbolicLink());
  }

  #watch(path: string, folder: Folder): void {
    const earlier = folder.watcher;
    try {
      const watcher = watch(path, (kind, name) => {
        const child = name === null ? null : join(path, name);
        // The folder's own removal comes as a renaming, under any name.
        if (kind === "change" && child !== null && this.isIgnored(child)) return;
        if (kind === "change" && child !== null && this.#files.has(child)) this.#suspects.add(child);
        this.#suspects.add(path);
        this.onEvent();
      });
      folder.watcher = watcher.on("error", () => this.#suspects.add(path));
    } catch {
      // The system has run out of watchers, or the folder has just gone. It is read at every look instead.
      folder.watcher = null;
    }
    earlier?.close();
  }

  #forget(path: string): void {
    if (this.#files.delete(path)) this.#changes.add(path);
    const folder = this.#folders.get(path);
    this.#folders.delete(path);
    folder?.watcher?.close();
    for (const child of folder?.children ?? []) this.#forget(child);
  }
}

/** What cannot be read counts as gone; the compile says what is wrong with it. */
function statsOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

function entriesOf(path: string) {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Keeps the classpath open from one build to the next, with all that has been worked out from its listings. */

import { statSync } from "node:fs";
import { type Classpath, type ClasspathEntry, openEntry } from "./classpath.ts";
import { attempt, FolderEntry } from "./folder-entry.ts";

export interface EntryOpener {
  /** As `openEntry`. */
  open(location: string, encoding?: string): ClasspathEntry | null;
  /** Gives what `arrange` makes of the entries, or what it has made of the very same before. */
  classpathOf?(entries: readonly (ClasspathEntry | null)[], arrange: () => Classpath): Classpath;
}

export class KeptEntries implements EntryOpener {
  readonly #entries = new Map<string, { readonly stamp: string; readonly entry: ClasspathEntry | null }>();
  #last: { readonly entries: readonly (ClasspathEntry | null)[]; readonly classpath: Classpath } | null = null;

  /** A jar that has changed is opened anew, and so is a folder in which a file has come or gone. */
  open(location: string, encoding?: string): ClasspathEntry | null {
    const stats = attempt(location, () => statSync(location, { bigint: true, throwIfNoEntry: false }));
    const known = this.#entries.get(location);
    this.#entries.delete(location);
    if (stats === undefined) return null;
    const stamp = stats.isDirectory() ? "folder" : `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
    const isCurrent = known?.stamp === stamp && (!(known.entry instanceof FolderEntry) || known.entry.isCurrent());
    const entry = isCurrent ? known.entry : openEntry(location, encoding);
    this.#entries.set(location, { stamp, entry });
    return entry;
  }

  classpathOf(entries: readonly (ClasspathEntry | null)[], arrange: () => Classpath): Classpath {
    const last = this.#last;
    if (last?.entries.length === entries.length && last.entries.every((entry, at) => entry === entries[at]))
      return last.classpath;
    this.#last = { entries, classpath: arrange() };
    return this.#last.classpath;
  }
}

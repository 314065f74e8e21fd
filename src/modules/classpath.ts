/** Finds files by their `/`-separated path in an ordered list of folders and jars. Case matters on every disk. */

import { statSync } from "node:fs";
import { interned } from "../collections/interned.ts";
import { digestOf } from "../files/digests.ts";
import { attempt, FolderEntry } from "./folder-entry.ts";
import { JarEntry } from "./jar-entry.ts";

export interface Resource {
  /** Under its classpath entry: `com/example/Main.java`. */
  readonly path: string;
  /** As diagnostics print it. */
  readonly displayPath: string;
  readonly isInJar?: boolean;
  /** What `--encoding` names, for a file in one of the user's folders. */
  readonly encoding?: string;
  readonly read: () => Uint8Array;
  /** For a file in a jar: it differs if the content does, and is had without unpacking that. */
  readonly digest?: () => string;
}

export interface Listing {
  readonly files: ReadonlyMap<string, Resource>;
  readonly folders: readonly string[];
}

export interface ClasspathEntry {
  /** What is directly in a folder, by name and in order. The root is the empty string. */
  list(folder: string): Listing;
}

export interface OpenEntry {
  readonly location: string;
  readonly entry: ClasspathEntry;
}

export interface GwtUser {
  readonly location: string;
  readonly version: string | null;
}

/** It differs if the content does. A jar's file is not unpacked for it. */
export function digestOfResource(resource: Resource): string {
  return resource.digest?.() ?? digestOf(resource.read());
}

export function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** The folder and the name of a path. */
export function splitPath(path: string): [string, string] {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** Null when nothing is there. A jar is somebody else's work, so the project's encoding would garble it. */
export function openEntry(location: string, encoding?: string): ClasspathEntry | null {
  const stats = attempt(location, () => statSync(location, { throwIfNoEntry: false }));
  if (stats === undefined) return null;
  return stats.isDirectory() ? new FolderEntry(location, encoding) : new JarEntry(location);
}

/**
 * Of two files with one path, that of the earlier entry counts. A path is also found as macOS may store it, with each
 * accent apart from its letter.
 */
export class Classpath {
  readonly #listings = new Map<string, readonly Listing[]>();
  readonly #walks = new Map<string, readonly Resource[]>();
  readonly #merged = new Map<string, Listing>();
  readonly #inLowerCase = new Map<string, Map<string, Resource>>();

  constructor(
    private readonly entries: readonly ClasspathEntry[],
    /** Null with the built-in client library. */
    readonly gwtUser: GwtUser | null = null,
    /** As the user has named them, with nothing hidden and nothing added. */
    readonly given: readonly OpenEntry[] = [],
  ) {}

  find(path: string): Resource | null {
    const [folder, name] = splitPath(path);
    const decomposed = name.normalize("NFD");
    for (const { files } of this.#listingsOf(folder)) {
      const resource = files.get(name) ?? files.get(decomposed);
      if (resource !== undefined) return resource;
    }
    return null;
  }

  /** The same classpath, but that its files are read through `read`, unless they are in a jar. */
  readingWith(read: (file: Resource) => Uint8Array): Classpath {
    const through = (file: Resource): Resource => (file.digest ? file : { ...file, read: () => read(file) });
    const entries = this.entries.map((entry) =>
      mappedListings(entry, ({ files, folders }) => ({
        files: new Map([...files].map(([name, file]) => [name, through(file)])),
        folders,
      })),
    );
    return new Classpath(entries, this.gwtUser, this.given);
  }

  /** Each entry's file of this path. The first hides the others. */
  findAll(path: string): Resource[] {
    const [folder, name] = splitPath(path);
    return this.entries.flatMap((entry) => entry.list(folder).files.get(name) ?? []);
  }

  /** What a disk that ignores case would find. It serves only to explain why `find` does not. */
  findIgnoringCase(path: string): Resource | null {
    const [folder, name] = splitPath(path.toLowerCase());
    const files = interned(this.#inLowerCase, folder, () => {
      const all = this.foldersIgnoringCase(folder).flatMap((found) => [...this.list(found).files]);
      return new Map(all.reverse().map(([found, file]) => [found.toLowerCase(), file]));
    });
    return files.get(name) ?? null;
  }

  foldersIgnoringCase(folder: string): string[] {
    if (folder === "") return [""];
    const [parent, name] = splitPath(folder.toLowerCase());
    return this.foldersIgnoringCase(parent).flatMap((above) =>
      this.list(above).folders.flatMap((found) => (found.toLowerCase() === name ? joinPath(above, found) : [])),
    );
  }

  hasFolder(folder: string): boolean {
    const [parent, name] = splitPath(folder);
    return folder === "" || this.list(parent).folders.some((found) => found.normalize() === name.normalize());
  }

  list(folder: string): Listing {
    const listing = this.#merged.get(folder) ?? merge(this.#listingsOf(folder));
    this.#merged.set(folder, listing);
    return listing;
  }

  /** Every file in a folder and below it. */
  walk(folder: string): readonly Resource[] {
    return interned(this.#walks, folder, () => {
      const { files, folders } = this.list(folder);
      return [...files.values()].concat(...folders.map((name) => this.walk(joinPath(folder, name))));
    });
  }

  #listingsOf(folder: string): readonly Listing[] {
    return interned(this.#listings, folder, () => {
      const spellings = [...new Set([folder, folder.normalize("NFD")])];
      return this.entries.flatMap((entry) => spellings.map((spelling) => entry.list(spelling)));
    });
  }
}

function merge(listings: readonly Listing[]): Listing {
  const filled = listings.filter(({ files, folders }) => files.size > 0 || folders.length > 0);
  if (filled.length === 1) return filled[0] as Listing;
  const files = new Map<string, Resource>();
  for (const [name, resource] of listings.flatMap((listing) => [...listing.files])) {
    if (!files.has(name)) files.set(name, resource);
  }
  return { files, folders: [...new Set(listings.flatMap(({ folders }) => folders))] };
}

export function mappedListings(
  entry: ClasspathEntry,
  change: (listing: Listing, folder: string) => Listing,
): ClasspathEntry {
  const listings = new Map<string, Listing>();
  return { list: (folder) => interned(listings, folder, () => change(entry.list(folder), folder)) };
}

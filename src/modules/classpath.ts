/** Finds files by their `/`-separated path in an ordered list of folders and jars. Case matters on every disk. */
import { statSync } from "node:fs";
import { FolderEntry } from "./folder-entry.ts";
import { JarEntry } from "./jar-entry.ts";

export interface Resource {
  /** Under its classpath entry: `com/example/Main.java`. */
  readonly path: string;
  /** As diagnostics print it. */
  readonly displayPath: string;
  read(): Uint8Array;
}

export interface Listing {
  readonly files: ReadonlyMap<string, Resource>;
  readonly folders: readonly string[];
}

export interface ClasspathEntry {
  /** What is directly in a folder, by name and in order. The root is the empty string. */
  list(folder: string): Listing;
}

export function joinPath(folder: string, name: string): string {
  return folder === "" ? name : `${folder}/${name}`;
}

/** The folder and the name of a path. */
export function splitPath(path: string): [string, string] {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** Null when nothing is there. */
export function openEntry(location: string): ClasspathEntry | null {
  const stats = statSync(location, { throwIfNoEntry: false });
  if (stats === undefined) return null;
  return stats.isDirectory() ? new FolderEntry(location) : new JarEntry(location);
}

/** Of two files with one path, that of the earlier entry counts. */
export class Classpath {
  constructor(private readonly entries: readonly ClasspathEntry[]) {}

  find(path: string): Resource | null {
    const [folder, name] = splitPath(path);
    for (const entry of this.entries) {
      const resource = entry.list(folder).files.get(name);
      if (resource !== undefined) return resource;
    }
    return null;
  }

  list(folder: string): Listing {
    const listings = this.entries.map((entry) => entry.list(folder));
    const files = new Map<string, Resource>();
    for (const [name, resource] of listings.flatMap((listing) => [...listing.files])) {
      if (!files.has(name)) files.set(name, resource);
    }
    return { files, folders: [...new Set(listings.flatMap(({ folders }) => folders))] };
  }

  /** Every file in a folder and below it. */
  walk(folder: string): Resource[] {
    const { files, folders } = this.list(folder);
    return [...files.values(), ...folders.flatMap((name) => this.walk(joinPath(folder, name)))];
  }
}

/** A folder on the classpath. Symbolic links are followed, except those that lead back to a folder above them. */
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { interned } from "../collections/interned.ts";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { type ClasspathEntry, joinPath, type Listing, type Resource, splitPath } from "./classpath.ts";
import { checkFileSize } from "./file-sizes.ts";

/** Links that lead to one folder twice, level after level, make a tree that is as good as endless. */
const MAX_LINKED_FOLDERS = 10_000;

export class FolderEntry implements ClasspathEntry {
  readonly #listings = new Map<string, Listing>();
  readonly #realFolders = new Map<string, string>();
  /** Those that exist. */
  readonly #listed: string[] = [];
  #linkedFolders = 0;

  constructor(
    private readonly root: string,
    private readonly encoding?: string,
  ) {}

  list(folder: string): Listing {
    let listing = this.#listings.get(folder);
    if (listing === undefined) {
      const [parent, name] = splitPath(folder);
      const exists = folder === "" || this.list(parent).folders.includes(name);
      listing = exists ? this.#read(folder) : { files: new Map(), folders: [] };
      this.#listings.set(folder, listing);
    }
    return listing;
  }

  /** Whether each folder that has been listed still has the same files and folders. */
  isCurrent(): boolean {
    const now = new FolderEntry(this.root);
    const namesIn = ({ files, folders }: Listing) => [...files.keys(), "", ...folders].join("/");
    try {
      return this.#listed.every((folder) => namesIn(now.list(folder)) === namesIn(this.list(folder)));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  #read(folder: string): Listing {
    this.#listed.push(folder);
    const location = join(this.root, folder);
    const files = new Map<string, Resource>();
    const folders: string[] = [];
    const children = attempt(location, () => readdirSync(location, { withFileTypes: true }));
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const displayPath = join(location, child.name);
      const target = child.isSymbolicLink() ? this.#follow(displayPath, folder) : child;
      if (target?.isDirectory()) folders.push(child.name);
      if (target?.isDirectory() && child.isSymbolicLink() && ++this.#linkedFolders > MAX_LINKED_FOLDERS)
        throw new InputError(
          `cannot read ${this.root}: it has more than 10,000 links to folders, such as ${displayPath}`,
        );
      if (target?.isFile()) {
        files.set(child.name, {
          path: joinPath(folder, child.name),
          displayPath,
          encoding: this.encoding,
          read: () => readFile(displayPath),
        });
      }
    }
    return { files, folders };
  }

  /** Null for a link that is broken, or that would make the tree endless. */
  #follow(link: string, folder: string): Pick<Dirent, "isDirectory" | "isFile"> | null {
    try {
      const target = realpathSync.native(link);
      for (let above = folder; ; [above] = splitPath(above)) {
        const real = interned(this.#realFolders, above, () => realpathSync.native(join(this.root, above)));
        if (join(real, sep).startsWith(join(target, sep))) return null;
        if (above === "") return statSync(target);
      }
    } catch {
      return null;
    }
  }
}

export function readFile(location: string): Uint8Array {
  return attempt(location, () => {
    checkFileSize(location, statSync(location).size);
    return readFileSync(location);
  });
}

/** Turns a failure of the disk into a message that names the file. */
export function attempt<T>(location: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    // Node lists a name in another encoding with this character, and then finds no such file.
    const reason = location.includes("\ufffd") ? "its name is not valid UTF-8, so rename it" : reasonOf(error);
    throw new InputError(`cannot read ${location}: ${reason}`);
  }
}

/** A folder on the classpath. Symbolic links are followed, except those that lead back to a folder above them. */
import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { type ClasspathEntry, joinPath, type Listing, type Resource, splitPath } from "./classpath.ts";

const MAX_FILE_BYTES = 512 * 1024 * 1024;

export class FolderEntry implements ClasspathEntry {
  readonly #listings = new Map<string, Listing>();

  constructor(private readonly root: string) {}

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

  #read(folder: string): Listing {
    const location = join(this.root, folder);
    const files = new Map<string, Resource>();
    const folders: string[] = [];
    const children = attempt(location, () => readdirSync(location, { withFileTypes: true }));
    for (const child of children.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const displayPath = join(location, child.name);
      const target = child.isSymbolicLink() ? this.#follow(displayPath, folder) : child;
      if (target?.isDirectory()) folders.push(child.name);
      if (target?.isFile()) {
        files.set(child.name, { path: joinPath(folder, child.name), displayPath, read: () => readFile(displayPath) });
      }
    }
    return { files, folders };
  }

  /** Null for a link that is broken, or that would make the tree endless. */
  #follow(link: string, folder: string): Pick<Dirent, "isDirectory" | "isFile"> | null {
    try {
      const target = realpathSync(link);
      for (let above = folder; ; [above] = splitPath(above)) {
        if (realpathSync(join(this.root, above)) === target) return null;
        if (above === "") return statSync(target);
      }
    } catch {
      return null;
    }
  }
}

export function readFile(location: string): Uint8Array {
  return attempt(location, () => {
    if (statSync(location).size > MAX_FILE_BYTES) throw new Error("it is larger than 512 MB");
    return readFileSync(location);
  });
}

function attempt<T>(location: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read ${location}: ${reasonOf(error)}`);
  }
}

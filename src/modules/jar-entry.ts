/** A jar or zip file on the classpath. Only the files that are read are inflated. */

import { once } from "../collections/once.ts";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { staysInside } from "../files/paths.ts";
import { type ClasspathEntry, type Listing, type Resource, splitPath } from "./classpath.ts";
import { checkFileSize, MEGABYTE } from "./file-sizes.ts";
import { readFile } from "./folder-entry.ts";
import { listZip, type ZipFile } from "./zip.ts";

const MAX_INFLATED_BYTES = 1024 * MEGABYTE;

export class JarEntry implements ClasspathEntry {
  readonly #listings = new Map<string, { files: Map<string, Resource>; folders: string[] }>();

  constructor(location: string) {
    const files = filesOf(location);
    for (const file of files.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))) {
      const path = file.name.replaceAll("\\", "/").replace(/^\.\//, "");
      // No package has such a name, and a public file with one could leave the output folder.
      if (!staysInside(path)) continue;
      const [folder, name] = splitPath(path);
      const displayPath = `${location}!/${path}`;
      this.#folder(folder).files.set(name, {
        path,
        displayPath,
        isInJar: true,
        read: () => reading(displayPath, () => inflate(file)),
        digest: once(() => reading(displayPath, () => digestOf(...file.packed()))),
      });
    }
  }

  list(folder: string): Listing {
    return this.#listings.get(folder) ?? { files: new Map(), folders: [] };
  }

  #folder(path: string): { files: Map<string, Resource>; folders: string[] } {
    let listing = this.#listings.get(path);
    if (listing === undefined) {
      listing = { files: new Map(), folders: [] };
      this.#listings.set(path, listing);
      const [parent, name] = splitPath(path);
      if (path !== "") this.#folder(parent).folders.push(name);
    }
    return listing;
  }
}

function filesOf(location: string): ZipFile[] {
  const bytes = readFile(location);
  try {
    const files = listZip(bytes);
    if (files.reduce((sum, { size }) => sum + size, 0) <= MAX_INFLATED_BYTES) return files;
    throw new Error("it expands to more than 1 GB");
  } catch (error) {
    throw new InputError(`cannot read ${location} as a jar: ${reasonOf(error)}`);
  }
}

function inflate(file: ZipFile): Uint8Array {
  checkFileSize(file.name, file.size);
  return file.read();
}

function reading<T>(displayPath: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new InputError(`cannot read ${displayPath}: ${reasonOf(error)}`);
  }
}

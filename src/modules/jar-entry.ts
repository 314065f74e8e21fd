/** A jar or zip file on the classpath. It is inflated a folder at a time, and only where a file is read. */
import { createRequire } from "node:module";
import type { UnzipFileInfo, Unzipped } from "fflate";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { type ClasspathEntry, type Listing, type Resource, splitPath } from "./classpath.ts";
import { readFile } from "./folder-entry.ts";

const MAX_INFLATED_BYTES = 1024 * 1024 * 1024;

/** A jar with one of these is GWT's own, whose classes and modules gwtc's library replaces. */
const MARKS_OF_GWT = ["com/google/gwt/core/Core.gwt.xml", "com/google/gwt/core/ext/Generator.class"];

export class JarEntry implements ClasspathEntry {
  readonly #bytes: Uint8Array;
  readonly #listings = new Map<string, { files: Map<string, Resource>; folders: string[] }>();
  readonly #inflated = new Map<string, Unzipped>();
  #inflatedBytes = 0;

  constructor(private readonly location: string) {
    this.#bytes = readFile(location);
    const names: string[] = [];
    this.#unzip(({ name }) => {
      names.push(name);
      return false;
    });
    const isGwt = MARKS_OF_GWT.some((mark) => names.includes(mark));
    for (const name of names.sort()) {
      const path = name.replaceAll("\\", "/");
      // No package has such a name, and a public file with one could leave the output folder.
      const isPlain = path.split("/").every((part) => part !== "" && part !== "." && part !== "..");
      if (!isPlain || (isGwt && path.startsWith("com/google/gwt/"))) continue;
      const [folder, file] = splitPath(path);
      this.#folder(folder).files.set(file, { path, displayPath: `${location}!/${path}`, read: () => this.#read(name) });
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

  #read(name: string): Uint8Array {
    const group = groupOf(name);
    let files = this.#inflated.get(group);
    if (files === undefined) {
      files = this.#unzip((file) => {
        if (groupOf(file.name) !== group) return false;
        this.#inflatedBytes += file.originalSize;
        if (this.#inflatedBytes > MAX_INFLATED_BYTES) throw new Error("it expands to more than 1 GB");
        return true;
      });
      this.#inflated.set(group, files);
    }
    return files[name] ?? new Uint8Array();
  }

  #unzip(filter: (file: UnzipFileInfo) => boolean): Unzipped {
    const { unzipSync }: typeof import("fflate") = createRequire(import.meta.url)("fflate");
    try {
      return unzipSync(this.#bytes, { filter });
    } catch (error) {
      throw new InputError(`cannot read ${this.location} as a jar: ${reasonOf(error)}`);
    }
  }
}

/** Each pass over the jar's directory inflates the files of one folder that have one extension. */
function groupOf(name: string): string {
  return name.replace(/[^/.]*(\.[^/]*)?$/, "*$1");
}

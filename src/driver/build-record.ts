/**
 * Keeps a whole compile's result with all that it has read, so that a compile after no change only has to write the output.
 * Files are compared by their content.
 */

import { existsSync, readFileSync, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { digestOf } from "../files/digests.ts";
import { pathWithin } from "../files/paths.ts";
import type { ClasspathEntry, Listing, Resource } from "../modules/classpath.ts";
import { mappedListings, openEntry } from "../modules/classpath.ts";
import { attempt, FolderEntry } from "../modules/folder-entry.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import { classpathLocations, otherInputs } from "./open-classpath.ts";
import type { CommonOptions } from "./options.ts";
import { Places, withTexts } from "./places.ts";

/** Options that make no difference to the result. */
const IDLE = new Set([
  "cacheDir",
  "jarCacheDir",
  "workers",
  "logLevel",
  "diagnostics",
  "classpath",
  "poms",
  "beforePoms",
  "projectModules",
]);
/** A program with more than this, in public files for the most part, is not worth the room. */
const MOST_BYTES = 2 ** 27;

/** A jar or a module's template; or, by the index of a folder, what a listing or a file in it held. */
type Reading = readonly [index: number, kind: "whole" | "listing" | "file", path: string, digest: string];

interface Stored<Result> {
  readonly readings: readonly Reading[];
  readonly warnings: readonly (Omit<Diagnostic, "file"> & {
    readonly file: readonly [path: string, text: string] | null;
  })[];
  readonly result: Result;
}

export class BuildRecord<Result> {
  readonly #locations: readonly string[];
  readonly #places: Places;
  readonly #key: string;
  readonly #readings = new Map<string, Reading>();

  /** `name` is that of the module or the class. */
  constructor(
    private readonly folder: string,
    name: string,
    private readonly options: CommonOptions & { readonly out?: string },
  ) {
    this.#locations = [...classpathLocations(options), ...otherInputs(options)];
    this.#places = new Places(this.#locations);
    const settings = Object.entries(options).filter(([option, value]) => !IDLE.has(option) && value !== undefined);
    const sorted = settings.sort(([one], [other]) => (one < other ? -1 : 1));
    // Warnings spell a path as it was given.
    const spellings = this.#locations.map((location) => isAbsolute(location) || location);
    this.#key = JSON.stringify(["build", name, this.#places.names, spellings, sorted], this.#places.replacer);
  }

  /** Reports the warnings again. After null, the compile must open its classpath through `open`. */
  restore(report: Report): Result | null {
    for (const [index, location] of this.#locations.entries())
      this.#note(index, "whole", "", () => wholeDigest(location));
    const stored = readCacheFile(this.folder, this.#key, (content): Stored<Result> | null => {
      const candidate: Stored<Result> = deserialize(content);
      return this.#holds(candidate.readings) ? candidate : null;
    });
    for (const { file, ...warning } of stored?.warnings ?? []) {
      const { restore } = this.#places;
      report({ ...withTexts(warning, restore), file: file && new SourceFile(restore(file[0]), file[1]) });
    }
    return stored?.result ?? null;
  }

  /** As `openEntry`. */
  open(location: string, encoding?: string): ClasspathEntry | null {
    const entry = openEntry(location, encoding);
    if (!(entry instanceof FolderEntry)) return entry;
    const index = this.#locations.indexOf(location);
    const noting = (file: Resource): Resource => ({
      ...file,
      read: () => {
        const bytes = file.read();
        this.#note(index, "file", file.path, () => digestOf(bytes));
        return bytes;
      },
    });
    return mappedListings(entry, (listing, folder) => {
      this.#note(index, "listing", folder, () => this.#listingDigest(index, folder, listing));
      return {
        files: new Map([...listing.files].map(([name, file]) => [name, noting(file)])),
        folders: listing.folders,
      };
    });
  }

  save(result: Result, diagnostics: readonly Diagnostic[]): void {
    const { hide } = this.#places;
    const warnings = diagnostics.map(({ file, ...warning }) => ({
      ...withTexts(warning, hide),
      file: file && ([hide(file.path), file.text] as const),
    }));
    writeCacheFile(this.folder, this.#key, () => {
      const content = serialize({ readings: [...this.#readings.values()], warnings, result } satisfies Stored<Result>);
      if (content.length > MOST_BYTES) throw new RangeError("too large for the cache");
      return content;
    });
  }

  /** The first reading counts. If the file has changed since, the record never holds. */
  #note(index: number, kind: Reading[1], path: string, digest: () => string): void {
    const key = `${index} ${kind} ${path}`;
    const earlier = this.#readings.get(key);
    const now = digest();
    this.#readings.set(key, [index, kind, path, earlier === undefined || earlier[3] === now ? now : "changing"]);
  }

  #holds(readings: readonly Reading[]): boolean {
    const entries = this.#locations.map((location) => new FolderEntry(location));
    return readings.every(([index, kind, path, digest]) => {
      if (kind === "whole") return this.#readings.get(`${index} whole `)?.[3] === digest;
      if (kind === "file") return digestOf(readFileSync(join(this.#locations[index] ?? "", path))) === digest;
      const listing = entries[index]?.list(path);
      return listing !== undefined && this.#listingDigest(index, path, listing) === digest;
    });
  }

  /** The first compile makes its output and its cache, which may lie at the top of a folder on the classpath. */
  #listingDigest(index: number, folder: string, { files, folders }: Listing): string {
    const own = [this.options.out ?? "www", this.folder].map(
      (path) => pathWithin(this.#locations[index] ?? "", path)?.split(/[/\\]/)[0],
    );
    const isInput = (name: string) => folder !== "" || !own.includes(name);
    return digestOf(JSON.stringify([[...files.keys()].filter(isInput), folders.filter(isInput)]));
  }
}

function wholeDigest(location: string): string {
  if (!existsSync(location)) return "absent";
  return statSync(location).isDirectory() ? "folder" : digestOf(attempt(location, () => readFileSync(location)));
}

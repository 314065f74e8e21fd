/** Keeps jars open from one build to the next, so that each is listed, and each of its sources decoded, only once. */
import { statSync } from "node:fs";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { type ClasspathEntry, openEntry, type Resource } from "./classpath.ts";
import { decodeJava } from "./decode.ts";
import { attempt } from "./folder-entry.ts";

export class OpenJars {
  readonly #jars = new Map<string, { stamp: string; entry: ClasspathEntry | null }>();
  /** A folder gives new resources to each build, so only those of jars are found here again. */
  readonly #sources = new WeakMap<Resource, SourceFile>();

  /** As `openEntry`. A jar that has changed is opened anew. */
  open(location: string, encoding?: string): ClasspathEntry | null {
    const stats = attempt(location, () => statSync(location, { bigint: true, throwIfNoEntry: false }));
    const known = this.#jars.get(location);
    this.#jars.delete(location);
    if (!stats?.isFile()) return openEntry(location, encoding);
    const stamp = `${stats.ino}:${stats.size}:${stats.mtimeNs}:${stats.ctimeNs}`;
    const entry = known?.stamp === stamp ? known.entry : openEntry(location, encoding);
    this.#jars.set(location, { stamp, entry });
    return entry;
  }

  readonly decodeJava = (resource: Resource): SourceFile => {
    const file = this.#sources.get(resource) ?? decodeJava(resource);
    this.#sources.set(resource, file);
    return file;
  };
}

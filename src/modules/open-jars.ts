/** Keeps jars open from one build to the next, so that each is listed, and each of its sources decoded, only once. */

import { statSync } from "node:fs";
import { once } from "../collections/once.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { type ClasspathEntry, digestOfResource, openEntry, type Resource } from "./classpath.ts";
import { decodeJava } from "./decode.ts";
import { attempt } from "./folder-entry.ts";

export class OpenJars {
  readonly #jars = new Map<string, { stamp: string; entry: ClasspathEntry | null }>();
  /** A file that has not changed stays the same object, and so keeps what has been worked out from it. */
  readonly #sources = new Map<string, { readonly version: string; readonly file: SourceFile }>();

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
    const readOnce = { ...resource, read: once(resource.read) };
    const version = digestOfResource(readOnce);
    let known = this.#sources.get(resource.displayPath);
    if (known?.version !== version) known = { version, file: decodeJava(readOnce) };
    this.#sources.set(resource.displayPath, known);
    return known.file;
  };
}

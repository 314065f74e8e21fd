/**
 * Reads each file once in a build, so that all who ask see the same bytes. A file whose bytes have not changed since an
 * earlier build keeps its digest and its `SourceFile`, and so what has been worked out from that.
 */

import { interned } from "../collections/interned.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { digestOf } from "../files/digests.ts";
import type { Resource } from "./classpath.ts";
import { decodeJava } from "./decode.ts";

interface Content {
  /** Null for a jar's file, whose digest is had without them. */
  readonly bytes: Uint8Array | null;
  digest?: string;
  java?: SourceFile;
}

export class KeptContents {
  /** By display paths. */
  readonly #known = new Map<string, Content>();
  #current = new WeakMap<Resource, Content>();

  /** From now on, every file is read again. */
  refresh(): void {
    this.#current = new WeakMap();
  }

  /** Those who are given the bytes must not change them. */
  readonly read = (resource: Resource): Uint8Array => this.#of(resource).bytes ?? resource.read();

  readonly digestOf = (resource: Resource): string => {
    const content = this.#of(resource);
    content.digest ??= digestOf(this.read(resource));
    return content.digest;
  };

  readonly decodeJava = (resource: Resource): SourceFile => {
    const content = this.#of(resource);
    content.java ??= decodeJava({ ...resource, read: () => this.read(resource) });
    return content.java;
  };

  #of(resource: Resource): Content {
    return interned(this.#current, resource, () => {
      const now = resource.digest ? { bytes: null, digest: resource.digest() } : { bytes: resource.read() };
      const known = this.#known.get(resource.displayPath);
      const content = known !== undefined && isSame(known, now) ? known : now;
      this.#known.set(resource.displayPath, content);
      return content;
    });
  }
}

function isSame(one: Content, other: Content): boolean {
  return one.bytes && other.bytes
    ? Buffer.compare(one.bytes, other.bytes) === 0
    : one.bytes === other.bytes && one.digest === other.digest;
}

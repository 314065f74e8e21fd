/**
 * Reads each file once in a build, so that all who ask see the same bytes. A file whose bytes have not changed since an
 * earlier build keeps its digest and its `SourceFile`, and so what has been worked out from that.
 */

import { once } from "../collections/once.ts";
import type { SourceFile } from "../diagnostics/source-file.ts";
import { digestOf } from "../files/digests.ts";
import type { Resource } from "./classpath.ts";
import { decodeJava } from "./decode.ts";

interface Content {
  readonly read: () => Uint8Array;
  readonly digest: () => string;
  readonly java: () => SourceFile;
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
  readonly read = (resource: Resource): Uint8Array => this.#of(resource).read();
  readonly digestOf = (resource: Resource): string => resource.digest?.() ?? this.#of(resource).digest();
  readonly decodeJava = (resource: Resource): SourceFile => this.#of(resource).java();

  #of(resource: Resource): Content {
    let content = this.#current.get(resource);
    if (content !== undefined) return content;
    const known = this.#known.get(resource.displayPath);
    if (resource.digest !== undefined) {
      const { read, digest } = resource;
      content = known?.digest() === digest() ? known : { read, digest, java: once(() => decodeJava(resource)) };
    } else {
      const bytes = resource.read();
      const read = () => bytes;
      const isSame = known !== undefined && Buffer.compare(known.read(), bytes) === 0;
      content = isSame
        ? known
        : { read, digest: once(() => digestOf(bytes)), java: once(() => decodeJava({ ...resource, read })) };
    }
    this.#known.set(resource.displayPath, content);
    this.#current.set(resource, content);
    return content;
  }
}

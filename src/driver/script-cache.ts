/**
 * Keeps the scripts of a program's last compile, each under a digest of all that its link was given. So a permutation is not
 * optimized again after an edit that it does not see: of a public file, of another locale's texts, of a file that nothing reaches.
 */

import { deserialize, serialize } from "node:v8";
import type { GeneratedScript } from "../backend/generate.ts";
import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import { digestOf } from "../files/digests.ts";
import type { IrClass } from "../ir/nodes.ts";
import { serializedOnce } from "../ir/serialize.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import type { ScriptJob } from "./java-program.ts";
import { mapSupplies } from "./supplier.ts";

const digests = new WeakMap<IrClass, string>();

/** Equal only for jobs that give the same script. */
export function digestOfJob(job: ScriptJob): string {
  const supplies = mapSupplies(job.supplies, (each) => interned(digests, each, () => digestOf(serializedOnce(each))));
  return digestOf(JSON.stringify({ ...job, supplies }));
}

export class ScriptCache {
  readonly #earlier = once(
    () => readCacheFile(this.folder, this.key, (content): Map<string, Buffer> => deserialize(content)) ?? new Map(),
  );
  readonly #current = new Map<string, Buffer>();
  #hasNews = false;

  constructor(
    private readonly folder: string,
    private readonly key: string,
  ) {}

  find(digest: string): GeneratedScript | null {
    const bytes = this.#earlier().get(digest);
    if (bytes === undefined) return null;
    this.#current.set(digest, bytes);
    return deserialize(bytes);
  }

  keep(digest: string, script: GeneratedScript): void {
    this.#current.set(digest, serialize(script));
    this.#hasNews = true;
  }

  save(): void {
    if (this.#hasNews) writeCacheFile(this.folder, this.key, () => serialize(this.#current));
  }
}

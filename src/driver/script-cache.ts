/**
 * Keeps the scripts of a program's last compile, each under a digest of all that its link was given. So a permutation is not
 * optimized again after an edit that it does not see: of a public file, of another locale's texts, of a file that nothing reaches.
 */

import { setImmediate } from "node:timers/promises";
import { deserialize, serialize } from "node:v8";
import type { GeneratedScript } from "../backend/generate.ts";
import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import { digestOf } from "../files/digests.ts";
import type { IrClass } from "../ir/nodes.ts";
import { serializedOnce } from "../ir/serialize.ts";
import { readCacheFile, writeCacheFile } from "./cache-files.ts";
import type { ScriptJob } from "./script-job.ts";
import { mapSupplies } from "./supplier.ts";

const MILLISECONDS_PER_TURN = 2;

const digests = new WeakMap<IrClass, string>();

/** Equal only for jobs that give the same script. */
export function digestOfJob(job: ScriptJob): string {
  return digestOf(JSON.stringify({ ...job, supplies: mapSupplies(job.supplies, digestOfClass) }));
}

function digestOfClass(irClass: IrClass): string {
  return interned(digests, irClass, () => digestOf(serializedOnce(irClass)));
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

  find(job: ScriptJob): GeneratedScript | null {
    if (this.#earlier().size === 0) return null;
    const digest = digestOfJob(job);
    const bytes = this.#earlier().get(digest);
    if (bytes === undefined) return null;
    this.#current.set(digest, bytes);
    return deserialize(bytes);
  }

  /** A first compile serializes its classes here, while another process minifies the script. That needs a turn now and then. */
  async keep(job: ScriptJob, making: Promise<GeneratedScript>): Promise<GeneratedScript> {
    const prepare = async () => {
      let lastTurn = -Infinity;
      for (const [, each] of job.supplies.classes) {
        if (performance.now() - lastTurn > MILLISECONDS_PER_TURN)
          lastTurn = await setImmediate().then(() => performance.now());
        if (each !== null) digestOfClass(each);
      }
    };
    const [script] = await Promise.all([making, prepare()]);
    this.#current.set(digestOfJob(job), serialize(script));
    this.#hasNews = true;
    return script;
  }

  save(): void {
    if (this.#hasNews) writeCacheFile(this.folder, this.key, () => serialize(this.#current));
  }
}

/**
 * Spreads the optimizing and emitting of permutations over threads. This thread links them all, and makes a script itself
 * whenever the others are busy. The scripts are the same wherever they are made.
 */

import { once as nextEvent } from "node:events";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import type { GeneratedScript } from "../backend/generate.ts";
import type { IrClass } from "../ir/nodes.ts";
import { serializedOnce } from "../ir/serialize.ts";
import { startLargeThread, usableMemory } from "./large-thread.ts";
import type { LinkedProgram, ScriptJob } from "./script-job.ts";
import type { SentClass } from "./script-worker.ts";
import { mapSupplies } from "./supplier.ts";

/** A thread must load the compiler and warm up, which takes as long as the script of a program with so many methods. */
const SMALLEST_PROGRAM = 4000;
const BYTES_PER_METHOD = 40_000;
const BYTES_PER_THREAD = 150_000_000;

interface Thread {
  readonly worker: Worker;
  readonly numbers: Map<IrClass, number>;
  isBusy: boolean;
}

export class ScriptWorkers {
  readonly #threads: Thread[] = [];
  /** The latest is held back: if it is the last, this thread has nothing else to do. */
  #held: (() => Promise<void>) | null = null;
  #isLast = false;

  /** `most` counts this thread too. Without it, threads are started where they pay. */
  constructor(private readonly most?: number) {}

  /** The script is sure to come only after `drain`. */
  async add(program: LinkedProgram): Promise<{ readonly script: Promise<GeneratedScript | null> }> {
    await this.#held?.();
    const script = new Promise<GeneratedScript | null>((resolve, reject) => {
      this.#held = async () => {
        const thread = this.#isLast || program.size === 0 ? null : await this.#freeThread(program.size);
        const made = program.finish(thread ? () => this.#run(thread, program.job()) : undefined).then(resolve, reject);
        if (thread === null) await made;
      };
    });
    // A failure is the caller's once it waits for the script.
    script.catch(() => {});
    return { script };
  }

  async drain(): Promise<void> {
    this.#isLast = true;
    await this.#held?.();
    this.#held = null;
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()));
  }

  async #freeThread(size: number): Promise<Thread | null> {
    await setImmediate();
    const free = this.#threads.find(({ isBusy }) => !isBusy);
    const fitting = Math.floor(usableMemory() / 2 / (BYTES_PER_THREAD + size * BYTES_PER_METHOD));
    const most = this.most ?? (size < SMALLEST_PROGRAM ? 1 : Math.min(availableParallelism(), fitting));
    if (free !== undefined || this.#threads.length + 1 >= most) return free ?? null;
    const thread = { worker: startLargeThread("script-worker.js", null), numbers: new Map(), isBusy: false };
    this.#threads.push(thread);
    return thread;
  }

  async #run(thread: Thread, job: ScriptJob): Promise<GeneratedScript> {
    const { worker, numbers } = thread;
    const supplies = mapSupplies(job.supplies, (irClass): SentClass => {
      const known = numbers.get(irClass);
      if (known !== undefined) return [known, null];
      numbers.set(irClass, numbers.size);
      return [numbers.size - 1, serializedOnce(irClass)];
    });
    thread.isBusy = true;
    worker.postMessage({ ...job, supplies });
    const [script] = await nextEvent(worker, "message");
    thread.isBusy = false;
    return script;
  }
}

/** Runs the tests of one program. Each that should run gets a result, whatever happens to the process. */

import { BENCHMARK, isA } from "./declarations.ts";
import type { Dispatcher, Listener, Listing, Order, Start } from "./dispatcher.ts";
import type { Group } from "./groups.ts";
import { allLeaves, tablesOf } from "./harness.ts";
import { leavesOf, type Root } from "./plan.ts";
import { notRun, type TestResult } from "./results.ts";
import type { Selection } from "./selection.ts";

export interface Run {
  readonly selection: Selection;
  /** For one test, in milliseconds. */
  readonly limit: number;
  onResult(result: TestResult): void;
  onOutput(text: string): void;
}

const BENCHMARK_MILLISECONDS = 30 * 60_000;

/** An error for each test of the class, as far as they are known without running any code. */
export function notStarted({ parts }: Root, reason: string): TestResult[] {
  return leavesOf(parts).flatMap((leaf) => {
    const names = leaf.kind === "cases" ? leaf.table.tests : [leaf.kind === "suite" ? { name: "(suite)" } : leaf];
    return names.map(({ name }) => notRun(leaf.className, name, reason));
  });
}

export class GroupRunner {
  readonly #benchmarks: ReadonlySet<string>;
  /** Why no process starts. It is not tried again. */
  #obstacle: string | null = null;
  /** The index of the class that the process has listed. */
  #listed: number | null = null;
  #isPageUsed = false;

  constructor(
    private readonly group: Group,
    private readonly dispatcher: Dispatcher,
    private readonly hasPage: boolean,
    private readonly run: Run,
    /** False for a test that runs in a program with other properties. */
    private readonly isOwn: (className: string, method: string) => boolean,
  ) {
    const tables = tablesOf(allLeaves(group.roots.flatMap(({ parts }) => parts)));
    this.#benchmarks = new Set(tables.flatMap(({ type }) => (isA(type, BENCHMARK) ? type.name : [])));
  }

  async runAll(): Promise<void> {
    for (const [index, root] of this.group.roots.entries()) await this.#runRoot(root, index);
  }

  async #runRoot(root: Root, index: number): Promise<void> {
    const { dispatcher, run } = this;
    await this.#renewPage();
    const listing = await this.#list(index);
    if (typeof listing === "string") return notStarted(root, listing).forEach(run.onResult);
    const own = [...listing.leaves.entries()].filter(([, { module }]) => module === this.group.module);
    for (const [position, [leafIndex, leaf]] of own.entries()) {
      // A leaf that runs many tests goes on, in a new process, after the one that has cost the last.
      for (let done: number | null = 0; done !== null; ) {
        const relisted = this.#listed === index && dispatcher.isRunning ? listing : await this.#list(index);
        if (typeof relisted === "string" || relisted.leaves.length !== listing.leaves.length) {
          const reason = typeof relisted === "string" ? relisted : "suite() has given other tests in a new process";
          run.onResult(notRun(leaf.className, leaf.name ?? "(suite)", reason));
          break;
        }
        const started = await this.#give(
          { kind: "run", index: leafIndex },
          leaf.className,
          leaf.name ?? "(suite)",
          done,
        );
        done = leaf.name === null ? started : null;
      }
      const [nextIndex = -1, next] = own[position + 1] ?? [];
      if (leaf.fixture !== 0 && dispatcher.isRunning)
        await this.#give({ kind: "leave", index: nextIndex }, leaf.className, "(after all)", 0);
      const sharesFixture = leaf.fixture !== 0 && next?.fixture === leaf.fixture;
      if (next !== undefined && next.className !== leaf.className && !sharesFixture) await this.#renewPage();
    }
  }

  /** What one class leaves in the page must not decide the tests of the next. */
  async #renewPage(): Promise<void> {
    if (!this.hasPage || !this.#isPageUsed) return;
    this.#isPageUsed = false;
    this.#listed = null;
    await this.dispatcher.renewPage();
  }

  /** A string says why there is no list. */
  async #list(index: number): Promise<Listing | string> {
    this.#obstacle ??= await this.dispatcher.prepare();
    if (this.#obstacle !== null) return this.#obstacle;
    this.#isPageUsed = true;
    const listener = { onStart: () => null, onResult() {}, onOutput: this.run.onOutput };
    const listing = await this.dispatcher.give({ kind: "list", index }, this.run.limit, listener);
    this.#listed = typeof listing === "string" || listing.failure !== null ? null : index;
    return typeof listing === "string" ? listing : (listing.failure ?? listing);
  }

  /** The first `done` tests are passed over. If a test has cost the process, this gives the number that have started. */
  async #give(order: Order, className: string, name: string, done: number): Promise<number | null> {
    const { dispatcher, run } = this;
    const progress: { count: number; running: Start | null; since: number } = {
      count: 0,
      running: null,
      since: performance.now(),
    };
    const measured = () => ({ milliseconds: performance.now() - progress.since, agent: dispatcher.agent });
    const listener: Listener = {
      onOutput: run.onOutput,
      onStart: (start) => {
        if (++progress.count <= done || !run.selection.admits(start.className, start.method)) return null;
        if (!this.isOwn(start.className, start.method)) return null;
        Object.assign(progress, { running: start, since: performance.now() });
        return this.#benchmarks.has(start.className) ? BENCHMARK_MILLISECONDS : run.limit;
      },
      onResult: (outcome) => {
        const methodName = progress.running?.name === outcome.name ? progress.running.method : null;
        progress.running = null;
        run.onResult({ ...outcome, methodName, ...measured() });
      },
    };
    const answer = await dispatcher.give(order, run.limit, listener);
    const failure = typeof answer === "string" ? answer : answer.failure;
    if (failure === null) return null;
    const { running, count } = progress;
    run.onResult({ ...notRun(running?.className ?? className, running?.name ?? name, failure), ...measured() });
    await dispatcher.stop();
    return running === null ? null : count;
  }
}

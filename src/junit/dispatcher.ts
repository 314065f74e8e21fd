/** Hands tests to a process one at a time. One that hangs or crashes it costs that test, and the rest get a new process. */
import { InputError } from "../diagnostics/input-error.ts";
import type { TestProcess } from "./test-process.ts";

export interface Trial {
  readonly milliseconds: number;
  /** Names and values in turn. */
  readonly variables: readonly string[];
}

export interface Outcome {
  readonly status: "passed" | "failed" | "error" | "skipped";
  /** The exception, with its stack. */
  readonly trace: string;
  readonly trials: readonly Trial[];
}

/** What `lib/devserver/tests.js` sends. */
export interface Signal {
  readonly launch: number;
  readonly ready?: string;
  readonly result?: Outcome;
  readonly waits?: number;
  readonly output?: string;
  readonly crash?: string;
  readonly hasLeft?: boolean;
}

/** The answer to a signal: a test's id, or the number with which the page is to load again. */
export type Order = { readonly test: string } | { readonly launch: number };

const START_MILLISECONDS = 60_000;

export class Dispatcher {
  /** The user agent of the process. */
  agent = "";
  #launch = 0;
  #process: TestProcess | null = null;
  /** Answers the process's request for its next test. */
  #reply: ((next: Order) => void) | null = null;
  #settle: ((outcome: Outcome | string) => void) | null = null;
  #timer: NodeJS.Timeout | undefined;
  #limit = 0;
  #isTesting = false;

  constructor(
    private readonly start: (launch: number) => TestProcess,
    private readonly print: (text: string) => void,
  ) {}

  /** Gives the next order, if the signal asks for one. */
  receive({ launch, ready, result, waits, output, crash, hasLeft }: Signal): Promise<Order> | null {
    if (launch !== this.#launch) return null;
    if (output !== undefined) this.print(output);
    if (waits !== undefined) this.#arm(waits + this.#limit);
    if (crash !== undefined) this.#settle?.(crash);
    // A page that is ready in the middle of a test has loaded again.
    if (hasLeft || (ready !== undefined && this.#isTesting)) {
      this.#settle?.("this test, or the one before it, has left the page");
      return null;
    }
    if (ready === undefined && result === undefined) return null;
    this.agent = ready ?? this.agent;
    this.#settle?.(result ?? { status: "passed", trace: "", trials: [] });
    return new Promise((resolve) => {
      this.#reply = resolve;
    });
  }

  /** Starts the process unless it is running. */
  async prepare(): Promise<void> {
    if (this.#process !== null) return;
    const started = this.start(++this.#launch);
    this.#process = started;
    void started.ended.then(
      (reason) => this.#process === started && this.#settle?.(`the process of the tests is gone: ${reason}`),
    );
    const outcome = await this.#wait(START_MILLISECONDS);
    if (typeof outcome === "string") throw new InputError(`the tests cannot start: ${outcome}`);
  }

  /** Gives the next test a new page. A browser that does not load one is stopped. */
  async renewPage(): Promise<void> {
    if (this.#process === null) return;
    const waiting = this.#wait(START_MILLISECONDS);
    this.#reply?.({ launch: ++this.#launch });
    if (typeof (await waiting) === "string") await this.stop();
  }

  async run(id: string, limit: number): Promise<Outcome> {
    const waiting = this.#wait(limit);
    this.#reply?.({ test: id });
    this.#isTesting = true;
    const outcome = await waiting;
    this.#isTesting = false;
    if (typeof outcome !== "string") return outcome;
    await this.stop();
    return { status: "error", trace: outcome, trials: [] };
  }

  async stop(): Promise<void> {
    const running = this.#process;
    this.#process = null;
    this.#launch++;
    await running?.stop();
  }

  /** A string says what went wrong instead of an answer. */
  async #wait(limit: number): Promise<Outcome | string> {
    this.#limit = limit;
    const outcome = await new Promise<Outcome | string>((resolve) => {
      this.#settle = resolve;
      this.#arm(limit);
    });
    clearTimeout(this.#timer);
    this.#settle = null;
    return outcome;
  }

  #arm(milliseconds: number): void {
    clearTimeout(this.#timer);
    if (this.#settle === null) return;
    this.#timer = setTimeout(
      () => this.#settle?.(`timed out after ${milliseconds} ms`),
      Math.min(milliseconds, 2 ** 31 - 1),
    );
  }
}

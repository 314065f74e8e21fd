/** Gives a process one order at a time. An order that hangs or crashes it is lost, and the next gets a new process. */
import type { Outcome } from "./results.ts";
import type { TestProcess } from "./test-process.ts";

/** What `Plan.java` has made of a class. */
export interface Listing {
  readonly leaves: readonly {
    readonly className: string;
    /** Null where the leaf runs tests in its own way. */
    readonly name: string | null;
    readonly module: string | null;
    /** The same for leaves that share a fixture; 0 for those without any. */
    readonly fixture: number;
    readonly isPortable: boolean;
  }[];
  /** The `TestCase`s that were made on the way, each with its class and that one's superclasses. */
  readonly instances: readonly { classNames: readonly string[]; name: string | null; module: string | null }[];
  /** The classes whose tests were asked for, and that the program has no list of. */
  readonly missing: readonly { readonly className: string; readonly isAdapted: boolean }[];
  readonly failure: string | null;
}

export interface Start {
  readonly className: string;
  readonly name: string;
  readonly method: string;
}

/** An error before the program has started. One in a script of the page has its place. */
export interface Crash {
  readonly text: string;
  readonly message?: string;
  readonly url?: string;
  readonly line?: number;
  readonly column?: number;
}

/** What `lib/devserver/tests.js` sends. */
export interface Signal {
  readonly launch: number;
  /** The user agent. */
  readonly ready?: string;
  readonly answer?: Listing;
  readonly starts?: Start;
  readonly result?: Outcome;
  readonly waits?: number;
  readonly deadline?: number;
  readonly output?: string;
  readonly crash?: Crash;
  readonly hasLeft?: boolean;
}

/** The first three are methods of `Orders.java`. */
export type Order = { readonly kind: "list" | "run" | "leave"; readonly index: number };
type Reply = {
  readonly order?: Order | { readonly kind: "reload"; readonly launch: number };
  readonly isWanted?: boolean;
};

export interface Listener {
  /** Gives the milliseconds that the test may take, or null if it is not to run. */
  onStart(start: Start): number | null;
  onResult(outcome: Outcome): void;
  onOutput(text: string): void;
}

const START_MILLISECONDS = 60_000;
/** A test that is only a little late tells so by itself, and its fixtures are then cleaned up. */
const GRACE_MILLISECONDS = 2000;

export class Dispatcher {
  /** The user agent of the process. */
  agent = "";
  #launch = 0;
  #process: TestProcess | null = null;
  /** Answers the process's request for its next order. */
  #reply: ((reply: Reply) => void) | null = null;
  #settle: ((answer: Listing | string | null) => void) | null = null;
  #timer: NodeJS.Timeout | undefined;
  #limit = 0;
  /** Of the order at hand. */
  #listener: Listener | null = null;

  constructor(
    private readonly start: (launch: number) => TestProcess,
    private readonly print: (text: string) => void,
  ) {}

  /** A signal that asks for an order is answered when there is one. */
  async receive(signal: Signal): Promise<Reply> {
    const { launch, ready, answer, starts, result, waits, deadline, output, crash, hasLeft } = signal;
    if (launch !== this.#launch) return {};
    if (output !== undefined) (this.#listener?.onOutput ?? this.print)(output);
    if (waits !== undefined) this.#arm(waits + this.#limit);
    if (deadline !== undefined) this.#arm(deadline, GRACE_MILLISECONDS);
    if (crash !== undefined) this.#settle?.(crash.text);
    if (result !== undefined) this.#listener?.onResult(result);
    if (starts !== undefined) {
      const limit = this.#listener?.onStart(starts) ?? null;
      this.#limit = limit ?? this.#limit;
      this.#arm(this.#limit);
      return { isWanted: limit !== null };
    }
    // A page that is ready in the middle of a test has loaded again.
    if (hasLeft || (ready !== undefined && this.#listener !== null)) {
      this.#settle?.("this test, or the one before it, has left the page");
      return {};
    }
    if (ready === undefined && answer === undefined) return {};
    this.agent = ready ?? this.agent;
    this.#settle?.(answer ?? null);
    return new Promise((resolve) => {
      this.#reply = resolve;
    });
  }

  get isRunning(): boolean {
    return this.#process !== null;
  }

  /** Starts the process unless it is running. A string says why it does not start. */
  async prepare(): Promise<string | null> {
    if (this.#process !== null) return null;
    const started = this.start(++this.#launch);
    this.#process = started;
    let hasEnded = false;
    void started.ended.then((reason) => {
      hasEnded = true;
      if (this.#process === started) this.#settle?.(`the process of the tests is gone: ${reason}`);
    });
    const outcome = await this.#wait(START_MILLISECONDS);
    if (typeof outcome !== "string") return null;
    // A browser says much that is of no interest once it has loaded the page.
    const own = hasEnded || outcome.startsWith("timed out") ? started.output : "";
    await this.stop();
    return `the tests cannot start: ${outcome}\n${own}`.trim();
  }

  /** Gives the next order a new page. A browser that does not load one is stopped. */
  async renewPage(): Promise<void> {
    if (this.#process === null) return;
    const waiting = this.#wait(START_MILLISECONDS);
    this.#reply?.({ order: { kind: "reload", launch: ++this.#launch } });
    if (typeof (await waiting) === "string") await this.stop();
  }

  /** A string says what went wrong instead of an answer. The process has then been stopped. */
  async give(order: Order, limit: number, listener: Listener): Promise<Listing | string> {
    const waiting = this.#wait(limit);
    this.#listener = listener;
    this.#reply?.({ order });
    const outcome = (await waiting) ?? "the page has loaded again";
    this.#listener = null;
    if (typeof outcome === "string") await this.stop();
    return outcome;
  }

  async stop(): Promise<void> {
    const running = this.#process;
    this.#process = null;
    this.#launch++;
    await running?.stop();
  }

  async #wait(limit: number): Promise<Listing | string | null> {
    this.#limit = limit;
    const outcome = await new Promise<Listing | string | null>((resolve) => {
      this.#settle = resolve;
      this.#arm(limit);
    });
    clearTimeout(this.#timer);
    this.#settle = null;
    return outcome;
  }

  #arm(milliseconds: number, grace = 0): void {
    clearTimeout(this.#timer);
    if (this.#settle === null) return;
    this.#timer = setTimeout(
      () => this.#settle?.(`timed out after ${milliseconds} ms`),
      Math.min(milliseconds + grace, 2 ** 31 - 1),
    );
  }
}

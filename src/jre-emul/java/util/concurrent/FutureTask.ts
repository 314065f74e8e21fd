import { EndlessWait } from "../../../gwtc/concurrent/EndlessWait.ts";
import { FOREVER, millisOf, waitFor } from "../../../gwtc/concurrent/waiting.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Objects } from "../Objects.ts";
import { Callable } from "./Callable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { Executors } from "./Executors.ts";
import { Future } from "./Future.ts";
import { RunnableFuture } from "./RunnableFuture.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A task that keeps its result. */
export class FutureTask<V> extends Object {
  private readonly task: Callable<V>;
  private outcome: Future.State = Future.State.RUNNING;
  private runner: Thread | null = null;
  private result: V | null = null;
  private failure: Throwable | null = null;

  constructor(task: Callable<V>) {
    super();
    this.task = Objects.requireNonNull(task);
  }

  new$giving(task: Runnable, result: V): void {
    thisConstructor(Executors.callable<V>(task, result));
  }

  run(): void {
    this.attempt(true);
  }

  protected runAndReset(): boolean {
    return this.attempt(false);
  }

  cancel(mayInterrupt: boolean): boolean {
    if (mayInterrupt && this.runner !== null && this.isPending()) this.runner.interrupt();
    return this.end(Future.State.CANCELLED, null, null);
  }

  isCancelled(): boolean {
    return this.outcome === Future.State.CANCELLED;
  }

  isDone(): boolean {
    return !this.isPending();
  }

  state(): Future.State {
    return this.outcome;
  }

  /** @throws InterruptedException, ExecutionException */
  get(): V {
    this.awaitEnd(FOREVER);
    return this.report();
  }

  /** @throws InterruptedException, ExecutionException, TimeoutException */
  get$within(timeout: long, unit: TimeUnit): V {
    if (!this.awaitEnd(millisOf(timeout, Objects.requireNonNull(unit)))) throw new TimeoutException();
    return this.report();
  }

  protected set(value: V): void {
    this.end(Future.State.SUCCESS, value, null);
  }

  protected setException(failure: Throwable): void {
    this.end(Future.State.FAILED, null, failure);
  }

  /** A hook for subclasses. */
  protected done(): void {}

  toString(): string {
    if (this.isPending()) return `${super.toString()}[Not completed, task = ${this.task}]`;
    if (this.outcome === Future.State.FAILED) return `${super.toString()}[Completed exceptionally: ${this.failure}]`;
    return `${super.toString()}[${this.outcome === Future.State.SUCCESS ? "Completed normally" : "Cancelled"}]`;
  }

  private isPending(): boolean {
    return this.outcome === Future.State.RUNNING;
  }

  private attempt(keepsResult: boolean): boolean {
    if (!this.isPending() || this.runner !== null) return false;
    let value: V | null = null;
    this.runner = Thread.currentThread();
    try {
      value = this.task.call();
    } catch (e) {
      if (is<EndlessWait>(e)) throw e as EndlessWait;
      this.setException(e as Throwable);
      return false;
    } finally {
      this.runner = null;
    }
    if (keepsResult) this.set(value!);
    return this.isPending();
  }

  private end(outcome: Future.State, result: V | null, failure: Throwable | null): boolean {
    if (!this.isPending()) return false;
    this.outcome = outcome;
    this.result = result;
    this.failure = failure;
    this.done();
    return true;
  }

  /** @throws InterruptedException */
  private awaitEnd(millis: double): boolean {
    return (
      !this.isPending() ||
      waitFor(
        lambda(() => !this.isPending()),
        millis,
      )
    );
  }

  /** @throws ExecutionException */
  private report(): V {
    if (this.outcome === Future.State.CANCELLED) throw new CancellationException();
    if (this.outcome === Future.State.FAILED) throw construct<ExecutionException>().new$wrapping(this.failure);
    return this.result!;
  }
}
export interface FutureTask<V> extends RunnableFuture<V> {}

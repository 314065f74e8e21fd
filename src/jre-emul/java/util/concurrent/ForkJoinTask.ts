import { EndlessWait } from "../../../gwtc/concurrent/EndlessWait.ts";
import { FOREVER, millisOf, waitFor, waitQuietly } from "../../../gwtc/concurrent/waiting.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Error } from "../../lang/Error.ts";
import { Exception } from "../../lang/Exception.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Collection } from "../Collection.ts";
import { Objects } from "../Objects.ts";
import { Callable } from "./Callable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { Executors } from "./Executors.ts";
import { Future } from "./Future.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A task that can split into others. Forking one runs it at once. */
export abstract class ForkJoinTask<V> {
  private outcome: Future.State = Future.State.RUNNING;
  private failure: Throwable | null = null;
  private hasStarted: boolean = false;
  abstract getRawResult(): V;
  protected abstract setRawResult(value: V): void;
  protected abstract exec(): boolean;

  static invokeAll(...tasks: ForkJoinTask<unknown>[]): void {
    for (const task of tasks) task.invoke();
  }

  static invokeAll$pair(first: ForkJoinTask<unknown>, second: ForkJoinTask<unknown>): void {
    Objects.requireNonNull(first).invoke();
    Objects.requireNonNull(second).invoke();
  }

  static invokeAll$each<T extends ForkJoinTask<unknown>>(tasks: Collection<T>): Collection<T> {
    for (const task of tasks) task.invoke();
    return tasks;
  }

  static adapt<T>(task: Callable<Extends<T>>): ForkJoinTask<T> {
    return new Adapted<T>(Objects.requireNonNull(task));
  }

  static adapt$giving<T>(task: Runnable, result: T): ForkJoinTask<T> {
    return new Adapted<T>(Executors.callable<T>(task, result));
  }

  static adapt$plain(task: Runnable): ForkJoinTask<unknown> {
    return new Adapted<Object>(Executors.callable$plain(task));
  }

  fork(): ForkJoinTask<V> {
    if (this.hasStarted || this.isDone()) return this;
    this.hasStarted = true;
    try {
      if (this.exec()) this.end(Future.State.SUCCESS, null);
    } catch (e) {
      if (is<EndlessWait>(e)) throw e as EndlessWait;
      this.end(Future.State.FAILED, e as Throwable);
    }
    return this;
  }

  invoke(): V {
    return this.fork().join();
  }

  join(): V {
    waitQuietly(
      lambda(() => this.isDone()),
      FOREVER,
    );
    if (this.isCompletedAbnormally()) throw this.getException() as RuntimeException;
    return this.getRawResult();
  }

  /** @throws InterruptedException, ExecutionException */
  get(): V {
    if (!this.isDone())
      waitFor(
        lambda(() => this.isDone()),
        FOREVER,
      );
    if (this.failure !== null) throw construct<ExecutionException>().new$wrapping(this.failure);
    return this.join();
  }

  /** @throws InterruptedException, ExecutionException, TimeoutException */
  get$within(timeout: long, unit: TimeUnit): V {
    if (
      !this.isDone() &&
      !waitFor(
        lambda(() => this.isDone()),
        millisOf(timeout, unit),
      )
    )
      throw new TimeoutException();
    return this.get();
  }

  cancel(mayInterrupt: boolean): boolean {
    this.end(Future.State.CANCELLED, null);
    return this.isCancelled();
  }

  complete(value: V): void {
    this.setRawResult(value);
    this.end(Future.State.SUCCESS, null);
  }

  completeExceptionally(failure: Throwable): void {
    this.end(
      Future.State.FAILED,
      is<RuntimeException>(failure) || is<Error>(failure)
        ? failure
        : construct<RuntimeException>().new$wrapping(failure),
    );
  }

  isDone(): boolean {
    return this.outcome !== Future.State.RUNNING;
  }

  isCancelled(): boolean {
    return this.outcome === Future.State.CANCELLED;
  }

  isCompletedNormally(): boolean {
    return this.outcome === Future.State.SUCCESS;
  }

  isCompletedAbnormally(): boolean {
    return this.isDone() && !this.isCompletedNormally();
  }

  getException(): Throwable | null {
    return this.isCancelled() ? new CancellationException() : this.failure;
  }

  private end(outcome: Future.State, failure: Throwable | null): void {
    if (this.isDone()) return;
    this.outcome = outcome;
    this.failure = failure;
  }
}
export interface ForkJoinTask<V> extends Future<V>, Serializable {}

class Adapted<T> extends ForkJoinTask<T> {
  private result: T | null = null;

  constructor(private readonly task: Callable<Extends<T>>) {
    super();
  }

  getRawResult(): T {
    return this.result!;
  }

  protected setRawResult(value: T): void {
    this.result = value;
  }

  protected exec(): boolean {
    try {
      this.setRawResult(this.task.call());
      return true;
    } catch (e) {
      if (!(e instanceof Exception)) throw e;
      throw is<RuntimeException>(e) ? (e as RuntimeException) : construct<RuntimeException>().new$wrapping(e);
    }
  }
}

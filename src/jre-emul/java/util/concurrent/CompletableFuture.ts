import { Alarm, FOREVER, millisOf, now, waitFor, waitQuietly } from "../../../gwtc/concurrent/waiting.ts";
import { JsArray } from "../../../gwtc/js/JsArray.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Void } from "../../lang/Void.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { BiFunction } from "../function/BiFunction.ts";
import { Consumer } from "../function/Consumer.ts";
import { Function } from "../function/Function.ts";
import { Supplier } from "../function/Supplier.ts";
import { Objects } from "../Objects.ts";
import { CancellationException } from "./CancellationException.ts";
import { CompletionException } from "./CompletionException.ts";
import { CompletionStage } from "./CompletionStage.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { Executor } from "./Executor.ts";
import { Future } from "./Future.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

const AT_ONCE: Executor = lambda((task) => task.run());

/** A result that others can wait for by callbacks. The default executor runs a task at once. */
export class CompletableFuture<T> {
  private hasEnded: boolean = false;
  private result: T | null = null;
  private failure: Throwable | null = null;
  /** Each acts on the result, and gives the stage that it may have ended. */
  private readonly waiting: JsArray<Supplier<CompletableFuture<unknown>>> = JsArray.create();

  static completedFuture<U>(value: U): CompletableFuture<U> {
    const future = new CompletableFuture<U>();
    future.settle(value, null);
    return future;
  }

  static failedFuture<U>(failure: Throwable): CompletableFuture<U> {
    const future = new CompletableFuture<U>();
    future.settle(null, Objects.requireNonNull(failure));
    return future;
  }

  static completedStage<U>(value: U): CompletionStage<U> {
    return CompletableFuture.completedFuture<U>(value);
  }

  static failedStage<U>(failure: Throwable): CompletionStage<U> {
    return CompletableFuture.failedFuture<U>(failure);
  }

  static supplyAsync<U>(task: Supplier<U>, executor: Executor = AT_ONCE): CompletableFuture<U> {
    return new CompletableFuture<U>().completeAsync(task, executor);
  }

  static runAsync(task: Runnable, executor: Executor = AT_ONCE): CompletableFuture<Void> {
    Objects.requireNonNull(task);
    return CompletableFuture.supplyAsync<Void>(
      lambda(() => {
        task.run();
        return null!;
      }),
      executor,
    );
  }

  static allOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<Void> {
    const all = new CompletableFuture<Void>();
    const parts = futures.clone();
    const missing: int[] = [parts.length];
    if (parts.length === 0) all.settle(null, null);
    for (const part of parts) {
      part.whenEnded(
        all,
        lambda(() => {
          if (--missing[0] > 0) return;
          for (const ended of parts) if (ended.failure !== null) all.fail(ended.failure);
          all.settle(null, null);
        }),
      );
    }
    return all;
  }

  static anyOf(...futures: CompletableFuture<unknown>[]): CompletableFuture<Object> {
    const any = new CompletableFuture<Object>();
    for (const future of futures) any.follow(future);
    return any;
  }

  complete(value: T): boolean {
    return this.finish(value, null);
  }

  completeExceptionally(failure: Throwable): boolean {
    return this.finish(null, Objects.requireNonNull(failure));
  }

  completeAsync(task: Supplier<Extends<T>>, executor: Executor = this.defaultExecutor()): CompletableFuture<T> {
    Objects.requireNonNull(task);
    executor.execute(
      lambda(() => {
        this.attempt(lambda((self) => self.settle(task.get(), null)));
        this.announce();
      }),
    );
    return this;
  }

  cancel(mayInterrupt: boolean): boolean {
    this.finish(null, new CancellationException());
    return this.isCancelled();
  }

  obtrudeValue(value: T): void {
    this.hasEnded = false;
    this.complete(value);
  }

  obtrudeException(failure: Throwable): void {
    Objects.requireNonNull(failure);
    this.hasEnded = false;
    this.completeExceptionally(failure);
  }

  isDone(): boolean {
    return this.hasEnded;
  }

  isCancelled(): boolean {
    return this.failure instanceof CancellationException;
  }

  isCompletedExceptionally(): boolean {
    return this.failure !== null;
  }

  getNumberOfDependents(): int {
    return this.waiting.length();
  }

  /** @throws InterruptedException, ExecutionException */
  get(): T {
    if (!this.hasEnded)
      waitFor(
        lambda(() => this.hasEnded),
        FOREVER,
      );
    if (this.failure !== null && !this.isCancelled())
      throw construct<ExecutionException>().new$wrapping(this.exceptionNow());
    return this.join();
  }

  /** @throws InterruptedException, ExecutionException, TimeoutException */
  get$within(timeout: long, unit: TimeUnit): T {
    const limit = millisOf(timeout, unit);
    if (
      !this.hasEnded &&
      !waitFor(
        lambda(() => this.hasEnded),
        limit,
      )
    )
      throw new TimeoutException();
    return this.get();
  }

  join(): T {
    waitQuietly(
      lambda(() => this.hasEnded),
      FOREVER,
    );
    if (this.failure !== null) throw (this.isCancelled() ? this.failure : wrapped(this.failure)) as RuntimeException;
    return this.value();
  }

  getNow(fallback: T): T {
    return this.hasEnded ? this.join() : fallback;
  }

  resultNow(): T {
    if (!this.hasEnded || this.failure !== null) throw new IllegalStateException();
    return this.value();
  }

  exceptionNow(): Throwable {
    const failure = this.failure;
    if (failure === null || this.isCancelled()) throw new IllegalStateException();
    return is<CompletionException>(failure) && failure.getCause() !== null ? failure.getCause()! : failure;
  }

  toCompletableFuture(): CompletableFuture<T> {
    return this;
  }

  newIncompleteFuture<U>(): CompletableFuture<U> {
    return new CompletableFuture<U>();
  }

  defaultExecutor(): Executor {
    return AT_ONCE;
  }

  copy(): CompletableFuture<T> {
    const copy = this.newIncompleteFuture<T>();
    copy.follow(this);
    return copy;
  }

  thenApply<U>(action: Function<Super<T>, Extends<U>>): CompletableFuture<U> {
    return this.thenApplyAsync<U>(action, AT_ONCE);
  }

  thenApplyAsync$anywhere<U>(action: Function<Super<T>, Extends<U>>): CompletableFuture<U> {
    return this.thenApplyAsync<U>(action, this.defaultExecutor());
  }

  thenApplyAsync<U>(action: Function<Super<T>, Extends<U>>, executor: Executor): CompletableFuture<U> {
    Objects.requireNonNull(action);
    return this.onSuccess<U>(
      executor,
      lambda((next) => next.settle(action.apply(this.value()), null)),
    );
  }

  thenAccept(action: Consumer<Super<T>>): CompletableFuture<Void> {
    return this.thenAcceptAsync(action, AT_ONCE);
  }

  thenAcceptAsync$anywhere(action: Consumer<Super<T>>): CompletableFuture<Void> {
    return this.thenAcceptAsync(action, this.defaultExecutor());
  }

  thenAcceptAsync(action: Consumer<Super<T>>, executor: Executor): CompletableFuture<Void> {
    Objects.requireNonNull(action);
    return this.onSuccess<Void>(
      executor,
      lambda((next) => {
        action.accept(this.value());
        next.settle(null, null);
      }),
    );
  }

  thenRun(action: Runnable): CompletableFuture<Void> {
    return this.thenRunAsync(action, AT_ONCE);
  }

  thenRunAsync$anywhere(action: Runnable): CompletableFuture<Void> {
    return this.thenRunAsync(action, this.defaultExecutor());
  }

  thenRunAsync(action: Runnable, executor: Executor): CompletableFuture<Void> {
    Objects.requireNonNull(action);
    return this.onSuccess<Void>(
      executor,
      lambda((next) => {
        action.run();
        next.settle(null, null);
      }),
    );
  }

  thenCompose<U>(action: Function<Super<T>, Extends<CompletionStage<U>>>): CompletableFuture<U> {
    return this.thenComposeAsync<U>(action, AT_ONCE);
  }

  thenComposeAsync$anywhere<U>(action: Function<Super<T>, Extends<CompletionStage<U>>>): CompletableFuture<U> {
    return this.thenComposeAsync<U>(action, this.defaultExecutor());
  }

  thenComposeAsync<U>(
    action: Function<Super<T>, Extends<CompletionStage<U>>>,
    executor: Executor,
  ): CompletableFuture<U> {
    Objects.requireNonNull(action);
    return this.onSuccess<U>(
      executor,
      lambda((next) => next.follow(action.apply(this.value()).toCompletableFuture())),
    );
  }

  thenCombine<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
  ): CompletableFuture<V> {
    return this.thenCombineAsync<U, V>(other, action, AT_ONCE);
  }

  thenCombineAsync$anywhere<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
  ): CompletableFuture<V> {
    return this.thenCombineAsync<U, V>(other, action, this.defaultExecutor());
  }

  thenCombineAsync<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
    executor: Executor,
  ): CompletableFuture<V> {
    Objects.requireNonNull(action);
    const second = other.toCompletableFuture() as CompletableFuture<U>;
    return CompletableFuture.allOf(this, second).onSuccess<V>(
      executor,
      lambda((next) => next.settle(action.apply(this.value(), second.value()), null)),
    );
  }

  thenAcceptBoth<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
  ): CompletableFuture<Void> {
    return this.thenAcceptBothAsync<U>(other, action, AT_ONCE);
  }

  thenAcceptBothAsync$anywhere<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
  ): CompletableFuture<Void> {
    return this.thenAcceptBothAsync<U>(other, action, this.defaultExecutor());
  }

  thenAcceptBothAsync<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
    executor: Executor,
  ): CompletableFuture<Void> {
    Objects.requireNonNull(action);
    const second = other.toCompletableFuture() as CompletableFuture<U>;
    return CompletableFuture.allOf(this, second).thenRunAsync(
      lambda(() => action.accept(this.value(), second.value())),
      executor,
    );
  }

  runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<Void> {
    return this.runAfterBothAsync(other, action, AT_ONCE);
  }

  runAfterBothAsync$anywhere(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<Void> {
    return this.runAfterBothAsync(other, action, this.defaultExecutor());
  }

  runAfterBothAsync(other: CompletionStage<unknown>, action: Runnable, executor: Executor): CompletableFuture<Void> {
    return CompletableFuture.allOf(this, other.toCompletableFuture()).thenRunAsync(action, executor);
  }

  applyToEither<U>(other: CompletionStage<Extends<T>>, action: Function<Super<T>, U>): CompletableFuture<U> {
    return this.applyToEitherAsync<U>(other, action, AT_ONCE);
  }

  applyToEitherAsync$anywhere<U>(
    other: CompletionStage<Extends<T>>,
    action: Function<Super<T>, U>,
  ): CompletableFuture<U> {
    return this.applyToEitherAsync<U>(other, action, this.defaultExecutor());
  }

  applyToEitherAsync<U>(
    other: CompletionStage<Extends<T>>,
    action: Function<Super<T>, U>,
    executor: Executor,
  ): CompletableFuture<U> {
    return this.or(other).thenApplyAsync<U>(action, executor);
  }

  acceptEither(other: CompletionStage<Extends<T>>, action: Consumer<Super<T>>): CompletableFuture<Void> {
    return this.acceptEitherAsync(other, action, AT_ONCE);
  }

  acceptEitherAsync$anywhere(other: CompletionStage<Extends<T>>, action: Consumer<Super<T>>): CompletableFuture<Void> {
    return this.acceptEitherAsync(other, action, this.defaultExecutor());
  }

  acceptEitherAsync(
    other: CompletionStage<Extends<T>>,
    action: Consumer<Super<T>>,
    executor: Executor,
  ): CompletableFuture<Void> {
    return this.or(other).thenAcceptAsync(action, executor);
  }

  runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<Void> {
    return this.runAfterEitherAsync(other, action, AT_ONCE);
  }

  runAfterEitherAsync$anywhere(other: CompletionStage<unknown>, action: Runnable): CompletableFuture<Void> {
    return this.runAfterEitherAsync(other, action, this.defaultExecutor());
  }

  runAfterEitherAsync(other: CompletionStage<unknown>, action: Runnable, executor: Executor): CompletableFuture<Void> {
    return this.or(other).thenRunAsync(action, executor);
  }

  handle<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>): CompletableFuture<U> {
    return this.handleAsync<U>(action, AT_ONCE);
  }

  handleAsync$anywhere<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>): CompletableFuture<U> {
    return this.handleAsync<U>(action, this.defaultExecutor());
  }

  handleAsync<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>, executor: Executor): CompletableFuture<U> {
    Objects.requireNonNull(action);
    return this.after<U>(
      executor,
      lambda((next) => next.settle(action.apply(this.value(), this.failure!), null)),
    );
  }

  whenComplete(action: BiConsumer<Super<T>, Super<Throwable>>): CompletableFuture<T> {
    return this.whenCompleteAsync(action, AT_ONCE);
  }

  whenCompleteAsync$anywhere(action: BiConsumer<Super<T>, Super<Throwable>>): CompletableFuture<T> {
    return this.whenCompleteAsync(action, this.defaultExecutor());
  }

  whenCompleteAsync(action: BiConsumer<Super<T>, Super<Throwable>>, executor: Executor): CompletableFuture<T> {
    Objects.requireNonNull(action);
    return this.after<T>(
      executor,
      lambda((next) => this.observe(action, next)),
    );
  }

  exceptionally(action: Function<Throwable, Extends<T>>): CompletableFuture<T> {
    return this.exceptionallyAsync(action, AT_ONCE);
  }

  exceptionallyAsync$anywhere(action: Function<Throwable, Extends<T>>): CompletableFuture<T> {
    return this.exceptionallyAsync(action, this.defaultExecutor());
  }

  exceptionallyAsync(action: Function<Throwable, Extends<T>>, executor: Executor): CompletableFuture<T> {
    Objects.requireNonNull(action);
    return this.recover(
      executor,
      lambda((next) => next.settle(action.apply(this.failure!), null)),
    );
  }

  exceptionallyCompose(action: Function<Throwable, Extends<CompletionStage<T>>>): CompletableFuture<T> {
    return this.exceptionallyComposeAsync(action, AT_ONCE);
  }

  exceptionallyComposeAsync$anywhere(action: Function<Throwable, Extends<CompletionStage<T>>>): CompletableFuture<T> {
    return this.exceptionallyComposeAsync(action, this.defaultExecutor());
  }

  exceptionallyComposeAsync(
    action: Function<Throwable, Extends<CompletionStage<T>>>,
    executor: Executor,
  ): CompletableFuture<T> {
    Objects.requireNonNull(action);
    return this.recover(
      executor,
      lambda((next) => next.follow(action.apply(this.failure!).toCompletableFuture())),
    );
  }

  toString(): string {
    const pending =
      this.waiting.length() === 0 ? "Not completed" : `Not completed, ${this.waiting.length()} dependents`;
    const ended =
      this.failure === null ? "Completed normally" : `Completed exceptionally: ${this.failure.getClass().getName()}`;
    return `${this.getClass().getName()}@${Integer.toHexString(this.hashCode())}[${this.hasEnded ? ended : pending}]`;
  }

  private value(): T {
    return this.result!;
  }

  /** Takes a result, but leaves it to the caller to announce it. */
  private settle(result: T | null, failure: Throwable | null): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    this.result = result;
    this.failure = failure;
  }

  private fail(failure: Throwable): void {
    this.settle(null, wrapped(failure));
  }

  private finish(result: T | null, failure: Throwable | null): boolean {
    const wasOpen = !this.hasEnded;
    this.settle(result, failure);
    this.announce();
    return wasOpen;
  }

  /** Runs what waits, the newest first. It is a loop, so that a chain may have any length. */
  private announce(): void {
    const stack = JsArray.create<CompletableFuture<unknown>>();
    stack.push(this);
    while (stack.length() > 0) {
      const future = stack.get(stack.length() - 1);
      if (future.hasEnded && future.waiting.length() > 0) stack.push(future.waiting.pop().get());
      else stack.pop();
    }
  }

  private whenEnded(next: CompletableFuture<unknown>, step: Runnable): void {
    if (this.hasEnded) step.run();
    else
      this.waiting.push(
        lambda(() => {
          step.run();
          return next;
        }),
      );
  }

  private follow(source: CompletableFuture<unknown>): void {
    source.whenEnded(
      this,
      lambda(() => {
        if (source.failure !== null) this.fail(source.failure);
        else this.settle(source.result as T, null);
      }),
    );
  }

  private or(other: CompletionStage<unknown>): CompletableFuture<T> {
    const first = this.copy();
    first.follow(other.toCompletableFuture());
    return first;
  }

  private attempt(step: Consumer<CompletableFuture<T>>): void {
    try {
      if (!this.hasEnded) step.accept(this);
    } catch (e) {
      this.fail(e as Throwable);
    }
  }

  private run(executor: Executor, step: Consumer<CompletableFuture<T>>): void {
    if (executor === AT_ONCE) this.attempt(step);
    else
      this.attempt(
        lambda((self) =>
          executor.execute(
            lambda(() => {
              this.attempt(step);
              this.announce();
            }),
          ),
        ),
      );
  }

  private after<U>(executor: Executor, step: Consumer<CompletableFuture<U>>): CompletableFuture<U> {
    return this.stage<U>(executor, step, true, true);
  }

  private onSuccess<U>(executor: Executor, step: Consumer<CompletableFuture<U>>): CompletableFuture<U> {
    return this.stage<U>(executor, step, true, false);
  }

  private recover(executor: Executor, step: Consumer<CompletableFuture<T>>): CompletableFuture<T> {
    return this.stage<T>(executor, step, false, true);
  }

  /** An outcome for which the step does not run passes on. */
  private stage<U>(
    executor: Executor,
    step: Consumer<CompletableFuture<U>>,
    onSuccess: boolean,
    onFailure: boolean,
  ): CompletableFuture<U> {
    Objects.requireNonNull(executor);
    const next = this.newIncompleteFuture<U>();
    this.whenEnded(
      next,
      lambda(() => {
        if (this.failure === null ? onSuccess : onFailure) next.run(executor, step);
        else next.follow(this);
      }),
    );
    return next;
  }

  private observe(action: BiConsumer<Super<T>, Super<Throwable>>, next: CompletableFuture<T>): void {
    try {
      action.accept(this.value(), this.failure!);
    } catch (e) {
      if (this.failure === null) next.fail(e as Throwable);
      else if (e !== this.failure) this.failure.addSuppressed(e as Throwable);
    }
    next.follow(this);
  }

  orTimeout(timeout: long, unit: TimeUnit): CompletableFuture<T> {
    return this.unlessEndedIn(
      timeout,
      unit,
      lambda(() => this.completeExceptionally(new TimeoutException())),
    );
  }

  completeOnTimeout(value: T, timeout: long, unit: TimeUnit): CompletableFuture<T> {
    return this.unlessEndedIn(
      timeout,
      unit,
      lambda(() => this.complete(value)),
    );
  }

  static delayedExecutor(delay: long, unit: TimeUnit, executor: Executor = AT_ONCE): Executor {
    const millis = millisOf(delay, unit);
    Objects.requireNonNull(executor);
    return lambda((task) => {
      new Alarm(
        now() + millis,
        lambda(() => executor.execute(task)),
        true,
      );
    });
  }

  private unlessEndedIn(timeout: long, unit: TimeUnit, action: Runnable): CompletableFuture<T> {
    const alarm = new Alarm(now() + millisOf(timeout, unit), action, true);
    this.whenComplete(lambda((value, failure) => alarm.cancel()));
    return this;
  }
}
export interface CompletableFuture<T> extends Future<T>, CompletionStage<T> {}

function wrapped(failure: Throwable): Throwable {
  return is<CompletionException>(failure) ? failure : construct<CompletionException>().new$wrapping(failure);
}

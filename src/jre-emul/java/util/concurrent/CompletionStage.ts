import { Runnable } from "../../lang/Runnable.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Void } from "../../lang/Void.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { BiFunction } from "../function/BiFunction.ts";
import { Consumer } from "../function/Consumer.ts";
import { Function } from "../function/Function.ts";
import { CompletableFuture } from "./CompletableFuture.ts";
import { Executor } from "./Executor.ts";

/**
 * A step of a computation, on which further steps can wait.
 * @interface
 */
export abstract class CompletionStage<T> {
  abstract toCompletableFuture(): CompletableFuture<T>;
  abstract thenApply<U>(action: Function<Super<T>, Extends<U>>): CompletionStage<U>;
  abstract thenApplyAsync$anywhere<U>(action: Function<Super<T>, Extends<U>>): CompletionStage<U>;
  abstract thenApplyAsync<U>(action: Function<Super<T>, Extends<U>>, executor: Executor): CompletionStage<U>;
  abstract thenAccept(action: Consumer<Super<T>>): CompletionStage<Void>;
  abstract thenAcceptAsync$anywhere(action: Consumer<Super<T>>): CompletionStage<Void>;
  abstract thenAcceptAsync(action: Consumer<Super<T>>, executor: Executor): CompletionStage<Void>;
  abstract thenRun(action: Runnable): CompletionStage<Void>;
  abstract thenRunAsync$anywhere(action: Runnable): CompletionStage<Void>;
  abstract thenRunAsync(action: Runnable, executor: Executor): CompletionStage<Void>;
  abstract thenCompose<U>(action: Function<Super<T>, Extends<CompletionStage<U>>>): CompletionStage<U>;
  abstract thenComposeAsync$anywhere<U>(action: Function<Super<T>, Extends<CompletionStage<U>>>): CompletionStage<U>;
  abstract thenComposeAsync<U>(
    action: Function<Super<T>, Extends<CompletionStage<U>>>,
    executor: Executor,
  ): CompletionStage<U>;
  abstract thenCombine<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
  ): CompletionStage<V>;
  abstract thenCombineAsync$anywhere<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
  ): CompletionStage<V>;
  abstract thenCombineAsync<U, V>(
    other: CompletionStage<Extends<U>>,
    action: BiFunction<Super<T>, Super<U>, Extends<V>>,
    executor: Executor,
  ): CompletionStage<V>;
  abstract thenAcceptBoth<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
  ): CompletionStage<Void>;
  abstract thenAcceptBothAsync$anywhere<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
  ): CompletionStage<Void>;
  abstract thenAcceptBothAsync<U>(
    other: CompletionStage<Extends<U>>,
    action: BiConsumer<Super<T>, Super<U>>,
    executor: Executor,
  ): CompletionStage<Void>;
  abstract runAfterBoth(other: CompletionStage<unknown>, action: Runnable): CompletionStage<Void>;
  abstract runAfterBothAsync$anywhere(other: CompletionStage<unknown>, action: Runnable): CompletionStage<Void>;
  abstract runAfterBothAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor: Executor,
  ): CompletionStage<Void>;
  abstract applyToEither<U>(other: CompletionStage<Extends<T>>, action: Function<Super<T>, U>): CompletionStage<U>;
  abstract applyToEitherAsync$anywhere<U>(
    other: CompletionStage<Extends<T>>,
    action: Function<Super<T>, U>,
  ): CompletionStage<U>;
  abstract applyToEitherAsync<U>(
    other: CompletionStage<Extends<T>>,
    action: Function<Super<T>, U>,
    executor: Executor,
  ): CompletionStage<U>;
  abstract acceptEither(other: CompletionStage<Extends<T>>, action: Consumer<Super<T>>): CompletionStage<Void>;
  abstract acceptEitherAsync$anywhere(
    other: CompletionStage<Extends<T>>,
    action: Consumer<Super<T>>,
  ): CompletionStage<Void>;
  abstract acceptEitherAsync(
    other: CompletionStage<Extends<T>>,
    action: Consumer<Super<T>>,
    executor: Executor,
  ): CompletionStage<Void>;
  abstract runAfterEither(other: CompletionStage<unknown>, action: Runnable): CompletionStage<Void>;
  abstract runAfterEitherAsync$anywhere(other: CompletionStage<unknown>, action: Runnable): CompletionStage<Void>;
  abstract runAfterEitherAsync(
    other: CompletionStage<unknown>,
    action: Runnable,
    executor: Executor,
  ): CompletionStage<Void>;
  abstract handle<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>): CompletionStage<U>;
  abstract handleAsync$anywhere<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>): CompletionStage<U>;
  abstract handleAsync<U>(action: BiFunction<Super<T>, Throwable, Extends<U>>, executor: Executor): CompletionStage<U>;
  abstract whenComplete(action: BiConsumer<Super<T>, Super<Throwable>>): CompletionStage<T>;
  abstract whenCompleteAsync$anywhere(action: BiConsumer<Super<T>, Super<Throwable>>): CompletionStage<T>;
  abstract whenCompleteAsync(action: BiConsumer<Super<T>, Super<Throwable>>, executor: Executor): CompletionStage<T>;
  abstract exceptionally(action: Function<Throwable, Extends<T>>): CompletionStage<T>;

  exceptionallyAsync$anywhere(action: Function<Throwable, Extends<T>>): CompletionStage<T> {
    return this.toCompletableFuture().exceptionallyAsync$anywhere(action);
  }

  exceptionallyAsync(action: Function<Throwable, Extends<T>>, executor: Executor): CompletionStage<T> {
    return this.toCompletableFuture().exceptionallyAsync(action, executor);
  }

  exceptionallyCompose(action: Function<Throwable, Extends<CompletionStage<T>>>): CompletionStage<T> {
    return this.toCompletableFuture().exceptionallyCompose(action);
  }

  exceptionallyComposeAsync$anywhere(action: Function<Throwable, Extends<CompletionStage<T>>>): CompletionStage<T> {
    return this.toCompletableFuture().exceptionallyComposeAsync$anywhere(action);
  }

  exceptionallyComposeAsync(
    action: Function<Throwable, Extends<CompletionStage<T>>>,
    executor: Executor,
  ): CompletionStage<T> {
    return this.toCompletableFuture().exceptionallyComposeAsync(action, executor);
  }
}

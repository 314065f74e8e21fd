import { Enum } from "../../lang/Enum.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { InterruptedException } from "../../lang/InterruptedException.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * A result that may not be there yet.
 * @interface
 */
export abstract class Future<V> {
  abstract cancel(mayInterrupt: boolean): boolean;
  abstract isCancelled(): boolean;
  abstract isDone(): boolean;
  /** @throws InterruptedException, ExecutionException */
  abstract get(): V;
  /** @throws InterruptedException, ExecutionException, TimeoutException */
  abstract get$within(timeout: long, unit: TimeUnit): V;

  state(): Future.State {
    if (!this.isDone()) return Future.State.RUNNING;
    if (this.isCancelled()) return Future.State.CANCELLED;
    return failureOf(this) === null ? Future.State.SUCCESS : Future.State.FAILED;
  }

  resultNow(): V {
    if (!this.isDone()) throw new IllegalStateException("Task has not completed");
    if (this.isCancelled()) throw new IllegalStateException("Task was cancelled");
    try {
      return resultOf<V>(this);
    } catch (e) {
      if (!(e instanceof ExecutionException)) throw e;
      throw new IllegalStateException("Task completed with exception");
    }
  }

  exceptionNow(): Throwable {
    if (!this.isDone()) throw new IllegalStateException("Task has not completed");
    if (this.isCancelled()) throw new IllegalStateException("Task was cancelled");
    const failure = failureOf(this);
    if (failure === null) throw new IllegalStateException("Task completed with a result");
    return failure.getCause()!;
  }
}

/**
 * Of a future that is done. An interrupt stays for later.
 * @throws ExecutionException
 */
function resultOf<V>(future: Future<V>): V {
  try {
    return future.get();
  } catch (e) {
    if (!(e instanceof InterruptedException)) throw e;
    try {
      return resultOf<V>(future);
    } finally {
      Thread.currentThread().interrupt();
    }
  }
}

function failureOf(future: Future<unknown>): ExecutionException | null {
  try {
    resultOf(future);
    return null;
  } catch (e) {
    if (!(e instanceof ExecutionException)) throw e;
    return e;
  }
}

export namespace Future {
  /**
   * How far a task has come.
   * @enum
   */
  export class State extends Enum<State> {
    static readonly RUNNING = new State();
    static readonly SUCCESS = new State();
    static readonly FAILED = new State();
    static readonly CANCELLED = new State();
  }
}

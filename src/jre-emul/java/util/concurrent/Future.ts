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
}

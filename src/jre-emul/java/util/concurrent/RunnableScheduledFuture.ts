import { RunnableFuture } from "./RunnableFuture.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";

/**
 * A task that is due later.
 * @interface
 */
export abstract class RunnableScheduledFuture<V> {
  abstract isPeriodic(): boolean;
}
export interface RunnableScheduledFuture<V> extends RunnableFuture<V>, ScheduledFuture<V> {}

import { Delayed } from "./Delayed.ts";
import { Future } from "./Future.ts";

/**
 * A result that is due later.
 * @interface
 */
export abstract class ScheduledFuture<V> {}
export interface ScheduledFuture<V> extends Delayed, Future<V> {}

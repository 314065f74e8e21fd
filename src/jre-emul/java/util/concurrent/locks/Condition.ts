import { Date } from "../../Date.ts";
import { TimeUnit } from "../TimeUnit.ts";

/**
 * Something that the holder of a lock can wait for.
 * @interface
 */
export abstract class Condition {
  /** @throws InterruptedException */
  abstract await(): void;
  /** @throws InterruptedException */
  abstract await$within(time: long, unit: TimeUnit): boolean;
  /** @throws InterruptedException */
  abstract awaitNanos(nanos: long): long;
  /** @throws InterruptedException */
  abstract awaitUntil(deadline: Date): boolean;
  abstract awaitUninterruptibly(): void;
  abstract signal(): void;
  abstract signalAll(): void;
}

import { TimeUnit } from "../TimeUnit.ts";

/**
 * A lock. Nothing can wait on one, so there are no conditions.
 * @interface
 */
export abstract class Lock {
  abstract lock(): void;
  /** @throws InterruptedException */
  abstract lockInterruptibly(): void;
  abstract tryLock(): boolean;
  /** @throws InterruptedException */
  abstract tryLock$within(time: long, unit: TimeUnit): boolean;
  abstract unlock(): void;
}

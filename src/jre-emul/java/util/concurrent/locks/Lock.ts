import { TimeUnit } from "../TimeUnit.ts";
import { Condition } from "./Condition.ts";

/**
 * A lock.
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
  abstract newCondition(): Condition;
}

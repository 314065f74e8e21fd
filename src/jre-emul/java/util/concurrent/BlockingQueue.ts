import { Collection } from "../Collection.ts";
import { Queue } from "../Queue.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * A queue that can wait for an element or for room.
 * @interface
 */
export abstract class BlockingQueue<E> {
  /** @throws InterruptedException */
  abstract put(item: E): void;
  /** @throws InterruptedException */
  abstract offer$within(item: E, timeout: long, unit: TimeUnit): boolean;
  /** @throws InterruptedException */
  abstract take(): E;
  /** @throws InterruptedException */
  abstract poll$within(timeout: long, unit: TimeUnit): E | null;
  abstract remainingCapacity(): int;
  abstract drainTo(target: Collection<Super<E>>): int;
  abstract drainTo$most(target: Collection<Super<E>>, most: int): int;
}
export interface BlockingQueue<E> extends Queue<E> {}

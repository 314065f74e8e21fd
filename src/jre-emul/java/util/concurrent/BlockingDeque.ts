import { Deque } from "../Deque.ts";
import { BlockingQueue } from "./BlockingQueue.ts";
import { TimeUnit } from "./TimeUnit.ts";

/**
 * A deque that can wait at either end.
 * @interface
 */
export abstract class BlockingDeque<E> {
  /** @throws InterruptedException */
  abstract putFirst(item: E): void;
  /** @throws InterruptedException */
  abstract putLast(item: E): void;
  /** @throws InterruptedException */
  abstract offerFirst$within(item: E, timeout: long, unit: TimeUnit): boolean;
  /** @throws InterruptedException */
  abstract offerLast$within(item: E, timeout: long, unit: TimeUnit): boolean;
  /** @throws InterruptedException */
  abstract takeFirst(): E;
  /** @throws InterruptedException */
  abstract takeLast(): E;
  /** @throws InterruptedException */
  abstract pollFirst$within(timeout: long, unit: TimeUnit): E | null;
  /** @throws InterruptedException */
  abstract pollLast$within(timeout: long, unit: TimeUnit): E | null;
}
export interface BlockingDeque<E> extends BlockingQueue<E>, Deque<E> {}

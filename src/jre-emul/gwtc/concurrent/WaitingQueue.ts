import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { AbstractQueue } from "../../java/util/AbstractQueue.ts";
import { Collection } from "../../java/util/Collection.ts";
import { BlockingQueue } from "../../java/util/concurrent/BlockingQueue.ts";
import { TimeUnit } from "../../java/util/concurrent/TimeUnit.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Queue } from "../../java/util/Queue.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { FOREVER, millisOf, waitFor } from "./waiting.ts";

/** A blocking queue over a plain one that may change while it is walked. */
export abstract class WaitingQueue<E> extends AbstractQueue<E> {
  constructor(
    readonly _items: Queue<E>,
    private readonly capacity: int,
  ) {
    super();
  }

  static _checkCapacity(capacity: int): int {
    if (capacity <= 0) throw new IllegalArgumentException();
    return capacity;
  }

  _hasRoom(): boolean {
    return this._items.size() < this.capacity;
  }

  _hasHead(): boolean {
    return !this._items.isEmpty();
  }

  /** @throws InterruptedException */
  _awaitRoom(item: E, millis: double): boolean {
    Objects.requireNonNull(item);
    return waitFor(
      lambda(() => this._hasRoom()),
      millis,
    );
  }

  /** @throws InterruptedException */
  _awaitHead(millis: double): boolean {
    return waitFor(
      lambda(() => this._hasHead()),
      millis,
    );
  }

  offer(item: E): boolean {
    Objects.requireNonNull(item);
    return this._hasRoom() && this._items.offer(item);
  }

  poll(): E | null {
    return this._hasHead() ? this._items.poll() : null;
  }

  peek(): E | null {
    return this._items.peek();
  }

  /** @throws InterruptedException */
  put(item: E): void {
    this._awaitRoom(item, FOREVER);
    this._items.offer(item);
  }

  /** @throws InterruptedException */
  offer$within(item: E, timeout: long, unit: TimeUnit): boolean {
    return this._awaitRoom(item, millisOf(timeout, unit)) && this._items.offer(item);
  }

  /** @throws InterruptedException */
  take(): E {
    this._awaitHead(FOREVER);
    return this._items.poll()!;
  }

  /** @throws InterruptedException */
  poll$within(timeout: long, unit: TimeUnit): E | null {
    return this._awaitHead(millisOf(timeout, unit)) ? this._items.poll() : null;
  }

  remainingCapacity(): int {
    return this.capacity - this._items.size();
  }

  drainTo(target: Collection<Super<E>>): int {
    return this.drainTo$most(target, Integer.MAX_VALUE);
  }

  drainTo$most(target: Collection<Super<E>>, most: int): int {
    if (Objects.requireNonNull(target) === (this as unknown)) throw new IllegalArgumentException();
    let count = 0;
    for (; count < most && this._hasHead(); count++) {
      target.add(this._items.peek()!);
      this._items.poll();
    }
    return count;
  }

  size(): int {
    return this._items.size();
  }

  clear(): void {
    this._items.clear();
  }

  iterator(): Iterator<E> {
    return this._items.iterator();
  }

  spliterator(): Spliterator<E> {
    return this._items.spliterator();
  }
}
export interface WaitingQueue<E> extends BlockingQueue<E> {}

import { Integer } from "../../java/lang/Integer.ts";
import { TimeUnit } from "../../java/util/concurrent/TimeUnit.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { PriorityQueue } from "../../java/util/PriorityQueue.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { Spliterators } from "../../java/util/Spliterators.ts";
import { HALVES } from "../stream/spliterators.ts";
import { SnapshotIterator } from "../util/SnapshotIterator.ts";
import { WaitingQueue } from "./WaitingQueue.ts";

/** A blocking queue without a bound, which gives its least element first. An iterator walks a copy. */
export abstract class WaitingHeap<E> extends WaitingQueue<E> {
  constructor(heap: PriorityQueue<E>) {
    super(heap, Integer.MAX_VALUE);
  }

  put(item: E): void {
    this.offer(item);
  }

  offer$within(item: E, timeout: long, unit: TimeUnit): boolean {
    return this.offer(item);
  }

  remainingCapacity(): int {
    return Integer.MAX_VALUE;
  }

  iterator(): Iterator<E> {
    return new SnapshotIterator<E>(
      this._items,
      lambda((item) => true),
      lambda((item) => this.removeSame(item)),
    );
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, HALVES | Spliterator.NONNULL);
  }

  private removeSame(item: E): void {
    for (const cursor = this._items.iterator(); cursor.hasNext(); ) {
      if (cursor.next() !== item) continue;
      cursor.remove();
      return;
    }
  }
}

import { WaitingHeap } from "../../../gwtc/concurrent/WaitingHeap.ts";
import { WaitingQueue } from "../../../gwtc/concurrent/WaitingQueue.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Collection } from "../Collection.ts";
import { Comparator } from "../Comparator.ts";
import { PriorityQueue } from "../PriorityQueue.ts";

/** A blocking queue that gives its least element first. */
export class PriorityBlockingQueue<E> extends WaitingHeap<E> {
  constructor(capacity: int = 11, order: Comparator<Super<E>> | null = null) {
    super(new PriorityQueue<E>(WaitingQueue._checkCapacity(capacity), order));
  }

  new$copy(other: Collection<Extends<E>>): void {
    superConstructor(
      construct<PriorityQueue<E>>().new$copy(
        other instanceof PriorityBlockingQueue ? (other as PriorityBlockingQueue<E>)._items : (other as Collection<E>),
      ),
    );
  }

  comparator(): Comparator<Super<E>> | null {
    return (this._items as PriorityQueue<E>).comparator();
  }
}
export interface PriorityBlockingQueue<E> extends Serializable {}

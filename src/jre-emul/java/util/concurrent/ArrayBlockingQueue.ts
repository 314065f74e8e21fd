import { WaitingQueue } from "../../../gwtc/concurrent/WaitingQueue.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Collection } from "../Collection.ts";
import { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque.ts";

/** A blocking queue with a bound. */
export class ArrayBlockingQueue<E> extends WaitingQueue<E> {
  constructor(capacity: int, fair: boolean = false) {
    super(new ConcurrentLinkedDeque<E>(), WaitingQueue._checkCapacity(capacity));
  }

  new$copy(capacity: int, fair: boolean, other: Collection<Extends<E>>): void {
    thisConstructor(capacity);
    this._items.addAll(other);
    if (this._items.size() > capacity) throw new IllegalArgumentException();
  }
}
export interface ArrayBlockingQueue<E> extends Serializable {}

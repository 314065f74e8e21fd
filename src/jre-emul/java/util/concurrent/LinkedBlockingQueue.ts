import { WaitingQueue } from "../../../gwtc/concurrent/WaitingQueue.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Integer } from "../../lang/Integer.ts";
import { Collection } from "../Collection.ts";
import { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque.ts";

/** A blocking queue that may have a bound. */
export class LinkedBlockingQueue<E> extends WaitingQueue<E> {
  constructor(capacity: int = Integer.MAX_VALUE) {
    super(new ConcurrentLinkedDeque<E>(), WaitingQueue._checkCapacity(capacity));
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor();
    this._items.addAll(other);
  }
}
export interface LinkedBlockingQueue<E> extends Serializable {}

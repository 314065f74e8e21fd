import { takeNext } from "../../gwtc/util/iteration.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Collection } from "./Collection.ts";

/**
 * A collection with a first and a last element.
 * @interface
 */
export abstract class SequencedCollection<E> {
  abstract reversed(): SequencedCollection<E>;

  addFirst(item: E): void {
    throw new UnsupportedOperationException();
  }

  addLast(item: E): void {
    throw new UnsupportedOperationException();
  }

  getFirst(): E {
    return this.iterator().next();
  }

  getLast(): E {
    return this.reversed().iterator().next();
  }

  removeFirst(): E {
    return takeNext(this.iterator());
  }

  removeLast(): E {
    return takeNext(this.reversed().iterator());
  }
}
export interface SequencedCollection<E> extends Collection<E> {}

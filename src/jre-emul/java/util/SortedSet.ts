import { reversedSortedSet } from "../../gwtc/util/reversed-sorted.ts";
import { Comparator } from "./Comparator.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { Set } from "./Set.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/**
 * A set in the order of a comparator.
 * @interface
 */
export abstract class SortedSet<E> {
  abstract comparator(): Comparator<Super<E>> | null;
  abstract subSet(from: E, to: E): SortedSet<E>;
  abstract headSet(to: E): SortedSet<E>;
  abstract tailSet(from: E): SortedSet<E>;
  abstract first(): E;
  abstract last(): E;

  getFirst(): E {
    return this.first();
  }

  getLast(): E {
    return this.last();
  }

  removeFirst(): E {
    const item = this.first();
    this.remove(item);
    return item;
  }

  removeLast(): E {
    const item = this.last();
    this.remove(item);
    return item;
  }

  reversed(): SortedSet<E> {
    return reversedSortedSet<E>(this);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(
      this,
      Spliterator.DISTINCT | Spliterator.SORTED | Spliterator.ORDERED,
    );
  }
}

export interface SortedSet<E> extends Set<E>, SequencedSet<E> {}

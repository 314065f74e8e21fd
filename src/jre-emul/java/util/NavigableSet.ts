import { checkElement } from "../../gwtc/util/iteration.ts";
import { Iterator } from "./Iterator.ts";
import { SortedSet } from "./SortedSet.ts";

/**
 * A sorted set that finds the neighbours of a value.
 * @interface
 */
export abstract class NavigableSet<E> {
  abstract lower(item: E): E | null;
  abstract floor(item: E): E | null;
  abstract ceiling(item: E): E | null;
  abstract higher(item: E): E | null;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract descendingSet(): NavigableSet<E>;
  abstract descendingIterator(): Iterator<E>;
  abstract subSet$bounded(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E>;
  abstract headSet$bounded(to: E, inclusive: boolean): NavigableSet<E>;
  abstract tailSet$bounded(from: E, inclusive: boolean): NavigableSet<E>;

  removeFirst(): E {
    checkElement(!this.isEmpty());
    return this.pollFirst()!;
  }

  removeLast(): E {
    checkElement(!this.isEmpty());
    return this.pollLast()!;
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }
}
export interface NavigableSet<E> extends SortedSet<E> {}

/** The results of `Collections.synchronizedList` and its kin. With one thread, they have only to pass each call on. */
import { Serializable } from "../../java/io/Serializable.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";
import { ForwardingCollection, ForwardingList, ForwardingSet } from "./forwarding-collections.ts";

export class SynchronizedCollection<E> extends ForwardingCollection<E> {
  constructor(target: Collection<E>) {
    super(target);
  }
}
export interface SynchronizedCollection<E> extends Serializable {}

export class SynchronizedSet<E> extends ForwardingSet<E> {
  constructor(target: Set<E>) {
    super(target);
  }
}
export interface SynchronizedSet<E> extends Serializable {}

export class SynchronizedList<E> extends ForwardingList<E> {
  constructor(target: List<E>) {
    super(target);
  }

  subList(from: int, to: int): List<E> {
    return synchronizedListOf<E>(super.subList(from, to));
  }
}
export interface SynchronizedList<E> extends Serializable {}

class SynchronizedRandomAccessList<E> extends SynchronizedList<E> {
  constructor(target: List<E>) {
    super(target);
  }
}
interface SynchronizedRandomAccessList<E> extends RandomAccess {}

export function synchronizedListOf<E>(list: List<E>): List<E> {
  return is<RandomAccess>(list) ? new SynchronizedRandomAccessList<E>(list) : new SynchronizedList<E>(list);
}

export class SynchronizedSortedSet<E> extends SynchronizedSet<E> {
  constructor(target: SortedSet<E>) {
    super(target);
  }

  comparator(): Comparator<Super<E>> | null {
    return (this._target as SortedSet<E>).comparator();
  }

  first(): E {
    return (this._target as SortedSet<E>).first();
  }

  last(): E {
    return (this._target as SortedSet<E>).last();
  }

  subSet(from: E, to: E): SortedSet<E> {
    return new SynchronizedSortedSet<E>((this._target as SortedSet<E>).subSet(from, to));
  }

  headSet(to: E): SortedSet<E> {
    return new SynchronizedSortedSet<E>((this._target as SortedSet<E>).headSet(to));
  }

  tailSet(from: E): SortedSet<E> {
    return new SynchronizedSortedSet<E>((this._target as SortedSet<E>).tailSet(from));
  }
}
export interface SynchronizedSortedSet<E> extends SortedSet<E> {}

export class SynchronizedNavigableSet<E> extends SynchronizedSortedSet<E> {
  constructor(target: NavigableSet<E>) {
    super(target);
  }

  lower(item: E): E | null {
    return (this._target as NavigableSet<E>).lower(item);
  }

  floor(item: E): E | null {
    return (this._target as NavigableSet<E>).floor(item);
  }

  ceiling(item: E): E | null {
    return (this._target as NavigableSet<E>).ceiling(item);
  }

  higher(item: E): E | null {
    return (this._target as NavigableSet<E>).higher(item);
  }

  pollFirst(): E | null {
    return (this._target as NavigableSet<E>).pollFirst();
  }

  pollLast(): E | null {
    return (this._target as NavigableSet<E>).pollLast();
  }

  descendingIterator(): Iterator<E> {
    return (this._target as NavigableSet<E>).descendingIterator();
  }

  descendingSet(): NavigableSet<E> {
    return new SynchronizedNavigableSet<E>((this._target as NavigableSet<E>).descendingSet());
  }

  subSet$bounded(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return new SynchronizedNavigableSet<E>(
      (this._target as NavigableSet<E>).subSet$bounded(from, fromInclusive, to, toInclusive),
    );
  }

  headSet$bounded(to: E, inclusive: boolean): NavigableSet<E> {
    return new SynchronizedNavigableSet<E>((this._target as NavigableSet<E>).headSet$bounded(to, inclusive));
  }

  tailSet$bounded(from: E, inclusive: boolean): NavigableSet<E> {
    return new SynchronizedNavigableSet<E>((this._target as NavigableSet<E>).tailSet$bounded(from, inclusive));
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }

  subSet(from: E, to: E): NavigableSet<E> {
    return this.subSet$bounded(from, true, to, false);
  }

  headSet(to: E): NavigableSet<E> {
    return this.headSet$bounded(to, false);
  }

  tailSet(from: E): NavigableSet<E> {
    return this.tailSet$bounded(from, true);
  }
}
export interface SynchronizedNavigableSet<E> extends NavigableSet<E> {}

import { JsArray } from "../../gwtc/js/JsArray.ts";
import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { ImmutableList } from "../../gwtc/util/immutable.ts";
import { checkElement, overwrite } from "../../gwtc/util/iteration.ts";
import { reversedList } from "../../gwtc/util/list-views.ts";
import { sortStably } from "../../gwtc/util/stable-sort.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { UnaryOperator } from "./function/UnaryOperator.ts";
import { ListIterator } from "./ListIterator.ts";
import { Objects } from "./Objects.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/**
 * Elements by position.
 * @interface
 */
export abstract class List<E> {
  abstract get(index: int): E;
  abstract set(index: int, item: E): E;
  abstract add$at(index: int, item: E): void;
  abstract remove$at(index: int): E;
  abstract addAll$at(index: int, other: Collection<Extends<E>>): boolean;
  abstract indexOf(item: unknown): int;
  abstract lastIndexOf(item: unknown): int;
  abstract listIterator(): ListIterator<E>;
  abstract listIterator$at(index: int): ListIterator<E>;
  abstract subList(from: int, to: int): List<E>;

  replaceAll(operator: UnaryOperator<E>): void {
    Objects.requireNonNull(operator);
    for (const cursor = this.listIterator(); cursor.hasNext(); ) cursor.set(operator.apply(cursor.next()));
  }

  sort(order: Comparator<Super<E>> | null): void {
    const items = this.toArray() as E[];
    sortStably<E>(items, 0, items.length, order);
    overwrite<E>(this, items);
  }

  addFirst(item: E): void {
    this.add$at(0, item);
  }

  addLast(item: E): void {
    this.add(item);
  }

  getFirst(): E {
    checkElement(!this.isEmpty());
    return this.get(0);
  }

  getLast(): E {
    checkElement(!this.isEmpty());
    return this.get(this.size() - 1);
  }

  removeFirst(): E {
    checkElement(!this.isEmpty());
    return this.remove$at(0);
  }

  removeLast(): E {
    checkElement(!this.isEmpty());
    return this.remove$at(this.size() - 1);
  }

  reversed(): List<E> {
    return reversedList<E>(this);
  }

  static of<E>(...items: E[]): List<E> {
    for (const item of items) Objects.requireNonNull(item);
    return new ImmutableList<E>(JsArray.copyOf<E>(items), false);
  }

  static copyOf<E>(other: Collection<Extends<E>>): List<E> {
    return is<ImmutableList<unknown>>(other) && !(other as ImmutableList<E>).allowsNull
      ? (other as List<E>)
      : List.of<E>(...(other.toArray() as E[]));
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, HALVES | Spliterator.ORDERED);
  }
}

export interface List<E> extends SequencedCollection<E> {}

import { HALVES } from "../../../gwtc/stream/spliterators.ts";
import { Serializable } from "../../io/Serializable.ts";
import { AbstractSet } from "../AbstractSet.ts";
import { Collection } from "../Collection.ts";
import { Consumer } from "../function/Consumer.ts";
import { Predicate } from "../function/Predicate.ts";
import { Iterator } from "../Iterator.ts";
import { Spliterator } from "../Spliterator.ts";
import { Spliterators } from "../Spliterators.ts";
import { CopyOnWriteArrayList } from "./CopyOnWriteArrayList.ts";

/** A set in the order of insertion, whose iterators see it as it was when they were made. */
export class CopyOnWriteArraySet<E> extends AbstractSet<E> {
  private readonly items: CopyOnWriteArrayList<E> = new CopyOnWriteArrayList<E>();

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    this.items.addAllAbsent(other);
  }

  size(): int {
    return this.items.size();
  }

  iterator(): Iterator<E> {
    return this.items.iterator();
  }

  add(item: E): boolean {
    return this.items.addIfAbsent(item);
  }

  remove(item: unknown): boolean {
    return this.items.remove(item);
  }

  removeAll(other: Collection<unknown>): boolean {
    return this.items.removeAll(other);
  }

  retainAll(other: Collection<unknown>): boolean {
    return this.items.retainAll(other);
  }

  removeIf(test: Predicate<Super<E>>): boolean {
    return this.items.removeIf(test);
  }

  clear(): void {
    this.items.clear();
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.items.addAllAbsent(other) > 0;
  }

  isEmpty(): boolean {
    return this.items.isEmpty();
  }

  contains(item: unknown): boolean {
    return this.items.contains(item);
  }

  containsAll(other: Collection<unknown>): boolean {
    return this.items.containsAll(other);
  }

  toArray(): unknown[] {
    return this.items.toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return this.items.toArray$into(array);
  }

  forEach(action: Consumer<Super<E>>): void {
    this.items.forEach(action);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this.items, HALVES | Spliterator.IMMUTABLE | Spliterator.DISTINCT);
  }
}
export interface CopyOnWriteArraySet<E> extends Serializable {}

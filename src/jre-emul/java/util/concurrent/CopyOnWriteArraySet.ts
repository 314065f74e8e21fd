import { Serializable } from "../../io/Serializable.ts";
import { AbstractSet } from "../AbstractSet.ts";
import { Collection } from "../Collection.ts";
import { Predicate } from "../function/Predicate.ts";
import { Iterator } from "../Iterator.ts";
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
}
export interface CopyOnWriteArraySet<E> extends Serializable {}

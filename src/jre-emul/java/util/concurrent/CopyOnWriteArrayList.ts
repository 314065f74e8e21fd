import { checkArrayIndex } from "../../../gwtc/lang/bounds.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { AbstractList } from "../AbstractList.ts";
import { ArrayList } from "../ArrayList.ts";
import { Collection } from "../Collection.ts";
import { Collections } from "../Collections.ts";
import { Comparator } from "../Comparator.ts";
import { Predicate } from "../function/Predicate.ts";
import { UnaryOperator } from "../function/UnaryOperator.ts";
import { Iterator } from "../Iterator.ts";
import { List } from "../List.ts";
import { ListIterator } from "../ListIterator.ts";
import { RandomAccess } from "../RandomAccess.ts";
import { Spliterator } from "../Spliterator.ts";

/** A list whose iterators see it as it was when they were made. */
export class CopyOnWriteArrayList<E> extends AbstractList<E> {
  private items: ArrayList<E> = new ArrayList<E>();
  /** Whether an iterator may be reading `items`. */
  private isShared: boolean = false;

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    this.items.addAll(other);
  }

  new$array(items: E[]): void {
    Collections.addAll<E>(this.items, ...items);
  }

  size(): int {
    return this.items.size();
  }

  get(index: int): E {
    checkArrayIndex(index, this.size());
    return this.items.get(index);
  }

  set(index: int, item: E): E {
    checkArrayIndex(index, this.size());
    return this.own().set(index, item);
  }

  add$at(index: int, item: E): void {
    this.own().add$at(index, item);
  }

  remove$at(index: int): E {
    checkArrayIndex(index, this.size());
    return this.own().remove$at(index);
  }

  remove(item: unknown): boolean {
    return this.own().remove(item);
  }

  addIfAbsent(item: E): boolean {
    return !this.contains(item) && this.add(item);
  }

  addAllAbsent(other: Collection<Extends<E>>): int {
    const before = this.size();
    for (const item of other) this.addIfAbsent(item);
    return this.size() - before;
  }

  removeAll(other: Collection<unknown>): boolean {
    return this.own().removeAll(other);
  }

  retainAll(other: Collection<unknown>): boolean {
    return this.own().retainAll(other);
  }

  removeIf(test: Predicate<Super<E>>): boolean {
    return this.own().removeIf(test);
  }

  replaceAll(change: UnaryOperator<E>): void {
    this.own().replaceAll(change);
  }

  sort(order: Comparator<Super<E>> | null): void {
    this.own().sort(order);
  }

  protected removeRange(from: int, to: int): void {
    this.own().subList(from, to).clear();
  }

  iterator(): Iterator<E> {
    return this.snapshot().iterator();
  }

  listIterator(): ListIterator<E> {
    return this.snapshot().listIterator();
  }

  listIterator$at(index: int): ListIterator<E> {
    return this.snapshot().listIterator$at(index);
  }

  spliterator(): Spliterator<E> {
    return this.snapshot().spliterator();
  }

  clone(): unknown {
    this.isShared = true;
    return intrinsic<unknown>("cloneObject", this);
  }

  private snapshot(): List<E> {
    this.isShared = true;
    return Collections.unmodifiableList<E>(this.items);
  }

  private own(): ArrayList<E> {
    if (this.isShared) this.items = construct<ArrayList<E>>().new$copy(this.items);
    this.isShared = false;
    return this.items;
  }
}
export interface CopyOnWriteArrayList<E> extends List<E>, RandomAccess, Cloneable, Serializable {}

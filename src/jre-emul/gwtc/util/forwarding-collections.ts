/** Collections that pass every call on to another, and so call no method of their own that a subclass could override. */
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { Predicate } from "../../java/util/function/Predicate.ts";
import { UnaryOperator } from "../../java/util/function/UnaryOperator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { ListIterator } from "../../java/util/ListIterator.ts";
import { Set } from "../../java/util/Set.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";

export class ForwardingCollection<E> {
  constructor(public _target: Collection<E>) {}

  size(): int {
    return this._target.size();
  }

  isEmpty(): boolean {
    return this._target.isEmpty();
  }

  contains(item: unknown): boolean {
    return this._target.contains(item);
  }

  containsAll(other: Collection<unknown>): boolean {
    return this._target.containsAll(other);
  }

  iterator(): Iterator<E> {
    return this._target.iterator();
  }

  spliterator(): Spliterator<E> {
    return this._target.spliterator();
  }

  forEach(action: Consumer<Super<E>>): void {
    this._target.forEach(action);
  }

  toArray(): unknown[] {
    return this._target.toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return this._target.toArray$into(array);
  }

  add(item: E): boolean {
    return this._target.add(item);
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this._target.addAll(other);
  }

  remove(item: unknown): boolean {
    return this._target.remove(item);
  }

  removeAll(other: Collection<unknown>): boolean {
    return this._target.removeAll(other);
  }

  retainAll(other: Collection<unknown>): boolean {
    return this._target.retainAll(other);
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    return this._target.removeIf(filter);
  }

  clear(): void {
    this._target.clear();
  }

  toString(): string {
    return this._target.toString();
  }
}
export interface ForwardingCollection<E> extends Collection<E> {}

export class ForwardingSet<E> extends ForwardingCollection<E> {
  constructor(target: Set<E>) {
    super(target);
  }

  equals(other: unknown): boolean {
    return other === this || this._target.equals(other);
  }

  hashCode(): int {
    return this._target.hashCode();
  }
}
export interface ForwardingSet<E> extends Set<E> {}

export class ForwardingList<E> extends ForwardingCollection<E> {
  constructor(target: List<E>) {
    super(target);
  }

  _list(): List<E> {
    return this._target as List<E>;
  }

  get(index: int): E {
    return this._list().get(index);
  }

  set(index: int, item: E): E {
    return this._list().set(index, item);
  }

  add$at(index: int, item: E): void {
    this._list().add$at(index, item);
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    return this._list().addAll$at(index, other);
  }

  remove$at(index: int): E {
    return this._list().remove$at(index);
  }

  indexOf(item: unknown): int {
    return this._list().indexOf(item);
  }

  lastIndexOf(item: unknown): int {
    return this._list().lastIndexOf(item);
  }

  listIterator(): ListIterator<E> {
    return this._list().listIterator();
  }

  listIterator$at(index: int): ListIterator<E> {
    return this._list().listIterator$at(index);
  }

  subList(from: int, to: int): List<E> {
    return this._list().subList(from, to);
  }

  replaceAll(operator: UnaryOperator<E>): void {
    this._list().replaceAll(operator);
  }

  sort(order: Comparator<Super<E>> | null): void {
    this._list().sort(order);
  }

  hashCode(): int {
    return this._list().hashCode();
  }

  equals(other: unknown): boolean {
    return other === this || this._target.equals(other);
  }
}
export interface ForwardingList<E> extends List<E> {}

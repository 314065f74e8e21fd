import { JsArray } from "../../gwtc/js/JsArray.ts";
import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { AbstractDeque } from "../../gwtc/util/AbstractDeque.ts";
import { checkElement, checkState, removeFirstEqual } from "../../gwtc/util/iteration.ts";
import { contents, Walkable } from "../../gwtc/util/Walkable.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { Consumer } from "./function/Consumer.ts";
import { Predicate } from "./function/Predicate.ts";
import { Iterator } from "./Iterator.ts";
import { Objects } from "./Objects.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A deque in a ring whose length is a power of two. */
export class ArrayDeque<E> extends AbstractDeque<E> {
  private ring: JsArray<E | null> = JsArray.ofHoles(16);
  /** Elements have running numbers, from `_head` to before `_tail`, that do not change when the ring grows. */
  _head: int = 0;
  _tail: int = 0;

  constructor(capacity: int = 16) {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    for (const item of other) this.addLast(item);
  }

  size(): int {
    return this._tail - this._head;
  }

  isEmpty(): boolean {
    return this._tail === this._head;
  }

  addFirst(item: E): void {
    this.makeRoom(item);
    this.store(--this._head, item);
  }

  addLast(item: E): void {
    this.makeRoom(item);
    this.store(this._tail++, item);
  }

  peekFirst(): E | null {
    return this._at(this._head);
  }

  peekLast(): E | null {
    return this._at(this._tail - 1);
  }

  pollFirst(): E | null {
    const item = this._at(this._head);
    if (item !== null) this.store(this._head++, null);
    return item;
  }

  pollLast(): E | null {
    const item = this._at(this._tail - 1);
    if (item !== null) this.store(--this._tail, null);
    return item;
  }

  removeFirst(): E {
    return existing<E>(this.pollFirst());
  }

  removeLast(): E {
    return existing<E>(this.pollLast());
  }

  getFirst(): E {
    return existing<E>(this._at(this._head));
  }

  getLast(): E {
    return existing<E>(this._at(this._tail - 1));
  }

  addAll(other: Collection<Extends<E>>): boolean {
    const before = this.size();
    other.forEach(lambda<Consumer<E>>((item) => this.addLast(item)));
    return this.size() > before;
  }

  remove(item: unknown): boolean {
    return this.removeFirstOccurrence(item);
  }

  removeFirstOccurrence(item: unknown): boolean {
    return removeFirstEqual(this._cursor(), item);
  }

  removeLastOccurrence(item: unknown): boolean {
    return removeFirstEqual(new Cursor<E>(this, -1), item);
  }

  contains(item: unknown): boolean {
    return contents<E>(this).contains(item);
  }

  toArray(): unknown[] {
    return contents<E>(this).toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return contents<E>(this).toArray$into(array);
  }

  removeAll(other: Collection<unknown>): boolean {
    return contents<E>(this).removeAll(other);
  }

  retainAll(other: Collection<unknown>): boolean {
    return contents<E>(this).retainAll(other);
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    return contents<E>(this).removeIf(filter);
  }

  forEach(action: Consumer<Super<E>>): void {
    contents<E>(this).forEach(action);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(
      contents<E>(this),
      HALVES | Spliterator.NONNULL | Spliterator.ORDERED,
    );
  }

  _cursor(): Iterator<E> {
    return new Cursor<E>(this, 1);
  }

  _count(): int {
    return this._tail - this._head;
  }

  clear(): void {
    this.ring = JsArray.ofHoles(16);
    this._head = this._tail;
  }

  iterator(): Iterator<E> {
    return new Cursor<E>(this, 1);
  }

  descendingIterator(): Iterator<E> {
    return new Cursor<E>(this, -1);
  }

  clone(): ArrayDeque<E> {
    const copy = intrinsic<ArrayDeque<E>>("cloneObject", this);
    copy.ring = this.ring.slice();
    return copy;
  }

  _at(position: int): E | null {
    return this.ring.getOrNull(position & (this.ring.length() - 1));
  }

  /** Closes the gap from the side that an iterator with this step has already passed. */
  _delete(position: int, step: int): void {
    const end = step > 0 ? this._head++ : --this._tail;
    for (let i = position; i !== end; i -= step) this.store(i, this._at(i - step));
    this.store(end, null);
  }

  private store(position: int, item: E | null): void {
    this.ring.set(position & (this.ring.length() - 1), item);
  }

  private makeRoom(item: E): void {
    Objects.requireNonNull(item);
    if (this._tail - this._head < this.ring.length()) return;
    const grown = JsArray.ofHoles<E | null>(2 * this.ring.length());
    for (let i = this._head; i !== this._tail; i++) grown.set(i & (grown.length() - 1), this._at(i));
    this.ring = grown;
  }
}

export interface ArrayDeque<E> extends Cloneable, Serializable, Walkable<E> {}

function existing<E>(item: E | null): E {
  checkElement(item !== null);
  return item!;
}

class Cursor<E> {
  private position: int;
  private readonly end: int;
  private canRemove: boolean = false;

  constructor(
    private readonly deque: ArrayDeque<E>,
    private readonly step: int,
  ) {
    this.position = step > 0 ? deque._head : deque._tail - 1;
    this.end = step > 0 ? deque._tail : deque._head - 1;
  }

  hasNext(): boolean {
    return this.position !== this.end;
  }

  next(): E {
    checkElement(this.hasNext());
    const item = this.deque._at(this.position);
    if (item === null) throw new ConcurrentModificationException();
    this.position += this.step;
    this.canRemove = true;
    return item;
  }

  remove(): void {
    checkState(this.canRemove);
    if (this.deque._at(this.position - this.step) === null) throw new ConcurrentModificationException();
    this.deque._delete(this.position - this.step, this.step);
    this.canRemove = false;
  }
}

interface Cursor<E> extends Iterator<E> {}

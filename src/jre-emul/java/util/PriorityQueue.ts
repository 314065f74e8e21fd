import { JsArray } from "../../gwtc/js/JsArray.ts";
import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { checkElement, checkState, checkVersion } from "../../gwtc/util/iteration.ts";
import { compareNaturally } from "../../gwtc/util/orders.ts";
import { contents, Walkable } from "../../gwtc/util/Walkable.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractQueue } from "./AbstractQueue.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { Consumer } from "./function/Consumer.ts";
import { Predicate } from "./function/Predicate.ts";
import { Iterator } from "./Iterator.ts";
import { Objects } from "./Objects.ts";
import { SortedSet } from "./SortedSet.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A binary heap, with its least element first. */
export class PriorityQueue<E> extends AbstractQueue<E> {
  _heap: JsArray<E> = JsArray.create();
  _changes: int = 0;
  private order: Comparator<Super<E>> | null = null;

  constructor(capacity: int = 11, order: Comparator<Super<E>> | null = null) {
    super();
    if (capacity < 1) throw new IllegalArgumentException();
    this.order = order;
  }

  new$ordered(order: Comparator<Super<E>> | null): void {
    this.order = order;
  }

  new$copy(other: Collection<Extends<E>> | PriorityQueue<Extends<E>> | SortedSet<Extends<E>>): void {
    const source: unknown = other;
    if (is<SortedSet<unknown>>(source)) this.order = (source as SortedSet<E>).comparator();
    else if (source instanceof PriorityQueue) this.order = (source as PriorityQueue<E>).comparator();
    for (const item of other.toArray()) this._heap.push(Objects.requireNonNull(item) as E);
    this.heapify();
  }

  comparator(): Comparator<Super<E>> | null {
    return this.order;
  }

  size(): int {
    return this._heap.length();
  }

  add(item: E): boolean {
    return this.offer(item);
  }

  offer(item: E): boolean {
    Objects.requireNonNull(item);
    if (this.order === null) cast<Comparable<unknown>>(item);
    this._changes++;
    this.rise(this._heap.length(), item);
    return true;
  }

  peek(): E | null {
    return this._heap.length() === 0 ? null : this._heap.get(0);
  }

  poll(): E | null {
    const least = this._heap.length() === 0 ? null : this._heap.get(0);
    if (least !== null) this._removeAt(0);
    return least;
  }

  remove(item: unknown): boolean {
    for (let i = 0; item !== null && i < this._heap.length(); i++) {
      if (item!.equals(this._heap.get(i))) {
        this._removeAt(i);
        return true;
      }
    }
    return false;
  }

  removeAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return this.discard(lambda((item) => other.contains(item)));
  }

  retainAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return this.discard(lambda((item) => !other.contains(item)));
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    return this.discard(Objects.requireNonNull(filter));
  }

  private discard(filter: Predicate<Super<E>>): boolean {
    const kept = JsArray.create<E>();
    for (const item of contents<E>(this)) if (!filter.test(item)) kept.push(item);
    if (kept.length() === this._heap.length()) return false;
    this._heap = kept;
    this._changes++;
    this.heapify();
    return true;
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

  forEach(action: Consumer<Super<E>>): void {
    contents<E>(this).forEach(action);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(contents<E>(this), HALVES | Spliterator.NONNULL);
  }

  _cursor(): Iterator<E> {
    return new Cursor<E>(this);
  }

  _count(): int {
    return this._heap.length();
  }

  clear(): void {
    this._heap = JsArray.create();
    this._changes++;
  }

  iterator(): Iterator<E> {
    return new Cursor<E>(this);
  }

  /** The last element fills the gap. It is returned when it ends up before the gap, where an iterator would miss it. */
  _removeAt(index: int): E | null {
    this._changes++;
    const last = this._heap.pop();
    if (index === this._heap.length()) return null;
    return this.sink(index, last) === index && this.rise(index, last) !== index ? last : null;
  }

  private compare(a: E, b: E): int {
    return this.order === null ? compareNaturally(a, b) : this.order.compare(a, b);
  }

  private heapify(): void {
    for (let i = (this._heap.length() >> 1) - 1; i >= 0; i--) this.sink(i, this._heap.get(i));
  }

  private rise(start: int, item: E): int {
    const heap = this._heap;
    let index = start;
    for (; index > 0 && this.compare(item, heap.get((index - 1) >> 1)) < 0; index = (index - 1) >> 1)
      heap.set(index, heap.get((index - 1) >> 1));
    heap.set(index, item);
    return index;
  }

  private sink(start: int, item: E): int {
    const heap = this._heap;
    let index = start;
    for (let child = 2 * index + 1; child < heap.length(); child = 2 * index + 1) {
      if (child + 1 < heap.length() && this.compare(heap.get(child), heap.get(child + 1)) > 0) child++;
      if (this.compare(item, heap.get(child)) <= 0) break;
      heap.set(index, heap.get(child));
      index = child;
    }
    heap.set(index, item);
    return index;
  }
}

export interface PriorityQueue<E> extends Serializable, Walkable<E> {}

class Cursor<E> {
  private position: int = 0;
  private current: E | null = null;
  private readonly overtaken: JsArray<E> = JsArray.create();
  private overtakenSeen: int = 0;
  private version: int;

  constructor(private readonly queue: PriorityQueue<E>) {
    this.version = queue._changes;
  }

  hasNext(): boolean {
    return this.position < this.queue._count() || this.overtakenSeen < this.overtaken.length();
  }

  next(): E {
    checkVersion(this.queue._changes, this.version);
    checkElement(this.hasNext());
    this.current =
      this.position < this.queue._count()
        ? this.queue._heap.get(this.position++)
        : this.overtaken.get(this.overtakenSeen++);
    return this.current;
  }

  remove(): void {
    checkVersion(this.queue._changes, this.version);
    checkState(this.current !== null);
    if (this.overtakenSeen > 0) {
      this.queue._removeAt(reads<int>`${this.queue._heap}.findIndex((item) => Object.is(item, ${this.current}))`);
    } else {
      const moved = this.queue._removeAt(this.position - 1);
      if (moved === null) this.position--;
      else this.overtaken.push(moved);
    }
    this.current = null;
    this.version = this.queue._changes;
  }
}

interface Cursor<E> extends Iterator<E> {}

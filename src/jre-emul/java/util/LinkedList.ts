import { checkPosition } from "../../gwtc/lang/bounds.ts";
import { checkElement, checkState, checkVersion, removeFirstEqual } from "../../gwtc/util/iteration.ts";
import { contents, type Walkable } from "../../gwtc/util/Walkable.ts";
import type { Serializable } from "../io/Serializable.ts";
import type { Cloneable } from "../lang/Cloneable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractSequentialList } from "./AbstractSequentialList.ts";
import type { Collection } from "./Collection.ts";
import type { Deque } from "./Deque.ts";
import type { Iterator } from "./Iterator.ts";
import type { ListIterator } from "./ListIterator.ts";
import { Objects } from "./Objects.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A list in a ring of links. One link has no element, and stands for both ends. */
export class LinkedList<E> extends AbstractSequentialList<E> {
  _end: Link<E> = new Link<E>(null!);
  private count: int = 0;

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    this.addAll(other);
  }

  size(): int {
    return this._count();
  }

  _cursor(): Iterator<E> {
    return new Cursor<E>(this, this._after(this._end), 0);
  }

  _count(): int {
    return this.count;
  }

  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  indexOf(item: unknown): int {
    let index = 0;
    for (let link = this._after(this._end); link !== this._end; link = this._after(link)) {
      if (Objects.equals$of(item, link.item)) return index;
      index++;
    }
    return -1;
  }

  lastIndexOf(item: unknown): int {
    let index = this._count() - 1;
    for (let link = this._before(this._end); index >= 0 && !Objects.equals$of(item, link.item); index--)
      link = this._before(link);
    return index;
  }

  remove(item: unknown): boolean {
    return removeFirstEqual(this._cursor(), item);
  }

  toArray(): unknown[] {
    return contents<E>(this).toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return contents<E>(this).toArray$into(array);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(contents<E>(this), Spliterator.ORDERED);
  }

  get(index: int): E {
    return this.existing(index).item;
  }

  set(index: int, item: E): E {
    const link = this.existing(index);
    const previous = link.item;
    link.item = item;
    return previous;
  }

  add(item: E): boolean {
    this._insertBefore(this._end, item);
    return true;
  }

  add$at(index: int, item: E): void {
    this._insertBefore(this.linkAt(index), item);
  }

  remove$at(index: int): E {
    return this._unlink(this.existing(index));
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.addAll$at(this._count(), other);
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    const link = this.linkAt(index);
    const items = other.toArray();
    for (const item of items) this._insertBefore(link, item as E);
    return items.length > 0;
  }

  clear(): void {
    this._end.next = this._end;
    this._end.previous = this._end;
    this.count = 0;
    this.modCount++;
  }

  addFirst(item: E): void {
    this._insertBefore(this._after(this._end), item);
  }

  addLast(item: E): void {
    this._insertBefore(this._end, item);
  }

  offer(item: E): boolean {
    return this.add(item);
  }

  offerFirst(item: E): boolean {
    this.addFirst(item);
    return true;
  }

  offerLast(item: E): boolean {
    this.addLast(item);
    return true;
  }

  push(item: E): void {
    this.addFirst(item);
  }

  peekFirst(): E | null {
    return this._after(this._end).item;
  }

  peekLast(): E | null {
    return this._before(this._end).item;
  }

  peek(): E | null {
    return this._after(this._end).item;
  }

  getFirst(): E {
    checkElement(this._count() > 0);
    return this._after(this._end).item;
  }

  getLast(): E {
    checkElement(this._count() > 0);
    return this._before(this._end).item;
  }

  element(): E {
    return this.getFirst();
  }

  pollFirst(): E | null {
    return this._count() === 0 ? null : this._unlink(this._after(this._end));
  }

  pollLast(): E | null {
    return this._count() === 0 ? null : this._unlink(this._before(this._end));
  }

  poll(): E | null {
    return this._count() === 0 ? null : this._unlink(this._after(this._end));
  }

  removeFirst(): E {
    checkElement(this._count() > 0);
    return this._unlink(this._after(this._end));
  }

  removeLast(): E {
    checkElement(this._count() > 0);
    return this._unlink(this._before(this._end));
  }

  remove$head(): E {
    return this.removeFirst();
  }

  pop(): E {
    return this.removeFirst();
  }

  removeFirstOccurrence(item: unknown): boolean {
    return this.remove(item);
  }

  removeLastOccurrence(item: unknown): boolean {
    return removeFirstEqual(new Reversed<E>(this)._cursor(), item);
  }

  listIterator$at(index: int): ListIterator<E> {
    return new Cursor<E>(this, this.linkAt(index), index);
  }

  descendingIterator(): Iterator<E> {
    return new Reversed<E>(this).iterator();
  }

  reversed(): LinkedList<E> {
    return new Reversed<E>(this);
  }

  clone(): unknown {
    const copy = intrinsic<LinkedList<E>>("cloneObject", this);
    copy._end = new Link<E>(null!);
    copy.count = 0;
    for (const item of contents<E>(this)) copy.add(item);
    return copy;
  }

  _after(link: Link<E>): Link<E> {
    return link.next;
  }

  _before(link: Link<E>): Link<E> {
    return link.previous;
  }

  _insertBefore(next: Link<E>, item: E): void {
    const link = new Link<E>(item);
    link.next = next;
    link.previous = next.previous;
    next.previous.next = link;
    next.previous = link;
    this.count++;
    this.modCount++;
  }

  _unlink(link: Link<E>): E {
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.count--;
    this.modCount++;
    return link.item;
  }

  private existing(index: int): Link<E> {
    if (index === this._count()) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${index}`);
    return this.linkAt(index);
  }

  private linkAt(index: int): Link<E> {
    const size = this._count();
    checkPosition(index, size);
    let link = this._end;
    if (index < size >> 1) {
      for (let i = -1; i < index; i++) link = this._after(link);
    } else {
      for (let i = size; i > index; i--) link = this._before(link);
    }
    return link;
  }
}
export interface LinkedList<E> extends Deque<E>, Cloneable, Serializable, Walkable<E> {}

class Link<E> {
  next: Link<E> = this;
  previous: Link<E> = this;

  constructor(public item: E) {}
}

class Reversed<E> extends LinkedList<E> {
  constructor(private readonly list: LinkedList<E>) {
    super();
    this._end = list._end;
  }

  _count(): int {
    return this.list._count();
  }

  clear(): void {
    this.list.clear();
  }

  reversed(): LinkedList<E> {
    return this.list;
  }

  clone(): unknown {
    return construct<LinkedList<E>>().new$copy(this);
  }

  _version(): int {
    return this.list._version();
  }

  _after(link: Link<E>): Link<E> {
    return this.list._before(link);
  }

  _before(link: Link<E>): Link<E> {
    return this.list._after(link);
  }

  _insertBefore(next: Link<E>, item: E): void {
    this.list._insertBefore(this.list._after(next), item);
  }

  _unlink(link: Link<E>): E {
    return this.list._unlink(link);
  }
}

class Cursor<E> {
  private current: Link<E> | null = null;
  private version: int;

  constructor(
    private readonly list: LinkedList<E>,
    private upcoming: Link<E>,
    private index: int,
  ) {
    this.version = list._version();
  }

  hasNext(): boolean {
    // In GWT, a loop goes on along the links after a change.
    return intrinsic<boolean>("gwtSemantics") ? this.upcoming !== this.list._end : this.index < this.list._count();
  }

  hasPrevious(): boolean {
    return this.index > 0;
  }

  nextIndex(): int {
    return this.index;
  }

  previousIndex(): int {
    return this.index - 1;
  }

  next(): E {
    this.check();
    checkElement(this.hasNext());
    this.current = this.upcoming;
    this.upcoming = this.list._after(this.upcoming);
    this.index++;
    return this.current.item;
  }

  previous(): E {
    this.check();
    checkElement(this.hasPrevious());
    this.upcoming = this.list._before(this.upcoming);
    this.current = this.upcoming;
    this.index--;
    return this.current.item;
  }

  remove(): void {
    this.check();
    checkState(this.current !== null);
    if (this.current === this.upcoming) this.upcoming = this.list._after(this.upcoming);
    else this.index--;
    this.list._unlink(this.current!);
    this.current = null;
    this.version = this.list._version();
  }

  set(item: E): void {
    checkState(this.current !== null);
    this.check();
    this.current!.item = item;
  }

  add(item: E): void {
    this.check();
    this.list._insertBefore(this.upcoming, item);
    this.index++;
    this.current = null;
    this.version = this.list._version();
  }

  private check(): void {
    checkVersion(this.list._version(), this.version);
  }
}
interface Cursor<E> extends ListIterator<E> {}

/** A part of a list, and a list backwards. Both read and write through to it. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../java/lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "../../java/util/AbstractList.ts";
import { AbstractSequentialList } from "../../java/util/AbstractSequentialList.ts";
import { ArrayList } from "../../java/util/ArrayList.ts";
import { Collection } from "../../java/util/Collection.ts";
import { List } from "../../java/util/List.ts";
import { ListIterator } from "../../java/util/ListIterator.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { checkIndex, checkPosition, checkRange } from "../lang/bounds.ts";
import { checkElement, checkState, checkVersion } from "./iteration.ts";

export function subListOf<E>(list: AbstractList<E>, from: int, to: int): List<E> {
  checkSubList(from, to, list._count());
  return is<RandomAccess>(list)
    ? new RandomAccessSubList<E>(list, from, to - from)
    : new SubList<E>(list, from, to - from);
}

function checkSubList(from: int, to: int, size: int): void {
  if (from < 0) throw new IndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > size) throw new IndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new IllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
}

export function reversedList<E>(list: List<E>): List<E> {
  return is<RandomAccess>(list) ? new RandomAccessReversedList<E>(list) : new ReversedList<E>(list);
}

class SubList<E> extends AbstractSequentialList<E> {
  private version: int;

  constructor(
    private readonly list: AbstractList<E>,
    private readonly offset: int,
    private count: int,
  ) {
    super();
    this.version = list._version();
  }

  _version(): int {
    return this.list._version();
  }

  size(): int {
    checkVersion(this.list._version(), this.version);
    return this.count;
  }

  get(index: int): E {
    checkIndex(index, this.size());
    return this.list._getForView(this.offset + index);
  }

  set(index: int, item: E): E {
    checkIndex(index, this.size());
    return this.list._setForView(this.offset + index, item);
  }

  add$at(index: int, item: E): void {
    checkPosition(index, this.size());
    this.list.add$at(this.offset + index, item);
    this.resize(1);
  }

  remove$at(index: int): E {
    checkIndex(index, this.size());
    const item = this.list.remove$at(this.offset + index);
    this.resize(-1);
    return item;
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.addAll$at(this.count, other);
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    checkPosition(index, this.size());
    const added = other.size();
    if (added === 0) return false;
    this.list.addAll$at(this.offset + index, other);
    this.resize(added);
    return true;
  }

  protected removeRange(from: int, to: int): void {
    this.list._removeRange(this.offset + from, this.offset + to);
    this.resize(from - to);
  }

  listIterator$at(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new SubListCursor<E>(this, this.list._cursorForView(this.offset + index), this.offset);
  }

  resize(change: int): void {
    this.count += change;
    this.version = this.list._version();
  }

  holds(index: int): boolean {
    return index < this.count;
  }
}

class RandomAccessSubList<E> extends SubList<E> {
  constructor(list: AbstractList<E>, offset: int, count: int) {
    super(list, offset, count);
  }
}
interface RandomAccessSubList<E> extends RandomAccess {}

class SubListCursor<E> {
  constructor(
    private readonly list: SubList<E>,
    private readonly cursor: ListIterator<E>,
    private readonly offset: int,
  ) {}

  hasNext(): boolean {
    return this.list.holds(this.nextIndex());
  }

  hasPrevious(): boolean {
    return this.nextIndex() > 0;
  }

  nextIndex(): int {
    return this.cursor.nextIndex() - this.offset;
  }

  previousIndex(): int {
    return this.nextIndex() - 1;
  }

  next(): E {
    checkElement(this.hasNext());
    return this.cursor.next();
  }

  previous(): E {
    checkElement(this.hasPrevious());
    return this.cursor.previous();
  }

  remove(): void {
    this.cursor.remove();
    this.list.resize(-1);
  }

  set(item: E): void {
    this.cursor.set(item);
  }

  add(item: E): void {
    this.cursor.add(item);
    this.list.resize(1);
  }
}
interface SubListCursor<E> extends ListIterator<E> {}

class ReversedList<E> extends AbstractSequentialList<E> {
  constructor(private readonly list: List<E>) {
    super();
  }

  size(): int {
    return this.list.size();
  }

  get(index: int): E {
    return this.list.get(this.mirror(index));
  }

  set(index: int, item: E): E {
    return this.list.set(this.mirror(index), item);
  }

  add(item: E): boolean {
    this.list.add$at(0, item);
    return true;
  }

  add$at(index: int, item: E): void {
    checkPosition(index, this.size());
    this.list.add$at(this.size() - index, item);
  }

  remove$at(index: int): E {
    return this.list.remove$at(this.mirror(index));
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.addAll$at(this.size(), other);
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    checkPosition(index, this.size());
    return this.list.addAll$at(this.size() - index, construct<ArrayList<E>>().new$copy(other).reversed());
  }

  contains(item: unknown): boolean {
    return this.list.contains(item);
  }

  indexOf(item: unknown): int {
    const index = this.list.lastIndexOf(item);
    return index < 0 ? -1 : this.size() - 1 - index;
  }

  clear(): void {
    this.list.clear();
  }

  listIterator$at(index: int): ListIterator<E> {
    checkPosition(index, this.size());
    return new ReversedCursor<E>(this.list, this.list.listIterator$at(this.size() - index));
  }

  subList(from: int, to: int): List<E> {
    checkRange(from, to, this.size());
    return this.list.subList(this.size() - to, this.size() - from).reversed();
  }

  reversed(): List<E> {
    return this.list;
  }

  private mirror(index: int): int {
    checkIndex(index, this.size());
    return this.size() - 1 - index;
  }
}

class RandomAccessReversedList<E> extends ReversedList<E> {
  constructor(list: List<E>) {
    super(list);
  }
}
interface RandomAccessReversedList<E> extends RandomAccess {}

class ReversedCursor<E> {
  private hasCurrent: boolean = false;

  constructor(
    private readonly list: List<E>,
    private readonly cursor: ListIterator<E>,
  ) {}

  hasNext(): boolean {
    return this.cursor.hasPrevious();
  }

  hasPrevious(): boolean {
    return this.cursor.hasNext();
  }

  nextIndex(): int {
    return this.list.size() - this.cursor.nextIndex();
  }

  previousIndex(): int {
    return this.nextIndex() - 1;
  }

  next(): E {
    const item = this.cursor.previous();
    this.hasCurrent = true;
    return item;
  }

  previous(): E {
    const item = this.cursor.next();
    this.hasCurrent = true;
    return item;
  }

  remove(): void {
    checkState(this.hasCurrent);
    this.cursor.remove();
  }

  set(item: E): void {
    checkState(this.hasCurrent);
    this.cursor.set(item);
  }

  add(item: E): void {
    this.cursor.add(item);
    this.cursor.previous();
    this.hasCurrent = false;
  }
}
interface ReversedCursor<E> extends ListIterator<E> {}

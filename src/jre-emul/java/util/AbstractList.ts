import { checkPosition } from "../../gwtc/lang/bounds.ts";
import { checkElement, checkState, checkVersion, takeNext } from "../../gwtc/util/iteration.ts";
import { subListOf } from "../../gwtc/util/list-views.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import type { Collection } from "./Collection.ts";
import type { Iterator } from "./Iterator.ts";
import type { List } from "./List.ts";
import type { ListIterator } from "./ListIterator.ts";
import { Objects } from "./Objects.ts";

/** A list in terms of `get`, `size` and the edits by index. */
export abstract class AbstractList<E> extends AbstractCollection<E> {
  protected modCount: int = 0;

  protected constructor() {
    super();
  }

  abstract get(index: int): E;

  /** What iterators and sublists watch. A view answers for the list under it. */
  _version(): int {
    return this.modCount;
  }

  /** How iterators read the list. The JDK's own lists do not ask their subclasses. */
  _count(): int {
    return this.size();
  }

  _read(index: int): E {
    return this.get(index);
  }

  /** How sublists read and write it. */
  _getForView(index: int): E {
    return this.get(index);
  }

  _cursorForView(index: int): ListIterator<E> {
    return this.listIterator$at(index);
  }

  _setForView(index: int, item: E): E {
    return this.set(index, item);
  }

  add(item: E): boolean {
    this.add$at(this.size(), item);
    return true;
  }

  set(index: int, item: E): E {
    throw new UnsupportedOperationException();
  }

  add$at(index: int, item: E): void {
    throw new UnsupportedOperationException();
  }

  remove$at(index: int): E {
    throw new UnsupportedOperationException();
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    checkPosition(index, this.size());
    let next = index;
    for (const item of other) this.add$at(next++, item);
    return next > index;
  }

  indexOf(item: unknown): int {
    for (const cursor = this.listIterator(); cursor.hasNext(); )
      if (Objects.equals$of(item, cursor.next())) return cursor.previousIndex();
    return -1;
  }

  lastIndexOf(item: unknown): int {
    for (const cursor = this.listIterator$at(this.size()); cursor.hasPrevious(); )
      if (Objects.equals$of(item, cursor.previous())) return cursor.nextIndex();
    return -1;
  }

  clear(): void {
    this.removeRange(0, this.size());
  }

  protected removeRange(from: int, to: int): void {
    const cursor = this.listIterator$at(from);
    for (let i = from; i < to; i++) takeNext(cursor);
  }

  _removeRange(from: int, to: int): void {
    this.removeRange(from, to);
  }

  iterator(): Iterator<E> {
    return new IndexCursor<E>(this, 0);
  }

  listIterator(): ListIterator<E> {
    return this.listIterator$at(0);
  }

  listIterator$at(index: int): ListIterator<E> {
    checkPosition(index, this._count());
    return new IndexCursor<E>(this, index);
  }

  /** A list iterator made without a call of `listIterator(int)`. */
  _listCursor(index: int = 0): ListIterator<E> {
    return new IndexCursor<E>(this, index);
  }

  subList(from: int, to: int): List<E> {
    return subListOf<E>(this, from, to);
  }

  equals(other: unknown): boolean {
    return other === this || (is<List<unknown>>(other) && this._equalsList(this.listIterator(), other));
  }

  _equalsList(mine: Iterator<E>, other: unknown): boolean {
    const theirs = (other as List<E>).listIterator();
    while (mine.hasNext() && theirs.hasNext()) if (!Objects.equals$of(mine.next(), theirs.next())) return false;
    return !mine.hasNext() && !theirs.hasNext();
  }

  hashCode(): int {
    return this._hashOf(this.iterator());
  }

  _hashOf(cursor: Iterator<E>): int {
    let hash = 1;
    while (cursor.hasNext()) hash = 31 * hash + Objects.hashCode$of(cursor.next());
    return hash;
  }
}
export interface AbstractList<E> extends List<E> {}

class IndexCursor<E> {
  private current: int = -1;
  private version: int;

  constructor(
    private readonly list: AbstractList<E>,
    private position: int,
  ) {
    this.version = list._version();
  }

  hasNext(): boolean {
    return intrinsic<boolean>("gwtSemantics")
      ? this.position < this.list._count()
      : this.position !== this.list._count();
  }

  hasPrevious(): boolean {
    return this.position !== 0;
  }

  nextIndex(): int {
    return this.position;
  }

  previousIndex(): int {
    return this.position - 1;
  }

  next(): E {
    const item = this.visit(this.position);
    this.position++;
    return item;
  }

  previous(): E {
    const item = this.visit(this.position - 1);
    this.position--;
    return item;
  }

  remove(): void {
    checkState(this.current >= 0);
    this.check();
    this.list.remove$at(this.current);
    this.position = this.current;
    this.current = -1;
    this.version = this.list._version();
  }

  set(item: E): void {
    checkState(this.current >= 0);
    this.check();
    this.list.set(this.current, item);
    this.version = this.list._version();
  }

  add(item: E): void {
    this.check();
    this.list.add$at(this.position, item);
    this.position++;
    this.current = -1;
    this.version = this.list._version();
  }

  private check(): void {
    checkVersion(this.list._version(), this.version);
  }

  private visit(index: int): E {
    this.check();
    checkElement(index >= 0 && index < this.list._count());
    this.current = index;
    return this.list._read(index);
  }
}
interface IndexCursor<E> extends ListIterator<E> {}

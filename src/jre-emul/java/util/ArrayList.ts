import { JsArray } from "../../gwtc/js/JsArray.ts";
import { checkIndex, checkPosition, checkRange } from "../../gwtc/lang/bounds.ts";
import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { checkElement, checkState, checkVersion, fillArray } from "../../gwtc/util/iteration.ts";
import { sortStably } from "../../gwtc/util/stable-sort.ts";
import { contents, Walkable } from "../../gwtc/util/Walkable.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { AbstractList } from "./AbstractList.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { Consumer } from "./function/Consumer.ts";
import { Predicate } from "./function/Predicate.ts";
import { UnaryOperator } from "./function/UnaryOperator.ts";
import { Iterator } from "./Iterator.ts";
import { List } from "./List.ts";
import { ListIterator } from "./ListIterator.ts";
import { Objects } from "./Objects.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A list in a JavaScript array. */
export class ArrayList<E> extends AbstractList<E> {
  _items: JsArray<E> = JsArray.create();

  constructor() {
    super();
  }

  new$sized(capacity: int): void {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
  }

  new$copy(other: Collection<Extends<E>>): void {
    this._items = JsArray.copyOf<E>(other.toArray());
  }

  size(): int {
    return this._items.length();
  }

  isEmpty(): boolean {
    return this._items.length() === 0;
  }

  get(index: int): E {
    checkIndex(index, this._items.length());
    return this._items.get(index);
  }

  set(index: int, item: E): E {
    return this._setForView(index, item);
  }

  _setForView(index: int, item: E): E {
    checkIndex(index, this._items.length());
    const previous = this._items.get(index);
    this._items.set(index, item);
    return previous;
  }

  add(item: E): boolean {
    this.modCount++;
    // A push onto an empty array makes room for seventeen, and many lists never get a second element.
    if (this._items.length() === 0) this._items = JsArray.of<E>(item);
    else this._items.push(item);
    return true;
  }

  add$at(index: int, item: E): void {
    checkPosition(index, this._items.length());
    this.modCount++;
    this._items.insert(index, item);
  }

  remove$at(index: int): E {
    checkIndex(index, this._items.length());
    return this.take(index);
  }

  remove(item: unknown): boolean {
    const index = this.find(item);
    if (index >= 0) this.take(index);
    return index >= 0;
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.insertAll(this._items.length(), other.toArray());
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    checkPosition(index, this._items.length());
    return this.insertAll(index, other.toArray());
  }

  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  indexOf(item: unknown): int {
    return this.find(item);
  }

  lastIndexOf(item: unknown): int {
    let index = this._items.length() - 1;
    while (index >= 0 && !Objects.equals$of(item, this._items.get(index))) index--;
    return index;
  }

  clear(): void {
    this.modCount++;
    this._items = JsArray.create();
  }

  protected removeRange(from: int, to: int): void {
    checkRange(from, to, this._items.length());
    this.modCount++;
    this._items.remove(from, to - from);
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

  forEach(action: Consumer<Super<E>>): void {
    Objects.requireNonNull(action);
    const version = this.modCount;
    for (let i = 0; i < this._items.length(); i++) {
      action.accept(this._items.get(i));
      checkVersion(this.modCount, version);
    }
  }

  replaceAll(operator: UnaryOperator<E>): void {
    Objects.requireNonNull(operator);
    const version = this.modCount;
    for (let i = 0; i < this._items.length(); i++) {
      const item = operator.apply(this._items.get(i));
      checkVersion(this.modCount, version);
      this._items.set(i, item);
    }
    this.modCount++;
  }

  sort(order: Comparator<Super<E>> | null): void {
    const version = this.modCount;
    sortStably<E>(this._items as unknown as E[], 0, this._items.length(), order);
    checkVersion(this.modCount++, version);
  }

  iterator(): Iterator<E> {
    return new Cursor<E>(this);
  }

  toArray(): unknown[] {
    return this._items.toObjects();
  }

  toArray$into<T>(array: T[]): T[] {
    return fillArray<T>(this._items.toObjects(), array);
  }

  /** The engine manages the capacity, so only the effect on iterators remains. */
  trimToSize(): void {
    this.modCount++;
  }

  ensureCapacity(capacity: int): void {
    if (capacity > Math.max(10, this._items.length())) this.modCount++;
  }

  clone(): unknown {
    const copy = intrinsic<ArrayList<E>>("cloneObject", this);
    copy._items = this._items.slice();
    return copy;
  }

  getFirst(): E {
    checkElement(this._count() > 0);
    return this._items.get(0);
  }

  getLast(): E {
    checkElement(this._count() > 0);
    return this._items.get(this._count() - 1);
  }

  removeFirst(): E {
    checkElement(this._count() > 0);
    return this.take(0);
  }

  removeLast(): E {
    checkElement(this._count() > 0);
    return this.take(this._count() - 1);
  }

  listIterator(): ListIterator<E> {
    return this._listCursor();
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(contents<E>(this), HALVES | Spliterator.ORDERED);
  }

  equals(other: unknown): boolean {
    return other === this || (is<List<unknown>>(other) && this._equalsList(this._cursor(), other));
  }

  hashCode(): int {
    return this._hashOf(this._cursor());
  }

  _cursor(): Iterator<E> {
    return new Cursor<E>(this);
  }

  _count(): int {
    return this._items.length();
  }

  _read(index: int): E {
    return this._items.get(index);
  }

  _cursorForView(index: int): ListIterator<E> {
    return this._listCursor(index);
  }

  _getForView(index: int): E {
    return this._items.get(index);
  }

  private find(item: unknown): int {
    for (let i = 0; i < this._items.length(); i++) if (Objects.equals$of(item, this._items.get(i))) return i;
    return -1;
  }

  private take(index: int): E {
    this.modCount++;
    if (index === this._items.length() - 1) return this._items.pop();
    const item = this._items.get(index);
    this._items.remove(index, 1);
    return item;
  }

  private insertAll(index: int, items: unknown[]): boolean {
    this.modCount++;
    this._items.insertAll(index, items);
    return items.length > 0;
  }

  private discard(filter: Predicate<Super<E>>): boolean {
    const version = this.modCount;
    const kept = JsArray.create<E>();
    for (let i = 0; i < this._items.length(); i++) {
      const item = this._items.get(i);
      if (!filter.test(item)) kept.push(item);
      checkVersion(this.modCount, version);
    }
    if (kept.length() === this._items.length()) return false;
    this._items = kept;
    this.modCount++;
    return true;
  }
}
export interface ArrayList<E> extends RandomAccess, Cloneable, Serializable, Walkable<E> {}

class Cursor<E> {
  private position: int = 0;
  private current: int = -1;
  private version: int;

  constructor(private readonly list: ArrayList<E>) {
    this.version = list._version();
  }

  hasNext(): boolean {
    return intrinsic<boolean>("gwtSemantics")
      ? this.position < this.list._items.length()
      : this.position !== this.list._items.length();
  }

  next(): E {
    checkVersion(this.list._version(), this.version);
    if (intrinsic<boolean>("checksEnabled")) checkElement(this.hasNext());
    this.current = this.position++;
    return this.list._items.get(this.current);
  }

  remove(): void {
    checkState(this.current >= 0);
    checkVersion(this.list._version(), this.version);
    this.list.remove$at(this.current);
    this.position = this.current;
    this.current = -1;
    this.version = this.list._version();
  }
}
interface Cursor<E> extends Iterator<E> {}

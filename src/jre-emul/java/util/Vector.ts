import { JsArray } from "../../gwtc/js/JsArray.ts";
import { copyChecked, copyElements } from "../../gwtc/lang/array-copy.ts";
import { checkArrayIndex, checkRange } from "../../gwtc/lang/bounds.ts";
import { HALVES } from "../../gwtc/stream/spliterators.ts";
import { checkElement, checkVersion } from "../../gwtc/util/iteration.ts";
import { sortStably } from "../../gwtc/util/stable-sort.ts";
import { contents, Walkable } from "../../gwtc/util/Walkable.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Math } from "../lang/Math.ts";
import { AbstractList } from "./AbstractList.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { Enumeration } from "./Enumeration.ts";
import { Consumer } from "./function/Consumer.ts";
import { Predicate } from "./function/Predicate.ts";
import { UnaryOperator } from "./function/UnaryOperator.ts";
import { Iterator } from "./Iterator.ts";
import { ListIterator } from "./ListIterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Objects } from "./Objects.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** The forerunner of `ArrayList`, whose subclasses can see its array. */
export class Vector<E> extends AbstractList<E> {
  protected elementData: unknown[];
  protected elementCount: int = 0;

  constructor(
    capacity: int = 10,
    protected capacityIncrement: int = 0,
  ) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    this.elementData = newArray<unknown>(capacity);
  }

  new$copy(other: Collection<Extends<E>>): void {
    this.elementData = JsArray.view<unknown>(other.toArray()).toObjects();
    this.elementCount = this.elementData.length;
  }

  size(): int {
    return this.elementCount;
  }

  capacity(): int {
    return this.elementData.length;
  }

  ensureCapacity(minimum: int): void {
    if (minimum > 0) {
      this.modCount++;
      this.reserve(minimum);
    }
  }

  trimToSize(): void {
    this.modCount++;
    this.elementData = this.copy();
  }

  setSize(size: int): void {
    if (size < 0) checkArrayIndex(size, this.elementData.length);
    this.reserve(size);
    for (let i = size; i < this.elementCount; i++) this.elementData[i] = null;
    this.elementCount = size;
    this.modCount++;
  }

  get(index: int): E {
    return this.at(index);
  }

  private at(index: int): E {
    if (index >= this.elementCount) throw construct<ArrayIndexOutOfBoundsException>().new$index(index);
    checkArrayIndex(index, this.elementData.length);
    return this.elementData[index] as E;
  }

  set(index: int, item: E): E {
    const previous = this.at(index);
    this.elementData[index] = item;
    return previous;
  }

  elementAt(index: int): E {
    this.checkElementIndex(index);
    return this.elementData[index] as E;
  }

  setElementAt(item: E, index: int): void {
    this.checkElementIndex(index);
    this.elementData[index] = item;
  }

  firstElement(): E {
    checkElement(this.elementCount > 0);
    return this.elementData[0] as E;
  }

  lastElement(): E {
    checkElement(this.elementCount > 0);
    return this.elementData[this.elementCount - 1] as E;
  }

  add(item: E): boolean {
    this.append(item);
    return true;
  }

  addElement(item: E): void {
    this.append(item);
  }

  add$at(index: int, item: E): void {
    this.insertElementAt(item, index);
  }

  insertElementAt(item: E, index: int): void {
    if (index > this.elementCount) throw new ArrayIndexOutOfBoundsException(`${index} > ${this.elementCount}`);
    this.insert(index, [item] as unknown[]);
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.insert(this.elementCount, other.toArray());
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    return this.insert(index, other.toArray());
  }

  remove$at(index: int): E {
    const item = this.at(index);
    this.delete(index, index + 1);
    return item;
  }

  removeElementAt(index: int): void {
    this.checkElementIndex(index);
    this.delete(index, index + 1);
  }

  remove(item: unknown): boolean {
    return this.removeElement(item);
  }

  removeElement(item: unknown): boolean {
    const index = this.indexOf(item);
    this.modCount++;
    if (index >= 0) this.removeElementAt(index);
    return index >= 0;
  }

  clear(): void {
    this.removeAllElements();
  }

  removeAllElements(): void {
    this.delete(0, this.elementCount);
  }

  protected removeRange(from: int, to: int): void {
    checkRange(from, to, this.elementCount);
    this.delete(from, to);
  }

  contains(item: unknown): boolean {
    return this.indexOf(item, 0) >= 0;
  }

  indexOf(item: unknown, from: int = 0): int {
    if (from < 0) checkArrayIndex(from, this.elementData.length);
    for (let i = from; i < this.elementCount; i++) if (Objects.equals$of(item, this.elementData[i])) return i;
    return -1;
  }

  lastIndexOf(item: unknown, from: int = this.elementCount - 1): int {
    if (from >= this.elementCount) throw new IndexOutOfBoundsException(`${from} >= ${this.elementCount}`);
    for (let i = from; i >= 0; i--) if (Objects.equals$of(item, this.elementData[i])) return i;
    return -1;
  }

  sort(order: Comparator<Super<E>> | null): void {
    const version = this.modCount;
    sortStably<E>(this.elementData as E[], 0, this.elementCount, order);
    checkVersion(this.modCount++, version);
  }

  copyInto(array: unknown[]): void {
    copyChecked(this.elementData, 0, array, 0, this.elementCount);
  }

  toArray(): unknown[] {
    return this.copy();
  }

  private copy(): unknown[] {
    return JsArray.view<unknown>(this.elementData).slice(0, this.elementCount).toObjects();
  }

  elements(): Enumeration<E> {
    return new Elements<E>(this);
  }

  clone(): unknown {
    const copy = intrinsic<Vector<E>>("cloneObject", this);
    copy.elementData = this.copy();
    return copy;
  }

  isEmpty(): boolean {
    return this.elementCount === 0;
  }

  toArray$into<T>(array: T[]): T[] {
    return contents<E>(this).toArray$into(array);
  }

  forEach(action: Consumer<Super<E>>): void {
    contents<E>(this).forEach(action);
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

  replaceAll(operator: UnaryOperator<E>): void {
    Objects.requireNonNull(operator);
    const version = this.modCount;
    for (let i = 0; i < this.elementCount; i++) {
      this.elementData[i] = operator.apply(this._read(i));
      checkVersion(this.modCount, version);
    }
    this.modCount++;
  }

  listIterator(): ListIterator<E> {
    return this._listCursor();
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(contents<E>(this), HALVES | Spliterator.ORDERED);
  }

  _cursor(): Iterator<E> {
    return this._listCursor();
  }

  _count(): int {
    return this.elementCount;
  }

  _read(index: int): E {
    return this.elementData[index] as E;
  }

  private discard(filter: Predicate<Super<E>>): boolean {
    const kept = JsArray.create<E>();
    for (const item of contents<E>(this)) if (!filter.test(item)) kept.push(item);
    if (kept.length() === this.elementCount) return false;
    for (let i = 0; i < kept.length(); i++) this.elementData[i] = kept.get(i);
    this.delete(kept.length(), this.elementCount);
    return true;
  }

  private checkElementIndex(index: int): void {
    if (index >= this.elementCount) throw new ArrayIndexOutOfBoundsException(`${index} >= ${this.elementCount}`);
    checkArrayIndex(index, this.elementData.length);
  }

  private reserve(minimum: int): void {
    const capacity = this.elementData.length;
    if (minimum <= capacity) return;
    const grown = newArray<unknown>(
      Math.max(minimum, capacity + (this.capacityIncrement > 0 ? this.capacityIncrement : capacity)),
    );
    copyElements(this.elementData, 0, grown, 0, this.elementCount);
    this.elementData = grown;
  }

  private append(item: E): void {
    this.reserve(this.elementCount + 1);
    this.elementData[this.elementCount++] = item;
    this.modCount++;
  }

  private insert(index: int, items: unknown[]): boolean {
    if (index < 0 || index > this.elementCount) throw construct<ArrayIndexOutOfBoundsException>().new$index(index);
    this.reserve(this.elementCount + items.length);
    copyElements(this.elementData, index, this.elementData, index + items.length, this.elementCount - index);
    copyElements(items, 0, this.elementData, index, items.length);
    this.elementCount += items.length;
    this.modCount++;
    return items.length > 0;
  }

  private delete(from: int, to: int): void {
    copyElements(this.elementData, to, this.elementData, from, this.elementCount - to);
    for (let i = from; i < to; i++) this.elementData[--this.elementCount] = null;
    this.modCount++;
  }
}
export interface Vector<E> extends RandomAccess, Cloneable, Serializable, Walkable<E> {}

/** Unlike an iterator, it carries on when the vector changes. */
class Elements<E> {
  private index: int = 0;

  constructor(private readonly vector: Vector<E>) {}

  hasMoreElements(): boolean {
    return this.index < this.vector._count();
  }

  nextElement(): E {
    if (!this.hasMoreElements()) throw new NoSuchElementException("Vector Enumeration");
    return this.vector._read(this.index++);
  }
}
interface Elements<E> extends Enumeration<E> {}

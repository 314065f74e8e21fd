import { checkArrayIndex, checkRange } from "../../../gwtc/lang/bounds.ts";
import { HALVES } from "../../../gwtc/stream/spliterators.ts";
import { ChangedByIndex } from "../../../gwtc/util/ChangedByIndex.ts";
import { ForwardingList } from "../../../gwtc/util/forwarding-collections.ts";
import { checkElement } from "../../../gwtc/util/iteration.ts";
import { reversedList } from "../../../gwtc/util/list-views.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { AbstractList } from "../AbstractList.ts";
import { ArrayList } from "../ArrayList.ts";
import { Arrays } from "../Arrays.ts";
import { Collection } from "../Collection.ts";
import { Collections } from "../Collections.ts";
import { Comparator } from "../Comparator.ts";
import { Predicate } from "../function/Predicate.ts";
import { UnaryOperator } from "../function/UnaryOperator.ts";
import { Iterator } from "../Iterator.ts";
import { List } from "../List.ts";
import { ListIterator } from "../ListIterator.ts";
import { Objects } from "../Objects.ts";
import { RandomAccess } from "../RandomAccess.ts";
import { Spliterator } from "../Spliterator.ts";
import { Spliterators } from "../Spliterators.ts";

/** A list whose iterators see it as it was when they were made. */
export class CopyOnWriteArrayList<E> extends ForwardingList<E> {
  constructor() {
    super(new Store<E>(new ArrayList<E>()));
  }

  new$copy(other: Collection<Extends<E>>): void {
    superConstructor(new Store<E>(construct<ArrayList<E>>().new$copy(other)));
  }

  new$array(items: E[]): void {
    thisConstructor(Arrays.asList<E>(...Objects._dereference(items)));
  }

  addIfAbsent(item: E): boolean {
    return !this._target.contains(item) && this._target.add(item);
  }

  addAllAbsent(other: Collection<Extends<E>>): int {
    const before = this._target.size();
    for (const item of other.toArray()) if (!this._target.contains(item)) this._target.add(item as E);
    return this._target.size() - before;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  removeFirst(): E {
    checkElement(!this._target.isEmpty());
    return this.remove$at(0);
  }

  removeLast(): E {
    checkElement(!this._target.isEmpty());
    return this.remove$at(this._target.size() - 1);
  }

  subList(from: int, to: int): List<E> {
    checkRange(from, to, this._target.size());
    return new ChangedByIndex<E>(new Edits<E>(this)).subList(from, to);
  }

  reversed(): List<E> {
    return new ChangedByIndex<E>(reversedList<E>(this));
  }

  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  indexOf$from(item: E, from: int): int {
    if (from < 0) checkArrayIndex(from, this._target.size());
    for (let i = from; i < this._target.size(); i++) if (Objects.equals$of(item, this._list().get(i))) return i;
    return -1;
  }

  lastIndexOf$from(item: E, from: int): int {
    for (let i = from; i >= 0; i--) if (Objects.equals$of(item, this._list().get(i))) return i;
    return -1;
  }

  getFirst(): E {
    return this._list().getFirst();
  }

  getLast(): E {
    return this._list().getLast();
  }

  addLast(item: E): void {
    this.add$at(this._target.size(), item);
  }

  clone(): unknown {
    const copy = intrinsic<CopyOnWriteArrayList<E>>("cloneObject", this);
    copy._target = new Store<E>(construct<ArrayList<E>>().new$copy(this._target));
    return copy;
  }
}
export interface CopyOnWriteArrayList<E> extends RandomAccess, Cloneable, Serializable {}

class Store<E> extends AbstractList<E> {
  /** Whether an iterator may be reading `items`. */
  private isShared: boolean = false;

  constructor(private items: ArrayList<E>) {
    super();
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.own().addAll(other);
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
    return Spliterators.spliterator$collection<E>(
      this.snapshot(),
      HALVES | Spliterator.IMMUTABLE | Spliterator.ORDERED,
    );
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
interface Store<E> extends RandomAccess {}

/** What a sublist works on. It reads the store, and makes single changes through the list. */
class Edits<E> extends AbstractList<E> {
  constructor(private readonly list: CopyOnWriteArrayList<E>) {
    super();
  }

  size(): int {
    return this.list._list().size();
  }

  get(index: int): E {
    return this.list._list().get(index);
  }

  listIterator$at(index: int): ListIterator<E> {
    return this.list._list().listIterator$at(index);
  }

  set(index: int, item: E): E {
    return this.list.set(index, item);
  }

  add$at(index: int, item: E): void {
    this.list.add$at(index, item);
  }

  remove$at(index: int): E {
    return this.list.remove$at(index);
  }

  protected removeRange(from: int, to: int): void {
    this.list._list().subList(from, to).clear();
  }
}
interface Edits<E> extends RandomAccess {}

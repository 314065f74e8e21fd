/** Views that test the type of everything that is put into them. */

import { Serializable } from "../../java/io/Serializable.ts";
import { Class } from "../../java/lang/Class.ts";
import { ClassCastException } from "../../java/lang/ClassCastException.ts";
import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { AbstractMap } from "../../java/util/AbstractMap.ts";
import { AbstractSequentialList } from "../../java/util/AbstractSequentialList.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { ArrayList } from "../../java/util/ArrayList.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Collections } from "../../java/util/Collections.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { ListIterator } from "../../java/util/ListIterator.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Queue } from "../../java/util/Queue.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedMap } from "../../java/util/SortedMap.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";
import { MappedIterator } from "./MappedIterator.ts";
import { UnmodifiableListIterator } from "./unmodifiable-collections.ts";
import { UnmodifiableEntry } from "./unmodifiable-maps.ts";

function checkElementType<E>(item: E, type: Class<E>): E {
  return checkType<E>(item, type, "collection", "element");
}

function checkType<T>(value: T, type: Class<T>, holder: string, role: string): T {
  if (value !== null && !type.isInstance(value))
    throw new ClassCastException(
      `Attempt to insert ${value!.getClass()} ${role} into ${holder} with ${role} type ${type}`,
    );
  return value;
}

/** A copy, so that nothing is added unless everything can be. */
function checkAll<E>(items: Collection<Extends<E>>, type: Class<E>): List<E> {
  const copy = construct<ArrayList<E>>().new$copy(items);
  for (const item of copy) checkElementType<E>(item, type);
  return copy;
}

export class CheckedCollection<E, C extends Collection<E>> extends AbstractCollection<E> {
  constructor(
    readonly source: C,
    readonly type: Class<E>,
  ) {
    super();
    Objects._dereference(source);
    Objects._dereference(type);
  }

  size(): int {
    return this.source.size();
  }

  contains(item: unknown): boolean {
    return this.source.contains(item);
  }

  iterator(): Iterator<E> {
    return new MappedIterator<E, E>(this.source.iterator(), Function.identity<E>());
  }

  add(item: E): boolean {
    return this.source.add(checkElementType<E>(item, this.type));
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.source.addAll(checkAll<E>(other, this.type));
  }

  remove(item: unknown): boolean {
    return this.source.remove(item);
  }

  removeAll(other: Collection<unknown>): boolean {
    return this.source.removeAll(other);
  }

  clear(): void {
    this.source.clear();
  }

  toString(): string {
    return this.source.toString();
  }
}
export interface CheckedCollection<E, C extends Collection<E>> extends Serializable {}

export class CheckedQueue<E> extends CheckedCollection<E, Queue<E>> {
  constructor(source: Queue<E>, type: Class<E>) {
    super(source, type);
  }

  offer(item: E): boolean {
    return this.source.offer(checkElementType<E>(item, this.type));
  }

  remove$head(): E {
    return this.source.remove$head();
  }

  poll(): E | null {
    return this.source.poll();
  }

  element(): E {
    return this.source.element();
  }

  peek(): E | null {
    return this.source.peek();
  }
}
export interface CheckedQueue<E> extends Queue<E> {}

export class CheckedSet<E, S extends Set<E>> extends CheckedCollection<E, S> {
  constructor(source: S, type: Class<E>) {
    super(source, type);
  }

  equals(other: unknown): boolean {
    return other === this || this.source.equals(other);
  }

  hashCode(): int {
    return this.source.hashCode();
  }
}
export interface CheckedSet<E, S extends Set<E>> extends Set<E> {}

export class CheckedSortedSet<E> extends CheckedSet<E, SortedSet<E>> {
  constructor(source: SortedSet<E>, type: Class<E>) {
    super(source, type);
  }

  comparator(): Comparator<Super<E>> | null {
    return this.source.comparator();
  }

  first(): E {
    return this.source.first();
  }

  last(): E {
    return this.source.last();
  }

  subSet(from: E, to: E): SortedSet<E> {
    return new CheckedSortedSet<E>(this.source.subSet(from, to), this.type);
  }

  headSet(to: E): SortedSet<E> {
    return new CheckedSortedSet<E>(this.source.headSet(to), this.type);
  }

  tailSet(from: E): SortedSet<E> {
    return new CheckedSortedSet<E>(this.source.tailSet(from), this.type);
  }
}
export interface CheckedSortedSet<E> extends SortedSet<E> {}

export class CheckedList<E> extends AbstractSequentialList<E> {
  constructor(
    private readonly source: List<E>,
    private readonly type: Class<E>,
  ) {
    super();
    Objects._dereference(source);
    Objects._dereference(type);
  }

  size(): int {
    return this.source.size();
  }

  get(index: int): E {
    return this.source.get(index);
  }

  set(index: int, item: E): E {
    return this.source.set(index, checkElementType<E>(item, this.type));
  }

  add$at(index: int, item: E): void {
    this.source.add$at(index, checkElementType<E>(item, this.type));
  }

  addAll(other: Collection<Extends<E>>): boolean {
    return this.source.addAll(checkAll<E>(other, this.type));
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    return this.source.addAll$at(index, checkAll<E>(other, this.type));
  }

  remove$at(index: int): E {
    return this.source.remove$at(index);
  }

  clear(): void {
    this.source.clear();
  }

  subList(from: int, to: int): List<E> {
    return Collections.checkedList<E>(this.source.subList(from, to), this.type);
  }

  listIterator$at(index: int): ListIterator<E> {
    const cursor = this.source.listIterator$at(index);
    const type = this.type;
    return new (class extends UnmodifiableListIterator<E> {
      remove(): void {
        cursor.remove();
      }

      set(item: E): void {
        cursor.set(checkElementType<E>(item, type));
      }

      add(item: E): void {
        cursor.add(checkElementType<E>(item, type));
      }
    })(cursor);
  }
}
export interface CheckedList<E> extends Serializable {}

export class CheckedRandomAccessList<E> extends CheckedList<E> {
  constructor(source: List<E>, type: Class<E>) {
    super(source, type);
  }
}
export interface CheckedRandomAccessList<E> extends RandomAccess {}

export class CheckedMap<K, V> extends AbstractMap<K, V> {
  constructor(
    private readonly source: Map<K, V>,
    readonly keyType: Class<K>,
    readonly valueType: Class<V>,
  ) {
    super();
    Objects.requireNonNull(source);
    Objects.requireNonNull(keyType);
    Objects.requireNonNull(valueType);
  }

  size(): int {
    return this.source.size();
  }

  containsKey(key: unknown): boolean {
    return this.source.containsKey(key);
  }

  get(key: unknown): V | null {
    return this.source.get(key);
  }

  put(key: K, value: V): V | null {
    this.check(key, value);
    return this.source.put(key, value);
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    for (const entry of (other as Map<K, V>).entrySet()) this.check(entry.getKey(), entry.getValue());
    this.source.putAll(other);
  }

  remove(key: unknown): V | null {
    return this.source.remove(key);
  }

  keySet(): Set<K> {
    return this.source.keySet();
  }

  values(): Collection<V> {
    return this.source.values();
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return new CheckedEntries<K, V>(this.source.entrySet(), this.valueType);
  }

  private check(key: K, value: V): void {
    checkType<K>(key, this.keyType, "map", "key");
    checkType<V>(value, this.valueType, "map", "value");
  }
}
export interface CheckedMap<K, V> extends Serializable {}

class CheckedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  constructor(
    private readonly source: Set<Map.Entry<K, V>>,
    private readonly type: Class<V>,
  ) {
    super();
  }

  size(): int {
    return this.source.size();
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return new MappedIterator<Map.Entry<K, V>, Map.Entry<K, V>>(
      this.source.iterator(),
      lambda((entry) => new CheckedEntry<K, V>(entry, this.type)),
    );
  }
}

class CheckedEntry<K, V> extends UnmodifiableEntry<K, V> {
  constructor(
    private readonly target: Map.Entry<K, V>,
    private readonly type: Class<V>,
  ) {
    super(target);
  }

  setValue(value: V): V {
    return this.target.setValue(checkType<V>(value, this.type, "map", "value"));
  }
}

export class CheckedSortedMap<K, V> extends CheckedMap<K, V> {
  constructor(
    private readonly sorted: SortedMap<K, V>,
    keyType: Class<K>,
    valueType: Class<V>,
  ) {
    super(sorted, keyType, valueType);
  }

  comparator(): Comparator<Super<K>> | null {
    return this.sorted.comparator();
  }

  firstKey(): K {
    return this.sorted.firstKey();
  }

  lastKey(): K {
    return this.sorted.lastKey();
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    return this.over(this.sorted.subMap(from, to));
  }

  headMap(to: K): SortedMap<K, V> {
    return this.over(this.sorted.headMap(to));
  }

  tailMap(from: K): SortedMap<K, V> {
    return this.over(this.sorted.tailMap(from));
  }

  private over(part: SortedMap<K, V>): SortedMap<K, V> {
    return new CheckedSortedMap<K, V>(part, this.keyType, this.valueType);
  }
}
export interface CheckedSortedMap<K, V> extends SortedMap<K, V> {}

/** The results of `Collections.synchronizedMap` and its kin. With one thread, they have only to pass each call on. */
import { Serializable } from "../../java/io/Serializable.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Map } from "../../java/util/Map.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedMap } from "../../java/util/SortedMap.ts";
import { SynchronizedCollection, SynchronizedNavigableSet, SynchronizedSet } from "./synchronized-collections.ts";

export class SynchronizedMap<K, V> {
  constructor(readonly _target: Map<K, V>) {}

  size(): int {
    return this._target.size();
  }

  isEmpty(): boolean {
    return this._target.isEmpty();
  }

  containsKey(key: unknown): boolean {
    return this._target.containsKey(key);
  }

  containsValue(value: unknown): boolean {
    return this._target.containsValue(value);
  }

  get(key: unknown): V | null {
    return this._target.get(key);
  }

  getOrDefault(key: unknown, fallback: V): V {
    return this._target.getOrDefault(key, fallback);
  }

  put(key: K, value: V): V | null {
    return this._target.put(key, value);
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    this._target.putAll(other);
  }

  remove(key: unknown): V | null {
    return this._target.remove(key);
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    return this._target.remove$mapping(key, value);
  }

  replace(key: K, value: V): V | null {
    return this._target.replace(key, value);
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    return this._target.replace$mapping(key, expected, value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this._target.putIfAbsent(key, value);
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    return this._target.computeIfAbsent(key, mapper);
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return this._target.computeIfPresent(key, mapper);
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return this._target.compute(key, mapper);
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    return this._target.merge(key, value, merger);
  }

  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    this._target.forEach(action);
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    this._target.replaceAll(mapper);
  }

  clear(): void {
    this._target.clear();
  }

  hashCode(): int {
    return this._target.hashCode();
  }

  toString(): string {
    return this._target.toString();
  }

  keySet(): Set<K> {
    return new SynchronizedSet<K>(this._target.keySet());
  }

  values(): Collection<V> {
    return new SynchronizedCollection<V>(this._target.values());
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return new SynchronizedSet<Map.Entry<K, V>>(this._target.entrySet());
  }

  equals(other: unknown): boolean {
    return other === this || this._target.equals(other);
  }
}
export interface SynchronizedMap<K, V> extends Map<K, V>, Serializable {}

export class SynchronizedSortedMap<K, V> extends SynchronizedMap<K, V> {
  constructor(target: SortedMap<K, V>) {
    super(target);
  }

  comparator(): Comparator<Super<K>> | null {
    return (this._target as SortedMap<K, V>).comparator();
  }

  firstKey(): K {
    return (this._target as SortedMap<K, V>).firstKey();
  }

  lastKey(): K {
    return (this._target as SortedMap<K, V>).lastKey();
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    return new SynchronizedSortedMap<K, V>((this._target as SortedMap<K, V>).subMap(from, to));
  }

  headMap(to: K): SortedMap<K, V> {
    return new SynchronizedSortedMap<K, V>((this._target as SortedMap<K, V>).headMap(to));
  }

  tailMap(from: K): SortedMap<K, V> {
    return new SynchronizedSortedMap<K, V>((this._target as SortedMap<K, V>).tailMap(from));
  }
}
export interface SynchronizedSortedMap<K, V> extends SortedMap<K, V> {}

export class SynchronizedNavigableMap<K, V> extends SynchronizedSortedMap<K, V> {
  constructor(target: NavigableMap<K, V>) {
    super(target);
  }

  lowerEntry(key: K): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).lowerEntry(key);
  }

  lowerKey(key: K): K | null {
    return (this._target as NavigableMap<K, V>).lowerKey(key);
  }

  floorEntry(key: K): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).floorEntry(key);
  }

  floorKey(key: K): K | null {
    return (this._target as NavigableMap<K, V>).floorKey(key);
  }

  ceilingEntry(key: K): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).ceilingEntry(key);
  }

  ceilingKey(key: K): K | null {
    return (this._target as NavigableMap<K, V>).ceilingKey(key);
  }

  higherEntry(key: K): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).higherEntry(key);
  }

  higherKey(key: K): K | null {
    return (this._target as NavigableMap<K, V>).higherKey(key);
  }

  firstEntry(): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).firstEntry();
  }

  lastEntry(): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).lastEntry();
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).pollFirstEntry();
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return (this._target as NavigableMap<K, V>).pollLastEntry();
  }

  keySet(): Set<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return new SynchronizedNavigableSet<K>((this._target as NavigableMap<K, V>).navigableKeySet());
  }

  descendingKeySet(): NavigableSet<K> {
    return new SynchronizedNavigableSet<K>((this._target as NavigableMap<K, V>).descendingKeySet());
  }

  descendingMap(): NavigableMap<K, V> {
    return new SynchronizedNavigableMap<K, V>((this._target as NavigableMap<K, V>).descendingMap());
  }

  subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return new SynchronizedNavigableMap<K, V>(
      (this._target as NavigableMap<K, V>).subMap$bounded(from, fromInclusive, to, toInclusive),
    );
  }

  headMap$bounded(to: K, inclusive: boolean): NavigableMap<K, V> {
    return new SynchronizedNavigableMap<K, V>((this._target as NavigableMap<K, V>).headMap$bounded(to, inclusive));
  }

  tailMap$bounded(from: K, inclusive: boolean): NavigableMap<K, V> {
    return new SynchronizedNavigableMap<K, V>((this._target as NavigableMap<K, V>).tailMap$bounded(from, inclusive));
  }

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    return this.subMap$bounded(from, true, to, false);
  }

  headMap(to: K): SortedMap<K, V> {
    return this.headMap$bounded(to, false);
  }

  tailMap(from: K): SortedMap<K, V> {
    return this.tailMap$bounded(from, true);
  }
}
export interface SynchronizedNavigableMap<K, V> extends NavigableMap<K, V> {}

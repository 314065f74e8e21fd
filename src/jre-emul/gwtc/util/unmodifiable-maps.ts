/** Views of maps that refuse every change, even one that would change nothing. */

import { Serializable } from "../../java/io/Serializable.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Map } from "../../java/util/Map.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { Objects } from "../../java/util/Objects.ts";
import { SequencedMap } from "../../java/util/SequencedMap.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedMap } from "../../java/util/SortedMap.ts";
import { snapshotOf } from "./entries.ts";
import { MappedIterator } from "./MappedIterator.ts";
import {
  refusal,
  UnmodifiableCollection,
  UnmodifiableNavigableSet,
  UnmodifiableSet,
} from "./unmodifiable-collections.ts";

export class UnmodifiableMap<K, V> {
  constructor(readonly source: Map<K, V>) {
    Objects._dereference(source);
  }

  size(): int {
    return this.source.size();
  }

  isEmpty(): boolean {
    return this.source.isEmpty();
  }

  containsKey(key: unknown): boolean {
    return this.source.containsKey(key);
  }

  containsValue(value: unknown): boolean {
    return this.source.containsValue(value);
  }

  get(key: unknown): V | null {
    return this.source.get(key);
  }

  keySet(): Set<K> {
    return new UnmodifiableSet<K>(this.source.keySet());
  }

  values(): Collection<V> {
    return new UnmodifiableCollection<V>(this.source.values());
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return new UnmodifiableEntries<K, V>(this.source.entrySet());
  }

  equals(other: unknown): boolean {
    return other === this || this.source.equals(other);
  }

  hashCode(): int {
    return this.source.hashCode();
  }

  toString(): string {
    return this.source.toString();
  }

  put(key: K, value: V): V | null {
    throw refusal();
  }

  remove(key: unknown): V | null {
    throw refusal();
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    throw refusal();
  }

  clear(): void {
    throw refusal();
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    throw refusal();
  }

  putIfAbsent(key: K, value: V): V | null {
    throw refusal();
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    throw refusal();
  }

  replace(key: K, value: V): V | null {
    throw refusal();
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    throw refusal();
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    throw refusal();
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    throw refusal();
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    throw refusal();
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    throw refusal();
  }
}
export interface UnmodifiableMap<K, V> extends Map<K, V>, Serializable {}

class UnmodifiableEntries<K, V> extends UnmodifiableSet<Map.Entry<K, V>> {
  constructor(entries: Set<Map.Entry<K, V>>) {
    super(entries);
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return new MappedIterator<Map.Entry<K, V>, Map.Entry<K, V>>(
      super.iterator(),
      lambda((entry) => new UnmodifiableEntry<K, V>(entry)),
    );
  }
}

export class UnmodifiableEntry<K, V> {
  constructor(private readonly entry: Map.Entry<K, V>) {}

  getKey(): K {
    return this.entry.getKey();
  }

  getValue(): V {
    return this.entry.getValue();
  }

  setValue(value: V): V {
    throw refusal();
  }

  equals(other: unknown): boolean {
    return this.entry.equals(other);
  }

  hashCode(): int {
    return this.entry.hashCode();
  }

  toString(): string {
    return this.entry.toString();
  }
}
export interface UnmodifiableEntry<K, V> extends Map.Entry<K, V> {}

export class UnmodifiableSequencedMap<K, V> extends UnmodifiableMap<K, V> {
  constructor(source: SequencedMap<K, V>) {
    super(source);
  }

  reversed(): SequencedMap<K, V> {
    return new UnmodifiableSequencedMap<K, V>((this.source as SequencedMap<K, V>).reversed());
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    throw refusal();
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    throw refusal();
  }
}
export interface UnmodifiableSequencedMap<K, V> extends SequencedMap<K, V> {}

export class UnmodifiableSortedMap<K, V> extends UnmodifiableSequencedMap<K, V> {
  constructor(private readonly sorted: SortedMap<K, V>) {
    super(sorted);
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
    return new UnmodifiableSortedMap<K, V>(this.sorted.subMap(from, to));
  }

  headMap(to: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.sorted.headMap(to));
  }

  tailMap(from: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.sorted.tailMap(from));
  }

  reversed(): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.sorted.reversed());
  }
}
export interface UnmodifiableSortedMap<K, V> extends SortedMap<K, V> {}

export class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V> {
  constructor(private readonly map: NavigableMap<K, V>) {
    super(map);
  }

  lowerEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this.map.lowerEntry(key));
  }

  floorEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this.map.floorEntry(key));
  }

  ceilingEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this.map.ceilingEntry(key));
  }

  higherEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this.map.higherEntry(key));
  }

  lowerKey(key: K): K | null {
    return this.map.lowerKey(key);
  }

  floorKey(key: K): K | null {
    return this.map.floorKey(key);
  }

  ceilingKey(key: K): K | null {
    return this.map.ceilingKey(key);
  }

  higherKey(key: K): K | null {
    return this.map.higherKey(key);
  }

  descendingMap(): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(this.map.descendingMap());
  }

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }

  navigableKeySet(): NavigableSet<K> {
    return new UnmodifiableNavigableSet<K>(this.map.navigableKeySet());
  }

  descendingKeySet(): NavigableSet<K> {
    return this.navigableKeySet().descendingSet();
  }

  subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(this.map.subMap$bounded(from, fromInclusive, to, toInclusive));
  }

  headMap$bounded(to: K, inclusive: boolean): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(this.map.headMap$bounded(to, inclusive));
  }

  tailMap$bounded(from: K, inclusive: boolean): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap<K, V>(this.map.tailMap$bounded(from, inclusive));
  }
}
export interface UnmodifiableNavigableMap<K, V> extends NavigableMap<K, V> {}

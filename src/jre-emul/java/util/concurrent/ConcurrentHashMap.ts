import { HALVES } from "../../../gwtc/stream/spliterators.ts";
import { ConcurrentTable } from "../../../gwtc/util/ConcurrentTable.ts";
import { entriesToString } from "../../../gwtc/util/contracts.ts";
import { ForwardingSet } from "../../../gwtc/util/forwarding-collections.ts";
import { MappedIterator } from "../../../gwtc/util/MappedIterator.ts";
import { SnapshotIterator } from "../../../gwtc/util/SnapshotIterator.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Boolean } from "../../lang/Boolean.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Math } from "../../lang/Math.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "../AbstractCollection.ts";
import { AbstractMap } from "../AbstractMap.ts";
import { AbstractSet } from "../AbstractSet.ts";
import { Collection } from "../Collection.ts";
import { Collections } from "../Collections.ts";
import { Enumeration } from "../Enumeration.ts";
import { BiConsumer } from "../function/BiConsumer.ts";
import { BiFunction } from "../function/BiFunction.ts";
import { Consumer } from "../function/Consumer.ts";
import { Function } from "../function/Function.ts";
import { HashMap } from "../HashMap.ts";
import { Iterator } from "../Iterator.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { Set } from "../Set.ts";
import { Spliterator } from "../Spliterator.ts";
import { Spliterators } from "../Spliterators.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";

/** A `HashMap` without nulls that may change while it is walked. */
export class ConcurrentHashMap<K, V> extends AbstractMap<K, V> {
  private table: ConcurrentTable<K, V>;

  constructor() {
    super();
    this.table = construct<ConcurrentTable<K, V>>().new$sized(16);
  }

  new$sized(capacity: int, loadFactor: float = float(0.75), threads: int = 1): void {
    if (capacity < 0 || !(loadFactor > 0) || threads <= 0) throw new IllegalArgumentException();
    this.table = construct<ConcurrentTable<K, V>>().new$sized(int(1.0 + Math.max(capacity, threads) / loadFactor));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor(other.size());
    this.putAll(other);
  }

  static newKeySet<K>(capacity: int = 11): ConcurrentHashMap.KeySetView<K, Boolean> {
    return construct<ConcurrentHashMap<K, Boolean>>().new$sized(capacity).keySet$adding(Boolean.TRUE);
  }

  size(): int {
    return this.table.size();
  }

  mappingCount(): long {
    return long(this.table.size());
  }

  get(key: unknown): V | null {
    return this.table.get(Objects._dereference(key));
  }

  containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  containsValue(value: unknown): boolean {
    return this.table.containsValue(Objects.requireNonNull(value));
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  put(key: K, value: V): V | null {
    return this.table.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.table.putIfAbsent(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  replace(key: K, value: V): V | null {
    return this.table.replace(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    return this.table.replace$mapping(
      Objects.requireNonNull(key),
      Objects.requireNonNull(expected),
      Objects.requireNonNull(value),
    );
  }

  isEmpty(): boolean {
    return this.table.isEmpty();
  }

  getOrDefault(key: unknown, fallback: V): V {
    const value = this.get(key);
    return value === null ? fallback : value;
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    if (this.table._table !== null) this.table.reserve(this.size() + other.size());
    for (const entry of (other as Map<K, V>).entrySet())
      this.settle(entry.getKey(), Objects.requireNonNull(entry.getValue()));
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = this.find(key);
    return present !== null ? present : this.settle(key, mapper.apply(key));
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = this.find(key);
    return present === null ? null : this.settle(key, mapper.apply(key, present));
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return this.settle(key, mapper.apply(key, this.find(key)!));
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(value);
    Objects.requireNonNull(merger);
    const present = this.find(key);
    return this.settle(key, present === null ? value : merger.apply(present, value));
  }

  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    Objects.requireNonNull(action);
    for (const entry of this.entries()) action.accept(entry.getKey(), entry.getValue());
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    Objects.requireNonNull(mapper);
    for (const entry of this.entries())
      entry.setValue(Objects.requireNonNull(mapper.apply(entry.getKey(), entry.getValue())));
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    return this.table.remove$mapping(Objects.requireNonNull(key), value);
  }

  hashCode(): int {
    return this.table.hashCode();
  }

  toString(): string {
    return entriesToString<K, V>(this.table.entrySet(), this);
  }

  remove(key: unknown): V | null {
    return this.table.remove(Objects._dereference(key));
  }

  clear(): void {
    this.table.clear();
  }

  keySet(): ConcurrentHashMap.KeySetView<K, V> {
    return new ConcurrentHashMap.KeySetView<K, V>(this, null);
  }

  keySet$adding(value: V): ConcurrentHashMap.KeySetView<K, V> {
    return new ConcurrentHashMap.KeySetView<K, V>(this, Objects.requireNonNull(value));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return this.entries();
  }

  _createValues(): Collection<V> {
    return new Values<K, V>(this);
  }

  _keyCursor(): Iterator<K> {
    return new MappedIterator<Map.Entry<K, V>, K>(
      this.entries().iterator(),
      lambda((entry) => entry.getKey()),
    );
  }

  _valueCursor(): Iterator<V> {
    return new MappedIterator<Map.Entry<K, V>, V>(
      this.entries().iterator(),
      lambda((entry) => entry.getValue()),
    );
  }

  private entries(): Set<Map.Entry<K, V>> {
    return new Entries<K, V>(this, this.table);
  }

  private find(key: K): V | null {
    return this.table.get(Objects.requireNonNull(key));
  }

  private settle(key: K, value: V): V {
    if (value === null) this.table.remove(key);
    else this.table.put(Objects.requireNonNull(key), value);
    return value;
  }

  keys(): Enumeration<K> {
    return Collections.enumeration<K>(new Keys<K, V>(this, null));
  }

  elements(): Enumeration<V> {
    return Collections.enumeration<V>(new Values<K, V>(this));
  }

  forEach$bulk(threshold: long, action: BiConsumer<Super<K>, Super<V>>): void {
    this.forEach(action);
  }

  forEachKey(threshold: long, action: Consumer<Super<K>>): void {
    this.keySet().forEach(action);
  }

  forEachValue(threshold: long, action: Consumer<Super<V>>): void {
    this.values().forEach(action);
  }

  forEachEntry(threshold: long, action: Consumer<Super<Map.Entry<K, V>>>): void {
    this.entrySet().forEach(action);
  }

  search<U>(threshold: long, finder: BiFunction<Super<K>, Super<V>, Extends<U>>): U | null {
    Objects.requireNonNull(finder);
    for (const entry of this.entrySet()) {
      const found: U = finder.apply(entry.getKey(), entry.getValue());
      if (found !== null) return found;
    }
    return null;
  }

  searchKeys<U>(threshold: long, finder: Function<Super<K>, Extends<U>>): U | null {
    Objects.requireNonNull(finder);
    return this.search<U>(
      threshold,
      lambda((key, value) => finder.apply(key)),
    );
  }

  searchValues<U>(threshold: long, finder: Function<Super<V>, Extends<U>>): U | null {
    Objects.requireNonNull(finder);
    return this.search<U>(
      threshold,
      lambda((key, value) => finder.apply(value)),
    );
  }

  reduce<U>(
    threshold: long,
    mapper: BiFunction<Super<K>, Super<V>, Extends<U>>,
    reducer: BiFunction<Super<U>, Super<U>, Extends<U>>,
  ): U | null {
    Objects.requireNonNull(mapper);
    Objects.requireNonNull(reducer);
    let result: U | null = null;
    for (const entry of this.entrySet()) {
      const part: U = mapper.apply(entry.getKey(), entry.getValue());
      if (part !== null) result = result === null ? part : reducer.apply(result, part);
    }
    return result;
  }

  reduceKeys(threshold: long, reducer: BiFunction<Super<K>, Super<K>, Extends<K>>): K | null {
    return this.reduce<K>(
      threshold,
      lambda((key, value) => key),
      reducer,
    );
  }

  reduceValues(threshold: long, reducer: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    return this.reduce<V>(
      threshold,
      lambda((key, value) => value),
      reducer,
    );
  }
}
export interface ConcurrentHashMap<K, V> extends ConcurrentMap<K, V>, Serializable {}

export namespace ConcurrentHashMap {
  export class KeySetView<K, V> extends ForwardingSet<K> {
    /** @internal */
    constructor(
      private readonly map: ConcurrentHashMap<K, V>,
      private readonly value: V | null,
    ) {
      super(new Keys<K, V>(map, value));
    }

    getMap(): ConcurrentHashMap<K, V> {
      return this.map;
    }

    getMappedValue(): V | null {
      return this.value;
    }
  }

  export interface KeySetView<K, V> extends Serializable {}
}

const TRAITS: int = HALVES | Spliterator.CONCURRENT | Spliterator.NONNULL;

class Keys<K, V> extends AbstractSet<K> {
  constructor(
    private readonly map: ConcurrentHashMap<K, V>,
    private readonly value: V | null,
  ) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  remove(key: unknown): boolean {
    return this.map.remove(key) !== null;
  }

  clear(): void {
    this.map.clear();
  }

  add(key: K): boolean {
    if (this.value === null) throw new UnsupportedOperationException();
    return this.map.putIfAbsent(key, this.value) === null;
  }

  iterator(): Iterator<K> {
    return this.map._keyCursor();
  }

  spliterator(): Spliterator<K> {
    return Spliterators.spliterator$collection<K>(this, TRAITS | Spliterator.DISTINCT);
  }
}

class Values<K, V> extends AbstractCollection<V> {
  constructor(private readonly map: ConcurrentHashMap<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  clear(): void {
    this.map.clear();
  }

  contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }

  iterator(): Iterator<V> {
    return this.map._valueCursor();
  }

  spliterator(): Spliterator<V> {
    return Spliterators.spliterator$collection<V>(this, TRAITS);
  }
}
interface Values<K, V> extends Serializable {}

class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  constructor(
    private readonly map: ConcurrentHashMap<K, V>,
    private readonly table: HashMap<K, V>,
  ) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  clear(): void {
    this.map.clear();
  }

  contains(entry: unknown): boolean {
    return this.table.entrySet().contains(entry);
  }

  remove(entry: unknown): boolean {
    if (!is<Map.Entry<unknown, unknown>>(entry)) return false;
    const key = (entry as Map.Entry<K, V>).getKey();
    return key !== null && this.map.remove$mapping(key, (entry as Map.Entry<K, V>).getValue());
  }

  add(entry: Map.Entry<K, V>): boolean {
    return this.map.put(entry.getKey(), entry.getValue()) === null;
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return new SnapshotIterator<Map.Entry<K, V>>(
      this.table.entrySet(),
      lambda((entry) => this.table._findEntry(entry.getKey()) === entry),
      lambda((entry) => {
        this.table.remove(entry.getKey());
      }),
    );
  }

  spliterator(): Spliterator<Map.Entry<K, V>> {
    return Spliterators.spliterator$collection<Map.Entry<K, V>>(this, TRAITS | Spliterator.DISTINCT);
  }
}
interface Entries<K, V> extends Serializable {}

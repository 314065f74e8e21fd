import { SnapshotIterator } from "../../../gwtc/util/SnapshotIterator.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Boolean } from "../../lang/Boolean.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Math } from "../../lang/Math.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { AbstractMap } from "../AbstractMap.ts";
import { AbstractSet } from "../AbstractSet.ts";
import { Collections } from "../Collections.ts";
import { Enumeration } from "../Enumeration.ts";
import { HashMap } from "../HashMap.ts";
import { Iterator } from "../Iterator.ts";
import { Map } from "../Map.ts";
import { Objects } from "../Objects.ts";
import { Set } from "../Set.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";

/** A `HashMap` without nulls that may change while it is walked. */
export class ConcurrentHashMap<K, V> extends AbstractMap<K, V> {
  private table: HashMap<K, V>;

  constructor() {
    super();
    this.table = new HashMap<K, V>();
  }

  new$sized(capacity: int, loadFactor: float = float(0.75), threads: int = 1): void {
    if (capacity < 0 || !(loadFactor > 0) || threads <= 0) throw new IllegalArgumentException();
    this.table = construct<HashMap<K, V>>().new$sized(int(1.0 + Math.max(capacity, threads) / loadFactor));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor(Math.max(other.size(), 11));
    this.putAll(other);
  }

  static newKeySet<K>(capacity: int = 11): ConcurrentHashMap.KeySetView<K, Boolean> {
    return construct<ConcurrentHashMap<K, Boolean>>().new$sized(capacity).keySet$adding(Boolean.TRUE);
  }

  size(): int {
    return this.table.size();
  }

  mappingCount(): long {
    return long(this.size());
  }

  get(key: unknown): V | null {
    return this.table.get(Objects.requireNonNull(key));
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

  remove(key: unknown): V | null {
    return this.table.remove(Objects.requireNonNull(key));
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
    return new Entries<K, V>(this, this.table);
  }

  keys(): Enumeration<K> {
    return Collections.enumeration<K>(this.keySet());
  }

  elements(): Enumeration<V> {
    return Collections.enumeration<V>(this.values());
  }
}
export interface ConcurrentHashMap<K, V> extends ConcurrentMap<K, V>, Serializable {}

export namespace ConcurrentHashMap {
  export class KeySetView<K, V> extends AbstractSet<K> {
    /** @internal */
    constructor(
      private readonly map: ConcurrentHashMap<K, V>,
      private readonly value: V | null,
    ) {
      super();
    }

    getMap(): ConcurrentHashMap<K, V> {
      return this.map;
    }

    getMappedValue(): V | null {
      return this.value;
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
      return this.map._createKeys().iterator();
    }
  }
}

class Entries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  constructor(
    private readonly map: ConcurrentHashMap<K, V>,
    private readonly table: HashMap<K, V>,
  ) {
    super();
  }

  size(): int {
    return this.table.size();
  }

  contains(entry: unknown): boolean {
    return this.table.entrySet().contains(entry);
  }

  remove(entry: unknown): boolean {
    return this.table.entrySet().remove(entry);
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
}

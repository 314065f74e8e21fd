import { Type } from "../../gwtc/runtime/Type.ts";
import { mapEquals, mapToString, sumOfHashes } from "../../gwtc/util/contracts.ts";
import { AbstractEntry } from "../../gwtc/util/entries.ts";
import { MappedIterator } from "../../gwtc/util/MappedIterator.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { CloneNotSupportedException } from "../lang/CloneNotSupportedException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { Collection } from "./Collection.ts";
import { Iterator } from "./Iterator.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { Set } from "./Set.ts";

/** A map in terms of its set of entries. */
export abstract class AbstractMap<K, V> {
  _keys: Set<K> | null = null;
  _values: Collection<V> | null = null;

  protected constructor() {}

  abstract entrySet(): Set<Map.Entry<K, V>>;

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    for (const entry of this.entrySet()) if (Objects.equals$of(key, entry.getKey())) return true;
    return false;
  }

  containsValue(value: unknown): boolean {
    for (const entry of this.entrySet()) if (Objects.equals$of(value, entry.getValue())) return true;
    return false;
  }

  get(key: unknown): V | null {
    for (const entry of this.entrySet()) if (Objects.equals$of(key, entry.getKey())) return entry.getValue();
    return null;
  }

  put(key: K, value: V): V | null {
    throw new UnsupportedOperationException();
  }

  remove(key: unknown): V | null {
    for (const cursor = this.entrySet().iterator(); cursor.hasNext(); ) {
      const entry = cursor.next();
      if (Objects.equals$of(key, entry.getKey())) {
        const value = entry.getValue();
        cursor.remove();
        return value;
      }
    }
    return null;
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    for (const entry of (other as Map<K, V>).entrySet()) this.put(entry.getKey(), entry.getValue());
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): Set<K> {
    if (this._keys === null) this._keys = this._createKeys();
    return this._keys;
  }

  values(): Collection<V> {
    if (this._values === null) this._values = this._createValues();
    return this._values;
  }

  _createKeys(): Set<K> {
    return new Keys<K, V>(this);
  }

  _createValues(): Collection<V> {
    return new Values<K, V>(this);
  }

  equals(other: unknown): boolean {
    return mapEquals<K, V>(this, other);
  }

  hashCode(): int {
    return sumOfHashes(this.entrySet());
  }

  toString(): string {
    return mapToString<K, V>(this);
  }

  /** @throws CloneNotSupportedException */
  protected clone(): unknown {
    if (!is<Cloneable>(this)) throw new CloneNotSupportedException(Type.of(this).name());
    return this._shallowCopy();
  }

  _shallowCopy(): unknown {
    const copy = intrinsic<AbstractMap<K, V>>("cloneObject", this);
    copy._keys = null;
    copy._values = null;
    return copy;
  }
}
export interface AbstractMap<K, V> extends Map<K, V> {}

export namespace AbstractMap {
  /** An entry that belongs to no map. */
  export class SimpleEntry<K, V> extends AbstractEntry<K, V> {
    constructor(key: K, value: V) {
      super(key, value);
    }

    new$copy(entry: Map.Entry<Extends<K>, Extends<V>>): void {
      superConstructor(entry.getKey(), entry.getValue());
    }
  }
  export interface SimpleEntry<K, V> extends Serializable {}
  /** An entry that belongs to no map, and cannot change. */
  export class SimpleImmutableEntry<K, V> extends AbstractEntry<K, V> {
    constructor(key: K, value: V) {
      super(key, value);
    }

    new$copy(entry: Map.Entry<Extends<K>, Extends<V>>): void {
      superConstructor(entry.getKey(), entry.getValue());
    }

    setValue(value: V): V {
      throw new UnsupportedOperationException();
    }
  }
  export interface SimpleImmutableEntry<K, V> extends Serializable {}
}

class Keys<K, V> extends AbstractSet<K> {
  constructor(private readonly map: Map<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  isEmpty(): boolean {
    return this.map.isEmpty();
  }

  iterator(): Iterator<K> {
    return new MappedIterator<Map.Entry<K, V>, K>(
      this.map.entrySet().iterator(),
      lambda((entry) => entry.getKey()),
    );
  }

  contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  clear(): void {
    this.map.clear();
  }
}

class Values<K, V> extends AbstractCollection<V> {
  constructor(private readonly map: Map<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  isEmpty(): boolean {
    return this.map.isEmpty();
  }

  iterator(): Iterator<V> {
    return new MappedIterator<Map.Entry<K, V>, V>(
      this.map.entrySet().iterator(),
      lambda((entry) => entry.getValue()),
    );
  }

  contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }

  clear(): void {
    this.map.clear();
  }
}

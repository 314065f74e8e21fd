import { sumOfHashes } from "../../gwtc/util/contracts.ts";
import { HashNode } from "../../gwtc/util/entries.ts";
import { EntrySource, EntryView, KeyView, ValueView } from "../../gwtc/util/map-views.ts";
import { TableBackedMap } from "../../gwtc/util/TableBackedMap.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { System } from "../lang/System.ts";
import { Collection } from "./Collection.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { Set } from "./Set.ts";

/** A map that compares keys and values with `==`. */
export class IdentityHashMap<K, V> extends TableBackedMap<K, V> {
  constructor(expectedSize: int = 0) {
    super(new Table<K, V>());
    if (expectedSize < 0) throw new IllegalArgumentException(`expectedMaxSize is negative: ${expectedSize}`);
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor();
    this.putAll(other);
  }

  containsValue(value: unknown): boolean {
    for (const present of this._table.values()) if (present === value) return true;
    return false;
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    if (!this.maps(key, value)) return false;
    this._table.remove(key);
    return true;
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    if (!this.maps(key, expected)) return false;
    this._table.put(key, value);
    return true;
  }

  equals(other: unknown): boolean {
    return is<Map<unknown, unknown>>(other) && this.entrySet().equals((other as Map<K, V>).entrySet());
  }

  isEmpty(): boolean {
    return this._table.isEmpty();
  }

  hashCode(): int {
    return sumOfHashes(new EntryView<K, V>(this));
  }

  _count(): int {
    return this._table.size();
  }

  _removeKey(key: unknown): boolean {
    const before = this._count();
    this.remove(key);
    return this._count() !== before;
  }

  clone(): unknown {
    const copy = this._shallowCopy() as IdentityHashMap<K, V>;
    copy._table = this._table.clone() as HashMap<K, V>;
    return copy;
  }

  _createKeys(): Set<K> {
    return new Keys<K, V>(this);
  }

  _createValues(): Collection<V> {
    return new Values<K, V>(this);
  }

  private maps(key: unknown, value: unknown): boolean {
    const entry = this._findEntry(key);
    return entry !== null && entry._value === value;
  }
}
export interface IdentityHashMap<K, V> extends Cloneable, Serializable {}

class Table<K, V> extends HashMap<K, V> {
  _hashOf(key: unknown): int {
    return System.identityHashCode(key);
  }

  _isByIdentity(): boolean {
    return true;
  }

  _createNode(key: K, value: V, hash: int): HashNode<K, V> {
    return new Node<K, V>(key, value, hash);
  }
}

class Node<K, V> extends HashNode<K, V> {
  constructor(key: K, value: V, hash: int) {
    super(key, value, hash);
  }

  _hasValueOf(other: Map.Entry<K, V>): boolean {
    return this._value === other.getValue();
  }

  equals(other: unknown): boolean {
    return (
      is<Map.Entry<unknown, unknown>>(other) &&
      this._key === (other as Map.Entry<K, V>).getKey() &&
      this._hasValueOf(other as Map.Entry<K, V>)
    );
  }

  hashCode(): int {
    return this.hash ^ System.identityHashCode(this._value);
  }
}

class Keys<K, V> extends KeyView<K, V> {
  constructor(map: EntrySource<K, V>) {
    super(map);
  }

  removeAll(other: Collection<unknown>): boolean {
    Objects.requireNonNull(other);
    return this.removeIf(lambda((key) => other.contains(key)));
  }

  hashCode(): int {
    let sum = 0;
    for (const key of this) sum += System.identityHashCode(key);
    return sum;
  }
}

class Values<K, V> extends ValueView<K, V> {
  constructor(map: EntrySource<K, V>) {
    super(map);
  }

  remove(value: unknown): boolean {
    for (const cursor = this.iterator(); cursor.hasNext(); ) {
      if (cursor.next() === value) {
        cursor.remove();
        return true;
      }
    }
    return false;
  }
}

import { JsArray } from "../../gwtc/js/JsArray.ts";
import { AbstractEntry, HashNode } from "../../gwtc/util/entries.ts";
import { checkVersion } from "../../gwtc/util/iteration.ts";
import { valueOrNull } from "../../gwtc/util/map-views.ts";
import { WalkableMap } from "../../gwtc/util/WalkableMap.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Function } from "./function/Function.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";

/**
 * A hash table with chains. It grows at the same moments as the JVM's, and puts a new entry at the same end of its
 * chain, so it iterates in the same order. The exception is a chain of more than eight keys in a large table.
 */
export class HashMap<K, V> extends WalkableMap<K, V> {
  private table: JsArray<HashNode<K, V> | null> | null = null;
  private count: int = 0;
  /** The size above which the table grows. Before there is a table, the capacity to start with, or 0 for the default. */
  private threshold: int = 0;
  private loadFactor: float = float(0.75);
  _changes: int = 0;

  constructor() {
    super();
  }

  new$sized(capacity: int, loadFactor: float = float(0.75)): void {
    if (capacity < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${loadFactor}`);
    this.loadFactor = loadFactor;
    this.threshold = powerOfTwoAtLeast(capacity);
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    this._putEntries(other as Map<K, V>, false);
  }

  static newHashMap<K, V>(mappings: int): HashMap<K, V> {
    return construct<HashMap<K, V>>().new$sized(HashMap._capacityFor(mappings, "mappings"));
  }

  static _capacityFor(count: int, what: string): int {
    if (count < 0) throw new IllegalArgumentException(`Negative number of ${what}: ${count}`);
    return int(Math.ceil(count / 0.75));
  }

  size(): int {
    return this.count;
  }

  isEmpty(): boolean {
    return this.count === 0;
  }

  get(key: unknown): V | null {
    return valueOrNull<K, V>(this.use(key));
  }

  getOrDefault(key: unknown, fallback: V): V {
    const node = this.use(key);
    return node === null ? fallback : node._value;
  }

  put(key: K, value: V): V | null {
    return this._store(key, value, true, true);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this._store(key, value, false, true);
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    this._putEntries(other as Map<K, V>, true);
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    const node = this._findEntry(key);
    if (node === null || !Objects.equals$of(value, node._value)) return false;
    this._removeEntry(node);
    return true;
  }

  replace(key: K, value: V): V | null {
    const node = this.use(key);
    return node === null ? null : node.setValue(value);
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    const node = this._findEntry(key);
    if (node === null || !Objects.equals$of(node._value, expected)) return false;
    node._value = value;
    this._used(node);
    return true;
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const node = this.prepare(key);
    if (node !== null && node._value !== null) {
      this._used(node);
      return node._value;
    }
    const version = this._changes;
    const value: V = mapper.apply(key);
    return this.settle(value === null ? null : node, key, value, version);
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const node = this._findEntry(key) as HashNode<K, V> | null;
    const version = this._changes;
    return node === null || node._value === null
      ? null
      : this.settle(node, key, mapper.apply(key, node._value), version);
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const node = this.prepare(key);
    const version = this._changes;
    return this.settle(node, key, mapper.apply(key, valueOrNull<K, V>(node)!), version);
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(value);
    Objects.requireNonNull(merger);
    const node = this.prepare(key);
    const version = this._changes;
    return this.settle(
      node,
      key,
      node === null || node._value === null ? value : merger.apply(node._value, value),
      version,
    );
  }

  clear(): void {
    this._changes++;
    if (this.count > 0) this.table = JsArray.ofNulls(this.table!.length());
    this.count = 0;
  }

  clone(): unknown {
    const copy = this._shallowCopy() as HashMap<K, V>;
    copy._putEntries(this, false);
    return copy;
  }

  /** An empty map of the same class and settings. */
  _shallowCopy(): unknown {
    const copy = super._shallowCopy() as HashMap<K, V>;
    copy.table = null;
    copy.count = 0;
    copy.threshold = 0;
    return copy;
  }

  _version(): int {
    return this._changes;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this.count === 0 ? null : this.firstFrom(0);
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    const node = entry as HashNode<K, V>;
    return node.next !== null ? node.next : this.firstFrom(this.slot(node.hash) + 1);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this.table === null ? null : this.find(key, this._hashOf(key));
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    const node = entry as HashNode<K, V>;
    node.unlinkFrom(this.table!, this.slot(node.hash));
    this.count--;
    this._changes++;
  }

  _hashOf(key: unknown): int {
    const hash = Objects.hashCode$of(key);
    return hash ^ (hash >>> 16);
  }

  _isSameKey(key: unknown, stored: unknown): boolean {
    return Objects.equals$of(key, stored);
  }

  _createNode(key: K, value: V, hash: int): HashNode<K, V> {
    return new HashNode<K, V>(key, value, hash);
  }

  /** These two are where `LinkedHashMap` reorders and evicts. */
  _used(entry: AbstractEntry<K, V>): void {}

  _added(): void {}

  _store(key: K, value: V, overwrites: boolean, notifies: boolean): V | null {
    if (this.table === null) this.grow();
    const hash = this._hashOf(key);
    const slot = this.slot(hash);
    let last: HashNode<K, V> | null = null;
    let chainLength = 0;
    for (let node = this.table!.get(slot); node !== null; node = node.next) {
      if (node.hash === hash && this._isSameKey(key, node._key)) {
        const previous = node._value;
        if (overwrites || previous === null) node._value = value;
        this._used(node);
        return previous;
      }
      last = node;
      chainLength++;
    }
    const added = this._createNode(key, value, hash);
    if (last === null) this.table!.set(slot, added);
    else last.next = added;
    this._changes++;
    if (chainLength >= 8 && this.table!.length() < 64) this.grow();
    if (++this.count > this.threshold) this.grow();
    if (notifies) this._added();
    return null;
  }

  _putEntries(other: Map<K, V>, notifies: boolean): void {
    const size = other.size();
    if (size === 0) return;
    if (this.table === null)
      this.threshold = Math.max(this.threshold, powerOfTwoAtLeast(int(Math.ceil(size / double(this.loadFactor)))));
    else while (size > this.threshold) this.grow();
    for (const entry of other.entrySet()) this._store(entry.getKey(), entry.getValue(), true, notifies);
  }

  private slot(hash: int): int {
    return hash & (this.table!.length() - 1);
  }

  private find(key: unknown, hash: int): HashNode<K, V> | null {
    let node = this.table!.get(this.slot(hash));
    while (node !== null && !(node.hash === hash && this._isSameKey(key, node._key))) node = node.next;
    return node;
  }

  private use(key: unknown): AbstractEntry<K, V> | null {
    const node = this._findEntry(key);
    if (node !== null) this._used(node);
    return node;
  }

  private firstFrom(start: int): HashNode<K, V> | null {
    const table = this.table!;
    for (let slot = start; slot < table.length(); slot++) if (table.get(slot) !== null) return table.get(slot);
    return null;
  }

  /** The methods that take a function grow the table before they look, not after they add. */
  private prepare(key: K): HashNode<K, V> | null {
    if (this.table === null || this.count > this.threshold) this.grow();
    return this.find(key, this._hashOf(key));
  }

  /** Records what a function returned. A new entry goes to the front of its chain. */
  private settle(node: HashNode<K, V> | null, key: K, value: V, version: int): V {
    checkVersion(this._changes, version);
    if (node !== null && value === null) {
      this._removeEntry(node);
    } else if (node !== null) {
      node._value = value;
      this._used(node);
    } else if (value !== null) {
      const added = this._createNode(key, value, this._hashOf(key));
      added.next = this.table!.get(this.slot(added.hash));
      this.table!.set(this.slot(added.hash), added);
      this.count++;
      this._changes++;
      let chainLength = 0;
      for (let link: HashNode<K, V> | null = added; link !== null; link = link.next) chainLength++;
      if (chainLength >= 8 && this.table!.length() < 64) this.grow();
      this._added();
    }
    return value;
  }

  private grow(): void {
    const old = this.table;
    const capacity = old !== null ? 2 * old.length() : this.threshold > 0 ? this.threshold : 16;
    const table = JsArray.ofNulls<HashNode<K, V> | null>(capacity);
    this.threshold = old !== null && capacity > 16 ? 2 * this.threshold : int(double(capacity) * this.loadFactor);
    this.table = table;
    for (let slot = 0; old !== null && slot < old.length(); slot++) {
      for (let node = old.get(slot); node !== null; ) {
        const next: HashNode<K, V> | null = node.next;
        node.next = null;
        let last = table.get(node.hash & (capacity - 1));
        while (last !== null && last.next !== null) last = last.next;
        if (last === null) table.set(node.hash & (capacity - 1), node);
        else last.next = node;
        node = next;
      }
    }
  }
}
export interface HashMap<K, V> extends Cloneable, Serializable {}

/** Engines make an array of more than 2^25 slots a slow dictionary, so a table starts no larger. */
function powerOfTwoAtLeast(capacity: int): int {
  return capacity <= 1 ? 1 : Integer.highestOneBit(Math.min(capacity, 1 << 25) - 1) << 1;
}

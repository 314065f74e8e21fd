import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Crowd } from "../../gwtc/util/Crowd.ts";
import { AbstractEntry, HashNode } from "../../gwtc/util/entries.ts";
import { checkVersion } from "../../gwtc/util/iteration.ts";
import { valueOrNull } from "../../gwtc/util/map-views.ts";
import { ScriptOrder } from "../../gwtc/util/ScriptOrder.ts";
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
  _table: JsArray<HashNode<K, V> | null> | null = null;
  private crowd: Crowd<K, V> | null = null;
  private order: ScriptOrder<K, V> | null = null;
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
    if (this.count > 0) this._table = JsArray.ofHoles(this._table!.length());
    this.crowd = null;
    this.order = null;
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
    copy._table = null;
    copy.crowd = null;
    copy.order = null;
    copy.count = 0;
    copy.threshold = 0;
    return copy;
  }

  _count(): int {
    return this.count;
  }

  _version(): int {
    return this._changes;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this.count === 0 ? null : intrinsic<boolean>("gwtSemantics") ? this.order!.first : this.firstFrom(0);
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    const node = entry as HashNode<K, V>;
    return intrinsic<boolean>("gwtSemantics")
      ? node.later
      : node.next !== null
        ? node.next
        : this.firstFrom(this.slot(node.hash) + 1);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this._table === null ? null : this.find(key, this._hashOf(key));
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    const node = entry as HashNode<K, V>;
    node.unlinkFrom(this._table!, this.slot(node.hash));
    if (intrinsic<boolean>("gwtSemantics")) this.order!.remove(node);
    if (this.crowd !== null) this.crowd.remove(node, this._isByIdentity());
    this.count--;
    this._changes++;
  }

  _hashOf(key: unknown): int {
    const hash = Objects.hashCode$of(key);
    return hash ^ (hash >>> 16);
  }

  _isByIdentity(): boolean {
    return false;
  }

  private isSameKey(key: unknown, stored: unknown): boolean {
    return key === stored || (!this._isByIdentity() && key !== null && key!.equals(stored));
  }

  _createNode(key: K, value: V, hash: int): HashNode<K, V> {
    return new HashNode<K, V>(key, value, hash);
  }

  /** These two are where `LinkedHashMap` reorders and evicts. */
  _used(entry: AbstractEntry<K, V>): void {}

  _added(): void {}

  _store(key: K, value: V, overwrites: boolean, notifies: boolean): V | null {
    if (this._table === null) this._grow();
    const hash = this._hashOf(key);
    const slot = this.slot(hash);
    let last: HashNode<K, V> | null = null;
    let chainLength = 0;
    for (
      let node = this._table!.getOrNull(slot);
      node !== null;
      node = this.candidate(node, ++chainLength, key, hash)
    ) {
      if (node.hash === hash && this.isSameKey(key, node._key)) {
        const previous = node._value;
        if (overwrites || previous === null) node._value = value;
        this._used(node);
        return previous;
      }
      last = node;
    }
    const added = this._createNode(key, value, hash);
    added.linkAfter(last, this._table!, slot);
    if (intrinsic<boolean>("gwtSemantics")) this.putInOrder(added);
    if (chainLength >= Crowd.DEPTH) this.index(added, key);
    this._changes++;
    if (chainLength >= 8 && this._table!.length() < 64) this._spread();
    if (++this.count > this._limit()) this._grow();
    if (notifies) this._added();
    return null;
  }

  _putEntries(other: Map<K, V>, notifies: boolean): void {
    const size = other.size();
    if (size === 0) return;
    if (this._table === null)
      this.threshold = Math.max(this.threshold, powerOfTwoAtLeast(int(Math.ceil(size / double(this.loadFactor)))));
    else while (size > this.threshold) this._grow();
    for (const entry of other.entrySet()) this._store(entry.getKey(), entry.getValue(), true, notifies);
  }

  private putInOrder(node: HashNode<K, V>): void {
    if (this.order === null) this.order = new ScriptOrder<K, V>();
    this.order.add(node, this._table!.getOrNull(this.slot(node.hash)));
  }

  private slot(hash: int): int {
    return hash & (this._table!.length() - 1);
  }

  private find(key: unknown, hash: int): HashNode<K, V> | null {
    let node = this._table!.getOrNull(this.slot(hash));
    for (let passed = 1; node !== null && !(node.hash === hash && this.isSameKey(key, node._key)); passed++)
      node = this.candidate(node, passed, key, hash);
    return node;
  }

  /** The next node that may have the key, after `passed` nodes that do not. */
  private candidate(node: HashNode<K, V>, passed: int, key: unknown, hash: int): HashNode<K, V> | null {
    if (passed < Crowd.DEPTH) return node.next;
    return this.crowd === null || passed > Crowd.DEPTH ? null : this.crowd.find(key, hash, this._isByIdentity());
  }

  private index(node: HashNode<K, V>, key: K): void {
    if (this.crowd === null) this.crowd = Crowd.create<K, V>();
    this.crowd.add(node, key, this._isByIdentity());
  }

  private use(key: unknown): AbstractEntry<K, V> | null {
    const node = this._findEntry(key);
    if (node !== null) this._used(node);
    return node;
  }

  private firstFrom(start: int): HashNode<K, V> | null {
    const table = this._table!;
    for (let slot = start; slot < table.length(); slot++)
      if (reads<boolean>`${table}[${slot}] != null`) return table.get(slot);
    return null;
  }

  /** The methods that take a function grow the table before they look, not after they add. */
  private prepare(key: K): HashNode<K, V> | null {
    if (this._table === null || this.count > this.threshold) this._grow();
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
      added.linkAfter(null, this._table!, this.slot(added.hash));
      if (intrinsic<boolean>("gwtSemantics")) this.putInOrder(added);
      const pushedDeep = added.ahead(Crowd.DEPTH);
      if (pushedDeep !== null) this.index(pushedDeep, pushedDeep._key);
      this.count++;
      this._changes++;
      if (this._table!.length() < 64 && added.ahead(7) !== null) this._grow();
      this._added();
    }
    return value;
  }

  /** A long chain in a small table. */
  _spread(): void {
    this._grow();
  }

  _limit(): int {
    return this.threshold;
  }

  _grow(): void {
    const old = this._table;
    const capacity = old !== null ? old.length() << 1 : this.threshold > 0 ? this.threshold : 16;
    const table = JsArray.ofHoles<HashNode<K, V> | null>(capacity);
    this.threshold =
      old !== null && capacity > 16
        ? this.threshold << 1
        : pure<int>`Math.min(${capacity} * ${this.loadFactor}, 1e9) | 0`;
    this._table = table;
    for (let slot = 0; old !== null && slot < old.length(); slot++) {
      let low: HashNode<K, V> | null = null;
      let high: HashNode<K, V> | null = null;
      for (let node = old.getOrNull(slot); node !== null; ) {
        const next: HashNode<K, V> | null = node.next;
        const target = this.slot(node.hash);
        node.linkAfter(target === slot ? low : high, table, target);
        if (target === slot) low = node;
        else high = node;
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

import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Crowd } from "../../gwtc/util/Crowd.ts";
import { mapEquals, mapToString, sumOfHashes } from "../../gwtc/util/contracts.ts";
import { DirectUpdates } from "../../gwtc/util/DirectUpdates.ts";
import { AbstractEntry, HashNode } from "../../gwtc/util/entries.ts";
import { checkVersion } from "../../gwtc/util/iteration.ts";
import { EntryView, hasValue, KeyView, removeKey, ValueView, valueOrNull } from "../../gwtc/util/map-views.ts";
import { SynchronizedCollection, SynchronizedSet } from "../../gwtc/util/synchronized-collections.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { ArrayList } from "./ArrayList.ts";
import { Collection } from "./Collection.ts";
import { Collections } from "./Collections.ts";
import { Dictionary } from "./Dictionary.ts";
import { Enumeration } from "./Enumeration.ts";
import { BiConsumer } from "./function/BiConsumer.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Consumer } from "./function/Consumer.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { Set } from "./Set.ts";

/** A hash table without nulls. It has the JVM's order: from the last slot down, and in a slot the newest first. */
export class Hashtable<K, V> extends Dictionary<K, V> {
  private table: JsArray<HashNode<K, V> | null>;
  private crowd: Crowd<K, V> | null = null;
  private count: int = 0;
  private changes: int = 0;

  constructor(
    capacity: int = 11,
    private readonly loadFactor: float = float(0.75),
  ) {
    super();
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal Load: ${loadFactor}`);
    this.table = JsArray.ofNulls(Math.max(1, capacity));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor(Math.max(2 * other.size(), 11));
    this.putAll(other);
  }

  size(): int {
    return this.count;
  }

  isEmpty(): boolean {
    return this.count === 0;
  }

  keys(): Enumeration<K> {
    return Collections.enumeration<K>(construct<ArrayList<K>>().new$copy(new KeyView<K, V>(this)));
  }

  elements(): Enumeration<V> {
    return Collections.enumeration<V>(construct<ArrayList<V>>().new$copy(new ValueView<K, V>(this)));
  }

  contains(value: unknown): boolean {
    return hasValue<K, V>(this, Objects.requireNonNull(value));
  }

  containsValue(value: unknown): boolean {
    return this.contains(value);
  }

  containsKey(key: unknown): boolean {
    return this._findEntry(key) !== null;
  }

  get(key: unknown): V | null {
    return valueOrNull<K, V>(this._findEntry(key));
  }

  remove(key: unknown): V | null {
    return valueOrNull<K, V>(removeKey<K, V>(this, key));
  }

  put(key: K, value: V): V | null {
    return this._store(key, value);
  }

  getOrDefault(key: unknown, fallback: V): V {
    const value = this.get(key);
    return value === null ? fallback : value;
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    Objects.requireNonNull(value);
    const entry = this._findEntry(key);
    if (entry === null || !entry._value!.equals(value)) return false;
    this._removeEntry(entry);
    return true;
  }

  _count(): int {
    return this.count;
  }

  _removeKey(key: unknown): boolean {
    return this.remove(key) !== null;
  }

  _store(key: K, value: V): V | null {
    Objects.requireNonNull(value);
    const present = this._findEntry(key);
    if (present !== null) return present.setValue(value);
    if (this.count >= int(this.table.length() * this.loadFactor)) this.rehash();
    this.link(new Node<K, V>(key, value, key!.hashCode()));
    this.count++;
    this.changes++;
    return null;
  }

  putIfAbsent(key: K, value: V): V | null {
    Objects.requireNonNull(value);
    const present = this._findEntry(key);
    return present !== null ? present._value : this._store(key, value);
  }

  replace(key: K, value: V): V | null {
    Objects.requireNonNull(value);
    const present = this._findEntry(key);
    return present === null ? null : present.setValue(value);
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    Objects.requireNonNull(expected);
    Objects.requireNonNull(value);
    const present = this._findEntry(key);
    if (present === null || !present._value!.equals(expected)) return false;
    present.setValue(value);
    return true;
  }

  putAll(other: Map<Extends<K>, Extends<V>>): void {
    for (const entry of (other as Map<K, V>).entrySet()) this.put(entry.getKey(), entry.getValue());
  }

  clear(): void {
    this.table = JsArray.ofNulls(this.table.length());
    this.crowd = null;
    this.count = 0;
    this.changes++;
  }

  /** Unlike an iterator, it goes from the first slot up. So does `replaceAll`. */
  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    Objects.requireNonNull(action);
    this.visitUpwards(lambda((node) => action.accept(node._key, node._value)));
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    Objects.requireNonNull(mapper);
    this.visitUpwards(lambda((node) => node.setValue(mapper.apply(node._key, node._value))));
  }

  keySet(): Set<K> {
    return new SynchronizedSet<K>(new KeyView<K, V>(this));
  }

  values(): Collection<V> {
    return new SynchronizedCollection<V>(new ValueView<K, V>(this));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return new SynchronizedSet<Map.Entry<K, V>>(new EntryView<K, V>(this));
  }

  equals(other: unknown): boolean {
    return mapEquals<K, V>(this, other);
  }

  hashCode(): int {
    return sumOfHashes(new EntryView<K, V>(this));
  }

  toString(): string {
    return mapToString<K, V>(this);
  }

  clone(): unknown {
    const copy = intrinsic<Hashtable<K, V>>("cloneObject", this);
    copy.table = JsArray.ofNulls(this.table.length());
    copy.crowd = null;
    for (const nodes = this.nodes(); nodes.length() > 0; ) {
      const node = nodes.pop();
      copy.link(new Node<K, V>(node._key, node._value, node.hash));
    }
    return copy;
  }

  protected rehash(): void {
    const nodes = this.nodes();
    this.table = JsArray.ofNulls(2 * this.table.length() + 1);
    for (let i = 0; i < nodes.length(); i++) this.link(nodes.get(i));
    this.changes++;
  }

  _version(): int {
    return this.changes;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this.firstBelow(this.table.length());
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    const node = entry as HashNode<K, V>;
    return node.next !== null ? node.next : this.firstBelow(this.slot(node.hash));
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    const hash = key!.hashCode();
    let node = this.table.get(this.slot(hash));
    for (let passed = 1; node !== null && !(node.hash === hash && node._key!.equals(key)); passed++) {
      if (passed === Crowd.DEPTH && this.crowd !== null) return this.crowd.find(key, hash, false);
      node = node.next;
    }
    return node;
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    const node = entry as HashNode<K, V>;
    node.unlinkFrom(this.table, this.slot(node.hash));
    if (this.crowd !== null) this.crowd.remove(node, false);
    this.count--;
    this.changes++;
  }

  private slot(hash: int): int {
    return (hash & 0x7fffffff) % this.table.length();
  }

  private link(node: HashNode<K, V>): void {
    node.linkAfter(null, this.table, this.slot(node.hash));
    const pushedDeep = node.ahead(Crowd.DEPTH);
    if (pushedDeep === null) return;
    if (this.crowd === null) this.crowd = Crowd.create<K, V>();
    this.crowd.add(pushedDeep, pushedDeep._key, false);
  }

  private firstBelow(end: int): HashNode<K, V> | null {
    for (let slot = end - 1; slot >= 0; slot--) if (this.table.get(slot) !== null) return this.table.get(slot);
    return null;
  }

  private visitUpwards(action: Consumer<HashNode<K, V>>): void {
    const version = this.changes;
    for (let slot = 0; slot < this.table.length(); slot++) {
      for (let node = this.table.get(slot); node !== null; node = node.next) {
        action.accept(node);
        checkVersion(this.changes, version);
      }
    }
  }

  private nodes(): JsArray<HashNode<K, V>> {
    const nodes = JsArray.create<HashNode<K, V>>();
    for (let node = this._firstEntry(); node !== null; node = this._entryAfter(node))
      nodes.push(node as HashNode<K, V>);
    return nodes;
  }
}
export interface Hashtable<K, V> extends DirectUpdates<K, V>, Cloneable, Serializable {}

class Node<K, V> extends HashNode<K, V> {
  constructor(key: K, value: V, hash: int) {
    super(key, value, hash);
  }

  setValue(value: V): V {
    return super.setValue(Objects.requireNonNull(value));
  }
}

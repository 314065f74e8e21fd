import { AbstractEntry, HashNode } from "../../gwtc/util/entries.ts";
import { EntryView, KeyView, removeKey, ValueView } from "../../gwtc/util/map-views.ts";
import { SequencedSetView } from "../../gwtc/util/sequenced-views.ts";
import { WalkableMap } from "../../gwtc/util/WalkableMap.ts";
import { Collection } from "./Collection.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedMap } from "./SequencedMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import { Set } from "./Set.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/** A hash map that iterates in the order of insertion, or of use. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  _oldest: LinkedNode<K, V> | null = null;
  _newest: LinkedNode<K, V> | null = null;
  private accessOrder: boolean = false;
  /** Set during `putFirst`, so that the entry is in its place before `removeEldestEntry` is asked. */
  private addsFirst: boolean = false;

  constructor() {
    super();
  }

  new$sized(capacity: int, loadFactor: float = float(0.75), accessOrder: boolean = false): void {
    superConstructor(capacity, loadFactor);
    this.accessOrder = accessOrder;
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    superConstructor(other);
  }

  static newLinkedHashMap<K, V>(mappings: int): LinkedHashMap<K, V> {
    return construct<LinkedHashMap<K, V>>().new$sized(HashMap._capacityFor(mappings, "mappings"));
  }

  protected removeEldestEntry(eldest: Map.Entry<K, V>): boolean {
    return false;
  }

  putFirst(key: K, value: V): V | null {
    return this.putAtEnd(key, value, true);
  }

  putLast(key: K, value: V): V | null {
    return this.putAtEnd(key, value, false);
  }

  clear(): void {
    super.clear();
    this._oldest = null;
    this._newest = null;
  }

  reversed(): SequencedMap<K, V> {
    return new Reversed<K, V>(this);
  }

  keySet(): Set<K> {
    return this.sequencedKeySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return super.keySet() as SequencedSet<K>;
  }

  _createKeys(): Set<K> {
    return new Keys<K, V>(this);
  }

  values(): Collection<V> {
    return this.sequencedValues();
  }

  sequencedValues(): SequencedCollection<V> {
    return super.values() as SequencedCollection<V>;
  }

  _createValues(): Collection<V> {
    return new Values<K, V>(this);
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return super.entrySet() as SequencedSet<Map.Entry<K, V>>;
  }

  _createEntries(): Set<Map.Entry<K, V>> {
    return new Entries<K, V>(this);
  }

  _shallowCopy(): unknown {
    const copy = super._shallowCopy() as LinkedHashMap<K, V>;
    copy._oldest = null;
    copy._newest = null;
    return copy;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this._oldest;
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return (entry as LinkedNode<K, V>).newer;
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    super._removeEntry(entry);
    this.unlink(entry as LinkedNode<K, V>);
  }

  _createNode(key: K, value: V, hash: int): HashNode<K, V> {
    const node = new LinkedNode<K, V>(key, value, hash);
    this.link(node, this.addsFirst);
    return node;
  }

  _used(entry: AbstractEntry<K, V>): void {
    if (this.accessOrder) this.move(entry as LinkedNode<K, V>, false);
  }

  _added(): void {
    const eldest = this._oldest!;
    if (this.removeEldestEntry(eldest)) removeKey<K, V>(this, eldest._key);
  }

  private putAtEnd(key: K, value: V, first: boolean): V | null {
    this.addsFirst = first;
    try {
      const previous = this.put(key, value);
      const node = this._findEntry(key);
      if (node !== null) this.move(node as LinkedNode<K, V>, first);
      return previous;
    } finally {
      this.addsFirst = false;
    }
  }

  private move(node: LinkedNode<K, V>, first: boolean): void {
    if (node === (first ? this._oldest : this._newest)) return;
    this.unlink(node);
    this.link(node, first);
    this._changes++;
  }

  private link(node: LinkedNode<K, V>, first: boolean): void {
    const older = first ? null : this._newest;
    const newer = first ? this._oldest : null;
    this.join(older, node);
    this.join(node, newer);
  }

  private unlink(node: LinkedNode<K, V>): void {
    this.join(node.older, node.newer);
  }

  private join(older: LinkedNode<K, V> | null, newer: LinkedNode<K, V> | null): void {
    if (older === null) this._oldest = newer;
    else older.newer = newer;
    if (newer === null) this._newest = older;
    else newer.older = older;
  }
}
export interface LinkedHashMap<K, V> extends SequencedMap<K, V> {}

class LinkedNode<K, V> extends HashNode<K, V> {
  older: LinkedNode<K, V> | null = null;
  newer: LinkedNode<K, V> | null = null;

  constructor(key: K, value: V, hash: int) {
    super(key, value, hash);
  }
}

class Reversed<K, V> extends WalkableMap<K, V> {
  constructor(private readonly map: LinkedHashMap<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  get(key: unknown): V | null {
    return this.map.get(key);
  }

  put(key: K, value: V): V | null {
    return this.map.put(key, value);
  }

  containsKey(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  remove(key: unknown): V | null {
    return this.map.remove(key);
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return this.map.sequencedEntrySet().reversed();
  }

  putFirst(key: K, value: V): V | null {
    return this.map.putLast(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.map.putFirst(key, value);
  }

  clear(): void {
    this.map.clear();
  }

  reversed(): SequencedMap<K, V> {
    return this.map;
  }

  _version(): int {
    return this.map._version();
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this.map._newest;
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return (entry as LinkedNode<K, V>).older;
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this.map._findEntry(key);
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    this.map._removeEntry(entry);
  }
}
interface Reversed<K, V> extends SequencedMap<K, V> {}

class Keys<K, V> extends KeyView<K, V> {
  constructor(private readonly owner: LinkedHashMap<K, V>) {
    super(owner);
  }

  reversed(): SequencedSet<K> {
    return new Reversed<K, V>(this.owner).sequencedKeySet();
  }

  spliterator(): Spliterator<K> {
    return Spliterators.spliterator$collection<K>(this, Spliterator.ORDERED | Spliterator.DISTINCT);
  }
}
interface Keys<K, V> extends SequencedSet<K> {}

class Values<K, V> extends ValueView<K, V> {
  constructor(private readonly owner: LinkedHashMap<K, V>) {
    super(owner);
  }

  reversed(): SequencedCollection<V> {
    return new Reversed<K, V>(this.owner).sequencedValues();
  }

  spliterator(): Spliterator<V> {
    return Spliterators.spliterator$collection<V>(this, Spliterator.ORDERED);
  }
}
interface Values<K, V> extends SequencedCollection<V> {}

class Entries<K, V> extends EntryView<K, V> {
  constructor(private readonly owner: LinkedHashMap<K, V>) {
    super(owner);
  }

  reversed(): SequencedSet<Map.Entry<K, V>> {
    const backwards = new EntryView<K, V>(new Reversed<K, V>(this.owner));
    return new SequencedSetView<Map.Entry<K, V>>(
      lambda(() => backwards),
      lambda(() => this),
    );
  }

  spliterator(): Spliterator<Map.Entry<K, V>> {
    return Spliterators.spliterator$collection<Map.Entry<K, V>>(this, Spliterator.ORDERED | Spliterator.DISTINCT);
  }
}
interface Entries<K, V> extends SequencedSet<Map.Entry<K, V>> {}

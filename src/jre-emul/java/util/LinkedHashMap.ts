import { AbstractEntry, HashNode } from "../../gwtc/util/entries.ts";
import { removeKey } from "../../gwtc/util/map-views.ts";
import { WalkableMap } from "../../gwtc/util/WalkableMap.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";
import { SequencedMap } from "./SequencedMap.ts";

/** A hash map that iterates in the order of insertion, or of use. */
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  _oldest: LinkedNode<K, V> | null = null;
  _newest: LinkedNode<K, V> | null = null;
  private byUse: boolean = false;
  /** Set during `putFirst`, so that the entry is in its place before `removeEldestEntry` is asked. */
  private addsFirst: boolean = false;

  constructor() {
    super();
  }

  new$sized(capacity: int, loadFactor: float = float(0.75), accessOrder: boolean = false): void {
    superConstructor(capacity, loadFactor);
    this.byUse = accessOrder;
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
    if (this.byUse) this.move(entry as LinkedNode<K, V>, false);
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

import { Serializable } from "../../java/io/Serializable.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { ConcurrentNavigableMap } from "../../java/util/concurrent/ConcurrentNavigableMap.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { AbstractEntry, FixedEntry } from "../util/entries.ts";
import { TreeNode } from "../util/SearchTree.ts";
import { TreeView } from "../util/TreeView.ts";

/** A tree, or a range of one, without nulls. A walk finds its way by keys, so the tree may change meanwhile. */
export class TolerantTree<K, V> extends TreeView<K, V> {
  constructor(public _inner: TreeView<K, V>) {
    super(_inner._tree);
  }

  comparator(): Comparator<Super<K>> | null {
    return this._inner.comparator();
  }

  size(): int {
    return this._inner.size();
  }

  isEmpty(): boolean {
    return this._inner.isEmpty();
  }

  clear(): void {
    this._inner.clear();
  }

  put(key: K, value: V): V | null {
    return this._inner.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  putIfAbsent(key: K, value: V): V | null {
    return super.putIfAbsent(key, Objects.requireNonNull(value));
  }

  containsValue(value: unknown): boolean {
    return super.containsValue(Objects.requireNonNull(value));
  }

  replace(key: K, value: V): V | null {
    return super.replace(key, Objects.requireNonNull(value));
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    return super.replace$mapping(key, Objects.requireNonNull(expected), Objects.requireNonNull(value));
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    Objects.requireNonNull(mapper);
    for (const entry of this.entrySet()) this.replace(entry.getKey(), mapper.apply(entry.getKey(), entry.getValue()));
  }

  keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  descendingMap(): ConcurrentNavigableMap<K, V> {
    return over<K, V>(this._inner.descendingMap());
  }

  subMap(from: K, to: K): ConcurrentNavigableMap<K, V> {
    return this.subMap$bounded(from, true, to, false);
  }

  headMap(to: K): ConcurrentNavigableMap<K, V> {
    return this.headMap$bounded(to, false);
  }

  tailMap(from: K): ConcurrentNavigableMap<K, V> {
    return this.tailMap$bounded(from, true);
  }

  subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ConcurrentNavigableMap<K, V> {
    return over<K, V>(
      this._inner.subMap$bounded(Objects.requireNonNull(from), fromInclusive, Objects.requireNonNull(to), toInclusive),
    );
  }

  headMap$bounded(to: K, inclusive: boolean): ConcurrentNavigableMap<K, V> {
    return over<K, V>(this._inner.headMap$bounded(Objects.requireNonNull(to), inclusive));
  }

  tailMap$bounded(from: K, inclusive: boolean): ConcurrentNavigableMap<K, V> {
    return over<K, V>(this._inner.tailMap$bounded(Objects.requireNonNull(from), inclusive));
  }

  _version(): int {
    return 0;
  }

  _edge(last: boolean): TreeNode<K, V> | null {
    return this._inner._edge(last);
  }

  _neighbour(key: K, after: boolean, inclusive: boolean): TreeNode<K, V> | null {
    return this._inner._neighbour(Objects.requireNonNull(key), after, inclusive);
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return frozen<K, V>(this._edge(false));
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return frozen<K, V>(this._neighbour(entry._key, true, false));
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    Objects.requireNonNull(key);
    return this._tree.size === 0 ? null : this._inner._findEntry(key);
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    this._inner.remove(entry._key);
  }

  _traits(): int {
    return Spliterator.ORDERED | Spliterator.CONCURRENT | Spliterator.NONNULL;
  }
}
export interface TolerantTree<K, V> extends ConcurrentNavigableMap<K, V>, Serializable {}

function over<K, V>(range: NavigableMap<K, V>): ConcurrentNavigableMap<K, V> {
  return new TolerantTree<K, V>(range as TreeView<K, V>);
}

function frozen<K, V>(node: TreeNode<K, V> | null): AbstractEntry<K, V> | null {
  return node === null ? null : new FixedEntry<K, V>(node._key, node._value);
}

import { Serializable } from "../../java/io/Serializable.ts";
import { Boolean } from "../../java/lang/Boolean.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Map } from "../../java/util/Map.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedMap } from "../../java/util/SortedMap.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { AbstractEntry, snapshotOf } from "./entries.ts";
import { checkElement } from "./iteration.ts";
import { removeBySize } from "./map-views.ts";
import { NavigableKeys } from "./NavigableKeys.ts";
import { reverseOf } from "./orders.ts";
import { SearchTree, TreeNode } from "./SearchTree.ts";
import { WalkableMap } from "./WalkableMap.ts";

/** A `SearchTree` as a map. By itself it shows the whole tree in ascending order; `TreeRange` narrows and turns it. */
export abstract class TreeView<K, V> extends WalkableMap<K, V> {
  constructor(public _tree: SearchTree<K, V>) {
    super();
  }

  comparator(): Comparator<Super<K>> | null {
    return this._tree.order;
  }

  size(): int {
    return this._tree.size;
  }

  clear(): void {
    this._tree.clear();
  }

  put(key: K, value: V): V | null {
    return this._tree.put(key, value);
  }

  firstKey(): K {
    return keyOf<K, V>(this._edge(false));
  }

  lastKey(): K {
    return keyOf<K, V>(this._edge(true));
  }

  firstEntry(): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._edge(false));
  }

  lastEntry(): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._edge(true));
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return this.poll(false);
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return this.poll(true);
  }

  lowerEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._neighbour(key, false, false));
  }

  floorEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._neighbour(key, false, true));
  }

  ceilingEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._neighbour(key, true, true));
  }

  higherEntry(key: K): Map.Entry<K, V> | null {
    return snapshotOf<K, V>(this._neighbour(key, true, false));
  }

  lowerKey(key: K): K | null {
    return keyOrNull<K, V>(this._neighbour(key, false, false));
  }

  floorKey(key: K): K | null {
    return keyOrNull<K, V>(this._neighbour(key, false, true));
  }

  ceilingKey(key: K): K | null {
    return keyOrNull<K, V>(this._neighbour(key, true, true));
  }

  higherKey(key: K): K | null {
    return keyOrNull<K, V>(this._neighbour(key, true, false));
  }

  navigableKeySet(): NavigableSet<K> {
    return super.keySet() as NavigableSet<K>;
  }

  keySet(): Set<K> {
    return this.navigableKeySet();
  }

  _removeKey(key: unknown): boolean {
    return removeBySize(this, key);
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  descendingMap(): NavigableMap<K, V> {
    return this._range().turned();
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    return this.subMap$bounded(from, true, to, false);
  }

  headMap(to: K): SortedMap<K, V> {
    return this.headMap$bounded(to, false);
  }

  tailMap(from: K): SortedMap<K, V> {
    return this.tailMap$bounded(from, true);
  }

  subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V> {
    return this._range().narrowed(new Bound<K>(from, fromInclusive), new Bound<K>(to, toInclusive));
  }

  headMap$bounded(to: K, inclusive: boolean): NavigableMap<K, V> {
    return this._range().narrowed(null, new Bound<K>(to, inclusive));
  }

  tailMap$bounded(from: K, inclusive: boolean): NavigableMap<K, V> {
    return this._range().narrowed(new Bound<K>(from, inclusive), null);
  }

  _range(): TreeRange<K, V> {
    return new TreeRange<K, V>(this, null, null, false);
  }

  /** The last or the first node, in this view's order. */
  _edge(last: boolean): TreeNode<K, V> | null {
    return this._tree.extreme(last);
  }

  _neighbour(key: K, after: boolean, inclusive: boolean): TreeNode<K, V> | null {
    return this._tree.neighbour(key, after, inclusive);
  }

  _createKeys(): Set<K> {
    return new NavigableKeys<K>(this as unknown as TreeView<K, Boolean>);
  }

  _version(): int {
    return this._tree.version;
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this._edge(false);
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return (entry as TreeNode<K, V>).step(true);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this._tree.find(key);
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    this._tree.remove(entry as TreeNode<K, V>);
  }

  private poll(last: boolean): Map.Entry<K, V> | null {
    const node = this._edge(last);
    if (node !== null) this._tree.remove(node);
    return snapshotOf<K, V>(node);
  }

  _traits(): int {
    return Spliterator.ORDERED;
  }
}
export interface TreeView<K, V> extends NavigableMap<K, V> {}

export function keyOrNull<K, V>(entry: Map.Entry<K, V> | null): K | null {
  return entry === null ? null : entry.getKey();
}

function keyOf<K, V>(node: TreeNode<K, V> | null): K {
  checkElement(node !== null);
  return node!._key;
}

class Bound<K> {
  constructor(
    readonly key: K,
    readonly inclusive: boolean,
  ) {}
}

/** `low` and `high` are in the tree's order, whichever way the view runs. */
class TreeRange<K, V> extends TreeView<K, V> {
  constructor(
    private readonly whole: TreeView<K, V>,
    private readonly low: Bound<K> | null,
    private readonly high: Bound<K> | null,
    private readonly descends: boolean,
  ) {
    super(whole._tree);
  }

  comparator(): Comparator<Super<K>> | null {
    return this.descends ? reverseOf<K>(this._tree.order as Comparator<K>) : (this._tree.order as Comparator<K>);
  }

  size(): int {
    if (this.low === null && this.high === null) return this._tree.size;
    let count = 0;
    for (let node = this._firstEntry(); node !== null; node = this._entryAfter(node)) count++;
    return count;
  }

  isEmpty(): boolean {
    return this._edge(false) === null;
  }

  clear(): void {
    for (let node = this._edge(false); node !== null; node = this._edge(false)) this._tree.remove(node);
  }

  put(key: K, value: V): V | null {
    return this.wholeFor(key).put(key, value);
  }

  get(key: unknown): V | null {
    return this.holds(key) ? this.whole.get(key) : null;
  }

  containsKey(key: unknown): boolean {
    return this.holds(key) && this.whole.containsKey(key);
  }

  remove(key: unknown): V | null {
    return this.holds(key) ? this.whole.remove(key) : null;
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.wholeFor(key).putIfAbsent(key, value);
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    return this.wholeFor(key).merge(key, value, merger);
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    return this.holds(key) ? this.whole.computeIfAbsent(key, mapper) : super.computeIfAbsent(key, mapper);
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return this.holds(key) ? this.whole.computeIfPresent(key, mapper) : super.computeIfPresent(key, mapper);
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    return this.holds(key) ? this.whole.compute(key, mapper) : super.compute(key, mapper);
  }

  /** The size of the range would take a walk. */
  _removeKey(key: unknown): boolean {
    const before = this.whole.size();
    this.remove(key);
    return this.whole.size() !== before;
  }

  private wholeFor(key: K): Map<K, V> {
    if (!this.holds(key)) throw new IllegalArgumentException("key out of range");
    return this.whole;
  }

  turned(): TreeRange<K, V> {
    return new TreeRange<K, V>(this.whole, this.low, this.high, !this.descends);
  }

  /** The bounds are in this view's order. Null keeps the present one. */
  narrowed(from: Bound<K> | null, to: Bound<K> | null): TreeRange<K, V> {
    this.checkBound(from, "fromKey");
    this.checkBound(to, "toKey");
    const low = this.pick(this.descends ? to : from, this.low);
    const high = this.pick(this.descends ? from : to, this.high);
    if (low !== null && high !== null && this._tree.compare(low.key, high.key) > 0)
      throw new IllegalArgumentException("fromKey > toKey");
    return new TreeRange<K, V>(this.whole, low, high, this.descends);
  }

  _range(): TreeRange<K, V> {
    return this;
  }

  _edge(last: boolean): TreeNode<K, V> | null {
    const top = last !== this.descends;
    const bound = top ? this.high : this.low;
    return this.unlessBeyond(
      bound === null ? this._tree.extreme(top) : this._tree.neighbour(bound.key, !top, bound.inclusive),
      !top,
    );
  }

  _neighbour(key: K, after: boolean, inclusive: boolean): TreeNode<K, V> | null {
    const above = after !== this.descends;
    return this.isBeyond(key, !above, false)
      ? this._edge(!after)
      : this.unlessBeyond(this._tree.neighbour(key, above, inclusive), above);
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return this.unlessBeyond((entry as TreeNode<K, V>).step(!this.descends), !this.descends);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this.holds(key) ? this._tree.find(key) : null;
  }

  private pick(wanted: Bound<K> | null, present: Bound<K> | null): Bound<K> | null {
    return wanted !== null ? wanted : present;
  }

  private holds(key: unknown): boolean {
    return !this.isBeyond(key, false, false) && !this.isBeyond(key, true, false);
  }

  /** Whether the key is past the top or the bottom. With `closed`, an exclusive bound counts as inside. */
  private isBeyond(key: unknown, top: boolean, closed: boolean): boolean {
    const bound = top ? this.high : this.low;
    if (bound === null) return false;
    const sign = this._tree.compare(key, bound.key);
    return sign === 0 ? !(closed || bound.inclusive) : sign > 0 === top;
  }

  private unlessBeyond(node: TreeNode<K, V> | null, top: boolean): TreeNode<K, V> | null {
    return node === null || this.isBeyond(node._key, top, false) ? null : node;
  }

  private checkBound(bound: Bound<K> | null, role: string): void {
    if (bound === null) return;
    this._tree.compare(bound.key, bound.key);
    if (this.isBeyond(bound.key, false, !bound.inclusive) || this.isBeyond(bound.key, true, !bound.inclusive))
      throw new IllegalArgumentException(`${role} out of range`);
  }
}
interface TreeRange<K, V> extends Serializable {}

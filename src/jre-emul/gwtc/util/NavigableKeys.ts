import { Boolean } from "../../java/lang/Boolean.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { Spliterators } from "../../java/util/Spliterators.ts";
import { HALVES } from "../stream/spliterators.ts";
import { KeyIterator } from "./map-views.ts";
import { keyOrNull, TreeView } from "./TreeView.ts";

/** The keys of a tree, as a set that cannot be added to. */
export class NavigableKeys<E> extends AbstractSet<E> {
  constructor(public _map: TreeView<E, Boolean>) {
    super();
  }

  /** The same kind of set, over a part of the map. */
  _over(map: NavigableMap<E, Boolean>): NavigableSet<E> {
    return map.navigableKeySet();
  }

  size(): int {
    return this._map.size();
  }

  isEmpty(): boolean {
    return this._map.isEmpty();
  }

  contains(item: unknown): boolean {
    return this._map.containsKey(item);
  }

  remove(item: unknown): boolean {
    return this._map._removeKey(item);
  }

  clear(): void {
    this._map.clear();
  }

  iterator(): Iterator<E> {
    return new KeyIterator<E, Boolean>(this._map);
  }

  descendingIterator(): Iterator<E> {
    return this._map.descendingKeySet().iterator();
  }

  comparator(): Comparator<Super<E>> | null {
    return this._map.comparator();
  }

  first(): E {
    return this._map.firstKey();
  }

  last(): E {
    return this._map.lastKey();
  }

  lower(item: E): E | null {
    return this._map.lowerKey(item);
  }

  floor(item: E): E | null {
    return this._map.floorKey(item);
  }

  ceiling(item: E): E | null {
    return this._map.ceilingKey(item);
  }

  higher(item: E): E | null {
    return this._map.higherKey(item);
  }

  pollFirst(): E | null {
    return keyOrNull<E, Boolean>(this._map.pollFirstEntry());
  }

  pollLast(): E | null {
    return keyOrNull<E, Boolean>(this._map.pollLastEntry());
  }

  descendingSet(): NavigableSet<E> {
    return this._over(this._map.descendingMap());
  }

  subSet(from: E, to: E): SortedSet<E> {
    return this.subSet$bounded(from, true, to, false);
  }

  headSet(to: E): SortedSet<E> {
    return this.headSet$bounded(to, false);
  }

  tailSet(from: E): SortedSet<E> {
    return this.tailSet$bounded(from, true);
  }

  subSet$bounded(from: E, fromInclusive: boolean, to: E, toInclusive: boolean): NavigableSet<E> {
    return this._over(this._map.subMap$bounded(from, fromInclusive, to, toInclusive));
  }

  headSet$bounded(to: E, inclusive: boolean): NavigableSet<E> {
    return this._over(this._map.headMap$bounded(to, inclusive));
  }

  tailSet$bounded(from: E, inclusive: boolean): NavigableSet<E> {
    return this._over(this._map.tailMap$bounded(from, inclusive));
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(
      this,
      HALVES | this._map._traits() | Spliterator.DISTINCT | Spliterator.SORTED,
    );
  }
}
export interface NavigableKeys<E> extends NavigableSet<E> {}

/** The default reverse views of a `SortedSet` and a `SortedMap` that are not navigable. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { AbstractMap } from "../../java/util/AbstractMap.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Map } from "../../java/util/Map.ts";
import { Set } from "../../java/util/Set.ts";
import { SortedMap } from "../../java/util/SortedMap.ts";
import { SortedSet } from "../../java/util/SortedSet.ts";
import { JsArray } from "../js/JsArray.ts";
import { checkElement, checkState, drain } from "./iteration.ts";
import { MappedIterator } from "./MappedIterator.ts";
import { orderOrNatural, reverseOf } from "./orders.ts";

export function reversedSortedSet<E>(set: SortedSet<E>): SortedSet<E> {
  return new ReversedSet<E>(set, set.comparator(), null, null);
}

export function reversedSortedMap<K, V>(map: SortedMap<K, V>): SortedMap<K, V> {
  return new ReversedMap<K, V>(map, new ReversedSet<K>(new Keys<K, V>(map), map.comparator(), null, null), true);
}

/** The elements above `low` and up to `high`, from the top down. A bound is an array of one element, or null. */
class ReversedSet<E> extends AbstractSet<E> {
  constructor(
    private readonly set: Set<E>,
    private readonly forwardOrder: Comparator<Super<E>> | null,
    private readonly low: unknown[] | null,
    private readonly high: unknown[] | null,
  ) {
    super();
  }

  comparator(): Comparator<Super<E>> | null {
    return reverseOf<E>(this.forwardOrder as Comparator<E>);
  }

  size(): int {
    return this.isWhole() ? this.set.size() : drain<E>(this).length();
  }

  contains(item: unknown): boolean {
    return this.inRange(item as E) && this.set.contains(item);
  }

  add(item: E): boolean {
    return this.set.add(this.checked(item));
  }

  remove(item: unknown): boolean {
    return this.inRange(item as E) && this.set.remove(item);
  }

  first(): E {
    return this.iterator().next();
  }

  last(): E {
    const items = drain<E>(this);
    checkElement(items.length() > 0);
    return items.pop();
  }

  subSet(from: E, to: E): SortedSet<E> {
    return new ReversedSet<E>(this.set, this.forwardOrder, this.bound(to), this.bound(from));
  }

  headSet(to: E): SortedSet<E> {
    return new ReversedSet<E>(this.set, this.forwardOrder, this.bound(to), this.high);
  }

  tailSet(from: E): SortedSet<E> {
    return new ReversedSet<E>(this.set, this.forwardOrder, this.low, this.bound(from));
  }

  reversed(): SortedSet<E> {
    return this.isWhole() && is<SortedSet<unknown>>(this.set) ? (this.set as SortedSet<E>) : reversedSortedSet<E>(this);
  }

  iterator(): Iterator<E> {
    const items = JsArray.create<E>();
    for (const item of this.set) if (this.inRange(item)) items.push(item);
    return new Backwards<E>(this.set, items);
  }

  private isWhole(): boolean {
    return this.low === null && this.high === null;
  }

  private bound(item: E): unknown[] {
    return [this.checked(item)] as unknown[];
  }

  private checked(item: E): E {
    if (!this.inRange(item)) throw new IllegalArgumentException();
    return item;
  }

  private inRange(item: E): boolean {
    const order = orderOrNatural<E>(this.forwardOrder);
    return (
      (this.low === null || order.compare(item, this.low[0] as E) > 0) &&
      (this.high === null || order.compare(item, this.high[0] as E) <= 0)
    );
  }
}
interface ReversedSet<E> extends SortedSet<E> {}

class Backwards<E> {
  private current: E | null = null;
  private canRemove: boolean = false;

  constructor(
    private readonly set: Set<E>,
    private readonly rest: JsArray<E>,
  ) {}

  hasNext(): boolean {
    return this.rest.length() > 0;
  }

  next(): E {
    checkElement(this.hasNext());
    this.canRemove = true;
    this.current = this.rest.pop();
    return this.current;
  }

  remove(): void {
    checkState(this.canRemove);
    this.canRemove = false;
    this.set.remove(this.current);
  }
}
interface Backwards<E> extends Iterator<E> {}

class Keys<K, V> extends AbstractSet<K> {
  constructor(private readonly map: Map<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  iterator(): Iterator<K> {
    return this.map.keySet().iterator();
  }

  contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  /** Only `ReversedMap.put` calls it, to have the key's range checked. */
  add(key: K): boolean {
    return !this.contains(key);
  }

  remove(key: unknown): boolean {
    return this.map.keySet().remove(key);
  }
}

class ReversedMap<K, V> extends AbstractMap<K, V> {
  constructor(
    readonly map: SortedMap<K, V>,
    readonly keys: SortedSet<K>,
    private readonly isWhole: boolean,
  ) {
    super();
  }

  comparator(): Comparator<Super<K>> | null {
    return this.keys.comparator();
  }

  containsKey(key: unknown): boolean {
    return this.keys.contains(key);
  }

  get(key: unknown): V | null {
    return this.keys.contains(key) ? this.map.get(key) : null;
  }

  put(key: K, value: V): V | null {
    this.keys.add(key);
    return this.map.put(key, value);
  }

  remove(key: unknown): V | null {
    return this.keys.contains(key) ? this.map.remove(key) : null;
  }

  firstKey(): K {
    return this.keys.first();
  }

  lastKey(): K {
    return this.keys.last();
  }

  subMap(from: K, to: K): SortedMap<K, V> {
    if (this.comparator()!.compare(from, to) > 0) throw new IllegalArgumentException();
    return new ReversedMap<K, V>(this.map, this.keys.subSet(from, to), false);
  }

  headMap(to: K): SortedMap<K, V> {
    return new ReversedMap<K, V>(this.map, this.keys.headSet(to), false);
  }

  tailMap(from: K): SortedMap<K, V> {
    return new ReversedMap<K, V>(this.map, this.keys.tailSet(from), false);
  }

  reversed(): SortedMap<K, V> {
    return this.isWhole ? this.map : new ReversedMap<K, V>(this.map, this.keys.reversed(), false);
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return new ReversedEntries<K, V>(this.map, this.keys);
  }
}
interface ReversedMap<K, V> extends SortedMap<K, V> {}

class ReversedEntries<K, V> extends AbstractSet<Map.Entry<K, V>> {
  constructor(
    private readonly map: SortedMap<K, V>,
    private readonly keys: Set<K>,
  ) {
    super();
  }

  size(): int {
    return this.keys.size();
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return new MappedIterator<K, Map.Entry<K, V>>(
      this.keys.iterator(),
      lambda((key) => this.map.tailMap(key).entrySet().iterator().next()),
    );
  }
}

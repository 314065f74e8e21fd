/** The navigable views that check the type of what is put into them. */

import { Class } from "../../java/lang/Class.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Map } from "../../java/util/Map.ts";
import { NavigableMap } from "../../java/util/NavigableMap.ts";
import { NavigableSet } from "../../java/util/NavigableSet.ts";
import { CheckedSortedMap, CheckedSortedSet } from "./checked-collections.ts";

export class CheckedNavigableSet<E> extends CheckedSortedSet<E> {
  constructor(
    private readonly items: NavigableSet<E>,
    type: Class<E>,
  ) {
    super(items, type);
  }

  lower(item: E): E | null {
    return this.items.lower(item);
  }

  floor(item: E): E | null {
    return this.items.floor(item);
  }

  ceiling(item: E): E | null {
    return this.items.ceiling(item);
  }

  higher(item: E): E | null {
    return this.items.higher(item);
  }

  pollFirst(): E | null {
    return this.items.pollFirst();
  }

  pollLast(): E | null {
    return this.items.pollLast();
  }

  subSet(from: E, to: E): NavigableSet<E> {
    return this.subSet$bounded(from, true, to, false);
  }

  headSet(to: E): NavigableSet<E> {
    return this.headSet$bounded(to, false);
  }

  tailSet(from: E): NavigableSet<E> {
    return this.tailSet$bounded(from, true);
  }

  subSet$bounded(from: E, hasFrom: boolean, to: E, hasTo: boolean): NavigableSet<E> {
    return this.checked(this.items.subSet$bounded(from, hasFrom, to, hasTo));
  }

  headSet$bounded(to: E, inclusive: boolean): NavigableSet<E> {
    return this.checked(this.items.headSet$bounded(to, inclusive));
  }

  tailSet$bounded(from: E, inclusive: boolean): NavigableSet<E> {
    return this.checked(this.items.tailSet$bounded(from, inclusive));
  }

  descendingSet(): NavigableSet<E> {
    return this.checked(this.items.descendingSet());
  }

  descendingIterator(): Iterator<E> {
    return this.items.descendingIterator();
  }

  private checked(part: NavigableSet<E>): NavigableSet<E> {
    return new CheckedNavigableSet<E>(part, this.type);
  }

  reversed(): NavigableSet<E> {
    return this.descendingSet();
  }
}
export interface CheckedNavigableSet<E> extends NavigableSet<E> {}

export class CheckedNavigableMap<K, V> extends CheckedSortedMap<K, V> {
  constructor(
    private readonly navigable: NavigableMap<K, V>,
    keyType: Class<K>,
    valueType: Class<V>,
  ) {
    super(navigable, keyType, valueType);
  }

  lowerKey(key: K): K | null {
    return this.navigable.lowerKey(key);
  }

  lowerEntry(key: K): Map.Entry<K, V> | null {
    return this.navigable.lowerEntry(key);
  }

  floorKey(key: K): K | null {
    return this.navigable.floorKey(key);
  }

  floorEntry(key: K): Map.Entry<K, V> | null {
    return this.navigable.floorEntry(key);
  }

  ceilingKey(key: K): K | null {
    return this.navigable.ceilingKey(key);
  }

  ceilingEntry(key: K): Map.Entry<K, V> | null {
    return this.navigable.ceilingEntry(key);
  }

  higherKey(key: K): K | null {
    return this.navigable.higherKey(key);
  }

  higherEntry(key: K): Map.Entry<K, V> | null {
    return this.navigable.higherEntry(key);
  }

  firstEntry(): Map.Entry<K, V> | null {
    return this.navigable.firstEntry();
  }

  lastEntry(): Map.Entry<K, V> | null {
    return this.navigable.lastEntry();
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return this.navigable.pollFirstEntry();
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return this.navigable.pollLastEntry();
  }

  subMap(from: K, to: K): NavigableMap<K, V> {
    return this.subMap$bounded(from, true, to, false);
  }

  headMap(to: K): NavigableMap<K, V> {
    return this.headMap$bounded(to, false);
  }

  tailMap(from: K): NavigableMap<K, V> {
    return this.tailMap$bounded(from, true);
  }

  subMap$bounded(from: K, hasFrom: boolean, to: K, hasTo: boolean): NavigableMap<K, V> {
    return this.checked(this.navigable.subMap$bounded(from, hasFrom, to, hasTo));
  }

  headMap$bounded(to: K, inclusive: boolean): NavigableMap<K, V> {
    return this.checked(this.navigable.headMap$bounded(to, inclusive));
  }

  tailMap$bounded(from: K, inclusive: boolean): NavigableMap<K, V> {
    return this.checked(this.navigable.tailMap$bounded(from, inclusive));
  }

  descendingMap(): NavigableMap<K, V> {
    return this.checked(this.navigable.descendingMap());
  }

  keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return this.navigable.navigableKeySet();
  }

  descendingKeySet(): NavigableSet<K> {
    return this.navigable.descendingKeySet();
  }

  private checked(part: NavigableMap<K, V>): NavigableMap<K, V> {
    return new CheckedNavigableMap<K, V>(part, this.keyType, this.valueType);
  }

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }
}
export interface CheckedNavigableMap<K, V> extends NavigableMap<K, V> {}

import { Map } from "./Map.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { SortedMap } from "./SortedMap.ts";

/**
 * A sorted map that finds the neighbours of a key.
 * @interface
 */
export abstract class NavigableMap<K, V> {
  abstract lowerEntry(key: K): Map.Entry<K, V> | null;
  abstract lowerKey(key: K): K | null;
  abstract floorEntry(key: K): Map.Entry<K, V> | null;
  abstract floorKey(key: K): K | null;
  abstract ceilingEntry(key: K): Map.Entry<K, V> | null;
  abstract ceilingKey(key: K): K | null;
  abstract higherEntry(key: K): Map.Entry<K, V> | null;
  abstract higherKey(key: K): K | null;
  abstract descendingMap(): NavigableMap<K, V>;
  abstract navigableKeySet(): NavigableSet<K>;
  abstract descendingKeySet(): NavigableSet<K>;
  abstract subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): NavigableMap<K, V>;
  abstract headMap$bounded(to: K, inclusive: boolean): NavigableMap<K, V>;
  abstract tailMap$bounded(from: K, inclusive: boolean): NavigableMap<K, V>;

  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }
}
export interface NavigableMap<K, V> extends SortedMap<K, V> {}

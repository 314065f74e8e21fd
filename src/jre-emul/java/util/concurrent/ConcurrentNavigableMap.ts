import { NavigableMap } from "../NavigableMap.ts";
import { NavigableSet } from "../NavigableSet.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";

/**
 * A sorted map whose compound steps are atomic.
 * @interface
 */
export abstract class ConcurrentNavigableMap<K, V> {
  abstract subMap(from: K, to: K): ConcurrentNavigableMap<K, V>;
  abstract headMap(to: K): ConcurrentNavigableMap<K, V>;
  abstract tailMap(from: K): ConcurrentNavigableMap<K, V>;
  abstract subMap$bounded(from: K, fromInclusive: boolean, to: K, toInclusive: boolean): ConcurrentNavigableMap<K, V>;
  abstract headMap$bounded(to: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
  abstract tailMap$bounded(from: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
  abstract descendingMap(): ConcurrentNavigableMap<K, V>;
  abstract keySet(): NavigableSet<K>;
}
export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {}

import { reversedSortedMap } from "../../gwtc/util/reversed-sorted.ts";
import { Comparator } from "./Comparator.ts";
import { SequencedMap } from "./SequencedMap.ts";

/**
 * A map in the order of its keys.
 * @interface
 */
export abstract class SortedMap<K, V> {
  abstract comparator(): Comparator<Super<K>> | null;
  abstract subMap(from: K, to: K): SortedMap<K, V>;
  abstract headMap(to: K): SortedMap<K, V>;
  abstract tailMap(from: K): SortedMap<K, V>;
  abstract firstKey(): K;
  abstract lastKey(): K;

  reversed(): SortedMap<K, V> {
    return reversedSortedMap<K, V>(this);
  }
}
export interface SortedMap<K, V> extends SequencedMap<K, V> {}

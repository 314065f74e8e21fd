import { snapshotOf } from "../../gwtc/util/entries.ts";
import { SequencedSetView, SequencedView } from "../../gwtc/util/sequenced-views.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Map } from "./Map.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedSet } from "./SequencedSet.ts";

/**
 * A map with a first and a last entry.
 * @interface
 */
export abstract class SequencedMap<K, V> {
  abstract reversed(): SequencedMap<K, V>;

  firstEntry(): Map.Entry<K, V> | null {
    return snapshotFirst<K, V>(this, false);
  }

  lastEntry(): Map.Entry<K, V> | null {
    return snapshotFirst<K, V>(this.reversed(), false);
  }

  pollFirstEntry(): Map.Entry<K, V> | null {
    return snapshotFirst<K, V>(this, true);
  }

  pollLastEntry(): Map.Entry<K, V> | null {
    return snapshotFirst<K, V>(this.reversed(), true);
  }

  putFirst(key: K, value: V): V | null {
    throw new UnsupportedOperationException();
  }

  putLast(key: K, value: V): V | null {
    throw new UnsupportedOperationException();
  }

  sequencedKeySet(): SequencedSet<K> {
    return new SequencedSetView<K>(
      lambda(() => this.keySet()),
      lambda(() => this.reversed().sequencedKeySet()),
    );
  }

  sequencedValues(): SequencedCollection<V> {
    return new SequencedView<V>(
      lambda(() => this.values()),
      lambda(() => this.reversed().sequencedValues()),
    );
  }

  sequencedEntrySet(): SequencedSet<Map.Entry<K, V>> {
    return new SequencedSetView<Map.Entry<K, V>>(
      lambda(() => this.entrySet()),
      lambda(() => this.reversed().sequencedEntrySet()),
    );
  }
}
export interface SequencedMap<K, V> extends Map<K, V> {}

function snapshotFirst<K, V>(map: Map<K, V>, removes: boolean): Map.Entry<K, V> | null {
  const cursor = map.entrySet().iterator();
  if (!cursor.hasNext()) return null;
  const entry = snapshotOf<K, V>(cursor.next());
  if (removes) cursor.remove();
  return entry;
}

import { AbstractEntry } from "../../gwtc/util/entries.ts";
import { TableBackedMap } from "../../gwtc/util/TableBackedMap.ts";
import { HashMap } from "./HashMap.ts";
import { Map } from "./Map.ts";

/** Holds its keys strongly, like a JVM whose collector never runs. */
export class WeakHashMap<K, V> extends TableBackedMap<K, V> {
  constructor(capacity: int = 16, loadFactor: float = float(0.75)) {
    super(construct<HashMap<K, V>>().new$sized(capacity, loadFactor));
  }

  new$copy(other: Map<Extends<K>, Extends<V>>): void {
    thisConstructor();
    this.putAll(other);
  }

  static newWeakHashMap<K, V>(mappings: int): WeakHashMap<K, V> {
    return new WeakHashMap<K, V>(HashMap._capacityFor(mappings, "mappings"));
  }

  _removeKey(key: unknown): boolean {
    if (!this.containsKey(key)) return false;
    this.remove(key);
    return true;
  }

  _removeVisited(entry: AbstractEntry<K, V>): void {
    this.remove(entry._key);
  }
}

import { HashMap } from "../../java/util/HashMap.ts";
import { AbstractEntry } from "./entries.ts";
import { WalkableMap } from "./WalkableMap.ts";

/** A map that keeps its entries in a `HashMap` without being one. */
export abstract class TableBackedMap<K, V> extends WalkableMap<K, V> {
  constructor(public _table: HashMap<K, V>) {
    super();
  }

  size(): int {
    return this._table.size();
  }

  put(key: K, value: V): V | null {
    return this._table.put(key, value);
  }

  clear(): void {
    this._table.clear();
  }

  _version(): int {
    return this._table._version();
  }

  _firstEntry(): AbstractEntry<K, V> | null {
    return this._table._firstEntry();
  }

  _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null {
    return this._table._entryAfter(entry);
  }

  _findEntry(key: unknown): AbstractEntry<K, V> | null {
    return this._table._findEntry(key);
  }

  _removeEntry(entry: AbstractEntry<K, V>): void {
    this._table._removeEntry(entry);
  }
}

import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Function } from "../../java/util/function/Function.ts";
import { Objects } from "../../java/util/Objects.ts";
import { AbstractEntry } from "./entries.ts";
import { checkVersion } from "./iteration.ts";
import { EntrySource, valueOrNull } from "./map-views.ts";

/**
 * The compound updates of a map that looks a key up once, and calls neither `get` nor `put`.
 * @interface
 */
export abstract class DirectUpdates<K, V> {
  /** Stores a value, as `put` would. */
  abstract _store(key: K, value: V): V | null;

  putIfAbsent(key: K, value: V): V | null {
    const present = valueOrNull<K, V>(this._findEntry(key));
    return present !== null ? present : this._store(key, value);
  }

  replace(key: K, value: V): V | null {
    const entry = this._findEntry(key);
    return entry === null ? null : entry.setValue(value);
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    const entry = this._findEntry(key);
    if (entry === null || !Objects.equals$of(expected, entry._value)) return false;
    entry.setValue(value);
    return true;
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = valueOrNull<K, V>(this._findEntry(key));
    const version = this._version();
    return present !== null ? present : settle<K, V>(this, null, key, mapper.apply(key), version);
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const entry = this._findEntry(key);
    const version = this._version();
    if (entry === null || entry._value === null) return null;
    return settle<K, V>(this, entry, key, mapper.apply(entry._key, entry._value), version);
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const entry = this._findEntry(key);
    const version = this._version();
    return settle<K, V>(this, entry, key, mapper.apply(key, valueOrNull<K, V>(entry)!), version);
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(merger);
    Objects.requireNonNull(value);
    const entry = this._findEntry(key);
    const version = this._version();
    const merged: V = entry === null || entry._value === null ? value : merger.apply(entry._value, value);
    return settle<K, V>(this, entry, key, merged, version);
  }
}
export interface DirectUpdates<K, V> extends EntrySource<K, V> {}

/** Records what a function returned. It may not have changed the map. */
function settle<K, V>(map: DirectUpdates<K, V>, entry: AbstractEntry<K, V> | null, key: K, value: V, version: int): V {
  checkVersion(map._version(), version);
  if (entry === null && value !== null) map._store(key, value);
  else if (entry !== null && value === null) map._removeEntry(entry);
  else if (entry !== null) entry.setValue(value);
  return value;
}

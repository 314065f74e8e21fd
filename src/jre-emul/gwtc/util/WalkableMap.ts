import { AbstractMap } from "../../java/util/AbstractMap.ts";
import { Collection } from "../../java/util/Collection.ts";
import { BiConsumer } from "../../java/util/function/BiConsumer.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Set } from "../../java/util/Set.ts";
import { checkVersion } from "./iteration.ts";
import {
  EntrySource,
  EntryView,
  hasValue,
  KeyView,
  removeKey,
  replaceValues,
  ValueView,
  valueOrNull,
} from "./map-views.ts";

/** A map whose views and queries rest on the few steps of `EntrySource`. */
export abstract class WalkableMap<K, V> extends AbstractMap<K, V> {
  private entries: Set<Map.Entry<K, V>> | null = null;
  abstract size(): int;
  abstract clear(): void;

  containsKey(key: unknown): boolean {
    return this._findEntry(key) !== null;
  }

  containsValue(value: unknown): boolean {
    return hasValue<K, V>(this, value);
  }

  get(key: unknown): V | null {
    return valueOrNull<K, V>(this._findEntry(key));
  }

  remove(key: unknown): V | null {
    return valueOrNull<K, V>(removeKey<K, V>(this, key));
  }

  entrySet(): Set<Map.Entry<K, V>> {
    if (this.entries === null) this.entries = this._createEntries();
    return this.entries;
  }

  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    Objects.requireNonNull(action);
    const version = this._version();
    for (let entry = this._firstEntry(); entry !== null; entry = this._entryAfter(entry)) {
      action.accept(entry._key, entry._value);
      checkVersion(this._version(), version);
    }
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    replaceValues<K, V>(this, mapper);
  }

  _createEntries(): Set<Map.Entry<K, V>> {
    return new EntryView<K, V>(this);
  }

  _createKeys(): Set<K> {
    return new KeyView<K, V>(this);
  }

  _createValues(): Collection<V> {
    return new ValueView<K, V>(this);
  }

  _shallowCopy(): unknown {
    const copy = super._shallowCopy() as WalkableMap<K, V>;
    copy.entries = null;
    return copy;
  }
}
export interface WalkableMap<K, V> extends EntrySource<K, V> {}

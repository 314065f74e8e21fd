import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { BiFunction } from "../../java/util/function/BiFunction.ts";
import { Consumer } from "../../java/util/function/Consumer.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Spliterator } from "../../java/util/Spliterator.ts";
import { Spliterators } from "../../java/util/Spliterators.ts";
import { HALVES } from "../stream/spliterators.ts";
import { AbstractEntry } from "./entries.ts";
import { checkElement, checkState, checkVersion } from "./iteration.ts";

/**
 * The keys, the values and the entries of any map that can walk its own entries.
 * @interface
 */
export abstract class EntrySource<K, V> {
  /** Changes whenever an entry is added, removed or moved. */
  abstract _version(): int;
  abstract _firstEntry(): AbstractEntry<K, V> | null;
  abstract _entryAfter(entry: AbstractEntry<K, V>): AbstractEntry<K, V> | null;
  abstract _findEntry(key: unknown): AbstractEntry<K, V> | null;
  abstract _removeEntry(entry: AbstractEntry<K, V>): void;

  /** The views call these three. They differ in whether a subclass of the map hears of it. */
  _count(): int {
    return this.size();
  }

  _removeKey(key: unknown): boolean {
    return removeKey<K, V>(this, key) !== null;
  }

  _removeVisited(entry: AbstractEntry<K, V>): void {
    this._removeEntry(entry);
  }

  /** The characteristics that the spliterators of all its views have. */
  _traits(): int {
    return 0;
  }
}
export interface EntrySource<K, V> extends Map<K, V> {}

abstract class EntryCursor<K, V, T> {
  private upcoming: AbstractEntry<K, V> | null;
  private current: AbstractEntry<K, V> | null = null;
  private version: int;

  constructor(private readonly map: EntrySource<K, V>) {
    this.upcoming = map._firstEntry();
    this.version = map._version();
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  advance(): AbstractEntry<K, V> {
    const entry = this.upcoming!;
    checkVersion(this.map._version(), this.version);
    checkElement(entry !== null);
    this.upcoming = this.map._entryAfter(entry);
    this.current = entry;
    return entry;
  }

  remove(): void {
    checkState(this.current !== null);
    checkVersion(this.map._version(), this.version);
    this.map._removeVisited(this.current!);
    this.current = null;
    this.version = this.map._version();
  }
}
interface EntryCursor<K, V, T> extends Iterator<T> {}

export class KeyIterator<K, V> extends EntryCursor<K, V, K> {
  constructor(map: EntrySource<K, V>) {
    super(map);
  }

  next(): K {
    return this.advance()._key;
  }
}

class ValueIterator<K, V> extends EntryCursor<K, V, V> {
  constructor(map: EntrySource<K, V>) {
    super(map);
  }

  next(): V {
    return this.advance()._value;
  }
}

class EntryIterator<K, V> extends EntryCursor<K, V, Map.Entry<K, V>> {
  constructor(map: EntrySource<K, V>) {
    super(map);
  }

  next(): Map.Entry<K, V> {
    return this.advance();
  }
}

export function removeKey<K, V>(map: EntrySource<K, V>, key: unknown): AbstractEntry<K, V> | null {
  const entry = map._findEntry(key);
  if (entry !== null) map._removeEntry(entry);
  return entry;
}

export function valueOrNull<K, V>(entry: AbstractEntry<K, V> | null): V | null {
  return entry === null ? null : entry._value;
}

export function hasValue<K, V>(map: EntrySource<K, V>, value: unknown): boolean {
  for (let entry = map._firstEntry(); entry !== null; entry = map._entryAfter(entry))
    if (Objects.equals$of(value, entry._value)) return true;
  return false;
}

/** Removes through the map's own method, as the views of most maps do. */
export function removeBySize(map: Map<unknown, unknown>, key: unknown): boolean {
  const before = map.size();
  map.remove(key);
  return map.size() !== before;
}

export function forEachEntry<K, V>(map: EntrySource<K, V>, action: Consumer<AbstractEntry<K, V>>): void {
  const version = map._version();
  for (let entry = map._firstEntry(); entry !== null; entry = map._entryAfter(entry)) {
    action.accept(entry);
    checkVersion(map._version(), version);
  }
}

export function replaceValues<K, V>(map: EntrySource<K, V>, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
  Objects.requireNonNull(mapper);
  forEachEntry<K, V>(
    map,
    lambda((entry) => {
      entry.setValue(mapper.apply(entry._key, entry._value));
    }),
  );
}

export class KeyView<K, V> extends AbstractSet<K> {
  constructor(private readonly map: EntrySource<K, V>) {
    super();
  }

  size(): int {
    return this.map._count();
  }

  iterator(): Iterator<K> {
    return new KeyIterator<K, V>(this.map);
  }

  contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  remove(key: unknown): boolean {
    return this.map._removeKey(key);
  }

  clear(): void {
    this.map.clear();
  }
}

export class ValueView<K, V> extends AbstractCollection<V> {
  constructor(private readonly map: EntrySource<K, V>) {
    super();
  }

  size(): int {
    return this.map._count();
  }

  iterator(): Iterator<V> {
    return new ValueIterator<K, V>(this.map);
  }

  contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }

  clear(): void {
    this.map.clear();
  }

  spliterator(): Spliterator<V> {
    return Spliterators.spliterator$collection<V>(this, HALVES | this.map._traits());
  }
}

export class EntryView<K, V> extends AbstractSet<Map.Entry<K, V>> {
  constructor(private readonly map: EntrySource<K, V>) {
    super();
  }

  size(): int {
    return this.map._count();
  }

  iterator(): Iterator<Map.Entry<K, V>> {
    return new EntryIterator<K, V>(this.map);
  }

  contains(item: unknown): boolean {
    return this.find(item) !== null;
  }

  remove(item: unknown): boolean {
    const entry = this.find(item);
    if (entry !== null) this.map._removeEntry(entry);
    return entry !== null;
  }

  clear(): void {
    this.map.clear();
  }

  private find(item: unknown): AbstractEntry<K, V> | null {
    if (!is<Map.Entry<unknown, unknown>>(item)) return null;
    const entry = this.map._findEntry((item as Map.Entry<K, V>).getKey());
    return entry !== null && entry._hasValueOf(item as Map.Entry<K, V>) ? entry : null;
  }

  spliterator(): Spliterator<Map.Entry<K, V>> {
    return Spliterators.spliterator$collection<Map.Entry<K, V>>(
      this,
      HALVES | this.map._traits() | Spliterator.DISTINCT,
    );
  }
}

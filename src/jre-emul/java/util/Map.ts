import { hasMapping } from "../../gwtc/util/contracts.ts";
import { FixedEntry } from "../../gwtc/util/entries.ts";
import { ImmutableMap, immutableMap } from "../../gwtc/util/immutable.ts";
import { SerializableOrder } from "../../gwtc/util/orders.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Collection } from "./Collection.ts";
import { Comparator } from "./Comparator.ts";
import { BiConsumer } from "./function/BiConsumer.ts";
import { BiFunction } from "./function/BiFunction.ts";
import { Function } from "./function/Function.ts";
import { Objects } from "./Objects.ts";
import { Set } from "./Set.ts";

/**
 * Values by key.
 * @interface
 */
export abstract class Map<K, V> {
  abstract size(): int;
  abstract isEmpty(): boolean;
  abstract containsKey(key: unknown): boolean;
  abstract containsValue(value: unknown): boolean;
  abstract get(key: unknown): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: unknown): V | null;
  abstract putAll(other: Map<Extends<K>, Extends<V>>): void;
  abstract clear(): void;
  abstract keySet(): Set<K>;
  abstract values(): Collection<V>;
  abstract entrySet(): Set<Map.Entry<K, V>>;

  getOrDefault(key: unknown, fallback: V): V {
    const value = this.get(key);
    return value !== null || this.containsKey(key) ? value! : fallback;
  }

  forEach(action: BiConsumer<Super<K>, Super<V>>): void {
    Objects.requireNonNull(action);
    for (const entry of this.entrySet()) action.accept(entry.getKey(), entry.getValue());
  }

  replaceAll(mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): void {
    Objects.requireNonNull(mapper);
    for (const entry of this.entrySet()) entry.setValue(mapper.apply(entry.getKey(), entry.getValue()));
  }

  putIfAbsent(key: K, value: V): V | null {
    const present = this.get(key);
    return present !== null ? present : this.put(key, value);
  }

  remove$mapping(key: unknown, value: unknown): boolean {
    if (!hasMapping(this, key, value)) return false;
    this.remove(key);
    return true;
  }

  replace(key: K, value: V): V | null {
    return this.get(key) !== null || this.containsKey(key) ? this.put(key, value) : null;
  }

  replace$mapping(key: K, expected: V, value: V): boolean {
    if (!hasMapping(this, key, expected)) return false;
    this.put(key, value);
    return true;
  }

  computeIfAbsent(key: K, mapper: Function<Super<K>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = this.get(key);
    if (present !== null) return present;
    const value: V = mapper.apply(key);
    if (value !== null) this.put(key, value);
    return value;
  }

  computeIfPresent(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = this.get(key);
    return present === null ? null : putOrRemove<K, V>(this, key, mapper.apply(key, present));
  }

  compute(key: K, mapper: BiFunction<Super<K>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(mapper);
    const present = this.get(key);
    const value: V = mapper.apply(key, present!);
    return value === null && present === null && !this.containsKey(key) ? null : putOrRemove<K, V>(this, key, value);
  }

  merge(key: K, value: V, merger: BiFunction<Super<V>, Super<V>, Extends<V>>): V | null {
    Objects.requireNonNull(merger);
    Objects.requireNonNull(value);
    const present = this.get(key);
    return putOrRemove<K, V>(this, key, present === null ? value : merger.apply(present, value));
  }

  static of$0<K, V>(): Map<K, V> {
    return immutableMap<K, V>([] as unknown[]);
  }

  static of$1<K, V>(k1: K, v1: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1] as unknown[]);
  }

  static of$2<K, V>(k1: K, v1: V, k2: K, v2: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2] as unknown[]);
  }

  static of$3<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3] as unknown[]);
  }

  static of$4<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4] as unknown[]);
  }

  static of$5<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4, k5, v5] as unknown[]);
  }

  static of$6<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6] as unknown[]);
  }

  static of$7<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
  ): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7] as unknown[]);
  }

  static of$8<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
  ): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8] as unknown[]);
  }

  static of$9<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
  ): Map<K, V> {
    return immutableMap<K, V>([k1, v1, k2, v2, k3, v3, k4, v4, k5, v5, k6, v6, k7, v7, k8, v8, k9, v9] as unknown[]);
  }

  static of$10<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
    k10: K,
    v10: V,
  ): Map<K, V> {
    return immutableMap<K, V>([
      k1,
      v1,
      k2,
      v2,
      k3,
      v3,
      k4,
      v4,
      k5,
      v5,
      k6,
      v6,
      k7,
      v7,
      k8,
      v8,
      k9,
      v9,
      k10,
      v10,
    ] as unknown[]);
  }

  static ofEntries<K, V>(...entries: Map.Entry<Extends<K>, Extends<V>>[]): Map<K, V> {
    const pairs = newArray<unknown>(2 * entries.length);
    for (let i = 0; i < entries.length; i++) {
      pairs[2 * i] = entries[i].getKey();
      pairs[2 * i + 1] = entries[i].getValue();
    }
    return immutableMap<K, V>(pairs);
  }

  static entry<K, V>(key: K, value: V): Map.Entry<K, V> {
    return new FixedEntry<K, V>(Objects.requireNonNull(key), Objects.requireNonNull(value));
  }

  static copyOf<K, V>(other: Map<Extends<K>, Extends<V>>): Map<K, V> {
    return is<ImmutableMap<unknown, unknown>>(other)
      ? (other as Map<K, V>)
      : Map.ofEntries<K, V>(...(other.entrySet().toArray() as Map.Entry<K, V>[]));
  }
}

export namespace Map {
  /**
   * A key with its value.
   * @interface
   */
  export abstract class Entry<K, V> {
    abstract getKey(): K;
    abstract getValue(): V;
    abstract setValue(value: V): V;

    static comparingByKey<K extends Comparable<Super<K>>, V>(): Comparator<Entry<K, V>> {
      return lambda<SerializableOrder<Entry<K, V>>>((a, b) => a.getKey().compareTo(b.getKey()));
    }

    static comparingByValue<K, V extends Comparable<Super<V>>>(): Comparator<Entry<K, V>> {
      return lambda<SerializableOrder<Entry<K, V>>>((a, b) => a.getValue().compareTo(b.getValue()));
    }

    static comparingByKey$by<K, V>(order: Comparator<Super<K>>): Comparator<Entry<K, V>> {
      Objects.requireNonNull(order);
      return lambda<SerializableOrder<Entry<K, V>>>((a, b) => order.compare(a.getKey(), b.getKey()));
    }

    static comparingByValue$by<K, V>(order: Comparator<Super<V>>): Comparator<Entry<K, V>> {
      Objects.requireNonNull(order);
      return lambda<SerializableOrder<Entry<K, V>>>((a, b) => order.compare(a.getValue(), b.getValue()));
    }

    static copyOf<K, V>(entry: Entry<Extends<K>, Extends<V>>): Entry<K, V> {
      if (is<FixedEntry<unknown, unknown>>(entry)) return entry as Entry<K, V>;
      return Map.entry<K, V>(entry.getKey(), entry.getValue());
    }
  }
}

function putOrRemove<K, V>(map: Map<K, V>, key: K, value: V): V {
  if (value === null) map.remove(key);
  else map.put(key, value);
  return value;
}

/** The results of `List.of`, `Set.of` and `Map.of`. They refuse even to look for null. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../java/lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "../../java/util/AbstractList.ts";
import { LinkedHashMap } from "../../java/util/LinkedHashMap.ts";
import type { List } from "../../java/util/List.ts";
import type { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import type { RandomAccess } from "../../java/util/RandomAccess.ts";
import type { Set } from "../../java/util/Set.ts";
import type { JsArray } from "../js/JsArray.ts";
import { checkArrayIndex } from "../lang/bounds.ts";
import { drain } from "./iteration.ts";
import { UnmodifiableRandomAccessList, UnmodifiableSet } from "./unmodifiable-collections.ts";
import { UnmodifiableMap } from "./unmodifiable-maps.ts";

class Elements<E> extends AbstractList<E> {
  constructor(private readonly items: JsArray<E>) {
    super();
  }

  size(): int {
    return this.items.length();
  }

  get(index: int): E {
    // The JVM keeps a list of one or two elements in fields, and any other in an array.
    const size = this.items.length();
    if (size !== 1 && size !== 2) checkArrayIndex(index, size);
    else if (index < 0 || index >= size) throw new IndexOutOfBoundsException(`Index: ${index} Size: ${size}`);
    return this.items.get(index);
  }
}
interface Elements<E> extends RandomAccess {}

export class ImmutableList<E> extends UnmodifiableRandomAccessList<E> {
  /** `Stream.toList` allows null. */
  constructor(
    items: JsArray<E>,
    readonly allowsNull: boolean,
  ) {
    super(new Elements<E>(items));
  }

  contains(item: unknown): boolean {
    return this.indexOf(item) >= 0;
  }

  indexOf(item: unknown): int {
    return super.indexOf(this.allowsNull ? item : sought(item));
  }

  lastIndexOf(item: unknown): int {
    return super.lastIndexOf(this.allowsNull ? item : sought(item));
  }

  subList(from: int, to: int): List<E> {
    return new ImmutableList<E>(drain<E>(super.subList(from, to)), this.allowsNull);
  }
}

export class ImmutableSet<E> extends UnmodifiableSet<E> {
  constructor(set: Set<E>) {
    super(set);
  }

  contains(item: unknown): boolean {
    return super.contains(sought(item));
  }
}

export class ImmutableMap<K, V> extends UnmodifiableMap<K, V> {
  constructor(map: Map<K, V>) {
    super(map);
  }

  containsKey(key: unknown): boolean {
    return super.containsKey(sought(key));
  }

  containsValue(value: unknown): boolean {
    return super.containsValue(sought(value));
  }

  get(key: unknown): V | null {
    return super.get(sought(key));
  }
}

/** Keys and values take turns in the array. */
export function immutableMap<K, V>(pairs: unknown[]): Map<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (let i = 0; i < pairs.length; i += 2) {
    if (map.put(Objects.requireNonNull(pairs[i]) as K, Objects.requireNonNull(pairs[i + 1]) as V) !== null)
      throw new IllegalArgumentException(`duplicate key: ${pairs[i]}`);
  }
  return new ImmutableMap<K, V>(map);
}

/** In GWT, null may be looked for. */
function sought(item: unknown): unknown {
  return intrinsic<boolean>("gwtSemantics") ? item : Objects.requireNonNull(item);
}

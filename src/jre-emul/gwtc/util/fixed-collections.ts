/** The empty and the one-element collections of `Collections`. */

import { Serializable } from "../../java/io/Serializable.ts";
import { IndexOutOfBoundsException } from "../../java/lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "../../java/util/AbstractList.ts";
import { AbstractMap } from "../../java/util/AbstractMap.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { Comparator } from "../../java/util/Comparator.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { List } from "../../java/util/List.ts";
import { Map } from "../../java/util/Map.ts";
import { RandomAccess } from "../../java/util/RandomAccess.ts";
import { Set } from "../../java/util/Set.ts";
import { refusal } from "./unmodifiable-collections.ts";

export class Copies<E> extends AbstractList<E> {
  constructor(
    private readonly count: int,
    private readonly item: E,
  ) {
    super();
  }

  size(): int {
    return this.count;
  }

  get(index: int): E {
    if (index < 0 || index >= this.count)
      throw new IndexOutOfBoundsException(
        this.count === 0 ? `Index: ${index}` : `Index: ${index}, Size: ${this.count}`,
      );
    return this.item;
  }

  /** Equal elements are in every order. */
  sort(order: Comparator<Super<E>> | null): void {
    if (this.count > 1) throw refusal();
  }
}

export interface Copies<E> extends RandomAccess, Serializable {}

export class FixedSet<E> extends AbstractSet<E> {
  constructor(private readonly items: List<E>) {
    super();
  }

  size(): int {
    return this.items.size();
  }

  iterator(): Iterator<E> {
    return this.items.iterator();
  }
}

export interface FixedSet<E> extends Serializable {}

export class FixedMap<K, V> extends AbstractMap<K, V> {
  constructor(private readonly entries: Set<Map.Entry<K, V>>) {
    super();
  }

  entrySet(): Set<Map.Entry<K, V>> {
    return this.entries;
  }
}

export interface FixedMap<K, V> extends Serializable {}

/** GWT's remote calls tell these four by their classes. */
export class EmptyList extends Copies<Object> {
  constructor() {
    super(0, null!);
  }
}

export class SingletonList<E> extends Copies<E> {
  constructor(item: E) {
    super(1, item);
  }
}

export class EmptySet extends FixedSet<Object> {
  constructor(none: List<Object>) {
    super(none);
  }
}

export class EmptyMap extends FixedMap<Object, Object> {
  constructor(none: Set<Map.Entry<Object, Object>>) {
    super(none);
  }
}

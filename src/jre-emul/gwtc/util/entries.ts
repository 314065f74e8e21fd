/** The entries that the JRE's maps are made of, and those that they hand out as snapshots. */

import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { AbstractMap } from "../../java/util/AbstractMap.ts";
import { Map } from "../../java/util/Map.ts";
import { Objects } from "../../java/util/Objects.ts";
import { JsArray } from "../js/JsArray.ts";

export abstract class AbstractEntry<K, V> {
  constructor(
    public _key: K,
    public _value: V,
  ) {}

  getKey(): K {
    return this._key;
  }

  getValue(): V {
    return this._value;
  }

  setValue(value: V): V {
    const previous = this._value;
    this._value = value;
    return previous;
  }

  equals(other: unknown): boolean {
    if (!is<Map.Entry<unknown, unknown>>(other)) return false;
    const entry = other as Map.Entry<K, V>;
    return Objects.equals$of(this._key, entry.getKey()) && Objects.equals$of(this._value, entry.getValue());
  }

  hashCode(): int {
    return Objects.hashCode$of(this._key) ^ Objects.hashCode$of(this._value);
  }

  toString(): string {
    return `${this._key}=${this._value}`;
  }

  _hasValueOf(other: Map.Entry<K, V>): boolean {
    return Objects.equals$of(this._value, other.getValue());
  }
}

export interface AbstractEntry<K, V> extends Map.Entry<K, V> {}

export class FixedEntry<K, V> extends AbstractEntry<K, V> {
  constructor(key: K, value: V) {
    super(key, value);
  }

  setValue(value: V): V {
    throw new UnsupportedOperationException("not supported");
  }
}

/** An entry in a chain of a hash table. */
export class HashNode<K, V> extends AbstractEntry<K, V> {
  next: HashNode<K, V> | null = null;
  private previous: HashNode<K, V> | null = null;
  /** These two are for `ScriptOrder`. */
  earlier: HashNode<K, V> | null = null;
  later: HashNode<K, V> | null = null;

  constructor(
    key: K,
    value: V,
    readonly hash: int,
  ) {
    super(key, value);
  }

  /** With null, it becomes the first of its chain. */
  linkAfter(before: HashNode<K, V> | null, table: JsArray<HashNode<K, V> | null>, slot: int): void {
    this.previous = before;
    const after = before === null ? table.getOrNull(slot) : before.next;
    this.next = after;
    if (after !== null) after.previous = this;
    if (before === null) table.set(slot, this);
    else before.next = this;
  }

  unlinkFrom(table: JsArray<HashNode<K, V> | null>, slot: int): void {
    if (this.previous === null) table.set(slot, this.next);
    else this.previous.next = this.next;
    if (this.next !== null) this.next.previous = this.previous;
  }

  /** The node that many places further down the chain, or null. */
  ahead(distance: int): HashNode<K, V> | null {
    let node: HashNode<K, V> | null = this;
    for (let i = 0; i < distance && node !== null; i++) node = node.next;
    return node;
  }
}

export function snapshotOf<K, V>(entry: Map.Entry<Extends<K>, Extends<V>> | null): Map.Entry<K, V> | null {
  return entry === null ? null : new AbstractMap.SimpleImmutableEntry<K, V>(entry.getKey(), entry.getValue());
}

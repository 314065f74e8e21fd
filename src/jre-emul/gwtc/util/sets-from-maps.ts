/** A set that keeps its elements as the keys of any map. */

import { Serializable } from "../../java/io/Serializable.ts";
import { Boolean } from "../../java/lang/Boolean.ts";
import { AbstractSet } from "../../java/util/AbstractSet.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { Map } from "../../java/util/Map.ts";
import { SequencedMap } from "../../java/util/SequencedMap.ts";
import { SequencedSet } from "../../java/util/SequencedSet.ts";

export class SetFromMap<E> extends AbstractSet<E> {
  constructor(readonly map: Map<E, Boolean>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  contains(item: unknown): boolean {
    return this.map.containsKey(item);
  }

  iterator(): Iterator<E> {
    return this.map.keySet().iterator();
  }

  add(item: E): boolean {
    return this.map.put(item, Boolean.valueOf(true)) === null;
  }

  remove(item: unknown): boolean {
    return this.map.remove(item) !== null;
  }

  removeAll(other: Collection<unknown>): boolean {
    return this.map.keySet().removeAll(other);
  }

  clear(): void {
    this.map.clear();
  }

  hashCode(): int {
    return this.map.keySet().hashCode();
  }
}
export interface SetFromMap<E> extends Serializable {}

export class SequencedSetFromMap<E> extends SetFromMap<E> {
  constructor(private readonly sequence: SequencedMap<E, Boolean>) {
    super(sequence);
  }

  addFirst(item: E): void {
    this.sequence.putFirst(item, Boolean.valueOf(true));
  }

  addLast(item: E): void {
    this.sequence.putLast(item, Boolean.valueOf(true));
  }

  reversed(): SequencedSet<E> {
    return new SequencedSetFromMap<E>(this.sequence.reversed());
  }
}
export interface SequencedSetFromMap<E> extends SequencedSet<E> {}

/** The default sequenced views of a `SequencedMap`. */
import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Supplier } from "../../java/util/function/Supplier.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { SequencedCollection } from "../../java/util/SequencedCollection.ts";
import { SequencedSet } from "../../java/util/SequencedSet.ts";
import { Set } from "../../java/util/Set.ts";
import { setEquals, sumOfHashes } from "./contracts.ts";

export class SequencedView<E> extends AbstractCollection<E> {
  constructor(
    private readonly items: Supplier<Extends<Collection<E>>>,
    private readonly reverse: Supplier<Extends<SequencedCollection<E>>>,
  ) {
    super();
  }

  size(): int {
    return this.items.get().size();
  }

  iterator(): Iterator<E> {
    return this.items.get().iterator();
  }

  contains(item: unknown): boolean {
    return this.items.get().contains(item);
  }

  remove(item: unknown): boolean {
    return this.items.get().remove(item);
  }

  clear(): void {
    this.items.get().clear();
  }

  reversed(): SequencedCollection<E> {
    return this.reverse.get();
  }
}
export interface SequencedView<E> extends SequencedCollection<E> {}

export class SequencedSetView<E> extends SequencedView<E> {
  constructor(items: Supplier<Set<E>>, reverse: Supplier<SequencedSet<E>>) {
    super(items, reverse);
  }

  reversed(): SequencedSet<E> {
    return super.reversed() as SequencedSet<E>;
  }

  equals(other: unknown): boolean {
    return setEquals(this, other);
  }

  hashCode(): int {
    return sumOfHashes(this);
  }
}
export interface SequencedSetView<E> extends SequencedSet<E> {}

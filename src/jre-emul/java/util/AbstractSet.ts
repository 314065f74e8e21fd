import { setEquals, sumOfHashes } from "../../gwtc/util/contracts.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { Collection } from "./Collection.ts";
import { Set } from "./Set.ts";

/** A set in terms of its iterator and its size. */
export abstract class AbstractSet<E> extends AbstractCollection<E> {
  protected constructor() {
    super();
  }

  removeAll(other: Collection<unknown>): boolean {
    if (this.size() <= other.size()) return super.removeAll(other);
    let changed = false;
    for (const item of other) if (this.remove(item)) changed = true;
    return changed;
  }

  equals(other: unknown): boolean {
    return setEquals(this, other);
  }

  hashCode(): int {
    return sumOfHashes(this);
  }
}
export interface AbstractSet<E> extends Set<E> {}

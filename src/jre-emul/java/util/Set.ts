import { ImmutableSet } from "../../gwtc/util/immutable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Collection } from "./Collection.ts";
import { LinkedHashSet } from "./LinkedHashSet.ts";
import { Objects } from "./Objects.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";

/**
 * A collection without duplicates.
 * @interface
 */
export abstract class Set<E> {
  static of<E>(...items: E[]): Set<E> {
    const set = new LinkedHashSet<E>();
    for (const item of items)
      if (!set.add(Objects.requireNonNull(item))) throw new IllegalArgumentException(`duplicate element: ${item}`);
    return new ImmutableSet<E>(set);
  }

  static copyOf<E>(other: Collection<Extends<E>>): Set<E> {
    return is<ImmutableSet<unknown>>(other)
      ? (other as Set<E>)
      : Set.of<E>(...(construct<LinkedHashSet<E>>().new$copy(other).toArray() as E[]));
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(this, Spliterator.DISTINCT);
  }
}

export interface Set<E> extends Collection<E> {}

import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { Collection } from "../../java/util/Collection.ts";
import { Iterator } from "../../java/util/Iterator.ts";

/**
 * A collection whose elements the JRE can reach without calling a method that a subclass may have overridden.
 * @interface
 */
export abstract class Walkable<E> {
  abstract _cursor(): Iterator<E>;
  abstract _count(): int;
}

/** The elements, with the operations of a collection. */
export function contents<E>(owner: Walkable<E>): Collection<E> {
  return new Contents<E>(owner);
}

class Contents<E> extends AbstractCollection<E> {
  constructor(private readonly owner: Walkable<E>) {
    super();
  }

  iterator(): Iterator<E> {
    return this.owner._cursor();
  }

  size(): int {
    return this.owner._count();
  }
}

import { takeNext } from "../../gwtc/util/iteration.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { AbstractList } from "./AbstractList.ts";
import { Collection } from "./Collection.ts";
import { Iterator } from "./Iterator.ts";
import { ListIterator } from "./ListIterator.ts";

/** A list in terms of its list iterator. */
export abstract class AbstractSequentialList<E> extends AbstractList<E> {
  protected constructor() {
    super();
  }

  abstract listIterator$at(index: int): ListIterator<E>;

  iterator(): Iterator<E> {
    return this.listIterator();
  }

  get(index: int): E {
    return this.before(index).next();
  }

  set(index: int, item: E): E {
    const cursor = this.before(index);
    const previous = cursor.next();
    cursor.set(item);
    return previous;
  }

  add$at(index: int, item: E): void {
    this.listIterator$at(index).add(item);
  }

  remove$at(index: int): E {
    return takeNext(this.before(index));
  }

  addAll$at(index: int, other: Collection<Extends<E>>): boolean {
    const cursor = this.listIterator$at(index);
    let changed = false;
    for (const item of other) {
      cursor.add(item);
      changed = true;
    }
    return changed;
  }

  private before(index: int): ListIterator<E> {
    const cursor = this.listIterator$at(index);
    if (!cursor.hasNext()) throw new IndexOutOfBoundsException(`Index: ${index}`);
    return cursor;
  }
}

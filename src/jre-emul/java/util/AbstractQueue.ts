import { checkElement } from "../../gwtc/util/iteration.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { Collection } from "./Collection.ts";
import { Queue } from "./Queue.ts";

/** A queue in terms of `offer`, `poll` and `peek`. */
export abstract class AbstractQueue<E> extends AbstractCollection<E> {
  protected constructor() {
    super();
  }

  add(item: E): boolean {
    if (!this.offer(item)) throw new IllegalStateException("Queue full");
    return true;
  }

  remove$head(): E {
    const item = this.poll();
    checkElement(item !== null);
    return item!;
  }

  element(): E {
    const item = this.peek();
    checkElement(item !== null);
    return item!;
  }

  clear(): void {
    while (this.poll() !== null) {}
  }

  addAll(other: Collection<Extends<E>>): boolean {
    if (other === (this as unknown)) throw new IllegalArgumentException();
    return super.addAll(other);
  }
}
export interface AbstractQueue<E> extends Queue<E> {}

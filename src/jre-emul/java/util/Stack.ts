import { EmptyStackException } from "./EmptyStackException.ts";
import { Vector } from "./Vector.ts";

/** A vector that is used from its end. */
export class Stack<E> extends Vector<E> {
  constructor() {
    super();
  }

  push(item: E): E {
    this.addElement(item);
    return item;
  }

  pop(): E {
    const item = this.peek();
    this.removeElementAt(this.size() - 1);
    return item;
  }

  peek(): E {
    if (this.size() === 0) throw new EmptyStackException();
    return this.elementAt(this.size() - 1);
  }

  empty(): boolean {
    return this.size() === 0;
  }

  search(item: unknown): int {
    const index = this.lastIndexOf(item);
    return index < 0 ? -1 : this.size() - index;
  }
}

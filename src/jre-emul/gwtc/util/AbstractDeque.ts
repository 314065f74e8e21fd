import { AbstractCollection } from "../../java/util/AbstractCollection.ts";
import { Deque } from "../../java/util/Deque.ts";
import { checkElement, removeFirstEqual } from "./iteration.ts";

/** A deque in terms of adding, polling and peeking at each end. */
export abstract class AbstractDeque<E> extends AbstractCollection<E> {
  add(item: E): boolean {
    this.addLast(item);
    return true;
  }

  offer(item: E): boolean {
    return this.offerLast(item);
  }

  offerFirst(item: E): boolean {
    this.addFirst(item);
    return true;
  }

  offerLast(item: E): boolean {
    this.addLast(item);
    return true;
  }

  push(item: E): void {
    this.addFirst(item);
  }

  removeFirst(): E {
    checkElement(!this.isEmpty());
    return this.pollFirst()!;
  }

  removeLast(): E {
    checkElement(!this.isEmpty());
    return this.pollLast()!;
  }

  getFirst(): E {
    checkElement(!this.isEmpty());
    return this.peekFirst()!;
  }

  getLast(): E {
    checkElement(!this.isEmpty());
    return this.peekLast()!;
  }

  remove$head(): E {
    return this.removeFirst();
  }

  pop(): E {
    return this.removeFirst();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  element(): E {
    return this.getFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  removeFirstOccurrence(item: unknown): boolean {
    return removeFirstEqual(this.iterator(), item);
  }

  removeLastOccurrence(item: unknown): boolean {
    return removeFirstEqual(this.descendingIterator(), item);
  }
}
export interface AbstractDeque<E> extends Deque<E> {}

import { Deque } from "../../java/util/Deque.ts";
import { Iterator } from "../../java/util/Iterator.ts";
import { AbstractDeque } from "./AbstractDeque.ts";

/** A deque backwards. */
export class ReversedDeque<E> extends AbstractDeque<E> {
  constructor(private readonly deque: Deque<E>) {
    super();
  }

  size(): int {
    return this.deque.size();
  }

  iterator(): Iterator<E> {
    return this.deque.descendingIterator();
  }

  descendingIterator(): Iterator<E> {
    return this.deque.iterator();
  }

  addFirst(item: E): void {
    this.deque.addLast(item);
  }

  addLast(item: E): void {
    this.deque.addFirst(item);
  }

  offerFirst(item: E): boolean {
    return this.deque.offerLast(item);
  }

  offerLast(item: E): boolean {
    return this.deque.offerFirst(item);
  }

  pollFirst(): E | null {
    return this.deque.pollLast();
  }

  pollLast(): E | null {
    return this.deque.pollFirst();
  }

  peekFirst(): E | null {
    return this.deque.peekLast();
  }

  peekLast(): E | null {
    return this.deque.peekFirst();
  }

  reversed(): Deque<E> {
    return this.deque;
  }

  contains(item: unknown): boolean {
    return this.deque.contains(item);
  }

  clear(): void {
    this.deque.clear();
  }
}

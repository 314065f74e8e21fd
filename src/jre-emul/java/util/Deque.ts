import { ReversedDeque } from "../../gwtc/util/ReversedDeque.ts";
import { Iterator } from "./Iterator.ts";
import { Queue } from "./Queue.ts";
import { SequencedCollection } from "./SequencedCollection.ts";

/**
 * A queue that is open at both ends.
 * @interface
 */
export abstract class Deque<E> {
  abstract addFirst(item: E): void;
  abstract addLast(item: E): void;
  abstract offerFirst(item: E): boolean;
  abstract offerLast(item: E): boolean;
  abstract removeFirst(): E;
  abstract removeLast(): E;
  abstract pollFirst(): E | null;
  abstract pollLast(): E | null;
  abstract getFirst(): E;
  abstract getLast(): E;
  abstract peekFirst(): E | null;
  abstract peekLast(): E | null;
  abstract removeFirstOccurrence(item: unknown): boolean;
  abstract removeLastOccurrence(item: unknown): boolean;
  abstract push(item: E): void;
  abstract pop(): E;
  abstract descendingIterator(): Iterator<E>;

  reversed(): Deque<E> {
    return new ReversedDeque<E>(this);
  }
}
export interface Deque<E> extends Queue<E>, SequencedCollection<E> {}

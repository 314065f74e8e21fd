import { Collection } from "./Collection.ts";

/**
 * Elements that wait for their turn.
 * @interface
 */
export abstract class Queue<E> {
  abstract offer(item: E): boolean;
  abstract remove$head(): E;
  abstract poll(): E | null;
  abstract element(): E;
  abstract peek(): E | null;
}
export interface Queue<E> extends Collection<E> {}

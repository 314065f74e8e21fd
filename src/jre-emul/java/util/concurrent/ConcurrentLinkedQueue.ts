import { Serializable } from "../../io/Serializable.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { AbstractQueue } from "../AbstractQueue.ts";
import { Collection } from "../Collection.ts";
import { Iterator } from "../Iterator.ts";
import { NoSuchElementException } from "../NoSuchElementException.ts";
import { Objects } from "../Objects.ts";
import { Queue } from "../Queue.ts";

/** A queue without nulls that may change while it is walked. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  /** Stands before the first element. */
  private head: Link<E> = new Link<E>(null);
  private tail: Link<E> = this.head;

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    this.addAll(other);
  }

  offer(item: E): boolean {
    this.tail.next = new Link<E>(Objects.requireNonNull(item));
    this.tail = this.tail.next;
    return true;
  }

  peek(): E | null {
    while (this.head.next !== null && this.head.next.item === null) this.head = this.head.next;
    return this.head.next === null ? null : this.head.next.item;
  }

  poll(): E | null {
    const item = this.peek();
    if (item !== null) this.head.next!.item = null;
    return item;
  }

  isEmpty(): boolean {
    return this.peek() === null;
  }

  size(): int {
    let count = 0;
    for (let link = this.head.following(); link !== null; link = link.following()) count++;
    return count;
  }

  iterator(): Iterator<E> {
    return new Walk<E>(this.head);
  }
}
export interface ConcurrentLinkedQueue<E> extends Queue<E>, Serializable {}

/** A link whose element was removed holds null. */
class Link<E> {
  next: Link<E> | null = null;

  constructor(public item: E | null) {}

  following(): Link<E> | null {
    let link = this.next;
    while (link !== null && link.item === null) link = link.next;
    return link;
  }
}

class Walk<E> {
  private upcoming: Link<E> | null = null;
  private item: E | null = null;
  private last: Link<E> | null = null;

  constructor(head: Link<E>) {
    this.pass(head);
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    if (this.upcoming === null) throw new NoSuchElementException();
    const item = this.item!;
    this.last = this.upcoming;
    this.pass(this.upcoming);
    return item;
  }

  remove(): void {
    if (this.last === null) throw new IllegalStateException();
    this.last.item = null;
    this.last = null;
  }

  private pass(link: Link<E>): void {
    this.upcoming = link.following();
    this.item = this.upcoming === null ? null : this.upcoming.item;
  }
}
interface Walk<E> extends Iterator<E> {}

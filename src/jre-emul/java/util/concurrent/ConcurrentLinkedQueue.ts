import { drain } from "../../../gwtc/util/iteration.ts";
import { contents, Walkable } from "../../../gwtc/util/Walkable.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { AbstractQueue } from "../AbstractQueue.ts";
import { Collection } from "../Collection.ts";
import { Consumer } from "../function/Consumer.ts";
import { Predicate } from "../function/Predicate.ts";
import { Iterator } from "../Iterator.ts";
import { NoSuchElementException } from "../NoSuchElementException.ts";
import { Objects } from "../Objects.ts";
import { Queue } from "../Queue.ts";
import { Spliterator } from "../Spliterator.ts";
import { Spliterators } from "../Spliterators.ts";

/** A queue without nulls that may change while it is walked. */
export class ConcurrentLinkedQueue<E> extends AbstractQueue<E> {
  /** Stands before the first element. */
  private head: Link<E> = new Link<E>(null);
  private tail: Link<E> = this.head;

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    for (const item of other) this.append(item);
  }

  offer(item: E): boolean {
    return this.append(item);
  }

  addAll(other: Collection<Extends<E>>): boolean {
    if (other === (this as unknown)) throw new IllegalArgumentException();
    const items = drain<E>(other as Collection<E>);
    for (let i = 0; i < items.length(); i++) Objects.requireNonNull(items.get(i));
    for (let i = 0; i < items.length(); i++) this.append(items.get(i));
    return items.length() > 0;
  }

  private append(item: E): boolean {
    this.tail.next = new Link<E>(Objects.requireNonNull(item));
    this.tail = this.tail.next;
    return true;
  }

  peek(): E | null {
    return this.first();
  }

  private first(): E | null {
    while (this.head.next !== null && this.head.next.item === null) this.head = this.head.next;
    return this.head.next === null ? null : this.head.next.item;
  }

  poll(): E | null {
    const item = this.first();
    if (item !== null) this.head.next!.item = null;
    return item;
  }

  isEmpty(): boolean {
    return this.first() === null;
  }

  size(): int {
    return this._count();
  }

  contains(item: unknown): boolean {
    return contents<E>(this).contains(item);
  }

  toArray(): unknown[] {
    return contents<E>(this).toArray();
  }

  toArray$into<T>(array: T[]): T[] {
    return contents<E>(this).toArray$into(array);
  }

  remove(item: unknown): boolean {
    return contents<E>(this).remove(item);
  }

  removeAll(other: Collection<unknown>): boolean {
    return contents<E>(this).removeAll(other);
  }

  retainAll(other: Collection<unknown>): boolean {
    return contents<E>(this).retainAll(other);
  }

  removeIf(filter: Predicate<Super<E>>): boolean {
    return contents<E>(this).removeIf(filter);
  }

  forEach(action: Consumer<Super<E>>): void {
    contents<E>(this).forEach(action);
  }

  clear(): void {
    contents<E>(this).clear();
  }

  toString(): string {
    return contents<E>(this).toString();
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(
      contents<E>(this),
      Spliterator.NONNULL | Spliterator.ORDERED | Spliterator.CONCURRENT,
    );
  }

  _cursor(): Iterator<E> {
    return new Walk<E>(this.head);
  }

  _count(): int {
    let count = 0;
    for (let link = this.head.following(); link !== null; link = link.following()) count++;
    return count;
  }

  iterator(): Iterator<E> {
    return new Walk<E>(this.head);
  }
}
export interface ConcurrentLinkedQueue<E> extends Queue<E>, Serializable, Walkable<E> {}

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

import { AbstractDeque } from "../../../gwtc/util/AbstractDeque.ts";
import { checkElement, checkState } from "../../../gwtc/util/iteration.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Collection } from "../Collection.ts";
import { Iterator } from "../Iterator.ts";
import { Objects } from "../Objects.ts";
import { Spliterator } from "../Spliterator.ts";
import { Spliterators } from "../Spliterators.ts";

/** A deque without nulls that may change while it is walked. */
export class ConcurrentLinkedDeque<E> extends AbstractDeque<E> {
  /** Stands between the last link and the first. */
  private readonly ring: Link<E> = new Link<E>(null);
  private count: int = 0;

  constructor() {
    super();
  }

  new$copy(other: Collection<Extends<E>>): void {
    for (const item of other) this.insert(this.ring.previous, item);
  }

  addFirst(item: E): void {
    this.insert(this.ring, item);
  }

  addLast(item: E): void {
    this.insert(this.ring.previous, item);
  }

  addAll(other: Collection<Extends<E>>): boolean {
    if (other === (this as unknown)) throw new IllegalArgumentException();
    return super.addAll(construct<ConcurrentLinkedDeque<E>>().new$copy(other));
  }

  peekFirst(): E | null {
    return this.ring.next.item;
  }

  peekLast(): E | null {
    return this.ring.previous.item;
  }

  pollFirst(): E | null {
    return this._unlink(this.ring.next);
  }

  pollLast(): E | null {
    return this._unlink(this.ring.previous);
  }

  remove(item: unknown): boolean {
    return this.removeFirstOccurrence(item);
  }

  removeFirstOccurrence(item: unknown): boolean {
    return super.removeFirstOccurrence(Objects.requireNonNull(item));
  }

  removeLastOccurrence(item: unknown): boolean {
    return super.removeLastOccurrence(Objects.requireNonNull(item));
  }

  size(): int {
    return this.count;
  }

  iterator(): Iterator<E> {
    return new Walk<E>(this, this.ring, true);
  }

  descendingIterator(): Iterator<E> {
    return new Walk<E>(this, this.ring, false);
  }

  spliterator(): Spliterator<E> {
    return Spliterators.spliterator$collection<E>(
      this,
      Spliterator.NONNULL | Spliterator.ORDERED | Spliterator.CONCURRENT,
    );
  }

  _unlink(link: Link<E>): E | null {
    const item = link.item;
    if (item === null) return null;
    link.item = null;
    link.previous.next = link.next;
    link.next.previous = link.previous;
    this.count--;
    return item;
  }

  private insert(before: Link<E>, item: E): void {
    const link = new Link<E>(Objects.requireNonNull(item));
    link.previous = before;
    link.next = before.next;
    link.next.previous = link;
    before.next = link;
    this.count++;
  }
}
export interface ConcurrentLinkedDeque<E> extends Serializable {}

/** A link that was removed holds null, and still leads to its old neighbours. */
class Link<E> {
  previous: Link<E> = this;
  next: Link<E> = this;

  constructor(public item: E | null) {}
}

class Walk<E> {
  private upcoming: Link<E>;
  private item: E | null = null;
  private last: Link<E> | null = null;

  constructor(
    private readonly owner: ConcurrentLinkedDeque<E>,
    private readonly ring: Link<E>,
    private readonly isForward: boolean,
  ) {
    this.upcoming = ring;
    this.advance();
  }

  hasNext(): boolean {
    return this.item !== null;
  }

  next(): E {
    const item = this.item;
    checkElement(item !== null);
    this.last = this.upcoming;
    this.advance();
    return item!;
  }

  remove(): void {
    checkState(this.last !== null);
    this.owner._unlink(this.last!);
    this.last = null;
  }

  private advance(): void {
    do this.upcoming = this.isForward ? this.upcoming.next : this.upcoming.previous;
    while (this.upcoming !== this.ring && this.upcoming.item === null);
    this.item = this.upcoming.item;
  }
}
interface Walk<E> extends Iterator<E> {}

import { WaitingQueue } from "../../../gwtc/concurrent/WaitingQueue.ts";
import { FOREVER, millisOf } from "../../../gwtc/concurrent/waiting.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Collection } from "../Collection.ts";
import { Deque } from "../Deque.ts";
import { Iterator } from "../Iterator.ts";
import { Objects } from "../Objects.ts";
import { BlockingDeque } from "./BlockingDeque.ts";
import { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** A blocking deque that may have a bound. */
export class LinkedBlockingDeque<E> extends WaitingQueue<E> {
  private readonly ends: Deque<E> = this._items as Deque<E>;

  constructor(capacity: int = Integer.MAX_VALUE) {
    super(new ConcurrentLinkedDeque<E>(), WaitingQueue._checkCapacity(capacity));
  }

  new$copy(other: Collection<Extends<E>>): void {
    thisConstructor();
    this.ends.addAll(other);
  }

  add(item: E): boolean {
    this.addLast(item);
    return true;
  }

  addFirst(item: E): void {
    if (!this.offerFirst(item)) throw new IllegalStateException("Deque full");
  }

  addLast(item: E): void {
    if (!this.offerLast(item)) throw new IllegalStateException("Deque full");
  }

  push(item: E): void {
    this.addFirst(item);
  }

  offerFirst(item: E): boolean {
    Objects.requireNonNull(item);
    return this._hasRoom() && this.ends.offerFirst(item);
  }

  offerLast(item: E): boolean {
    return super.offer(item);
  }

  /** @throws InterruptedException */
  putFirst(item: E): void {
    this._awaitRoom(item, FOREVER);
    this.ends.addFirst(item);
  }

  /** @throws InterruptedException */
  putLast(item: E): void {
    super.put(item);
  }

  /** @throws InterruptedException */
  offerFirst$within(item: E, timeout: long, unit: TimeUnit): boolean {
    return this._awaitRoom(item, millisOf(timeout, unit)) && this.ends.offerFirst(item);
  }

  /** @throws InterruptedException */
  offerLast$within(item: E, timeout: long, unit: TimeUnit): boolean {
    return super.offer$within(item, timeout, unit);
  }

  /** @throws InterruptedException */
  takeFirst(): E {
    return super.take();
  }

  /** @throws InterruptedException */
  takeLast(): E {
    this._awaitHead(FOREVER);
    return this.ends.removeLast();
  }

  /** @throws InterruptedException */
  pollFirst$within(timeout: long, unit: TimeUnit): E | null {
    return super.poll$within(timeout, unit);
  }

  /** @throws InterruptedException */
  pollLast$within(timeout: long, unit: TimeUnit): E | null {
    return this._awaitHead(millisOf(timeout, unit)) ? this.ends.pollLast() : null;
  }

  pollFirst(): E | null {
    return this.ends.pollFirst();
  }

  pollLast(): E | null {
    return this.ends.pollLast();
  }

  peekFirst(): E | null {
    return this.ends.peekFirst();
  }

  peekLast(): E | null {
    return this.ends.peekLast();
  }

  getFirst(): E {
    return this.ends.getFirst();
  }

  getLast(): E {
    return this.ends.getLast();
  }

  removeFirst(): E {
    return this.ends.removeFirst();
  }

  removeLast(): E {
    return this.ends.removeLast();
  }

  pop(): E {
    return this.removeFirst();
  }

  removeFirstOccurrence(item: unknown): boolean {
    return item !== null && this.ends.removeFirstOccurrence(item);
  }

  removeLastOccurrence(item: unknown): boolean {
    return item !== null && this.ends.removeLastOccurrence(item);
  }

  descendingIterator(): Iterator<E> {
    return this.ends.descendingIterator();
  }
}
export interface LinkedBlockingDeque<E> extends BlockingDeque<E>, Serializable {}

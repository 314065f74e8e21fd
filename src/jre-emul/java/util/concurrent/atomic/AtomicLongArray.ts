import { checkArrayIndex, checkArraySize } from "../../../../gwtc/lang/bounds.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { System } from "../../../lang/System.ts";
import { Arrays } from "../../Arrays.ts";
import { LongBinaryOperator } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator } from "../../function/LongUnaryOperator.ts";

/** An array of `long`s. With one thread, every step is atomic. */
export class AtomicLongArray {
  private readonly items: long[];

  constructor(length: int) {
    checkArraySize(length);
    this.items = newArray<long>(length);
  }

  new$copy(items: long[]): void {
    thisConstructor(items.length);
    System.arraycopy(items, 0, this.items, 0, items.length);
  }

  length(): int {
    return this.items.length;
  }

  get(index: int): long {
    checkArrayIndex(index, this.items.length);
    return this.items[index];
  }

  set(index: int, value: long): void {
    checkArrayIndex(index, this.items.length);
    this.items[index] = value;
  }

  getAndSet(index: int, value: long): long {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  compareAndSet(index: int, expected: long, value: long): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: long, value: long): long {
    return this.get(index) === expected ? this.getAndSet(index, value) : this.get(index);
  }

  lazySet(index: int, value: long): void {
    this.set(index, value);
  }

  setPlain(index: int, value: long): void {
    this.set(index, value);
  }

  setOpaque(index: int, value: long): void {
    this.set(index, value);
  }

  setRelease(index: int, value: long): void {
    this.set(index, value);
  }

  getPlain(index: int): long {
    return this.get(index);
  }

  getOpaque(index: int): long {
    return this.get(index);
  }

  getAcquire(index: int): long {
    return this.get(index);
  }

  weakCompareAndSet(index: int, expected: long, value: long): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetPlain(index: int, expected: long, value: long): boolean {
    return this.compareAndSet(index, expected, value);
  }

  getAndUpdate(index: int, change: LongUnaryOperator): long {
    return this.getAndSet(index, change.applyAsLong(this.get(index)));
  }

  updateAndGet(index: int, change: LongUnaryOperator): long {
    this.set(index, change.applyAsLong(this.get(index)));
    return this.get(index);
  }

  getAndAccumulate(index: int, operand: long, combine: LongBinaryOperator): long {
    return this.getAndSet(index, combine.applyAsLong(this.get(index), operand));
  }

  accumulateAndGet(index: int, operand: long, combine: LongBinaryOperator): long {
    this.set(index, combine.applyAsLong(this.get(index), operand));
    return this.get(index);
  }

  getAndAdd(index: int, delta: long): long {
    return this.getAndSet(index, this.get(index) + delta);
  }

  addAndGet(index: int, delta: long): long {
    return this.getAndAdd(index, delta) + delta;
  }

  getAndIncrement(index: int): long {
    return this.getAndAdd(index, 1n);
  }

  getAndDecrement(index: int): long {
    return this.getAndAdd(index, -1n);
  }

  incrementAndGet(index: int): long {
    return this.addAndGet(index, 1n);
  }

  decrementAndGet(index: int): long {
    return this.addAndGet(index, -1n);
  }

  toString(): string {
    return Arrays.toString$of(this.items);
  }

  compareAndExchangeAcquire(index: int, expected: long, value: long): long {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndExchangeRelease(index: int, expected: long, value: long): long {
    return this.compareAndExchange(index, expected, value);
  }

  weakCompareAndSetAcquire(index: int, expected: long, value: long): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetRelease(index: int, expected: long, value: long): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetVolatile(index: int, expected: long, value: long): boolean {
    return this.compareAndSet(index, expected, value);
  }
}
export interface AtomicLongArray extends Serializable {}

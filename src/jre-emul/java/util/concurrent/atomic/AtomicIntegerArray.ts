import { checkArrayIndex, checkArraySize } from "../../../../gwtc/lang/bounds.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { System } from "../../../lang/System.ts";
import { Arrays } from "../../Arrays.ts";
import { IntBinaryOperator } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator } from "../../function/IntUnaryOperator.ts";

/** An array of `int`s. With one thread, every step is atomic. */
export class AtomicIntegerArray {
  private readonly items: int[];

  constructor(length: int) {
    checkArraySize(length);
    this.items = newArray<int>(length);
  }

  new$copy(items: int[]): void {
    thisConstructor(items.length);
    System.arraycopy(items, 0, this.items, 0, items.length);
  }

  length(): int {
    return this.items.length;
  }

  get(index: int): int {
    checkArrayIndex(index, this.items.length);
    return this.items[index];
  }

  set(index: int, value: int): void {
    checkArrayIndex(index, this.items.length);
    this.items[index] = value;
  }

  getAndSet(index: int, value: int): int {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  compareAndSet(index: int, expected: int, value: int): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: int, value: int): int {
    return this.get(index) === expected ? this.getAndSet(index, value) : this.get(index);
  }

  lazySet(index: int, value: int): void {
    this.set(index, value);
  }

  setPlain(index: int, value: int): void {
    this.set(index, value);
  }

  setOpaque(index: int, value: int): void {
    this.set(index, value);
  }

  setRelease(index: int, value: int): void {
    this.set(index, value);
  }

  getPlain(index: int): int {
    return this.get(index);
  }

  getOpaque(index: int): int {
    return this.get(index);
  }

  getAcquire(index: int): int {
    return this.get(index);
  }

  weakCompareAndSet(index: int, expected: int, value: int): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetPlain(index: int, expected: int, value: int): boolean {
    return this.compareAndSet(index, expected, value);
  }

  getAndUpdate(index: int, change: IntUnaryOperator): int {
    return this.getAndSet(index, change.applyAsInt(this.get(index)));
  }

  updateAndGet(index: int, change: IntUnaryOperator): int {
    this.set(index, change.applyAsInt(this.get(index)));
    return this.get(index);
  }

  getAndAccumulate(index: int, operand: int, combine: IntBinaryOperator): int {
    return this.getAndSet(index, combine.applyAsInt(this.get(index), operand));
  }

  accumulateAndGet(index: int, operand: int, combine: IntBinaryOperator): int {
    this.set(index, combine.applyAsInt(this.get(index), operand));
    return this.get(index);
  }

  getAndAdd(index: int, delta: int): int {
    return this.getAndSet(index, this.get(index) + delta);
  }

  addAndGet(index: int, delta: int): int {
    return this.getAndAdd(index, delta) + delta;
  }

  getAndIncrement(index: int): int {
    return this.getAndAdd(index, 1);
  }

  getAndDecrement(index: int): int {
    return this.getAndAdd(index, -1);
  }

  incrementAndGet(index: int): int {
    return this.addAndGet(index, 1);
  }

  decrementAndGet(index: int): int {
    return this.addAndGet(index, -1);
  }

  toString(): string {
    return Arrays.toString$of(this.items);
  }

  compareAndExchangeAcquire(index: int, expected: int, value: int): int {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndExchangeRelease(index: int, expected: int, value: int): int {
    return this.compareAndExchange(index, expected, value);
  }

  weakCompareAndSetAcquire(index: int, expected: int, value: int): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetRelease(index: int, expected: int, value: int): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetVolatile(index: int, expected: int, value: int): boolean {
    return this.compareAndSet(index, expected, value);
  }
}
export interface AtomicIntegerArray extends Serializable {}

import { Serializable } from "../../../io/Serializable.ts";
import { Number } from "../../../lang/Number.ts";
import { IntBinaryOperator } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator } from "../../function/IntUnaryOperator.ts";

/** A variable that holds an `int`. With one thread, every step is atomic. */
export class AtomicInteger extends Number {
  constructor(private value: int = 0) {
    super();
  }

  get(): int {
    return this.value;
  }

  set(value: int): void {
    this.value = value;
  }

  getAndSet(value: int): int {
    const old = this.get();
    this.set(value);
    return old;
  }

  compareAndSet(expected: int, value: int): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: int, value: int): int {
    return this.get() === expected ? this.getAndSet(value) : this.get();
  }

  lazySet(value: int): void {
    this.set(value);
  }

  setPlain(value: int): void {
    this.set(value);
  }

  setOpaque(value: int): void {
    this.set(value);
  }

  setRelease(value: int): void {
    this.set(value);
  }

  getPlain(): int {
    return this.get();
  }

  getOpaque(): int {
    return this.get();
  }

  getAcquire(): int {
    return this.get();
  }

  weakCompareAndSet(expected: int, value: int): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: int, value: int): boolean {
    return this.compareAndSet(expected, value);
  }

  getAndUpdate(change: IntUnaryOperator): int {
    return this.getAndSet(change.applyAsInt(this.get()));
  }

  updateAndGet(change: IntUnaryOperator): int {
    this.set(change.applyAsInt(this.get()));
    return this.get();
  }

  getAndAccumulate(operand: int, combine: IntBinaryOperator): int {
    return this.getAndSet(combine.applyAsInt(this.get(), operand));
  }

  accumulateAndGet(operand: int, combine: IntBinaryOperator): int {
    this.set(combine.applyAsInt(this.get(), operand));
    return this.get();
  }

  getAndAdd(delta: int): int {
    return this.getAndSet(this.get() + delta);
  }

  addAndGet(delta: int): int {
    return this.getAndAdd(delta) + delta;
  }

  getAndIncrement(): int {
    return this.getAndAdd(1);
  }

  getAndDecrement(): int {
    return this.getAndAdd(-1);
  }

  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  intValue(): int {
    return this.value;
  }

  longValue(): long {
    return long(this.value);
  }

  floatValue(): float {
    return float(this.value);
  }

  doubleValue(): double {
    return double(this.value);
  }

  toString(): string {
    return `${this.value}`;
  }

  compareAndExchangeAcquire(expected: int, value: int): int {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: int, value: int): int {
    return this.compareAndExchange(expected, value);
  }

  weakCompareAndSetAcquire(expected: int, value: int): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: int, value: int): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: int, value: int): boolean {
    return this.compareAndSet(expected, value);
  }
}
export interface AtomicInteger extends Serializable {}

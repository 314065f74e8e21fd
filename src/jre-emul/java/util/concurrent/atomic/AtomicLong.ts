import { Serializable } from "../../../io/Serializable.ts";
import { Number } from "../../../lang/Number.ts";
import { LongBinaryOperator } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator } from "../../function/LongUnaryOperator.ts";

/** A variable that holds a `long`. With one thread, every step is atomic. */
export class AtomicLong extends Number {
  constructor(private value: long = 0n) {
    super();
  }

  get(): long {
    return this.value;
  }

  set(value: long): void {
    this.value = value;
  }

  getAndSet(value: long): long {
    const old = this.get();
    this.set(value);
    return old;
  }

  compareAndSet(expected: long, value: long): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: long, value: long): long {
    return this.get() === expected ? this.getAndSet(value) : this.get();
  }

  lazySet(value: long): void {
    this.set(value);
  }

  setPlain(value: long): void {
    this.set(value);
  }

  setOpaque(value: long): void {
    this.set(value);
  }

  setRelease(value: long): void {
    this.set(value);
  }

  getPlain(): long {
    return this.get();
  }

  getOpaque(): long {
    return this.get();
  }

  getAcquire(): long {
    return this.get();
  }

  weakCompareAndSet(expected: long, value: long): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: long, value: long): boolean {
    return this.compareAndSet(expected, value);
  }

  getAndUpdate(change: LongUnaryOperator): long {
    return this.getAndSet(change.applyAsLong(this.get()));
  }

  updateAndGet(change: LongUnaryOperator): long {
    this.set(change.applyAsLong(this.get()));
    return this.get();
  }

  getAndAccumulate(operand: long, combine: LongBinaryOperator): long {
    return this.getAndSet(combine.applyAsLong(this.get(), operand));
  }

  accumulateAndGet(operand: long, combine: LongBinaryOperator): long {
    this.set(combine.applyAsLong(this.get(), operand));
    return this.get();
  }

  getAndAdd(delta: long): long {
    return this.getAndSet(this.get() + delta);
  }

  addAndGet(delta: long): long {
    return this.getAndAdd(delta) + delta;
  }

  getAndIncrement(): long {
    return this.getAndAdd(1n);
  }

  getAndDecrement(): long {
    return this.getAndAdd(-1n);
  }

  incrementAndGet(): long {
    return this.addAndGet(1n);
  }

  decrementAndGet(): long {
    return this.addAndGet(-1n);
  }

  intValue(): int {
    return int(this.value);
  }

  longValue(): long {
    return this.value;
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

  compareAndExchangeAcquire(expected: long, value: long): long {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: long, value: long): long {
    return this.compareAndExchange(expected, value);
  }

  weakCompareAndSetAcquire(expected: long, value: long): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: long, value: long): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: long, value: long): boolean {
    return this.compareAndSet(expected, value);
  }
}
export interface AtomicLong extends Serializable {}

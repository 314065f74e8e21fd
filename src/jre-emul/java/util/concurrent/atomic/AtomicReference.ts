import { Serializable } from "../../../io/Serializable.ts";
import { BinaryOperator } from "../../function/BinaryOperator.ts";
import { UnaryOperator } from "../../function/UnaryOperator.ts";

/** A variable that holds a reference. With one thread, every step is atomic. */
export class AtomicReference<V> {
  constructor(private value: V = null!) {}

  get(): V {
    return this.value;
  }

  set(value: V): void {
    this.value = value;
  }

  getAndSet(value: V): V {
    const old = this.get();
    this.set(value);
    return old;
  }

  compareAndSet(expected: V, value: V): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: V, value: V): V {
    return this.get() === expected ? this.getAndSet(value) : this.get();
  }

  lazySet(value: V): void {
    this.set(value);
  }

  setPlain(value: V): void {
    this.set(value);
  }

  setOpaque(value: V): void {
    this.set(value);
  }

  setRelease(value: V): void {
    this.set(value);
  }

  getPlain(): V {
    return this.get();
  }

  getOpaque(): V {
    return this.get();
  }

  getAcquire(): V {
    return this.get();
  }

  weakCompareAndSet(expected: V, value: V): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: V, value: V): boolean {
    return this.compareAndSet(expected, value);
  }

  getAndUpdate(change: UnaryOperator<V>): V {
    return this.getAndSet(change.apply(this.get()));
  }

  updateAndGet(change: UnaryOperator<V>): V {
    this.set(change.apply(this.get()));
    return this.get();
  }

  getAndAccumulate(operand: V, combine: BinaryOperator<V>): V {
    return this.getAndSet(combine.apply(this.get(), operand));
  }

  accumulateAndGet(operand: V, combine: BinaryOperator<V>): V {
    this.set(combine.apply(this.get(), operand));
    return this.get();
  }

  toString(): string {
    return `${this.value}`;
  }

  compareAndExchangeAcquire(expected: V, value: V): V {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: V, value: V): V {
    return this.compareAndExchange(expected, value);
  }

  weakCompareAndSetAcquire(expected: V, value: V): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: V, value: V): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: V, value: V): boolean {
    return this.compareAndSet(expected, value);
  }
}
export interface AtomicReference<V> extends Serializable {}

import { Serializable } from "../../../io/Serializable.ts";

/** A variable that holds a `boolean`. With one thread, every step is atomic. */
export class AtomicBoolean {
  constructor(private value: boolean = false) {}

  get(): boolean {
    return this.value;
  }

  set(value: boolean): void {
    this.value = value;
  }

  getAndSet(value: boolean): boolean {
    const old = this.get();
    this.set(value);
    return old;
  }

  compareAndSet(expected: boolean, value: boolean): boolean {
    return this.compareAndExchange(expected, value) === expected;
  }

  compareAndExchange(expected: boolean, value: boolean): boolean {
    return this.get() === expected ? this.getAndSet(value) : this.get();
  }

  lazySet(value: boolean): void {
    this.set(value);
  }

  setPlain(value: boolean): void {
    this.set(value);
  }

  setOpaque(value: boolean): void {
    this.set(value);
  }

  setRelease(value: boolean): void {
    this.set(value);
  }

  getPlain(): boolean {
    return this.get();
  }

  getOpaque(): boolean {
    return this.get();
  }

  getAcquire(): boolean {
    return this.get();
  }

  weakCompareAndSet(expected: boolean, value: boolean): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetPlain(expected: boolean, value: boolean): boolean {
    return this.compareAndSet(expected, value);
  }

  toString(): string {
    return `${this.value}`;
  }

  compareAndExchangeAcquire(expected: boolean, value: boolean): boolean {
    return this.compareAndExchange(expected, value);
  }

  compareAndExchangeRelease(expected: boolean, value: boolean): boolean {
    return this.compareAndExchange(expected, value);
  }

  weakCompareAndSetAcquire(expected: boolean, value: boolean): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetRelease(expected: boolean, value: boolean): boolean {
    return this.compareAndSet(expected, value);
  }

  weakCompareAndSetVolatile(expected: boolean, value: boolean): boolean {
    return this.compareAndSet(expected, value);
  }
}
export interface AtomicBoolean extends Serializable {}

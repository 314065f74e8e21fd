import { checkArrayIndex, checkArraySize } from "../../../../gwtc/lang/bounds.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { System } from "../../../lang/System.ts";
import { Arrays } from "../../Arrays.ts";
import { BinaryOperator } from "../../function/BinaryOperator.ts";
import { UnaryOperator } from "../../function/UnaryOperator.ts";

/** An array of references. With one thread, every step is atomic. */
export class AtomicReferenceArray<V> {
  private readonly items: Object[];

  constructor(length: int) {
    checkArraySize(length);
    this.items = newArray<Object>(length);
  }

  new$copy(items: V[]): void {
    thisConstructor(items.length);
    System.arraycopy(items, 0, this.items, 0, items.length);
  }

  length(): int {
    return this.items.length;
  }

  get(index: int): V {
    checkArrayIndex(index, this.items.length);
    return this.items[index] as V;
  }

  set(index: int, value: V): void {
    checkArrayIndex(index, this.items.length);
    this.items[index] = value as Object;
  }

  getAndSet(index: int, value: V): V {
    const old = this.get(index);
    this.set(index, value);
    return old;
  }

  compareAndSet(index: int, expected: V, value: V): boolean {
    return this.compareAndExchange(index, expected, value) === expected;
  }

  compareAndExchange(index: int, expected: V, value: V): V {
    return this.get(index) === expected ? this.getAndSet(index, value) : this.get(index);
  }

  lazySet(index: int, value: V): void {
    this.set(index, value);
  }

  setPlain(index: int, value: V): void {
    this.set(index, value);
  }

  setOpaque(index: int, value: V): void {
    this.set(index, value);
  }

  setRelease(index: int, value: V): void {
    this.set(index, value);
  }

  getPlain(index: int): V {
    return this.get(index);
  }

  getOpaque(index: int): V {
    return this.get(index);
  }

  getAcquire(index: int): V {
    return this.get(index);
  }

  weakCompareAndSet(index: int, expected: V, value: V): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetPlain(index: int, expected: V, value: V): boolean {
    return this.compareAndSet(index, expected, value);
  }

  getAndUpdate(index: int, change: UnaryOperator<V>): V {
    return this.getAndSet(index, change.apply(this.get(index)));
  }

  updateAndGet(index: int, change: UnaryOperator<V>): V {
    this.set(index, change.apply(this.get(index)));
    return this.get(index);
  }

  getAndAccumulate(index: int, operand: V, combine: BinaryOperator<V>): V {
    return this.getAndSet(index, combine.apply(this.get(index), operand));
  }

  accumulateAndGet(index: int, operand: V, combine: BinaryOperator<V>): V {
    this.set(index, combine.apply(this.get(index), operand));
    return this.get(index);
  }

  toString(): string {
    return Arrays.toString$of(this.items);
  }

  compareAndExchangeAcquire(index: int, expected: V, value: V): V {
    return this.compareAndExchange(index, expected, value);
  }

  compareAndExchangeRelease(index: int, expected: V, value: V): V {
    return this.compareAndExchange(index, expected, value);
  }

  weakCompareAndSetAcquire(index: int, expected: V, value: V): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetRelease(index: int, expected: V, value: V): boolean {
    return this.compareAndSet(index, expected, value);
  }

  weakCompareAndSetVolatile(index: int, expected: V, value: V): boolean {
    return this.compareAndSet(index, expected, value);
  }
}
export interface AtomicReferenceArray<V> extends Serializable {}

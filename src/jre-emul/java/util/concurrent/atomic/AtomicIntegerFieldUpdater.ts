import { readField, updatedField, writeField } from "../../../../gwtc/concurrent/updated-fields.ts";
import { Class } from "../../../lang/Class.ts";
import { Integer } from "../../../lang/Integer.ts";
import { Field } from "../../../lang/reflect/Field.ts";
import { IntBinaryOperator } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator } from "../../function/IntUnaryOperator.ts";

/** Changes a volatile `int` field of any object of a class. */
export abstract class AtomicIntegerFieldUpdater<T> {
  protected constructor() {}

  static newUpdater<U>(owner: Class<U>, name: string): AtomicIntegerFieldUpdater<U> {
    return new Updater<U>(updatedField(owner, name, classOf<int>()));
  }

  abstract get(holder: T): int;
  abstract set(holder: T, value: int): void;

  lazySet(holder: T, value: int): void {
    this.set(holder, value);
  }

  compareAndSet(holder: T, expected: int, value: int): boolean {
    if (this.get(holder) !== expected) return false;
    this.set(holder, value);
    return true;
  }

  weakCompareAndSet(holder: T, expected: int, value: int): boolean {
    return this.compareAndSet(holder, expected, value);
  }

  getAndSet(holder: T, value: int): int {
    const old = this.get(holder);
    this.set(holder, value);
    return old;
  }

  getAndAdd(holder: T, delta: int): int {
    return this.getAndSet(holder, this.get(holder) + delta);
  }

  addAndGet(holder: T, delta: int): int {
    return this.getAndAdd(holder, delta) + delta;
  }

  getAndIncrement(holder: T): int {
    return this.getAndAdd(holder, 1);
  }

  getAndDecrement(holder: T): int {
    return this.getAndAdd(holder, -1);
  }

  incrementAndGet(holder: T): int {
    return this.addAndGet(holder, 1);
  }

  decrementAndGet(holder: T): int {
    return this.addAndGet(holder, -1);
  }

  getAndUpdate(holder: T, change: IntUnaryOperator): int {
    return this.getAndSet(holder, change.applyAsInt(this.get(holder)));
  }

  updateAndGet(holder: T, change: IntUnaryOperator): int {
    this.getAndUpdate(holder, change);
    return this.get(holder);
  }

  getAndAccumulate(holder: T, operand: int, combine: IntBinaryOperator): int {
    return this.getAndSet(holder, combine.applyAsInt(this.get(holder), operand));
  }

  accumulateAndGet(holder: T, operand: int, combine: IntBinaryOperator): int {
    this.getAndAccumulate(holder, operand, combine);
    return this.get(holder);
  }
}

class Updater<T> extends AtomicIntegerFieldUpdater<T> {
  constructor(private readonly field: Field) {
    super();
  }

  get(holder: T): int {
    return (readField(this.field, holder) as Integer).intValue();
  }

  set(holder: T, value: int): void {
    writeField(this.field, holder, Integer.valueOf(value));
  }
}

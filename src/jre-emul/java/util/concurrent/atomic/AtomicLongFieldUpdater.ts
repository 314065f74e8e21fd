import { readField, updatedField, writeField } from "../../../../gwtc/concurrent/updated-fields.ts";
import { Class } from "../../../lang/Class.ts";
import { Long } from "../../../lang/Long.ts";
import { Field } from "../../../lang/reflect/Field.ts";
import { LongBinaryOperator } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator } from "../../function/LongUnaryOperator.ts";

/** Changes a volatile `long` field of any object of a class. */
export abstract class AtomicLongFieldUpdater<T> {
  protected constructor() {}

  static newUpdater<U>(owner: Class<U>, name: string): AtomicLongFieldUpdater<U> {
    return new Updater<U>(updatedField(owner, name, classOf<long>()));
  }

  abstract get(holder: T): long;
  abstract set(holder: T, value: long): void;

  lazySet(holder: T, value: long): void {
    this.set(holder, value);
  }

  compareAndSet(holder: T, expected: long, value: long): boolean {
    if (this.get(holder) !== expected) return false;
    this.set(holder, value);
    return true;
  }

  weakCompareAndSet(holder: T, expected: long, value: long): boolean {
    return this.compareAndSet(holder, expected, value);
  }

  getAndSet(holder: T, value: long): long {
    const old = this.get(holder);
    this.set(holder, value);
    return old;
  }

  getAndAdd(holder: T, delta: long): long {
    return this.getAndSet(holder, this.get(holder) + delta);
  }

  addAndGet(holder: T, delta: long): long {
    return this.getAndAdd(holder, delta) + delta;
  }

  getAndIncrement(holder: T): long {
    return this.getAndAdd(holder, 1n);
  }

  getAndDecrement(holder: T): long {
    return this.getAndAdd(holder, -1n);
  }

  incrementAndGet(holder: T): long {
    return this.addAndGet(holder, 1n);
  }

  decrementAndGet(holder: T): long {
    return this.addAndGet(holder, -1n);
  }

  getAndUpdate(holder: T, change: LongUnaryOperator): long {
    return this.getAndSet(holder, change.applyAsLong(this.get(holder)));
  }

  updateAndGet(holder: T, change: LongUnaryOperator): long {
    this.getAndUpdate(holder, change);
    return this.get(holder);
  }

  getAndAccumulate(holder: T, operand: long, combine: LongBinaryOperator): long {
    return this.getAndSet(holder, combine.applyAsLong(this.get(holder), operand));
  }

  accumulateAndGet(holder: T, operand: long, combine: LongBinaryOperator): long {
    this.getAndAccumulate(holder, operand, combine);
    return this.get(holder);
  }
}

class Updater<T> extends AtomicLongFieldUpdater<T> {
  constructor(private readonly field: Field) {
    super();
  }

  get(holder: T): long {
    return (readField(this.field, holder) as Long).longValue();
  }

  set(holder: T, value: long): void {
    writeField(this.field, holder, Long.valueOf(value));
  }
}

import { readField, updatedField, writeField } from "../../../../gwtc/concurrent/updated-fields.ts";
import { Class } from "../../../lang/Class.ts";
import { Field } from "../../../lang/reflect/Field.ts";
import { BinaryOperator } from "../../function/BinaryOperator.ts";
import { UnaryOperator } from "../../function/UnaryOperator.ts";

/** Changes a volatile reference field of any object of a class. */
export abstract class AtomicReferenceFieldUpdater<T, V> {
  protected constructor() {}

  static newUpdater<U, W>(owner: Class<U>, type: Class<W>, name: string): AtomicReferenceFieldUpdater<U, W> {
    return new Updater<U, W>(updatedField(owner, name, type));
  }

  abstract get(holder: T): V;
  abstract set(holder: T, value: V): void;

  lazySet(holder: T, value: V): void {
    this.set(holder, value);
  }

  compareAndSet(holder: T, expected: V, value: V): boolean {
    if (this.get(holder) !== expected) return false;
    this.set(holder, value);
    return true;
  }

  weakCompareAndSet(holder: T, expected: V, value: V): boolean {
    return this.compareAndSet(holder, expected, value);
  }

  getAndSet(holder: T, value: V): V {
    const old = this.get(holder);
    this.set(holder, value);
    return old;
  }

  getAndUpdate(holder: T, change: UnaryOperator<V>): V {
    return this.getAndSet(holder, change.apply(this.get(holder)));
  }

  updateAndGet(holder: T, change: UnaryOperator<V>): V {
    this.getAndUpdate(holder, change);
    return this.get(holder);
  }

  getAndAccumulate(holder: T, operand: V, combine: BinaryOperator<V>): V {
    return this.getAndSet(holder, combine.apply(this.get(holder), operand));
  }

  accumulateAndGet(holder: T, operand: V, combine: BinaryOperator<V>): V {
    this.getAndAccumulate(holder, operand, combine);
    return this.get(holder);
  }
}

class Updater<T, V> extends AtomicReferenceFieldUpdater<T, V> {
  constructor(private readonly field: Field) {
    super();
  }

  get(holder: T): V {
    return readField(this.field, holder) as V;
  }

  set(holder: T, value: V): void {
    writeField(this.field, holder, value);
  }
}

import { checkArrayIndex } from "../../../../gwtc/lang/bounds.ts";

/** A reference and a stamp that change together. */
export class AtomicStampedReference<V> {
  constructor(
    private value: V,
    private stamp: int,
  ) {}

  getReference(): V {
    return this.value;
  }

  getStamp(): int {
    return this.stamp;
  }

  get(holder: int[]): V {
    checkArrayIndex(0, holder.length);
    holder[0] = this.stamp;
    return this.value;
  }

  set(value: V, stamp: int): void {
    this.value = value;
    this.stamp = stamp;
  }

  compareAndSet(expected: V, value: V, expectedStamp: int, stamp: int): boolean {
    if (this.value !== expected || this.stamp !== expectedStamp) return false;
    this.set(value, stamp);
    return true;
  }

  weakCompareAndSet(expected: V, value: V, expectedStamp: int, stamp: int): boolean {
    return this.compareAndSet(expected, value, expectedStamp, stamp);
  }

  attemptStamp(expected: V, stamp: int): boolean {
    return this.compareAndSet(expected, expected, this.stamp, stamp);
  }
}

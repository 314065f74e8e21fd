import { checkArrayIndex } from "../../../../gwtc/lang/bounds.ts";

/** A reference and a mark that change together. */
export class AtomicMarkableReference<V> {
  constructor(
    private value: V,
    private mark: boolean,
  ) {}

  getReference(): V {
    return this.value;
  }

  isMarked(): boolean {
    return this.mark;
  }

  get(holder: boolean[]): V {
    checkArrayIndex(0, holder.length);
    holder[0] = this.mark;
    return this.value;
  }

  set(value: V, mark: boolean): void {
    this.value = value;
    this.mark = mark;
  }

  compareAndSet(expected: V, value: V, expectedMark: boolean, mark: boolean): boolean {
    if (this.value !== expected || this.mark !== expectedMark) return false;
    this.set(value, mark);
    return true;
  }

  weakCompareAndSet(expected: V, value: V, expectedMark: boolean, mark: boolean): boolean {
    return this.compareAndSet(expected, value, expectedMark, mark);
  }

  attemptMark(expected: V, mark: boolean): boolean {
    return this.compareAndSet(expected, expected, this.mark, mark);
  }
}

import { toFixedText } from "../../gwtc/lang/fixed-text.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { IntConsumer } from "./function/IntConsumer.ts";

/** The count, sum and extremes of `int` values. */
export class IntSummaryStatistics {
  private count: long = 0n;
  private sum: long = 0n;
  private min: int = Integer.MAX_VALUE;
  private max: int = Integer.MIN_VALUE;

  constructor() {}

  new$of(count: long, min: int, max: int, sum: long): void {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    this.include(count, min, max, sum);
  }

  accept(value: int): void {
    this.include(1n, int(value), int(value), long(value));
  }

  combine(other: IntSummaryStatistics): void {
    this.include(other.count, other.min, other.max, other.sum);
  }

  /** @final */
  getCount(): long {
    return this.count;
  }

  /** @final */
  getSum(): long {
    return this.sum;
  }

  /** @final */
  getMin(): int {
    return this.min;
  }

  /** @final */
  getMax(): int {
    return this.max;
  }

  /** @final */
  getAverage(): double {
    return this.count > 0 ? double(this.sum) / double(this.count) : 0;
  }

  toString(): string {
    return `${Type.of(this).simpleName()}{count=${this.count}, sum=${this.sum}, min=${this.min}, average=${toFixedText(this.getAverage(), 6)}, max=${this.max}}`;
  }

  private include(count: long, min: int, max: int, sum: long): void {
    this.count += count;
    this.sum += sum;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }
}
export interface IntSummaryStatistics extends IntConsumer {}

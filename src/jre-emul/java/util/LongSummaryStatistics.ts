import { toFixedText } from "../../gwtc/lang/fixed-text.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { LongConsumer } from "./function/LongConsumer.ts";

/** The count, sum and extremes of `long` values. */
export class LongSummaryStatistics {
  declare andThen: LongConsumer["andThen"] & IntConsumer["andThen"];
  private count: long = 0n;
  private sum: long = 0n;
  private min: long = Long.MAX_VALUE;
  private max: long = Long.MIN_VALUE;

  constructor() {}

  new$of(count: long, min: long, max: long, sum: long): void {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    this.include(count, min, max, sum);
  }

  accept(value: int | long): void {
    this.include(1n, long(value), long(value), long(value));
  }

  combine(other: LongSummaryStatistics): void {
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
  getMin(): long {
    return this.min;
  }

  /** @final */
  getMax(): long {
    return this.max;
  }

  /** @final */
  getAverage(): double {
    return this.count > 0 ? double(this.sum) / double(this.count) : 0;
  }

  toString(): string {
    return `${Type.of(this).simpleName()}{count=${this.count}, sum=${this.sum}, min=${this.min}, average=${toFixedText(this.getAverage(), 6)}, max=${this.max}}`;
  }

  private include(count: long, min: long, max: long, sum: long): void {
    this.count += count;
    this.sum += sum;
    this.min = Math.min$long(this.min, min);
    this.max = Math.max$long(this.max, max);
  }
}
export interface LongSummaryStatistics extends LongConsumer, IntConsumer {}

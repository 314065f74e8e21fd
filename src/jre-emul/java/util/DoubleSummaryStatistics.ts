import { toFixedText } from "../../gwtc/lang/fixed-text.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";

/** The count, sum and extremes of `double` values. The sum is Kahan's compensated one. */
export class DoubleSummaryStatistics {
  private count: long = 0n;
  private sum: double = 0;
  private excess: double = 0;
  /** Compensation turns an infinite sum into NaN; this one stays infinite. */
  private plainSum: double = 0;
  private min: double = Double.POSITIVE_INFINITY;
  private max: double = Double.NEGATIVE_INFINITY;

  constructor() {}

  new$of(count: long, min: double, max: double, sum: double): void {
    if (count < 0) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    if (Double.isNaN$of(min) !== Double.isNaN$of(max) || Double.isNaN$of(min) !== Double.isNaN$of(sum))
      throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
    this.include(count, min, max, sum);
    this.addToSum(sum);
  }

  accept(value: double): void {
    this.include(1n, value, value, value);
    this.addToSum(value);
  }

  combine(other: DoubleSummaryStatistics): void {
    this.include(other.count, other.min, other.max, other.plainSum);
    this.addToSum(other.sum);
    this.addToSum(-other.excess);
  }

  /** @final */
  getCount(): long {
    return this.count;
  }

  /** @final */
  getSum(): double {
    const total = this.sum - this.excess;
    return total !== total && Double.isInfinite$of(this.plainSum) ? this.plainSum : total;
  }

  /** @final */
  getMin(): double {
    return this.min;
  }

  /** @final */
  getMax(): double {
    return this.max;
  }

  /** @final */
  getAverage(): double {
    return this.count > 0 ? this.getSum() / double(this.count) : 0;
  }

  toString(): string {
    const sum = toFixedText(this.getSum(), 6);
    const average = toFixedText(this.getAverage(), 6);
    return `${Type.of(this).simpleName()}{count=${this.count}, sum=${sum}, min=${toFixedText(this.min, 6)}, average=${average}, max=${toFixedText(this.max, 6)}}`;
  }

  private include(count: long, min: double, max: double, sum: double): void {
    this.count += count;
    this.plainSum += sum;
    this.min = Math.min(this.min, min);
    this.max = Math.max(this.max, max);
  }

  private addToSum(value: double): void {
    const corrected = value - this.excess;
    const total = this.sum + corrected;
    this.excess = total - this.sum - corrected;
    this.sum = total;
  }
}
export interface DoubleSummaryStatistics extends DoubleConsumer {}

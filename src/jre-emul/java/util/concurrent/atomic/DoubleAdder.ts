import { Serializable } from "../../../io/Serializable.ts";
import { Number } from "../../../lang/Number.ts";

/** A running sum. */
export class DoubleAdder extends Number {
  private total: double = 0.0;

  add(value: double): void {
    this.total += value;
  }

  sum(): double {
    return this.total;
  }

  reset(): void {
    this.total = 0.0;
  }

  sumThenReset(): double {
    const sum = this.total;
    this.reset();
    return sum;
  }

  intValue(): int {
    return int(this.total);
  }

  longValue(): long {
    return long(this.total);
  }

  floatValue(): float {
    return float(this.total);
  }

  doubleValue(): double {
    return this.total;
  }

  toString(): string {
    return `${this.total}`;
  }
}
export interface DoubleAdder extends Serializable {}

import { Serializable } from "../../../io/Serializable.ts";
import { Number } from "../../../lang/Number.ts";

/** A running sum. */
export class LongAdder extends Number {
  private total: long = 0n;

  add(value: long): void {
    this.total += value;
  }

  increment(): void {
    this.add(1n);
  }

  decrement(): void {
    this.add(-1n);
  }

  sum(): long {
    return this.total;
  }

  reset(): void {
    this.total = 0n;
  }

  sumThenReset(): long {
    const sum = this.total;
    this.reset();
    return sum;
  }

  intValue(): int {
    return int(this.total);
  }

  longValue(): long {
    return this.total;
  }

  floatValue(): float {
    return float(this.total);
  }

  doubleValue(): double {
    return double(this.total);
  }

  toString(): string {
    return `${this.total}`;
  }
}
export interface LongAdder extends Serializable {}

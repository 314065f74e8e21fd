import { Number } from "../../../lang/Number.ts";
import { LongBinaryOperator } from "../../function/LongBinaryOperator.ts";

/** A running `long` that a function combines with each new value. */
export class LongAccumulator extends Number {
  private value: long;

  constructor(
    private readonly combine: LongBinaryOperator,
    private readonly identity: long,
  ) {
    super();
    this.value = identity;
  }

  accumulate(operand: long): void {
    this.value = this.combine.applyAsLong(this.value, operand);
  }

  get(): long {
    return this.value;
  }

  reset(): void {
    this.value = this.identity;
  }

  getThenReset(): long {
    const old = this.value;
    this.value = this.identity;
    return old;
  }

  intValue(): int {
    return int(this.value);
  }

  longValue(): long {
    return this.value;
  }

  floatValue(): float {
    return float(this.value);
  }

  doubleValue(): double {
    return double(this.value);
  }

  toString(): string {
    return `${this.value}`;
  }
}

import { Number } from "../../../lang/Number.ts";
import { DoubleBinaryOperator } from "../../function/DoubleBinaryOperator.ts";

/** A running `double` that a function combines with each new value. */
export class DoubleAccumulator extends Number {
  private value: double;

  constructor(
    private readonly combine: DoubleBinaryOperator,
    private readonly identity: double,
  ) {
    super();
    this.value = identity;
  }

  accumulate(operand: double): void {
    this.value = this.combine.applyAsDouble(this.value, operand);
  }

  get(): double {
    return this.value;
  }

  reset(): void {
    this.value = this.identity;
  }

  getThenReset(): double {
    const old = this.value;
    this.value = this.identity;
    return old;
  }

  intValue(): int {
    return int(this.value);
  }

  longValue(): long {
    return long(this.value);
  }

  floatValue(): float {
    return float(this.value);
  }

  doubleValue(): double {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }
}

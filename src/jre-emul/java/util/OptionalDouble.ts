import { Double } from "../lang/Double.ts";
import { Runnable } from "../lang/Runnable.ts";
import { Throwable } from "../lang/Throwable.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { DoubleSupplier } from "./function/DoubleSupplier.ts";
import { Supplier } from "./function/Supplier.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { DoubleStream } from "./stream/DoubleStream.ts";

/**
 * A `double`, or nothing.
 * @final
 */
export class OptionalDouble {
  /** @internal */
  constructor(
    private readonly present: boolean,
    private readonly value: double,
  ) {}

  static empty(): OptionalDouble {
    return EMPTY;
  }

  static of(value: double): OptionalDouble {
    return new OptionalDouble(true, value);
  }

  isPresent(): boolean {
    return this.present;
  }

  isEmpty(): boolean {
    return !this.present;
  }

  getAsDouble(): double {
    if (!this.present) throw new NoSuchElementException("No value present");
    return this.value;
  }

  ifPresent(action: DoubleConsumer): void {
    if (this.present) action.accept(this.value);
  }

  ifPresentOrElse(action: DoubleConsumer, otherwise: Runnable): void {
    if (this.present) action.accept(this.value);
    else otherwise.run();
  }

  orElse(fallback: double): double {
    return this.present ? this.value : fallback;
  }

  orElseGet(supplier: DoubleSupplier): double {
    return this.present ? this.value : supplier.getAsDouble();
  }

  orElseThrow(): double {
    return this.getAsDouble();
  }

  /** @throws X */
  orElseThrow$made<X extends Throwable>(supplier: Supplier<Extends<X>>): double {
    if (!this.present) throw supplier.get();
    return this.value;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OptionalDouble &&
      (other as OptionalDouble).present === this.present &&
      Double.compare((other as OptionalDouble).value, this.value) === 0
    );
  }

  hashCode(): int {
    return Double.hashCode$of(this.value);
  }

  toString(): string {
    return this.present ? `OptionalDouble[${this.value}]` : "OptionalDouble.empty";
  }

  stream(): DoubleStream {
    return this.present ? DoubleStream.of(this.value) : DoubleStream.empty();
  }
}

const EMPTY: OptionalDouble = new OptionalDouble(false, 0);

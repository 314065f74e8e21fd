import { Integer } from "../lang/Integer.ts";
import { Runnable } from "../lang/Runnable.ts";
import { Throwable } from "../lang/Throwable.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { IntSupplier } from "./function/IntSupplier.ts";
import { Supplier } from "./function/Supplier.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { IntStream } from "./stream/IntStream.ts";

/**
 * An `int`, or nothing.
 * @final
 */
export class OptionalInt {
  /** @internal */
  constructor(
    private readonly present: boolean,
    private readonly value: int,
  ) {}

  static empty(): OptionalInt {
    return EMPTY;
  }

  static of(value: int): OptionalInt {
    return new OptionalInt(true, value);
  }

  isPresent(): boolean {
    return this.present;
  }

  isEmpty(): boolean {
    return !this.present;
  }

  getAsInt(): int {
    if (!this.present) throw new NoSuchElementException("No value present");
    return this.value;
  }

  ifPresent(action: IntConsumer): void {
    if (this.present) action.accept(this.value);
  }

  ifPresentOrElse(action: IntConsumer, otherwise: Runnable): void {
    if (this.present) action.accept(this.value);
    else otherwise.run();
  }

  orElse(fallback: int): int {
    return this.present ? this.value : fallback;
  }

  orElseGet(supplier: IntSupplier): int {
    return this.present ? this.value : supplier.getAsInt();
  }

  orElseThrow(): int {
    return this.getAsInt();
  }

  /** @throws X */
  orElseThrow$made<X extends Throwable>(supplier: Supplier<Extends<X>>): int {
    if (!this.present) throw supplier.get();
    return this.value;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OptionalInt &&
      (other as OptionalInt).present === this.present &&
      Integer.compare((other as OptionalInt).value, this.value) === 0
    );
  }

  hashCode(): int {
    return Integer.hashCode$of(this.value);
  }

  toString(): string {
    return this.present ? `OptionalInt[${this.value}]` : "OptionalInt.empty";
  }

  stream(): IntStream {
    return this.present ? IntStream.of(this.value) : IntStream.empty();
  }
}

const EMPTY: OptionalInt = new OptionalInt(false, 0);

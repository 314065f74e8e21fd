import { Long } from "../lang/Long.ts";
import { Runnable } from "../lang/Runnable.ts";
import { Throwable } from "../lang/Throwable.ts";
import { LongConsumer } from "./function/LongConsumer.ts";
import { LongSupplier } from "./function/LongSupplier.ts";
import { Supplier } from "./function/Supplier.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { LongStream } from "./stream/LongStream.ts";

/**
 * A `long`, or nothing.
 * @final
 */
export class OptionalLong {
  /** @internal */
  constructor(
    private readonly present: boolean,
    private readonly value: long,
  ) {}

  static empty(): OptionalLong {
    return EMPTY;
  }

  static of(value: long): OptionalLong {
    return new OptionalLong(true, value);
  }

  isPresent(): boolean {
    return this.present;
  }

  isEmpty(): boolean {
    return !this.present;
  }

  getAsLong(): long {
    if (!this.present) throw new NoSuchElementException("No value present");
    return this.value;
  }

  ifPresent(action: LongConsumer): void {
    if (this.present) action.accept(this.value);
  }

  ifPresentOrElse(action: LongConsumer, otherwise: Runnable): void {
    if (this.present) action.accept(this.value);
    else otherwise.run();
  }

  orElse(fallback: long): long {
    return this.present ? this.value : fallback;
  }

  orElseGet(supplier: LongSupplier): long {
    return this.present ? this.value : supplier.getAsLong();
  }

  orElseThrow(): long {
    return this.getAsLong();
  }

  /** @throws X */
  orElseThrow$made<X extends Throwable>(supplier: Supplier<Extends<X>>): long {
    if (!this.present) throw supplier.get();
    return this.value;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof OptionalLong &&
      (other as OptionalLong).present === this.present &&
      Long.compare((other as OptionalLong).value, this.value) === 0
    );
  }

  hashCode(): int {
    return Long.hashCode$of(this.value);
  }

  toString(): string {
    return this.present ? `OptionalLong[${this.value}]` : "OptionalLong.empty";
  }

  stream(): LongStream {
    return this.present ? LongStream.of(this.value) : LongStream.empty();
  }
}

const EMPTY: OptionalLong = new OptionalLong(false, 0n);

import { Runnable } from "../lang/Runnable.ts";
import { Throwable } from "../lang/Throwable.ts";
import { Consumer } from "./function/Consumer.ts";
import { Function } from "./function/Function.ts";
import { Predicate } from "./function/Predicate.ts";
import { Supplier } from "./function/Supplier.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Objects } from "./Objects.ts";
import { Stream } from "./stream/Stream.ts";

/**
 * A value, or nothing.
 * @final
 */
export class Optional<T> {
  /** @internal */
  constructor(private readonly value: T | null) {}

  static empty<T>(): Optional<T> {
    return EMPTY as Optional<unknown> as Optional<T>;
  }

  static of<T>(value: T): Optional<T> {
    return new Optional<T>(Objects.requireNonNull(value));
  }

  static ofNullable<T>(value: T | null): Optional<T> {
    return value === null ? Optional.empty<T>() : new Optional<T>(value);
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): T {
    if (this.value === null) throw new NoSuchElementException("No value present");
    return this.value;
  }

  ifPresent(action: Consumer<Super<T>>): void {
    if (this.value !== null) action.accept(this.value);
  }

  ifPresentOrElse(action: Consumer<Super<T>>, otherwise: Runnable): void {
    if (this.value !== null) action.accept(this.value);
    else otherwise.run();
  }

  filter(filter: Predicate<Super<T>>): Optional<T> {
    Objects.requireNonNull(filter);
    return this.value === null || filter.test(this.value) ? this : Optional.empty<T>();
  }

  map<U>(mapper: Function<Super<T>, Extends<U>>): Optional<U> {
    Objects.requireNonNull(mapper);
    return Optional.ofNullable<U>(this.value === null ? null : mapper.apply(this.value));
  }

  flatMap<U>(mapper: Function<Super<T>, Extends<Optional<Extends<U>>>>): Optional<U> {
    Objects.requireNonNull(mapper);
    return this.value === null ? Optional.empty<U>() : Objects.requireNonNull(mapper.apply(this.value) as Optional<U>);
  }

  or(supplier: Supplier<Extends<Optional<Extends<T>>>>): Optional<T> {
    Objects.requireNonNull(supplier);
    return this.value !== null ? this : Objects.requireNonNull(supplier.get() as Optional<T>);
  }

  orElse(fallback: T): T {
    return this.value !== null ? this.value : fallback;
  }

  orElseGet(supplier: Supplier<Extends<T>>): T {
    return this.value !== null ? this.value : supplier.get();
  }

  orElseThrow(): T {
    return this.get();
  }

  /** @throws X */
  orElseThrow$made<X extends Throwable>(supplier: Supplier<Extends<X>>): T {
    if (this.value === null) throw supplier.get();
    return this.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && Objects.equals$of(this.value, (other as Optional<T>).value);
  }

  hashCode(): int {
    return Objects.hashCode$of(this.value);
  }

  toString(): string {
    return this.value === null ? "Optional.empty" : `Optional[${this.value}]`;
  }

  stream(): Stream<T> {
    return Stream.ofNullable<T>(this.value);
  }
}

const EMPTY: Optional<Object> = new Optional<Object>(null);

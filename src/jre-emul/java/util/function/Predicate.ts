import { Objects } from "../Objects.ts";

/**
 * A test of one value.
 * @interface
 */
export abstract class Predicate<T> {
  abstract test(value: T): boolean;

  and(other: Predicate<Super<T>>): Predicate<T> {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) && other.test(value));
  }

  or(other: Predicate<Super<T>>): Predicate<T> {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) || other.test(value));
  }

  negate(): Predicate<T> {
    return lambda((value) => !this.test(value));
  }

  static isEqual<T>(target: unknown): Predicate<T> {
    return lambda((value) => (target === null ? value === null : target!.equals(value)));
  }

  static not<T>(target: Predicate<Super<T>>): Predicate<T> {
    return target.negate() as Predicate<T>;
  }
}

import { Objects } from "../Objects.ts";

/**
 * A test of two values.
 * @interface
 */
export abstract class BiPredicate<T, U> {
  abstract test(first: T, second: U): boolean;

  and(other: BiPredicate<Super<T>, Super<U>>): BiPredicate<T, U> {
    Objects.requireNonNull(other);
    return lambda((first, second) => this.test(first, second) && other.test(first, second));
  }

  or(other: BiPredicate<Super<T>, Super<U>>): BiPredicate<T, U> {
    Objects.requireNonNull(other);
    return lambda((first, second) => this.test(first, second) || other.test(first, second));
  }

  negate(): BiPredicate<T, U> {
    return lambda((first, second) => !this.test(first, second));
  }
}

import { Objects } from "../Objects.ts";

/**
 * A test of a `double`.
 * @interface
 */
export abstract class DoublePredicate {
  abstract test(value: double): boolean;

  and(other: DoublePredicate): DoublePredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) && other.test(value));
  }

  or(other: DoublePredicate): DoublePredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) || other.test(value));
  }

  negate(): DoublePredicate {
    return lambda((value) => !this.test(value));
  }
}

import { Objects } from "../Objects.ts";

/**
 * A test of an `int`.
 * @interface
 */
export abstract class IntPredicate {
  abstract test(value: int): boolean;

  and(other: IntPredicate): IntPredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) && other.test(value));
  }

  or(other: IntPredicate): IntPredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) || other.test(value));
  }

  negate(): IntPredicate {
    return lambda((value) => !this.test(value));
  }
}

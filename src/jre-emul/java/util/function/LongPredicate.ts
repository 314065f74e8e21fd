import { Objects } from "../Objects.ts";

/**
 * A test of a `long`.
 * @interface
 */
export abstract class LongPredicate {
  abstract test(value: long): boolean;

  and(other: LongPredicate): LongPredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) && other.test(value));
  }

  or(other: LongPredicate): LongPredicate {
    Objects.requireNonNull(other);
    return lambda((value) => this.test(value) || other.test(value));
  }

  negate(): LongPredicate {
    return lambda((value) => !this.test(value));
  }
}

import { Objects } from "../Objects.ts";

/**
 * A function from `long` to `long`.
 * @interface
 */
export abstract class LongUnaryOperator {
  abstract applyAsLong(value: long): long;

  compose(before: LongUnaryOperator): LongUnaryOperator {
    Objects.requireNonNull(before);
    return lambda((value) => this.applyAsLong(before.applyAsLong(value)));
  }

  andThen(after: LongUnaryOperator): LongUnaryOperator {
    Objects.requireNonNull(after);
    return lambda((value) => after.applyAsLong(this.applyAsLong(value)));
  }

  static identity(): LongUnaryOperator {
    return lambda((value) => value);
  }
}

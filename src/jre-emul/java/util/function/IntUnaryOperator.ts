import { Objects } from "../Objects.ts";

/**
 * A function from `int` to `int`.
 * @interface
 */
export abstract class IntUnaryOperator {
  abstract applyAsInt(value: int): int;

  compose(before: IntUnaryOperator): IntUnaryOperator {
    Objects.requireNonNull(before);
    return lambda((value) => this.applyAsInt(before.applyAsInt(value)));
  }

  andThen(after: IntUnaryOperator): IntUnaryOperator {
    Objects.requireNonNull(after);
    return lambda((value) => after.applyAsInt(this.applyAsInt(value)));
  }

  static identity(): IntUnaryOperator {
    return lambda((value) => value);
  }
}

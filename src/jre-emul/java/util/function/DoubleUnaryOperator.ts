import { Objects } from "../Objects.ts";

/**
 * A function from `double` to `double`.
 * @interface
 */
export abstract class DoubleUnaryOperator {
  abstract applyAsDouble(value: double): double;

  compose(before: DoubleUnaryOperator): DoubleUnaryOperator {
    Objects.requireNonNull(before);
    return lambda((value) => this.applyAsDouble(before.applyAsDouble(value)));
  }

  andThen(after: DoubleUnaryOperator): DoubleUnaryOperator {
    Objects.requireNonNull(after);
    return lambda((value) => after.applyAsDouble(this.applyAsDouble(value)));
  }

  static identity(): DoubleUnaryOperator {
    return lambda((value) => value);
  }
}

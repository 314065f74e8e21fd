/**
 * A function from `double` to `int`.
 * @interface
 */
export abstract class DoubleToIntFunction {
  abstract applyAsInt(value: double): int;
}

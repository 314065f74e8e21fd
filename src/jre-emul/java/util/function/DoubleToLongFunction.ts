/**
 * A function from `double` to `long`.
 * @interface
 */
export abstract class DoubleToLongFunction {
  abstract applyAsLong(value: double): long;
}

/**
 * A function from `long` to `double`.
 * @interface
 */
export abstract class LongToDoubleFunction {
  abstract applyAsDouble(value: long): double;
}

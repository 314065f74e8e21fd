/**
 * A function from `int` to `double`.
 * @interface
 */
export abstract class IntToDoubleFunction {
  abstract applyAsDouble(value: int): double;
}

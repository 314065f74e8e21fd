/**
 * A function from `int` to `long`.
 * @interface
 */
export abstract class IntToLongFunction {
  abstract applyAsLong(value: int): long;
}

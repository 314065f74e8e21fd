/**
 * A function that combines two `int` values.
 * @interface
 */
export abstract class IntBinaryOperator {
  abstract applyAsInt(left: int, right: int): int;
}

/**
 * A function that combines two `long` values.
 * @interface
 */
export abstract class LongBinaryOperator {
  abstract applyAsLong(left: long, right: long): long;
}

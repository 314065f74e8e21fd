/**
 * A function that combines two `double` values.
 * @interface
 */
export abstract class DoubleBinaryOperator {
  abstract applyAsDouble(left: double, right: double): double;
}

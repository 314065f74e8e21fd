/**
 * A function of two values that gives an `int`.
 * @interface
 */
export abstract class ToIntBiFunction<T, U> {
  abstract applyAsInt(first: T, second: U): int;
}

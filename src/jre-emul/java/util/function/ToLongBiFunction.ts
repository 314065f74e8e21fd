/**
 * A function of two values that gives a `long`.
 * @interface
 */
export abstract class ToLongBiFunction<T, U> {
  abstract applyAsLong(first: T, second: U): long;
}

/**
 * A function that gives a `long`.
 * @interface
 */
export abstract class ToLongFunction<T> {
  abstract applyAsLong(value: T): long;
}

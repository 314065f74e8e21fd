/**
 * A function that gives an `int`.
 * @interface
 */
export abstract class ToIntFunction<T> {
  abstract applyAsInt(value: T): int;
}

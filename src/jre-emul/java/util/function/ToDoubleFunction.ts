/**
 * A function that gives a `double`.
 * @interface
 */
export abstract class ToDoubleFunction<T> {
  abstract applyAsDouble(value: T): double;
}

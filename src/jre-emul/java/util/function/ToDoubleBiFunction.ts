/**
 * A function of two values that gives a `double`.
 * @interface
 */
export abstract class ToDoubleBiFunction<T, U> {
  abstract applyAsDouble(first: T, second: U): double;
}

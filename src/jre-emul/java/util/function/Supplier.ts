/**
 * A source of values.
 * @interface
 */
export abstract class Supplier<T> {
  abstract get(): T;
}

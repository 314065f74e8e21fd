/**
 * A type with a natural order.
 * @interface
 */
export abstract class Comparable<T> {
  abstract compareTo(other: T): int;
}

import { Objects } from "../Objects.ts";

/**
 * A function of one value.
 * @interface
 */
export abstract class Function<T, R> {
  abstract apply(value: T): R;

  compose<V>(before: Function<Super<V>, Extends<T>>): Function<V, R> {
    Objects.requireNonNull(before);
    return lambda((value) => this.apply(before.apply(value)));
  }

  andThen<V>(after: Function<Super<R>, Extends<V>>): Function<T, V> {
    Objects.requireNonNull(after);
    return lambda((value) => after.apply(this.apply(value)));
  }

  static identity<T>(): Function<T, T> {
    return lambda((value) => value);
  }
}

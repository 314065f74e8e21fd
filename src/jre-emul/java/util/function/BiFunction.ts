import { Objects } from "../Objects.ts";
import { Function } from "./Function.ts";

/**
 * A function of two values.
 * @interface
 */
export abstract class BiFunction<T, U, R> {
  abstract apply(first: T, second: U): R;

  andThen<V>(after: Function<Super<R>, Extends<V>>): BiFunction<T, U, V> {
    Objects.requireNonNull(after);
    return lambda((first, second) => after.apply(this.apply(first, second)));
  }
}

import { Objects } from "../Objects.ts";

/**
 * An action on one value.
 * @interface
 */
export abstract class Consumer<T> {
  abstract accept(value: T): void;

  andThen(after: Consumer<Super<T>>): Consumer<T> {
    Objects.requireNonNull(after);
    return lambda((value) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

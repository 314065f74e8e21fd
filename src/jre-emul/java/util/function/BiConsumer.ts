import { Objects } from "../Objects.ts";

/**
 * An action on two values.
 * @interface
 */
export abstract class BiConsumer<T, U> {
  abstract accept(first: T, second: U): void;

  andThen(after: BiConsumer<Super<T>, Super<U>>): BiConsumer<T, U> {
    Objects.requireNonNull(after);
    return lambda((first, second) => {
      this.accept(first, second);
      after.accept(first, second);
    });
  }
}

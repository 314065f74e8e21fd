import { Objects } from "../Objects.ts";

/**
 * An action on a `double`.
 * @interface
 */
export abstract class DoubleConsumer {
  abstract accept(value: double): void;

  andThen(after: DoubleConsumer): DoubleConsumer {
    Objects.requireNonNull(after);
    return lambda((value) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

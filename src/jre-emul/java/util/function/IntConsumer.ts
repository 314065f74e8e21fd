import { Objects } from "../Objects.ts";

/**
 * An action on an `int`.
 * @interface
 */
export abstract class IntConsumer {
  abstract accept(value: int): void;

  andThen(after: IntConsumer): IntConsumer {
    Objects.requireNonNull(after);
    return lambda((value) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

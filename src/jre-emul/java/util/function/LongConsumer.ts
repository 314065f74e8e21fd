import { Objects } from "../Objects.ts";

/**
 * An action on a `long`.
 * @interface
 */
export abstract class LongConsumer {
  abstract accept(value: long): void;

  andThen(after: LongConsumer): LongConsumer {
    Objects.requireNonNull(after);
    return lambda((value) => {
      this.accept(value);
      after.accept(value);
    });
  }
}

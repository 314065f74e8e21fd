/**
 * A source of `int` values.
 * @interface
 */
export abstract class IntSupplier {
  abstract getAsInt(): int;
}

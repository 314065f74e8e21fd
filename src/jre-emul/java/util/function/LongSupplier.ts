/**
 * A source of `long` values.
 * @interface
 */
export abstract class LongSupplier {
  abstract getAsLong(): long;
}

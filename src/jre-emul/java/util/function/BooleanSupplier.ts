/**
 * A source of `boolean` values.
 * @interface
 */
export abstract class BooleanSupplier {
  abstract getAsBoolean(): boolean;
}

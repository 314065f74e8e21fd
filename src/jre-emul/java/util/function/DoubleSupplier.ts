/**
 * A source of `double` values.
 * @interface
 */
export abstract class DoubleSupplier {
  abstract getAsDouble(): double;
}

/**
 * A function of a `double`.
 * @interface
 */
export abstract class DoubleFunction<R> {
  abstract apply(value: double): R;
}

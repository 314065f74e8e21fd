/**
 * A function of an `int`.
 * @interface
 */
export abstract class IntFunction<R> {
  abstract apply(value: int): R;
}

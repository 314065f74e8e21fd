/**
 * A function of a `long`.
 * @interface
 */
export abstract class LongFunction<R> {
  abstract apply(value: long): R;
}

/**
 * A function from `long` to `int`.
 * @interface
 */
export abstract class LongToIntFunction {
  abstract applyAsInt(value: long): int;
}

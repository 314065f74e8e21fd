import { Function } from "./Function.ts";

/**
 * A function from a type to itself.
 * @interface
 */
export abstract class UnaryOperator<T> {
  static identity<T>(): UnaryOperator<T> {
    return lambda((value) => value);
  }
}
export interface UnaryOperator<T> extends Function<T, T> {}

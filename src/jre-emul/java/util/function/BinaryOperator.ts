import { Comparator } from "../Comparator.ts";
import { Objects } from "../Objects.ts";
import { BiFunction } from "./BiFunction.ts";

/**
 * A function that combines two values of one type.
 * @interface
 */
export abstract class BinaryOperator<T> {
  static minBy<T>(order: Comparator<Super<T>>): BinaryOperator<T> {
    Objects.requireNonNull(order);
    return lambda((a, b) => (order.compare(a, b) <= 0 ? a : b));
  }

  static maxBy<T>(order: Comparator<Super<T>>): BinaryOperator<T> {
    Objects.requireNonNull(order);
    return lambda((a, b) => (order.compare(a, b) >= 0 ? a : b));
  }
}
export interface BinaryOperator<T> extends BiFunction<T, T, T> {}

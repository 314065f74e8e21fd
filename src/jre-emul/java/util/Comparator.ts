import { compareNaturally, orderOrNatural, reverseOf, SerializableOrder, withNulls } from "../../gwtc/util/orders.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Function } from "./function/Function.ts";
import { ToDoubleFunction } from "./function/ToDoubleFunction.ts";
import { ToIntFunction } from "./function/ToIntFunction.ts";
import { ToLongFunction } from "./function/ToLongFunction.ts";
import { Objects } from "./Objects.ts";

/**
 * An order of values.
 * @interface
 */
export abstract class Comparator<T> {
  abstract compare(a: T, b: T): int;

  reversed(): Comparator<T> {
    return reverseOf(this);
  }

  thenComparing(other: Comparator<Super<T>>): Comparator<T> {
    Objects.requireNonNull(other);
    return lambda<SerializableOrder<T>>((a, b) => {
      const order = this.compare(a, b);
      return order !== 0 ? order : other.compare(a, b);
    });
  }

  thenComparing$key<U extends Comparable<Super<U>>>(key: Function<Super<T>, Extends<U>>): Comparator<T> {
    return this.thenComparing(Comparator.comparing<T, U>(key));
  }

  thenComparing$keyBy<U>(key: Function<Super<T>, Extends<U>>, order: Comparator<Super<U>>): Comparator<T> {
    return this.thenComparing(Comparator.comparing$by<T, U>(key, order));
  }

  thenComparingInt(key: ToIntFunction<Super<T>>): Comparator<T> {
    return this.thenComparing(Comparator.comparingInt<T>(key));
  }

  thenComparingLong(key: ToLongFunction<Super<T>>): Comparator<T> {
    return this.thenComparing(Comparator.comparingLong<T>(key));
  }

  thenComparingDouble(key: ToDoubleFunction<Super<T>>): Comparator<T> {
    return this.thenComparing(Comparator.comparingDouble<T>(key));
  }

  static naturalOrder<T extends Comparable<Super<T>>>(): Comparator<T> {
    return orderOrNatural<T>(null);
  }

  static reverseOrder<T extends Comparable<Super<T>>>(): Comparator<T> {
    return reverseOf<T>(null);
  }

  static nullsFirst<T>(order: Comparator<Super<T>> | null): Comparator<T> {
    return withNulls<T>(order, -1);
  }

  static nullsLast<T>(order: Comparator<Super<T>> | null): Comparator<T> {
    return withNulls<T>(order, 1);
  }

  static comparing<T, U extends Comparable<Super<U>>>(key: Function<Super<T>, Extends<U>>): Comparator<T> {
    Objects.requireNonNull(key);
    return lambda<SerializableOrder<T>>((a, b) => compareNaturally(key.apply(a), key.apply(b)));
  }

  static comparing$by<T, U>(key: Function<Super<T>, Extends<U>>, order: Comparator<Super<U>>): Comparator<T> {
    Objects.requireNonNull(key);
    Objects.requireNonNull(order);
    return lambda<SerializableOrder<T>>((a, b) => order.compare(key.apply(a), key.apply(b)));
  }

  static comparingInt<T>(key: ToIntFunction<Super<T>>): Comparator<T> {
    Objects.requireNonNull(key);
    return lambda<SerializableOrder<T>>((a, b) => Integer.compare(key.applyAsInt(a), key.applyAsInt(b)));
  }

  static comparingLong<T>(key: ToLongFunction<Super<T>>): Comparator<T> {
    Objects.requireNonNull(key);
    return lambda<SerializableOrder<T>>((a, b) => Long.compare(key.applyAsLong(a), key.applyAsLong(b)));
  }

  static comparingDouble<T>(key: ToDoubleFunction<Super<T>>): Comparator<T> {
    Objects.requireNonNull(key);
    return lambda<SerializableOrder<T>>((a, b) => Double.compare(key.applyAsDouble(a), key.applyAsDouble(b)));
  }
}

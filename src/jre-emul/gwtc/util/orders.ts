/** The natural order and its relatives. Wherever the JDK takes a comparator, null stands for the natural order. */

import { Serializable } from "../../java/io/Serializable.ts";
import { Comparable } from "../../java/lang/Comparable.ts";
import { Comparator } from "../../java/util/Comparator.ts";

export function compareNaturally(a: unknown, b: unknown): int {
  return cast<Comparable<Object>>(a).compareTo(b!);
}

export function orderOrNatural<T>(order: Comparator<Super<T>> | null): Comparator<T> {
  return order === null ? (NATURAL as Comparator<unknown> as Comparator<T>) : (order as Comparator<T>);
}

export function reverseOf<T>(order: Comparator<T> | null): Comparator<T> {
  if (order === null || order === (NATURAL as unknown)) return REVERSE as Comparator<unknown> as Comparator<T>;
  return is<ReversedOrder<unknown>>(order) ? (order as ReversedOrder<T>).forward : new ReversedOrder<T>(order);
}

export function withNulls<T>(order: Comparator<Super<T>> | null, nullSign: int): Comparator<T> {
  return lambda<SerializableOrder<T>>((a, b) => {
    if (a === null) return b === null ? 0 : nullSign;
    if (b === null) return -nullSign;
    return order === null ? 0 : order.compare(a, b);
  });
}

/**
 * The comparators that the JDK makes are serializable.
 * @interface
 */
export abstract class SerializableOrder<T> {}
export interface SerializableOrder<T> extends Comparator<T>, Serializable {}

class NaturalOrder {
  compare(a: Object, b: Object): int {
    return compareNaturally(a, b);
  }
}
interface NaturalOrder extends Comparator<Object>, Serializable {}

class ReversedOrder<T> {
  constructor(readonly forward: Comparator<T>) {}

  compare(a: T, b: T): int {
    return this.forward.compare(b, a);
  }

  equals(other: unknown): boolean {
    return other instanceof ReversedOrder && this.forward.equals((other as ReversedOrder<T>).forward);
  }

  hashCode(): int {
    return ~this.forward.hashCode();
  }
}
interface ReversedOrder<T> extends Comparator<T>, Serializable {}

const NATURAL: Comparator<Object> = new NaturalOrder();
const REVERSE: Comparator<Object> = new ReversedOrder<Object>(NATURAL);

import { requireIndex, requireRange, requireSpan } from "../../gwtc/lang/bounds.ts";
import { Type } from "../../gwtc/runtime/Type.ts";
import { deepEquals } from "../../gwtc/util/deep-arrays.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Integer } from "../lang/Integer.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { System } from "../lang/System.ts";
import { Comparator } from "./Comparator.ts";
import { Supplier } from "./function/Supplier.ts";

/**
 * Operations on objects that may be null.
 * @final
 */
export class Objects {
  private constructor() {}

  static equals$of(a: unknown, b: unknown): boolean {
    return a === b || (a !== null && a!.equals(b));
  }

  static hashCode$of(value: unknown): int {
    return value === null ? 0 : value!.hashCode();
  }

  static hash(...values: unknown[]): int {
    if (values === null) return 0;
    let hash = 1;
    for (const value of values) hash = 31 * hash + Objects.hashCode$of(value);
    return hash;
  }

  static toString$of(value: unknown, fallback: string = "null"): string {
    return value === null ? fallback : value!.toString();
  }

  static toIdentityString(value: unknown): string {
    return `${Type.of(Objects.requireNonNull(value)).name()}@${Integer.toHexString(System.identityHashCode(value))}`;
  }

  static compare<T>(a: T, b: T, order: Comparator<Super<T>>): int {
    return a === b ? 0 : order.compare(a, b);
  }

  static isNull(value: unknown): boolean {
    return value === null;
  }

  static nonNull(value: unknown): boolean {
    return value !== null;
  }

  static requireNonNull<T>(value: T | null): T {
    if (value === null) throw new NullPointerException();
    return value;
  }

  /** For where the JDK simply uses the value, so that its exception has a message. It compiles to a plain null check. */
  static _dereference<T>(value: T | null): T {
    return Objects.requireNonNull$message(value, "null was used");
  }

  static requireNonNull$message<T>(value: T | null, message: string): T {
    if (value === null) throw new NullPointerException(message);
    return value;
  }

  static requireNonNull$supplied<T>(value: T | null, message: Supplier<string> | null): T {
    if (value === null) throw new NullPointerException(message === null ? null : message.get());
    return value;
  }

  static requireNonNullElse<T>(value: T | null, fallback: T): T {
    return value !== null ? value : Objects.requireNonNull$message(fallback, "defaultObj");
  }

  static requireNonNullElseGet<T>(value: T | null, supplier: Supplier<Extends<T>>): T {
    if (value !== null) return value;
    const fallback: T = Objects.requireNonNull$message(supplier, "supplier").get();
    return Objects.requireNonNull$message(fallback, "supplier.get()");
  }

  static checkIndex(index: int, length: int): int {
    requireIndex(index, length);
    return index;
  }

  static checkFromToIndex(from: int, to: int, length: int): int {
    requireRange(from, to, length);
    return from;
  }

  static checkFromIndexSize(from: int, size: int, length: int): int {
    requireSpan(from, size, length);
    return from;
  }

  static checkIndex$long(index: long, length: long): long {
    if (index < 0 || index >= length)
      throw new IndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
    return index;
  }

  static checkFromToIndex$long(from: long, to: long, length: long): long {
    if (from < 0 || from > to || to > length)
      throw new IndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${length}`);
    return from;
  }

  static checkFromIndexSize$long(from: long, size: long, length: long): long {
    if ((from | size | length) < 0 || size > length - from)
      throw new IndexOutOfBoundsException(`Range [${from}, ${from} + ${size}) out of bounds for length ${length}`);
    return from;
  }

  static deepEquals(a: unknown, b: unknown): boolean {
    return deepEquals(a, b);
  }
}

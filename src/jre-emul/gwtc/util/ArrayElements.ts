import { Boolean } from "../../java/lang/Boolean.ts";
import { Byte } from "../../java/lang/Byte.ts";
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Short } from "../../java/lang/Short.ts";
import { Objects } from "../../java/util/Objects.ts";
import { storeChecked } from "../lang/array-copy.ts";
import { compareNaturally } from "./orders.ts";

/** What `Arrays` needs to know of each type of element. Java's overload rules pick among the `$$` variants. */
export class ArrayElements {
  static compare(a: unknown, b: unknown): int {
    return compareNaturally(a, b);
  }

  static compare$$narrow<P extends byte | short | char>(a: P, b: P): int {
    return a - b;
  }

  static compare$$int(a: int, b: int): int {
    return Integer.compare(a, b);
  }

  static compare$$long(a: long, b: long): int {
    return Long.compare(a, b);
  }

  static compare$$double(a: double, b: double): int {
    return Double.compare(a, b);
  }

  static compare$$boolean(a: boolean, b: boolean): int {
    return Boolean.compare(a, b);
  }

  static compareUnsigned<P extends long | int>(a: P, b: P): int {
    return Long.compareUnsigned(long(a), long(b));
  }

  static compareUnsigned$$byte(a: byte, b: byte): int {
    return Byte.compareUnsigned(a, b);
  }

  static compareUnsigned$$short(a: short, b: short): int {
    return Short.compareUnsigned(a, b);
  }

  static isSame(a: unknown, b: unknown): boolean {
    return Objects.equals$of(a, b);
  }

  static isSame$$exact<P extends boolean | int | long>(a: P, b: P): boolean {
    return a === b;
  }

  static isSame$$double(a: double, b: double): boolean {
    return pure<boolean>`Object.is(${a}, ${b})`;
  }

  static hash(value: unknown): int {
    return Objects.hashCode$of(value);
  }

  static hash$$int(value: int): int {
    return value;
  }

  static hash$$long(value: long): int {
    return Long.hashCode$of(value);
  }

  static hash$$float(value: float): int {
    return Float.hashCode$of(value);
  }

  static hash$$double(value: double): int {
    return Double.hashCode$of(value);
  }

  static hash$$boolean(value: boolean): int {
    return Boolean.hashCode$of(value);
  }

  /** Stores a reference, for the sake of the check. */
  static checkStore(array: unknown, index: int, value: unknown): void {
    storeChecked(array as unknown[], index, value);
  }

  /** The compiler has already checked a primitive. */
  static checkStore$$primitive(array: unknown, index: int, value: boolean | long | double): void {}
}

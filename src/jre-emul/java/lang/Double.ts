import { doubleToText, parseFloating, toHexText } from "../../gwtc/lang/floating-text.ts";
import type { Class } from "./Class.ts";
import type { Comparable } from "./Comparable.ts";
import { Long } from "./Long.ts";
import { Math } from "./Math.ts";
import { Number } from "./Number.ts";

const scratch: unknown = reads<unknown>`new DataView(new ArrayBuffer(8))`;

/**
 * A boxed `double`, which is a JavaScript number.
 * @final
 */
export class Double extends Number {
  static readonly POSITIVE_INFINITY: double = 1.0 / 0.0;
  static readonly NEGATIVE_INFINITY: double = -1.0 / 0.0;
  static readonly NaN: double = 0.0 / 0.0;
  static readonly MAX_VALUE: double = 1.7976931348623157e308;
  static readonly MIN_NORMAL: double = 2.2250738585072014e-308;
  static readonly MIN_VALUE: double = 4.9e-324;
  static readonly MAX_EXPONENT: int = 1023;
  static readonly MIN_EXPONENT: int = -1022;
  static readonly PRECISION: int = 53;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;
  static readonly TYPE: Class<Double> = classOf<double>() as Class<unknown> as Class<Double>;

  static new$of(value: double): Double {
    return Double.valueOf(value);
  }

  static new$text(text: string): Double {
    return Double.valueOf$text(text);
  }

  static valueOf(value: double): Double {
    return pure<Double>`${value}`;
  }

  static valueOf$text(text: string): Double {
    return Double.valueOf(Double.parseDouble(text));
  }

  static parseDouble(text: string): double {
    return parseFloating(text, false);
  }

  static toString$of(value: double): string {
    return doubleToText(value);
  }

  static toHexString(value: double): string {
    return toHexText(value, Double.MIN_EXPONENT);
  }

  /** In GWT it also tells of the `undefined` that JSNI may give. */
  static isNaN$of(value: double): boolean {
    return intrinsic<boolean>("gwtSemantics") ? pure<boolean>`isNaN(${value})` : value !== value;
  }

  static isInfinite$of(value: double): boolean {
    return Math.abs(value) === Double.POSITIVE_INFINITY;
  }

  static isFinite(value: double): boolean {
    return pure<boolean>`isFinite(${value})`;
  }

  static doubleToLongBits(value: double): long {
    return value !== value ? 0x7ff8000000000000n : Double.doubleToRawLongBits(value);
  }

  static doubleToRawLongBits(value: double): long {
    return Long._ofHalves(Double._word(value, 0), Double._word(value, 4));
  }

  static longBitsToDouble(bits: long): double {
    return Double._ofWords(int(bits >> 32n), int(bits));
  }

  /** Both words are taken before the first is stored: computing one may use `scratch` too, and may be inlined here. */
  static _ofWords(high: int, low: int): double {
    return pure<double>`((s, h, l) => (s.setInt32(0, h), s.setInt32(4, l), s.getFloat64(0)))(${scratch}, ${high}, ${low})`;
  }

  /** The upper 32 bits at offset 0, and the lower at 4. */
  static _word(value: double, offset: int): int {
    return pure<int>`(${scratch}.setFloat64(0, ${value}), ${scratch}.getInt32(${offset}))`;
  }

  static hashCode$of(value: double): int {
    return value !== value ? 0x7ff80000 : Double._word(value, 0) ^ Double._word(value, 4);
  }

  static compare(a: double, b: double): int {
    if (a < b) return -1;
    if (a > b) return 1;
    if (pure<boolean>`Object.is(${a}, ${b})`) return 0;
    // What remains is one NaN, or the two zeros.
    return a !== a || (b === b && 1 / a > 0) ? 1 : -1;
  }

  static sum(a: double, b: double): double {
    return a + b;
  }

  static max(a: double, b: double): double {
    return Math.max(a, b);
  }

  static min(a: double, b: double): double {
    return Math.min(a, b);
  }

  isNaN(): boolean {
    return Double.isNaN$of(this.doubleValue());
  }

  isInfinite(): boolean {
    return Double.isInfinite$of(this.doubleValue());
  }

  intValue(): int {
    return int(this.doubleValue());
  }

  longValue(): long {
    return long(this.doubleValue());
  }

  floatValue(): float {
    return float(this.doubleValue());
  }

  doubleValue(): double {
    return pure<double>`${this}`;
  }

  compareTo(other: Double): int {
    return Double.compare(this.doubleValue(), other.doubleValue());
  }

  equals(other: unknown): boolean {
    return pure<boolean>`Object.is(${this}, ${other})`;
  }

  hashCode(): int {
    return Double.hashCode$of(this.doubleValue());
  }

  toString(): string {
    return doubleToText(this.doubleValue());
  }
}
export interface Double extends Comparable<Double> {}

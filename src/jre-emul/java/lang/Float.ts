import { floatToText, parseFloating, toHexText } from "../../gwtc/lang/floating-text.ts";

import { Class } from "./Class.ts";

import { Comparable } from "./Comparable.ts";

import { Double } from "./Double.ts";

import { Math } from "./Math.ts";

import { Number } from "./Number.ts";

const scratch: unknown = reads<unknown>`new DataView(new ArrayBuffer(4))`;

/**
 * A boxed `float`.
 * @final
 */
export class Float extends Number {
  static readonly POSITIVE_INFINITY: float = float(1.0 / 0.0);
  static readonly NEGATIVE_INFINITY: float = float(-1.0 / 0.0);
  static readonly NaN: float = float(0.0 / 0.0);
  static readonly MAX_VALUE: float = float(3.4028234663852886e38);
  static readonly MIN_NORMAL: float = float(1.1754943508222875e-38);
  static readonly MIN_VALUE: float = float(1.401298464324817e-45);
  static readonly MAX_EXPONENT: int = 127;
  static readonly MIN_EXPONENT: int = -126;
  static readonly PRECISION: int = 24;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;
  static readonly TYPE: Class<Float> = classOf<float>() as Class<unknown> as Class<Float>;

  constructor(private readonly value: float) {
    super();
  }

  new$narrowed(value: double): void {
    thisConstructor(float(value));
  }

  new$text(text: string): void {
    thisConstructor(Float.parseFloat(text));
  }

  static valueOf(value: float): Float {
    return new Float(value);
  }

  static valueOf$text(text: string): Float {
    return new Float(Float.parseFloat(text));
  }

  static parseFloat(text: string): float {
    return float(parseFloating(text, true));
  }

  static toString$of(value: float): string {
    return floatToText(value);
  }

  static toHexString(value: float): string {
    return toHexText(value, Float.MIN_EXPONENT);
  }

  static isNaN$of(value: float): boolean {
    return value !== value;
  }

  static isInfinite$of(value: float): boolean {
    return Double.isInfinite$of(value);
  }

  static isFinite(value: float): boolean {
    return Double.isFinite(value);
  }

  static floatToIntBits(value: float): int {
    return value !== value ? 0x7fc00000 : Float.floatToRawIntBits(value);
  }

  static floatToRawIntBits(value: float): int {
    return pure<int>`(${scratch}.setFloat32(0, ${value}), ${scratch}.getInt32(0))`;
  }

  static intBitsToFloat(bits: int): float {
    return pure<float>`(${scratch}.setInt32(0, ${bits}), ${scratch}.getFloat32(0))`;
  }

  static hashCode$of(value: float): int {
    return Float.floatToIntBits(value);
  }

  static compare(a: float, b: float): int {
    return Double.compare(a, b);
  }

  static sum(a: float, b: float): float {
    return a + b;
  }

  static max(a: float, b: float): float {
    return Math.max(a, b);
  }

  static min(a: float, b: float): float {
    return Math.min(a, b);
  }

  isNaN(): boolean {
    return Float.isNaN$of(this.value);
  }

  isInfinite(): boolean {
    return Float.isInfinite$of(this.value);
  }

  intValue(): int {
    return int(this.value);
  }

  longValue(): long {
    return long(this.value);
  }

  floatValue(): float {
    return this.value;
  }

  doubleValue(): double {
    return this.value;
  }

  compareTo(other: Float): int {
    return Float.compare(this.value, other.value);
  }

  equals(other: unknown): boolean {
    return other instanceof Float && pure<boolean>`Object.is(${this.value}, ${(other as Float).value})`;
  }

  hashCode(): int {
    return Float.floatToIntBits(this.value);
  }

  toString(): string {
    return floatToText(this.value);
  }

  static float16ToFloat(bits: short): float {
    const exponent = (bits >> 10) & 31;
    const fraction = bits & 1023;
    const sign = bits < 0 ? -1.0 : 1.0;
    if (exponent === 31) return fraction === 0 ? float(sign / 0) : Float.NaN;
    return float(sign * (exponent === 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25)));
  }

  static floatToFloat16(value: float): short {
    if (value !== value) return 0x7e00;
    const exponent = Math.max(Math.getExponent(value), -14);
    // A fraction that rounds up to the next power of two carries into the exponent.
    const bits = Math.min(0x7c00, (exponent + 14) * 1024.0 + Math.rint(Math.scalb(Math.abs(value), 10 - exponent)));
    return short(int(bits) | ((Float.floatToRawIntBits(value) >> 16) & 0x8000));
  }
}

export interface Float extends Comparable<Float> {}

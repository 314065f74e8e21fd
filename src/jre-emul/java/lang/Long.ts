import { TimeArgument } from "../../gwtc/format/arguments.ts";
import { ClockReading } from "../../gwtc/format/ClockReading.ts";
import { LocalClockReading } from "../../gwtc/format/LocalClockReading.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { checkRange } from "../../gwtc/lang/bounds.ts";
import {
  badNumber,
  parseLargeInteger,
  parseSmallInteger,
  prefixRadix,
  rejectMinus,
  withoutPrefix,
} from "../../gwtc/lang/parse-integer.ts";
import { ExactKey } from "../../gwtc/util/ExactKey.ts";
import { KeyGroup, TiedKeys } from "../../gwtc/util/KeyGroup.ts";
import { Character } from "./Character.ts";
import { CharSequence } from "./CharSequence.ts";
import { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { Integer } from "./Integer.ts";
import { Math } from "./Math.ts";
import { Number } from "./Number.ts";
import { NumberFormatException } from "./NumberFormatException.ts";
import { System } from "./System.ts";

const cache: (Long | null)[] = newArray<Long>(256);

/**
 * A boxed `long`.
 * @final
 */
export class Long extends Number {
  static readonly MIN_VALUE: long = -9223372036854775808n;
  static readonly MAX_VALUE: long = 9223372036854775807n;
  static readonly SIZE: int = 64;
  static readonly BYTES: int = 8;
  static readonly TYPE: Class<Long> = classOf<long>() as Class<unknown> as Class<Long>;

  constructor(private readonly value: long) {
    super();
  }

  new$text(text: string): void {
    thisConstructor(Long.parseLong(text));
  }

  static valueOf(value: long): Long {
    if (value < -128n || value > 127n) return new Long(value);
    const index = int(value) + 128;
    const box = cache[index];
    return box !== null ? box : (cache[index] = new Long(value));
  }

  static valueOf$text(text: string, radix: int = 10): Long {
    return Long.valueOf(Long.parseLong(text, radix));
  }

  static parseLong(text: string, radix: int = 10): long {
    const near = parseSmallInteger(text, radix);
    if (Math.abs(near) < 9e15) return long(near);
    if (Math.abs(near) > 1e19) throw badNumber(text, radix);
    const value = parseLargeInteger(text, radix);
    if (!value.fitsInLong()) throw badNumber(text, radix);
    return value.toLong();
  }

  static parseLong$range(text: CharSequence, start: int, end: int, radix: int): long {
    checkRange(start, end, text.length());
    return Long.parseLong(text.subSequence(start, end).toString(), radix);
  }

  static parseUnsignedLong(text: string, radix: int = 10): long {
    rejectMinus(text);
    const value = parseLargeInteger(text, radix);
    if (value.shiftLeft(-64).sign() !== 0)
      throw new NumberFormatException(`String value ${text} exceeds range of unsigned long.`);
    return value.toLong();
  }

  static parseUnsignedLong$range(text: CharSequence, start: int, end: int, radix: int): long {
    checkRange(start, end, text.length());
    return Long.parseUnsignedLong(text.subSequence(start, end).toString(), radix);
  }

  static decode(text: string): Long {
    const radix = prefixRadix(text);
    return Long.valueOf$text(withoutPrefix(text), radix);
  }

  static toString$of(value: long): string {
    return `${value}`;
  }

  static toString$radix(value: long, radix: int): string {
    return JsBigInt.of(value).toText(Character._radixOrTen(radix));
  }

  static toUnsignedString(value: long, radix: int = 10): string {
    return JsBigInt.ofUnsigned(value).toText(Character._radixOrTen(radix));
  }

  static toHexString(value: long): string {
    return Long.toUnsignedString(value, 16);
  }

  static toOctalString(value: long): string {
    return Long.toUnsignedString(value, 8);
  }

  static toBinaryString(value: long): string {
    return Long.toUnsignedString(value, 2);
  }

  static hashCode$of(value: long): int {
    return int(value) ^ high(value);
  }

  static compare(a: long, b: long): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static compareUnsigned(a: long, b: long): int {
    return Long.compare(a ^ Long.MIN_VALUE, b ^ Long.MIN_VALUE);
  }

  static divideUnsigned(a: long, b: long): long {
    Math._checkDivisor(b === 0n);
    return JsBigInt.ofUnsigned(a).divide(JsBigInt.ofUnsigned(b)).toLong();
  }

  static remainderUnsigned(a: long, b: long): long {
    return a - Long.divideUnsigned(a, b) * b;
  }

  static signum(value: long): int {
    return Long.compare(value, 0n);
  }

  static sum(a: long, b: long): long {
    return a + b;
  }

  static max(a: long, b: long): long {
    return Math.max$long(a, b);
  }

  static min(a: long, b: long): long {
    return Math.min$long(a, b);
  }

  static bitCount(value: long): int {
    return Integer.bitCount(high(value)) + Integer.bitCount(int(value));
  }

  static numberOfLeadingZeros(value: long): int {
    return high(value) === 0
      ? 32 + Integer.numberOfLeadingZeros(int(value))
      : Integer.numberOfLeadingZeros(high(value));
  }

  static numberOfTrailingZeros(value: long): int {
    return int(value) === 0
      ? 32 + Integer.numberOfTrailingZeros(high(value))
      : Integer.numberOfTrailingZeros(int(value));
  }

  static highestOneBit(value: long): long {
    return value === 0n ? 0n : 1n << long(63 - Long.numberOfLeadingZeros(value));
  }

  static lowestOneBit(value: long): long {
    return value & -value;
  }

  static rotateLeft(value: long, distance: int): long {
    return (value << long(distance)) | ushr(value, 64 - distance);
  }

  static rotateRight(value: long, distance: int): long {
    return Long.rotateLeft(value, -distance);
  }

  static reverse(value: long): long {
    return Long._ofHalves(Integer.reverse(int(value)), Integer.reverse(high(value)));
  }

  static reverseBytes(value: long): long {
    return Long._ofHalves(Integer.reverseBytes(int(value)), Integer.reverseBytes(high(value)));
  }

  static compress(value: long, mask: long): long {
    let result = 0n;
    for (let rest = mask, bit = 1n; rest !== 0n; rest &= rest - 1n, bit <<= 1n) {
      if ((value & rest & -rest) !== 0n) result |= bit;
    }
    return result;
  }

  static expand(value: long, mask: long): long {
    let result = 0n;
    for (let rest = mask, bit = 1n; rest !== 0n; rest &= rest - 1n, bit <<= 1n) {
      if ((value & bit) !== 0n) result |= rest & -rest;
    }
    return result;
  }

  static _ofHalves(upper: int, lower: int): long {
    return (long(upper) << 32n) | Integer.toUnsignedLong(lower);
  }

  intValue(): int {
    return int(this.value);
  }

  longValue(): long {
    return this.value;
  }

  floatValue(): float {
    return float(this.value);
  }

  doubleValue(): double {
    return double(this.value);
  }

  _placeIn(group: KeyGroup<Object, Object>): TiedKeys<Object, Object> | null {
    return null;
  }

  compareTo(other: Long): int {
    return Long.compare(this.value, other.value);
  }

  equals(other: unknown): boolean {
    return other instanceof Long && (other as Long).value === this.value;
  }

  hashCode(): int {
    return Long.hashCode$of(this.value);
  }

  toString(): string {
    return `${this.value}`;
  }

  static getLong(key: string | null, fallback: Long | null = null): Long | null {
    const text = key === null || key.isEmpty() ? null : System.getProperty(key);
    try {
      return text === null ? fallback : Long.decode(text);
    } catch (e) {
      if (!(e instanceof NumberFormatException)) throw e;
      return fallback;
    }
  }

  static getLong$orElse(key: string | null, fallback: long): Long | null {
    return Long.getLong(key, Long.valueOf(fallback));
  }

  _clockReading(): ClockReading {
    return new LocalClockReading(this.value);
  }
}

export interface Long extends Comparable<Long>, TimeArgument, ExactKey {}

function high(value: long): int {
  return int(value >> 32n);
}

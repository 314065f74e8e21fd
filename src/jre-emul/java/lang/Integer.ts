import { checkRange } from "../../gwtc/lang/bounds.ts";
import { isNoInteger } from "../../gwtc/lang/boxes.ts";
import {
  badNumber,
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
import { Long } from "./Long.ts";
import { Math } from "./Math.ts";
import { Number } from "./Number.ts";
import { NumberFormatException } from "./NumberFormatException.ts";
import { System } from "./System.ts";

const cache: (Integer | null)[] = newArray<Integer>(256);

/**
 * A boxed `int`.
 * @final
 */
export class Integer extends Number {
  static readonly MIN_VALUE: int = -2147483648;
  static readonly MAX_VALUE: int = 2147483647;
  static readonly SIZE: int = 32;
  static readonly BYTES: int = 4;
  static readonly TYPE: Class<Integer> = classOf<int>() as Class<unknown> as Class<Integer>;

  constructor(private readonly value: int) {
    super();
  }

  new$text(text: string): void {
    thisConstructor(Integer.parseInt(text));
  }

  static valueOf(value: int): Integer {
    if (intrinsic<boolean>("gwtSemantics") && isNoInteger(value)) return new Integer(value);
    if (value < -128 || value > 127) return new Integer(value);
    const box = cache[value + 128];
    return box !== null ? box : (cache[value + 128] = new Integer(value));
  }

  static valueOf$text(text: string, radix: int = 10): Integer {
    return Integer.valueOf(Integer.parseInt(text, radix));
  }

  static parseInt(text: string, radix: int = 10): int {
    const value = parseSmallInteger(text, radix);
    if (value !== int(value)) throw badNumber(text, radix);
    return int(value);
  }

  static parseInt$range(text: CharSequence, start: int, end: int, radix: int): int {
    checkRange(start, end, text.length());
    return Integer.parseInt(text.subSequence(start, end).toString(), radix);
  }

  static parseUnsignedInt(text: string, radix: int = 10): int {
    rejectMinus(text);
    const value = parseSmallInteger(text, radix);
    if (value > 4294967295.0) throw new NumberFormatException(`String value ${text} exceeds range of unsigned int.`);
    return pure<int>`${value} | 0`;
  }

  static parseUnsignedInt$range(text: CharSequence, start: int, end: int, radix: int): int {
    checkRange(start, end, text.length());
    return Integer.parseUnsignedInt(text.subSequence(start, end).toString(), radix);
  }

  static decode(text: string): Integer {
    const radix = prefixRadix(text);
    return Integer.valueOf$text(withoutPrefix(text), radix);
  }

  static toString$of(value: int): string {
    return `${value}`;
  }

  static toString$radix(value: int, radix: int): string {
    return pure<string>`${value}.toString(${Character._radixOrTen(radix)})`;
  }

  static toUnsignedString(value: int, radix: int = 10): string {
    return pure<string>`(${value} >>> 0).toString(${Character._radixOrTen(radix)})`;
  }

  static toHexString(value: int): string {
    return pure<string>`(${value} >>> 0).toString(16)`;
  }

  static toOctalString(value: int): string {
    return Integer.toUnsignedString(value, 8);
  }

  static toBinaryString(value: int): string {
    return Integer.toUnsignedString(value, 2);
  }

  static toUnsignedLong(value: int): long {
    return long(value) & 0xffffffffn;
  }

  static hashCode$of(value: int): int {
    return value;
  }

  static compare(a: int, b: int): int {
    return a < b ? -1 : a > b ? 1 : 0;
  }

  static compareUnsigned(a: int, b: int): int {
    return Integer.compare(a ^ Integer.MIN_VALUE, b ^ Integer.MIN_VALUE);
  }

  static divideUnsigned(a: int, b: int): int {
    Math._checkDivisor(b === 0);
    return pure<int>`(${a} >>> 0) / (${b} >>> 0) | 0`;
  }

  static remainderUnsigned(a: int, b: int): int {
    Math._checkDivisor(b === 0);
    return pure<int>`(${a} >>> 0) % (${b} >>> 0) | 0`;
  }

  static signum(value: int): int {
    return Integer.compare(value, 0);
  }

  static sum(a: int, b: int): int {
    return a + b;
  }

  static max(a: int, b: int): int {
    return Math.max(a, b);
  }

  static min(a: int, b: int): int {
    return Math.min(a, b);
  }

  static bitCount(value: int): int {
    let count = 0;
    for (let rest = value; rest !== 0; rest &= rest - 1) count++;
    return count;
  }

  static numberOfLeadingZeros(value: int): int {
    return pure<int>`Math.clz32(${value})`;
  }

  static numberOfTrailingZeros(value: int): int {
    return 32 - Integer.numberOfLeadingZeros(~value & (value - 1));
  }

  static highestOneBit(value: int): int {
    return value === 0 ? 0 : 1 << (31 - Integer.numberOfLeadingZeros(value));
  }

  static lowestOneBit(value: int): int {
    return value & -value;
  }

  static rotateLeft(value: int, distance: int): int {
    return (value << distance) | (value >>> (32 - distance));
  }

  static rotateRight(value: int, distance: int): int {
    return Integer.rotateLeft(value, -distance);
  }

  static reverse(value: int): int {
    let result = 0;
    for (let i = 0; i < 32; i++) result = (result << 1) | ((value >>> i) & 1);
    return result;
  }

  static reverseBytes(value: int): int {
    return Integer.rotateLeft(value & 0xff00ff00, 8) | Integer.rotateRight(value & 0x00ff00ff, 8);
  }

  static compress(value: int, mask: int): int {
    return int(Long.compress(long(value), Integer.toUnsignedLong(mask)));
  }

  static expand(value: int, mask: int): int {
    return int(Long.expand(long(value), Integer.toUnsignedLong(mask)));
  }

  intValue(): int {
    return this.value;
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

  _placeIn(group: KeyGroup<Object, Object>): TiedKeys<Object, Object> | null {
    return null;
  }

  compareTo(other: Integer): int {
    return Integer.compare(this.value, other.value);
  }

  equals(other: unknown): boolean {
    return other instanceof Integer && (other as Integer).value === this.value;
  }

  hashCode(): int {
    return this.value;
  }

  toString(): string {
    return `${this.value}`;
  }

  static getInteger(key: string | null, fallback: Integer | null = null): Integer | null {
    const text = key === null || key.isEmpty() ? null : System.getProperty(key);
    try {
      return text === null ? fallback : Integer.decode(text);
    } catch (e) {
      if (!(e instanceof NumberFormatException)) throw e;
      return fallback;
    }
  }

  static getInteger$orElse(key: string | null, fallback: int): Integer | null {
    return Integer.getInteger(key, Integer.valueOf(fallback));
  }
}

export interface Integer extends Comparable<Integer>, ExactKey {}

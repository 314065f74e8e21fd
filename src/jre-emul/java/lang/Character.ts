import { copyElements } from "../../gwtc/lang/array-copy.ts";
import { checkArrayIndex, checkRange, checkSpan } from "../../gwtc/lang/bounds.ts";
import { isNoInteger } from "../../gwtc/lang/boxes.ts";
import { CharacterProperties } from "../../gwtc/lang/CharacterProperties.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "./CharSequence.ts";
import { Class } from "./Class.ts";
import { Comparable } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import { Integer } from "./Integer.ts";
import { Math } from "./Math.ts";
import { String } from "./String.ts";

const cache: (Character | null)[] = newArray<Character>(128);

/**
 * A boxed `char`, and the rules of UTF-16.
 * @final
 */
export class Character extends CharacterProperties {
  static readonly MIN_RADIX: int = 2;
  static readonly MAX_RADIX: int = 36;
  static readonly MIN_VALUE: char = 0;
  static readonly MAX_VALUE: char = 0xffff;
  static readonly MIN_HIGH_SURROGATE: char = 0xd800;
  static readonly MAX_HIGH_SURROGATE: char = 0xdbff;
  static readonly MIN_LOW_SURROGATE: char = 0xdc00;
  static readonly MAX_LOW_SURROGATE: char = 0xdfff;
  static readonly MIN_SURROGATE: char = 0xd800;
  static readonly MAX_SURROGATE: char = 0xdfff;
  static readonly MIN_SUPPLEMENTARY_CODE_POINT: int = 0x10000;
  static readonly MIN_CODE_POINT: int = 0;
  static readonly MAX_CODE_POINT: int = 0x10ffff;
  static readonly SIZE: int = 16;
  static readonly BYTES: int = 2;
  static readonly TYPE: Class<Character> = classOf<char>() as Class<unknown> as Class<Character>;

  constructor(private readonly value: char) {
    super();
  }

  static valueOf(value: char): Character {
    if (intrinsic<boolean>("gwtSemantics") && isNoInteger(value)) return new Character(value);
    if (value > 127) return new Character(value);
    const box = cache[value];
    return box !== null ? box : (cache[value] = new Character(value));
  }

  static toString$of(value: char): string {
    return String.valueOf$char(value);
  }

  static toString$codePoint(codePoint: int): string {
    if (!Character.isValidCodePoint(codePoint))
      throw new IllegalArgumentException(
        `Not a valid Unicode code point: 0x${Integer.toHexString(codePoint).toUpperCase()}`,
      );
    return Character._text(codePoint);
  }

  /** The code point must be valid. */
  static _text(codePoint: int): string {
    return pure<string>`String.fromCodePoint(${codePoint})`;
  }

  static _radixOrTen(radix: int): int {
    return radix >= 2 && radix <= 36 ? radix : 10;
  }

  static hashCode$of(value: char): int {
    return value;
  }

  static compare(a: char, b: char): int {
    return a - b;
  }

  static reverseBytes(value: char): char {
    return char((value << 8) | (value >> 8));
  }

  static forDigit(digit: int, radix: int): char {
    if (digit < 0 || digit >= radix || radix < 2 || radix > 36) return 0;
    return char(digit < 10 ? char("0") + digit : char("a") + digit - 10);
  }

  static isValidCodePoint(codePoint: int): boolean {
    return codePoint >= 0 && codePoint <= 0x10ffff;
  }

  static isBmpCodePoint(codePoint: int): boolean {
    return codePoint >= 0 && codePoint <= 0xffff;
  }

  static isSupplementaryCodePoint(codePoint: int): boolean {
    return codePoint > 0xffff && codePoint <= 0x10ffff;
  }

  static isHighSurrogate(c: char): boolean {
    return (c & 0xfc00) === 0xd800;
  }

  static isLowSurrogate(c: char): boolean {
    return (c & 0xfc00) === 0xdc00;
  }

  static isSurrogate(c: char): boolean {
    return (c & 0xf800) === 0xd800;
  }

  static isSurrogatePair(high: char, low: char): boolean {
    return Character.isHighSurrogate(high) && Character.isLowSurrogate(low);
  }

  static charCount(codePoint: int): int {
    return codePoint > 0xffff ? 2 : 1;
  }

  static toCodePoint(high: char, low: char): int {
    return 0x10000 + (high - 0xd800) * 1024 + (low - 0xdc00);
  }

  static highSurrogate(codePoint: int): char {
    return char(0xd800 + ((codePoint - 0x10000) >> 10));
  }

  static lowSurrogate(codePoint: int): char {
    return char(0xdc00 + (codePoint & 1023));
  }

  static toChars(codePoint: int): char[] {
    return Character.toString$codePoint(codePoint).toCharArray();
  }

  static toChars$into(codePoint: int, target: char[], offset: int): int {
    const chars = Character.toChars(codePoint);
    checkArrayIndex(offset + chars.length - 1, target.length);
    checkArrayIndex(offset, target.length);
    copyElements(chars, 0, target, offset, chars.length);
    return chars.length;
  }

  static codePointAt(text: CharSequence, index: int): int {
    const first = text.charAt(index);
    if (!Character.isHighSurrogate(first) || index + 1 >= text.length()) return first;
    return Character.isLowSurrogate(text.charAt(index + 1))
      ? Character.toCodePoint(first, text.charAt(index + 1))
      : int(first);
  }

  static codePointBefore(text: CharSequence, index: int): int {
    const last = text.charAt(index - 1);
    if (!Character.isLowSurrogate(last) || index < 2) return last;
    return Character.isHighSurrogate(text.charAt(index - 2))
      ? Character.toCodePoint(text.charAt(index - 2), last)
      : int(last);
  }

  static codePointCount(text: CharSequence, start: int, end: int): int {
    checkRange(start, end, text.length());
    let count = end - start;
    for (let i = start + 1; i < end; i++) if (Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i))) count--;
    return count;
  }

  static offsetByCodePoints(text: CharSequence, index: int, offset: int): int {
    if (index < 0 || index > text.length()) throw new IndexOutOfBoundsException();
    let position = index;
    for (let rest = offset; rest !== 0; rest -= Integer.signum(offset)) {
      if (position === (offset > 0 ? text.length() : 0)) throw new IndexOutOfBoundsException();
      if (offset > 0) position += Character.charCount(Character.codePointAt(text, position));
      else position -= Character.charCount(Character.codePointBefore(text, position));
    }
    return position;
  }

  static codePointAt$chars(chars: char[], index: int): int {
    checkArrayIndex(index, chars.length);
    return Character.codePointAt$limited(chars, index, chars.length);
  }

  static codePointAt$limited(chars: char[], index: int, limit: int): int {
    if (index < 0 || index >= limit || limit > chars.length) throw new IndexOutOfBoundsException();
    return charsToString(chars, index, Math.min(index + 2, limit)).codePointAt(0);
  }

  static codePointBefore$chars(chars: char[], index: int): int {
    checkArrayIndex(index - 1, chars.length);
    return Character.codePointBefore$limited(chars, index, 0);
  }

  static codePointBefore$limited(chars: char[], index: int, start: int): int {
    if (start < 0 || index <= start || index > chars.length) throw new IndexOutOfBoundsException();
    const text = charsToString(chars, Math.max(index - 2, start), index);
    return text.codePointBefore(text.length());
  }

  static codePointCount$chars(chars: char[], offset: int, count: int): int {
    checkSpan(offset, count, chars.length);
    return charsToString(chars, offset, offset + count).codePointCount(0, count);
  }

  static offsetByCodePoints$chars(chars: char[], start: int, count: int, index: int, offset: int): int {
    checkSpan(start, count, chars.length);
    return start + charsToString(chars, start, start + count).offsetByCodePoints(index - start, offset);
  }

  charValue(): char {
    return this.value;
  }

  compareTo(other: Character): int {
    return this.value - other.value;
  }

  equals(other: unknown): boolean {
    return other instanceof Character && (other as Character).value === this.value;
  }

  hashCode(): int {
    return this.value;
  }

  toString(): string {
    return String.valueOf$char(this.value);
  }
}
export interface Character extends Serializable, Comparable<Character> {}

import { checkRange } from "../../gwtc/lang/bounds.ts";
import { IOException } from "../io/IOException.ts";
import { UncheckedIOException } from "../io/UncheckedIOException.ts";
import { Appendable } from "../lang/Appendable.ts";
import { Character } from "../lang/Character.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { CharBuffer } from "../nio/CharBuffer.ts";
import { Objects } from "./Objects.ts";

/**
 * Bytes and numbers as hexadecimal digits.
 * @final
 */
export class HexFormat {
  private static readonly PLAIN: HexFormat = new HexFormat("", "", "", false);

  private constructor(
    private readonly between: string,
    private readonly before: string,
    private readonly after: string,
    private readonly isUpper: boolean,
  ) {}

  static of(): HexFormat {
    return HexFormat.PLAIN;
  }

  static ofDelimiter(delimiter: string): HexFormat {
    return HexFormat.PLAIN.withDelimiter(delimiter);
  }

  static isHexDigit(c: int): boolean {
    return c < 128 && Character.digit(char(Math.max(c, 0)), 16) >= 0;
  }

  static fromHexDigit(c: int): int {
    if (!HexFormat.isHexDigit(c)) throw new NumberFormatException(`not a hexadecimal digit: "${char(c)}" = ${c}`);
    return Character.digit(char(c), 16);
  }

  static fromHexDigits(text: CharSequence): int {
    return HexFormat.fromHexDigits$range(text, 0, text.length());
  }

  static fromHexDigits$range(text: CharSequence, from: int, to: int): int {
    return int(valueOf(text, from, to, 8));
  }

  static fromHexDigitsToLong(text: CharSequence): long {
    return HexFormat.fromHexDigitsToLong$range(text, 0, text.length());
  }

  static fromHexDigitsToLong$range(text: CharSequence, from: int, to: int): long {
    return valueOf(text, from, to, 16);
  }

  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat(Objects._dereference(delimiter), this.before, this.after, this.isUpper);
  }

  withPrefix(prefix: string): HexFormat {
    return new HexFormat(this.between, Objects._dereference(prefix), this.after, this.isUpper);
  }

  withSuffix(suffix: string): HexFormat {
    return new HexFormat(this.between, this.before, Objects._dereference(suffix), this.isUpper);
  }

  withUpperCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, true);
  }

  withLowerCase(): HexFormat {
    return new HexFormat(this.between, this.before, this.after, false);
  }

  delimiter(): string {
    return this.between;
  }

  prefix(): string {
    return this.before;
  }

  suffix(): string {
    return this.after;
  }

  isUpperCase(): boolean {
    return this.isUpper;
  }

  formatHex(bytes: byte[]): string {
    return this.formatHex$range(bytes, 0, bytes.length);
  }

  formatHex$range(bytes: byte[], from: int, to: int): string {
    checkRange(from, to, bytes.length);
    let text = "";
    for (let i = from; i < to; i++)
      text += `${i > from ? this.between : ""}${this.before}${this.toHexDigits(bytes[i])}${this.after}`;
    return text;
  }

  formatHex$to<A extends Appendable>(out: A, bytes: byte[]): A {
    return this.formatHex$rangeTo<A>(out, bytes, 0, bytes.length);
  }

  formatHex$rangeTo<A extends Appendable>(out: A, bytes: byte[], from: int, to: int): A {
    try {
      out.append(this.formatHex$range(bytes, from, to));
      return out;
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      throw new UncheckedIOException(e);
    }
  }

  parseHex(text: CharSequence): byte[] {
    return this.parseHex$range(text, 0, text.length());
  }

  parseHex$chars(chars: char[], from: int, to: int): byte[] {
    return this.parseHex$range(CharBuffer.wrap(chars), from, to);
  }

  parseHex$range(whole: CharSequence, from: int, to: int): byte[] {
    checkRange(from, to, whole.length());
    const text = whole.subSequence(from, to).toString();
    if (text.isEmpty()) return newArray<byte>(0);
    const stride = this.before.length() + 2 + this.after.length() + this.between.length();
    if ((text.length() + this.between.length()) % stride !== 0)
      throw new IllegalArgumentException(
        stride === 2
          ? `string length not even: ${text.length()}`
          : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix",
      );
    const bytes = newArray<byte>((text.length() + this.between.length()) / stride);
    for (let i = 0; i < bytes.length; i++) {
      const digits = past(text, i * stride, this.before);
      bytes[i] = byte(valueOf(text, digits, digits + 2, 2));
      past(text, digits + 2, i + 1 < bytes.length ? this.after + this.between : this.after);
    }
    return bytes;
  }

  toLowHexDigit(value: int): char {
    return (this.isUpper ? "0123456789ABCDEF" : "0123456789abcdef").charAt(value & 15);
  }

  toHighHexDigit(value: int): char {
    return this.toLowHexDigit(value >> 4);
  }

  toHexDigits(value: byte): string {
    return this.toHexDigits$last(long(value), 2);
  }

  toHexDigits$short(value: short | char): string {
    return this.toHexDigits$last(long(value), 4);
  }

  toHexDigits$int(value: int): string {
    return this.toHexDigits$last(long(value), 8);
  }

  toHexDigits$long(value: long): string {
    return this.toHexDigits$last(value, 16);
  }

  toHexDigits$last(value: long, count: int): string {
    if (count < 0 || count > 16) throw new IllegalArgumentException(`number of digits: ${count}`);
    let text = "";
    for (let i = count - 1; i >= 0; i--) text += this.toLowHexDigit(int(value >> long(4 * i)));
    return text;
  }

  equals(other: unknown): boolean {
    return other instanceof HexFormat && `${other}` === this.toString();
  }

  hashCode(): int {
    return this.toString().hashCode();
  }

  toString(): string {
    return `uppercase: ${this.isUpper}, delimiter: "${this.between}", prefix: "${this.before}", suffix: "${this.after}"`
      .replace("\n", "\\n")
      .replace("\r", "\\r");
  }
}

function valueOf(text: CharSequence, from: int, to: int, most: int): long {
  checkRange(from, to, text.length());
  if (to - from > most) throw new IllegalArgumentException(`string length greater than ${most}: ${to - from}`);
  let value = 0n;
  for (let i = from; i < to; i++) value = (value << 4n) | long(HexFormat.fromHexDigit(text.charAt(i)));
  return value;
}

function past(text: string, at: int, literal: string): int {
  if (!text.startsWith(literal, at))
    throw new IllegalArgumentException(
      `found: "${text.substring(at, at + literal.length())}", expected: "${literal}", index: ${at}`,
    );
  return at + literal.length();
}

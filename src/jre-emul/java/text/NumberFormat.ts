import { numberPattern } from "../../gwtc/format/number-patterns.ts";
import { Byte } from "../lang/Byte.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { Number } from "../lang/Number.ts";
import { Short } from "../lang/Short.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { BigInteger } from "../math/BigInteger.ts";
import { RoundingMode } from "../math/RoundingMode.ts";
import { Currency } from "../util/Currency.ts";
import { AtomicInteger } from "../util/concurrent/atomic/AtomicInteger.ts";
import { AtomicLong } from "../util/concurrent/atomic/AtomicLong.ts";
import { Locale } from "../util/Locale.ts";
import { DecimalFormat } from "./DecimalFormat.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { Format } from "./Format.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";

/** A format of numbers, and the source of each locale's. */
export abstract class NumberFormat extends Format {
  static readonly INTEGER_FIELD: int = 0;
  static readonly FRACTION_FIELD: int = 1;

  private groupingUsed: boolean = true;
  private parseIntegerOnly: boolean = false;
  _minimumInteger: int = 1;
  _maximumInteger: int = 40;
  _minimumFraction: int = 0;
  _maximumFraction: int = 3;

  protected constructor() {
    super();
  }

  static getInstance(locale: Locale = Locale._forFormats()): NumberFormat {
    return NumberFormat.styled("decimal", locale);
  }

  static getNumberInstance(locale: Locale = Locale._forFormats()): NumberFormat {
    return NumberFormat.styled("decimal", locale);
  }

  static getPercentInstance(locale: Locale = Locale._forFormats()): NumberFormat {
    return NumberFormat.styled("percent", locale);
  }

  static getIntegerInstance(locale: Locale = Locale._forFormats()): NumberFormat {
    const format = NumberFormat.styled("decimal", locale);
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }

  static getCurrencyInstance(locale: Locale = Locale._forFormats()): NumberFormat {
    const format = NumberFormat.styled("currency", locale);
    const digits = format.getCurrency()!.getDefaultFractionDigits();
    if (digits >= 0) {
      format.setMinimumFractionDigits(digits);
      format.setMaximumFractionDigits(digits);
    }
    return format;
  }

  private static styled(style: string, locale: Locale): NumberFormat {
    return new DecimalFormat(numberPattern(style, locale), new DecimalFormatSymbols(locale));
  }

  format$into(value: unknown, out: StringBuffer, position: FieldPosition): StringBuffer {
    if (!(value instanceof Number)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    if (isWhole(value as Number)) return this.format$longInto((value as Number).longValue(), out, position);
    return this.format$doubleInto((value as Number).doubleValue(), out, position);
  }

  /** @final */
  format$double(value: double): string {
    return this.format$doubleInto(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  /** @final */
  format$long(value: long): string {
    return this.format$longInto(value, new StringBuffer(), new FieldPosition(0)).toString();
  }

  abstract format$doubleInto(value: double, out: StringBuffer, position: FieldPosition): StringBuffer;

  abstract format$longInto(value: long, out: StringBuffer, position: FieldPosition): StringBuffer;

  abstract parse$at(text: string, position: ParsePosition): Number | null;

  /** @final */
  parseObject$at(text: string, position: ParsePosition): unknown {
    return this.parse$at(text, position);
  }

  /** @throws ParseException */
  parse(text: string): Number {
    const position = new ParsePosition(0);
    const value = this.parse$at(text, position);
    if (position.getIndex() === 0) throw new ParseException(`Unparseable number: "${text}"`, position.getErrorIndex());
    return value!;
  }

  isGroupingUsed(): boolean {
    return this.groupingUsed;
  }

  setGroupingUsed(value: boolean): void {
    this.groupingUsed = value;
  }

  isParseIntegerOnly(): boolean {
    return this.parseIntegerOnly;
  }

  setParseIntegerOnly(value: boolean): void {
    this.parseIntegerOnly = value;
  }

  getMinimumIntegerDigits(): int {
    return this._minimumInteger;
  }

  setMinimumIntegerDigits(count: int): void {
    this._minimumInteger = Math.max(0, count);
    this._maximumInteger = Math.max(this._maximumInteger, count);
  }

  getMaximumIntegerDigits(): int {
    return this._maximumInteger;
  }

  setMaximumIntegerDigits(count: int): void {
    this._maximumInteger = Math.max(0, count);
    this._minimumInteger = Math.min(this._minimumInteger, this._maximumInteger);
  }

  getMinimumFractionDigits(): int {
    return this._minimumFraction;
  }

  setMinimumFractionDigits(count: int): void {
    this._minimumFraction = Math.max(0, count);
    this._maximumFraction = Math.max(this._maximumFraction, count);
  }

  getMaximumFractionDigits(): int {
    return this._maximumFraction;
  }

  setMaximumFractionDigits(count: int): void {
    this._maximumFraction = Math.max(0, count);
    this._minimumFraction = Math.min(this._minimumFraction, this._maximumFraction);
  }

  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  setCurrency(_currency: Currency): void {
    throw new UnsupportedOperationException();
  }

  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  setRoundingMode(_mode: RoundingMode): void {
    throw new UnsupportedOperationException();
  }

  /** All that decides what it does. */
  _key(): string {
    const digits = `${this._minimumInteger} ${this._maximumInteger} ${this._minimumFraction} ${this._maximumFraction}`;
    return `${digits} ${this.groupingUsed} ${this.parseIntegerOnly}`;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof NumberFormat &&
      other.getClass() === this.getClass() &&
      (other as NumberFormat)._key() === this._key()
    );
  }

  hashCode(): int {
    return this._maximumInteger * 37 + this._maximumFraction;
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }
}

function isWhole(value: Number): boolean {
  if (value instanceof BigInteger) return (value as BigInteger).bitLength() < 64;
  return (
    is<Long>(value) ||
    is<Integer>(value) ||
    is<Short>(value) ||
    is<Byte>(value) ||
    is<AtomicInteger>(value) ||
    is<AtomicLong>(value)
  );
}

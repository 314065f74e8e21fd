import { Decimal } from "../../gwtc/format/Decimal.ts";
import { DecimalPattern } from "../../gwtc/format/DecimalPattern.ts";
import { numberPattern } from "../../gwtc/format/number-patterns.ts";
import { unquoted } from "../../gwtc/format/quotes.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { Character } from "../lang/Character.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { Number } from "../lang/Number.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { BigDecimal } from "../math/BigDecimal.ts";
import { BigInteger } from "../math/BigInteger.ts";
import { RoundingMode } from "../math/RoundingMode.ts";
import { Currency } from "../util/Currency.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParsePosition } from "./ParsePosition.ts";

/** Writes and reads numbers by a pattern. */
export class DecimalFormat extends NumberFormat {
  private symbols: DecimalFormatSymbols;
  /** As a pattern has them: the positive prefix and suffix, and then the negative ones. */
  private affixes: string[] = ["", "", "-", ""];
  private multiplier: int = 1;
  private groupingSize: int = 3;
  /** Zero without an exponent. */
  private exponentDigits: int = 0;
  private decimalSeparatorAlwaysShown: boolean = false;
  private parseBigDecimal: boolean = false;
  private isMonetary: boolean = false;
  private roundingMode: RoundingMode = RoundingMode.HALF_EVEN;

  constructor(
    pattern: string = numberPattern("decimal", Locale._forFormats()),
    symbols: DecimalFormatSymbols = new DecimalFormatSymbols(),
  ) {
    super();
    this.symbols = symbols.clone() as DecimalFormatSymbols;
    this.read(pattern);
  }

  applyPattern(pattern: string): void {
    this.read(pattern);
  }

  applyLocalizedPattern(pattern: string): void {
    this.read(translated(pattern, this.localSigns(), PATTERN_SIGNS));
  }

  private localSigns(): string {
    const own = this.symbols;
    return `${own.getZeroDigit()}${own.getDigit()}${own.getGroupingSeparator()}${own.getDecimalSeparator()}${own.getPatternSeparator()}${own.getPercent()}${own.getMinusSign()}`;
  }

  private read(pattern: string): void {
    const positive = new DecimalPattern(Objects._dereference(pattern), pattern);
    const negative = positive.rest.isEmpty() ? positive : new DecimalPattern(positive.rest, pattern);
    const isPlain = negative.prefix === positive.prefix && negative.suffix === positive.suffix;
    this.affixes = [
      positive.prefix,
      positive.suffix,
      isPlain ? `-${positive.prefix}` : negative.prefix,
      negative.suffix,
    ] as string[];
    const whole = positive.whole.replace(",", "");
    const fraction = positive.fraction === null ? "" : positive.fraction;
    const hasZero = (whole + fraction).contains("0");
    // Where a point has no zero beside it, the digit before it is one, or else that after it.
    const impliesZero = !hasZero && positive.fraction !== null && !(whole + fraction).isEmpty();
    this.exponentDigits = positive.exponentDigits;
    this._minimumInteger =
      impliesZero && !whole.isEmpty() ? 1 : whole.contains("0") ? whole.length() - whole.indexOf("0") : 0;
    this._maximumInteger = this.exponentDigits > 0 ? whole.length() : Integer.MAX_VALUE;
    this._minimumFraction = impliesZero && whole.isEmpty() ? 1 : fraction.lastIndexOf("0") + 1;
    this._maximumFraction = pattern.isEmpty() ? Integer.MAX_VALUE : fraction.length();
    this.groupingSize = positive.whole.contains(",")
      ? positive.whole.length() - positive.whole.lastIndexOf(",") - 1
      : pattern.isEmpty()
        ? 3
        : 0;
    this.setGroupingUsed(this.groupingSize > 0);
    this.decimalSeparatorAlwaysShown = positive.fraction !== null && (whole.isEmpty() || fraction.isEmpty());
    const signs = positive.signs();
    this.multiplier = signs.contains("%") ? 100 : signs.contains("\u2030") ? 1000 : 1;
    this.isMonetary = signs.contains("\u00a4") || negative.signs().contains("\u00a4");
  }

  toPattern(): string {
    const isGrouped = this.isGroupingUsed() && this.groupingSize > 0;
    const count =
      this.exponentDigits > 0 ? this._maximumInteger : Math.max(this.groupingSize, this._minimumInteger) + 1;
    let number = "";
    for (let place = count; place > 0; place--) {
      if (place !== count && isGrouped && place % this.groupingSize === 0) number += ",";
      number += place <= this._minimumInteger ? "0" : "#";
    }
    if (this._maximumFraction > 0 || this.decimalSeparatorAlwaysShown) number += ".";
    number +=
      "0".repeat(this._minimumFraction) +
      "#".repeat(Math.max(0, Math.min(this._maximumFraction, 340) - this._minimumFraction));
    if (this.exponentDigits > 0) number += `E${"0".repeat(this.exponentDigits)}`;
    const positive = this.affixes[0] + number + this.affixes[1];
    const isPlain = this.affix(3) === this.affix(1) && this.affix(2) === this.symbols._minus + this.affix(0);
    return isPlain ? positive : `${positive};${this.affixes[2]}${number}${this.affixes[3]}`;
  }

  toLocalizedPattern(): string {
    return translated(this.toPattern(), PATTERN_SIGNS, this.localSigns());
  }

  private affix(index: int): string {
    const tokens = reads<JsArray<string>>`${this.affixes[index]}.match(/''|'(?:[^']|'')*'|\xa4\xa4|./gs) ?? []`;
    let text = "";
    for (let i = 0; i < tokens.length(); i++) {
      const token = tokens.get(i);
      if (token === "-") text += this.symbols._minus;
      else if (token === "%") text += `${this.symbols.getPercent()}`;
      else if (token === "\u2030") text += `${this.symbols.getPerMill()}`;
      else if (token === "\u00a4") text += this.symbols.getCurrencySymbol();
      else if (token === "\u00a4\u00a4") text += this.symbols.getInternationalCurrencySymbol();
      else text += unquoted(token);
    }
    return text;
  }

  private setAffix(index: int, text: string): void {
    const doubled = text.replace("'", "''");
    this.affixes = this.affixes.clone();
    this.affixes[index] = pure<boolean>`/[-#0,.;%\u2030\xa4]/.test(${text})` ? `'${doubled}'` : doubled;
  }

  getPositivePrefix(): string {
    return this.affix(0);
  }

  setPositivePrefix(text: string): void {
    this.setAffix(0, text);
  }

  getPositiveSuffix(): string {
    return this.affix(1);
  }

  setPositiveSuffix(text: string): void {
    this.setAffix(1, text);
  }

  getNegativePrefix(): string {
    return this.affix(2);
  }

  setNegativePrefix(text: string): void {
    this.setAffix(2, text);
  }

  getNegativeSuffix(): string {
    return this.affix(3);
  }

  setNegativeSuffix(text: string): void {
    this.setAffix(3, text);
  }

  getMultiplier(): int {
    return this.multiplier;
  }

  setMultiplier(value: int): void {
    this.multiplier = value;
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.decimalSeparatorAlwaysShown;
  }

  setDecimalSeparatorAlwaysShown(value: boolean): void {
    this.decimalSeparatorAlwaysShown = value;
  }

  isParseBigDecimal(): boolean {
    return this.parseBigDecimal;
  }

  setParseBigDecimal(value: boolean): void {
    this.parseBigDecimal = value;
  }

  getGroupingSize(): int {
    return this.groupingSize;
  }

  setGroupingSize(size: int): void {
    if (size < 0 || size > 127) throw new IllegalArgumentException(`newValue is out of valid range. value: ${size}`);
    this.groupingSize = size;
  }

  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  setRoundingMode(mode: RoundingMode): void {
    this.roundingMode = Objects.requireNonNull(mode);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone() as DecimalFormatSymbols;
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols.clone() as DecimalFormatSymbols;
  }

  getCurrency(): Currency | null {
    return this.symbols.getCurrency();
  }

  setCurrency(currency: Currency): void {
    this.symbols = this.getDecimalFormatSymbols();
    this.symbols.setCurrency(currency);
  }

  /** @final */
  format$into(value: unknown, out: StringBuffer, position: FieldPosition): StringBuffer {
    if (!(value instanceof BigDecimal || value instanceof BigInteger)) return super.format$into(value, out, position);
    return this.writeExact(value!.toString(), out, position);
  }

  format$longInto(value: long, out: StringBuffer, position: FieldPosition): StringBuffer {
    return this.writeExact(`${value}`, out, position);
  }

  private writeExact(text: string, out: StringBuffer, position: FieldPosition): StringBuffer {
    return this.write(new Decimal(text, text.startsWith("-")).times(this.multiplier), null, out, position);
  }

  format$doubleInto(value: double, out: StringBuffer, position: FieldPosition): StringBuffer {
    const scaled = value * this.multiplier;
    if (Double.isNaN$of(scaled)) return out.append(this.symbols.getNaN());
    if (Double.isInfinite$of(scaled))
      return this.write(new Decimal("0", scaled < 0), this.symbols.getInfinity(), out, position);
    return this.write(Decimal.ofDouble(scaled), null, out, position);
  }

  private write(number: Decimal, special: string | null, out: StringBuffer, position: FieldPosition): StringBuffer {
    position._clear();
    out.append(this.affix(number.isNegative ? 2 : 0));
    if (special !== null) out.append(special);
    else if (this.exponentDigits > 0) this.writeScientific(number, out, position);
    else {
      number.round(
        int(Math.min$long(long(number.point) + long(this._maximumFraction), 1000000000n)),
        this.roundingMode,
      );
      const count = Math.min(Math.max(number.point, this._minimumInteger), this._maximumInteger);
      const fraction = number.span(
        number.point,
        Math.max(number.digits.length(), number.point + this._minimumFraction),
      );
      const whole = count === 0 && fraction.isEmpty() ? "0" : number.span(number.point - count, number.point);
      this.writeParts(whole, fraction, this.isGroupingUsed() ? this.groupingSize : 0, out, position);
    }
    return out.append(this.affix(number.isNegative ? 3 : 1));
  }

  private writeScientific(number: Decimal, out: StringBuffer, position: FieldPosition): void {
    const most = Math.min(this._maximumInteger, 309);
    const precision = most + Math.min(this._maximumFraction, 340);
    if (precision > 0) number.round(precision, this.roundingMode);
    const isZero = number.digits.isEmpty();
    // With a range of integer digits, the exponent is a multiple of their maximum.
    const repeats = most > 1 && most > this._minimumInteger;
    const fewest = repeats ? 1 : this._minimumInteger;
    const exponent = isZero ? 0 : repeats ? Math.floorDiv(number.point - 1, most) * most : number.point - fewest;
    const count = isZero ? fewest : number.point - exponent;
    const total = Math.max(number.digits.length(), this._minimumInteger + this._minimumFraction);
    this.writeParts(number.span(0, count), number.span(count, total), 0, out, position);
    const size = pure<string>`("" + Math.abs(${exponent})).padStart(${this.exponentDigits}, "0")`;
    out.append(
      this.symbols.getExponentSeparator() + (exponent < 0 ? this.symbols._minus : "") + this.localDigits(size),
    );
  }

  private writeParts(
    whole: string,
    fraction: string,
    groupSize: int,
    out: StringBuffer,
    position: FieldPosition,
  ): void {
    const start = out.length();
    for (let i = 0; i < whole.length(); i++) {
      if (i > 0 && groupSize > 0 && (whole.length() - i) % groupSize === 0) out.append(`${this.groupSign()}`);
      out.append(this.localDigits(whole._slice(i, i + 1)));
    }
    position._note(NumberFormat.INTEGER_FIELD, start, out.length());
    if (this.decimalSeparatorAlwaysShown || !fraction.isEmpty()) out.append(`${this.pointSign()}`);
    position._note(NumberFormat.FRACTION_FIELD, out.length(), out.length() + fraction.length());
    out.append(this.localDigits(fraction));
  }

  private groupSign(): char {
    return this.isMonetary ? this.symbols.getMonetaryGroupingSeparator() : this.symbols.getGroupingSeparator();
  }

  private pointSign(): char {
    return this.isMonetary ? this.symbols.getMonetaryDecimalSeparator() : this.symbols.getDecimalSeparator();
  }

  private localDigits(digits: string): string {
    return pure<string>`${digits}.replace(/\d/g, (digit) => String.fromCharCode(${this.symbols.getZeroDigit()} + +digit))`;
  }

  parse$at(text: string, position: ParsePosition): Number | null {
    const start = position.getIndex();
    if (text.startsWith(this.symbols.getNaN(), start)) {
      position.setIndex(start + this.symbols.getNaN().length());
      return Double.valueOf(Double.NaN);
    }
    // Of two affixes that match, the longer counts.
    let plus = text.startsWith(this.affix(0), start) ? this.affix(0).length() : -1;
    let minus = text.startsWith(this.affix(2), start) ? this.affix(2).length() : -1;
    const prefix = Math.max(plus, minus);
    const rest = new ParsePosition(start + prefix);
    const digits = prefix < 0 ? null : this.readSize(text, rest);
    if (digits === null) {
      position.setErrorIndex(start);
      return null;
    }
    const end = rest.getIndex();
    plus = plus === prefix && text.startsWith(this.affix(1), end) ? this.affix(1).length() : -1;
    minus = minus === prefix && text.startsWith(this.affix(3), end) ? this.affix(3).length() : -1;
    if (plus === minus) {
      position.setErrorIndex(end);
      return null;
    }
    position.setIndex(end + Math.max(plus, minus));
    return this.valueOf(minus > plus ? `-${digits}` : digits);
  }

  /** Gives it as Java would write it, or null. */
  private readSize(text: string, position: ParsePosition): string | null {
    let at = position.getIndex();
    if (text.startsWith(this.symbols.getInfinity(), at)) {
      position.setIndex(at + this.symbols.getInfinity().length());
      return "Infinity";
    }
    let size = "";
    let end = at;
    for (; at < text.length(); at++) {
      const c = text._at(at);
      if (this.digitOf(c) >= 0) size += `${this.digitOf(c)}`;
      else if (c === this.pointSign() && !size.contains(".") && !this.isParseIntegerOnly()) size += ".";
      else if (c === this.groupSign() && this.isGroupingUsed() && !size.contains(".")) continue;
      else break;
      end = at + 1;
    }
    if (size.isEmpty() || size === ".") return null;
    if (end === at && text.startsWith(this.symbols.getExponentSeparator(), at)) {
      at += this.symbols.getExponentSeparator().length();
      let exponent = text.startsWith(this.symbols._minus, at) ? "E-" : "E";
      if (exponent.length() > 1) at += this.symbols._minus.length();
      const first = at;
      for (; at < text.length() && this.digitOf(text._at(at)) >= 0; at++) exponent += `${this.digitOf(text._at(at))}`;
      if (at > first) {
        size += exponent;
        end = at;
      }
    }
    position.setIndex(end);
    return size;
  }

  private digitOf(c: char): int {
    const own = c - this.symbols.getZeroDigit();
    return own >= 0 && own <= 9 ? own : Character.digit(c, 10);
  }

  private valueOf(text: string): Number {
    const value = pure<double>`+${text}`;
    if (text.endsWith("Infinity")) return Double.valueOf(this.multiplier < 0 ? -value : value);
    if (this.parseBigDecimal) {
      const exact = construct<BigDecimal>().new$text(text);
      return this.multiplier === 1 ? exact : exact.divide(BigDecimal.valueOf(long(this.multiplier)));
    }
    const scaled = value / this.multiplier;
    if (scaled === 0.0 && 1 / scaled < 0 && !this.isParseIntegerOnly()) return Double.valueOf(scaled);
    const decimal = new Decimal(text, false);
    if (this.multiplier === 1 && decimal.point >= decimal.digits.length() && decimal.point <= 19) {
      const whole = pure<JsBigInt>`BigInt((${value} < 0 ? "-0" : "0") + ${decimal.span(0, decimal.point)})`;
      if (pure<boolean>`BigInt.asIntN(64, ${whole}) === ${whole}`)
        return Long.valueOf(intrinsic<long>("bigIntToLong", whole));
    }
    if (
      this.multiplier !== 1 &&
      (scaled === double(long(scaled)) || this.isParseIntegerOnly()) &&
      Math.abs(scaled) < 9e18
    )
      return Long.valueOf(long(scaled));
    return Double.valueOf(scaled);
  }

  _key(): string {
    const flags = `${this.decimalSeparatorAlwaysShown} ${this.parseBigDecimal} ${this.roundingMode}`;
    return `${super._key()} ${this.toPattern()} ${this.multiplier} ${flags} ${this.symbols.hashCode()}`;
  }
}

const PATTERN_SIGNS: string = "0#,.;%-";

/** Replaces each of some signs, outside quotes, by the other in its place. */
function translated(pattern: string, from: string, to: string): string {
  return pure<string>`${pattern}.replace(/'[^']*'|./gs, (found) => found.length > 1 ? found : ${to}[${from}.indexOf(found)] ?? found)`;
}

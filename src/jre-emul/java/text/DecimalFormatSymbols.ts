import { NumberSymbols } from "../../gwtc/format/NumberSymbols.ts";
import { numberPart } from "../../gwtc/format/number-patterns.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Currency } from "../util/Currency.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";

/** The signs that a `DecimalFormat` writes. */
export class DecimalFormatSymbols {
  private zeroDigit: char;
  private groupingSeparator: char;
  private decimalSeparator: char;
  private monetaryDecimalSeparator: char;
  private monetaryGroupingSeparator: char;
  private percent: char = char("%");
  private perMill: char = char(0x2030);
  private digit: char = char("#");
  private patternSeparator: char = char(";");
  private infinity: string = "\u221e";
  private naN: string = "NaN";
  private exponentSeparator: string = "E";
  /** With any marks of direction before it. */
  _minus: string = "-";
  /** These are found when they are first needed. */
  private currency: Currency | null = null;
  private currencySymbol: string | null = null;
  private internationalSymbol: string | null = null;

  constructor(private readonly locale: Locale = Locale._forFormats()) {
    const symbols = NumberSymbols.of(Objects._dereference(locale));
    this.zeroDigit = symbols.zero;
    this.groupingSeparator = symbols.group._at(0);
    this.decimalSeparator = symbols.point._at(0);
    this.monetaryDecimalSeparator = this.decimalSeparator;
    this.monetaryGroupingSeparator = this.groupingSeparator;
    if (locale._intlTag() === "en-US") return;
    this._minus = numberPart("minusSign", -1, "decimal", locale);
    this.naN = numberPart("nan", Double.NaN, "decimal", locale);
    this.percent = numberPart("percentSign", 1, "percent", locale)._at(0);
    this.monetaryDecimalSeparator = numberPart("decimal", 1, "currency", locale)._at(0);
    this.monetaryGroupingSeparator = numberPart("group", 1e6, "currency", locale)._at(0);
  }

  /** @final */
  static getInstance(locale: Locale = Locale._forFormats()): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  getLocale(): Locale {
    return this.locale;
  }

  getZeroDigit(): char {
    return this.zeroDigit;
  }

  setZeroDigit(value: char): void {
    this.zeroDigit = value;
  }

  getGroupingSeparator(): char {
    return this.groupingSeparator;
  }

  setGroupingSeparator(value: char): void {
    this.groupingSeparator = value;
  }

  getDecimalSeparator(): char {
    return this.decimalSeparator;
  }

  setDecimalSeparator(value: char): void {
    this.decimalSeparator = value;
  }

  getMonetaryDecimalSeparator(): char {
    return this.monetaryDecimalSeparator;
  }

  setMonetaryDecimalSeparator(value: char): void {
    this.monetaryDecimalSeparator = value;
  }

  getMonetaryGroupingSeparator(): char {
    return this.monetaryGroupingSeparator;
  }

  setMonetaryGroupingSeparator(value: char): void {
    this.monetaryGroupingSeparator = value;
  }

  getPercent(): char {
    return this.percent;
  }

  setPercent(value: char): void {
    this.percent = value;
  }

  getPerMill(): char {
    return this.perMill;
  }

  setPerMill(value: char): void {
    this.perMill = value;
  }

  getDigit(): char {
    return this.digit;
  }

  setDigit(value: char): void {
    this.digit = value;
  }

  getPatternSeparator(): char {
    return this.patternSeparator;
  }

  setPatternSeparator(value: char): void {
    this.patternSeparator = value;
  }

  getInfinity(): string {
    return this.infinity;
  }

  setInfinity(value: string): void {
    this.infinity = value;
  }

  getNaN(): string {
    return this.naN;
  }

  setNaN(value: string): void {
    this.naN = value;
  }

  getExponentSeparator(): string {
    return this.exponentSeparator;
  }

  setExponentSeparator(value: string): void {
    this.exponentSeparator = value;
  }

  getMinusSign(): char {
    return this._minus._at(this._minus.length() - 1);
  }

  setMinusSign(sign: char): void {
    this._minus = `${sign}`;
  }

  getCurrency(): Currency | null {
    if (this.internationalSymbol === null) {
      const own = Currency._of(this.locale);
      this.currency = own === null ? Currency.getInstance("XXX") : own;
      this.internationalSymbol = this.currency.getCurrencyCode();
    }
    return this.currency;
  }

  setCurrency(currency: Currency): void {
    this.internationalSymbol = currency.getCurrencyCode();
    this.currency = currency;
    this.currencySymbol = null;
  }

  getCurrencySymbol(): string {
    if (this.currencySymbol === null)
      this.currencySymbol =
        this.getInternationalCurrencySymbol() === "XXX" ? "\u00a4" : this.currency!.getSymbol(this.locale);
    return this.currencySymbol;
  }

  setCurrencySymbol(symbol: string): void {
    this.currencySymbol = symbol;
  }

  getInternationalCurrencySymbol(): string {
    this.getCurrency();
    return this.internationalSymbol!;
  }

  setInternationalCurrencySymbol(code: string): void {
    this.getCurrencySymbol();
    try {
      this.setCurrency(Currency.getInstance(code));
    } catch (e) {
      if (!(e instanceof IllegalArgumentException)) throw e;
      this.currency = null;
      this.internationalSymbol = code;
    }
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  private key(): string {
    const separators = `${this.groupingSeparator}${this.decimalSeparator}${this.monetaryDecimalSeparator}${this.monetaryGroupingSeparator}`;
    const signs = `${this.zeroDigit}${this.percent}${this.perMill}${this.digit}${this.patternSeparator}${this._minus}`;
    return `${separators} ${signs} ${this.infinity} ${this.naN} ${this.exponentSeparator} ${this.getCurrencySymbol()} ${this.locale}`;
  }

  equals(other: unknown): boolean {
    return other instanceof DecimalFormatSymbols && (other as DecimalFormatSymbols).key() === this.key();
  }

  hashCode(): int {
    return this.key().hashCode();
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }
}
export interface DecimalFormatSymbols extends Cloneable, Serializable {}

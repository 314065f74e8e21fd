import { DecimalFormatSymbols } from "../../text/DecimalFormatSymbols.ts";
import { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";

/**
 * The characters of the numbers in dates and times.
 * @final
 */
export class DecimalStyle {
  static readonly STANDARD: DecimalStyle = new DecimalStyle("0+-.");

  /** The zero, the two signs and the separator. */
  private constructor(private readonly symbols: string) {}

  static of(locale: Locale): DecimalStyle {
    const own = DecimalFormatSymbols.getInstance(Objects._dereference(locale));
    return new DecimalStyle(`${own.getZeroDigit()}+${own.getMinusSign()}${own.getDecimalSeparator()}`);
  }

  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(Locale._forFormats());
  }

  getZeroDigit(): char {
    return this.symbols._at(0);
  }

  getPositiveSign(): char {
    return this.symbols._at(1);
  }

  getNegativeSign(): char {
    return this.symbols._at(2);
  }

  getDecimalSeparator(): char {
    return this.symbols._at(3);
  }

  withZeroDigit(c: char): DecimalStyle {
    return this.changed(0, c);
  }

  withPositiveSign(c: char): DecimalStyle {
    return this.changed(1, c);
  }

  withNegativeSign(c: char): DecimalStyle {
    return this.changed(2, c);
  }

  withDecimalSeparator(c: char): DecimalStyle {
    return this.changed(3, c);
  }

  equals(other: unknown): boolean {
    return other instanceof DecimalStyle && (other as DecimalStyle).symbols === this.symbols;
  }

  hashCode(): int {
    return this.getZeroDigit() + this.getPositiveSign() + this.getNegativeSign() + this.getDecimalSeparator();
  }

  toString(): string {
    return `DecimalStyle[${this.symbols}]`;
  }

  /** Replaces each of this style's characters by the other's, and all others by spaces. */
  _translate(text: string, other: DecimalStyle): string {
    let result = "";
    for (let i = 0; i < text.length(); i++) {
      const digit = text._at(i) - this.getZeroDigit();
      const index = this.symbols.indexOf(text._slice(i, i + 1));
      result += char(
        digit >= 0 && digit <= 9 ? other.getZeroDigit() + digit : index < 0 ? 32 : other.symbols._at(index),
      );
    }
    return result;
  }

  private changed(index: int, c: char): DecimalStyle {
    return new DecimalStyle(`${this.symbols._slice(0, index)}${c}${this.symbols.substring(index + 1)}`);
  }
}

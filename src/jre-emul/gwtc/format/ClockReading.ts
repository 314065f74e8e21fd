import { Class } from "../../java/lang/Class.ts";
import { Math } from "../../java/lang/Math.ts";
import { IllegalFormatConversionException } from "../../java/util/IllegalFormatConversionException.ts";
import { Locale } from "../../java/util/Locale.ts";
import { amPmName, monthName, weekdayName } from "./calendar-names.ts";
import { zeroPadded } from "./Digits.ts";
import { NumberSymbols } from "./NumberSymbols.ts";

/** The `%t` conversions of some source of dates and times. */
export abstract class ClockReading {
  /**
   * The number for one of `H M S N Y j m d s Q`; the ISO weekday for `A`, the offset in seconds for `z`, and the signed
   * year for `F`.
   */
  abstract field(letter: char): long;
  abstract zoneName(locale: Locale): string;
  /** Whether the source has what `field` or, for `Z`, `zoneName` reads. */
  abstract supports(letter: char): boolean;
  abstract sourceClass(): Class<unknown>;

  convert(letter: char, locale: Locale | null): string {
    const names = locale !== null ? locale : Locale.US;
    switch (letter) {
      case char("p"):
        return amPmName(this.read("H", letter) / 12, names).toLowerCase$in(names);
      case char("B"):
        return monthName(this.read("m", letter), "long", false, names);
      case char("b"):
      case char("h"):
        return monthName(this.read("m", letter), "short", false, names);
      case char("A"):
        return weekdayName(this.read("A", letter), "long", false, names);
      case char("a"):
        return weekdayName(this.read("A", letter), "short", false, names);
      case char("Z"):
        this.require("Z", letter);
        return this.zoneName(names);
      case char("R"):
        return this.compose("H:M", locale);
      case char("T"):
        return this.compose("H:M:S", locale);
      case char("r"):
        return `${this.compose("I:M:S", locale)} ${this.convert(char("p"), locale).toUpperCase$in(names)}`;
      case char("D"):
        return this.compose("m/d/y", locale);
      case char("F"):
        return `${NumberSymbols.of(locale).localizeDigits(this.number(letter))}${this.compose("-m-d", locale)}`;
      case char("c"):
        return this.compose("a b d T Z Y", locale);
      default:
        return NumberSymbols.of(locale).localizeDigits(this.number(letter));
    }
  }

  private number(letter: char): string {
    switch (letter) {
      case char("I"):
        return zeroPadded(((this.read("H", letter) + 11) % 12) + 1, 2);
      case char("l"):
        return `${((this.read("H", letter) + 11) % 12) + 1}`;
      case char("k"):
        return `${this.read("H", letter)}`;
      case char("e"):
        return `${this.read("d", letter)}`;
      case char("L"):
        return zeroPadded(this.read("N", letter) / 1000000, 3);
      case char("N"):
        return zeroPadded(this.read("N", letter), 9);
      case char("C"):
        return zeroPadded(this.read("Y", letter) / 100, 2);
      case char("y"):
        return zeroPadded(this.read("Y", letter) % 100, 2);
      case char("Y"):
        return zeroPadded(this.read("Y", letter), 4);
      case char("j"):
        return zeroPadded(this.read("j", letter), 3);
      case char("s"):
      case char("Q"):
        this.require("s", letter);
        return `${this.field(letter)}`;
      case char("F"): {
        const year = this.read("F", letter);
        return `${year < 0 ? "-" : year > 9999 ? "+" : ""}${zeroPadded(Math.abs(year), 4)}`;
      }
      case char("z"): {
        const offset = this.read("z", letter);
        const minutes = Math.abs(offset) / 60;
        return `${offset < 0 ? "-" : "+"}${zeroPadded((minutes / 60) * 100 + (minutes % 60), 4)}`;
      }
      default:
        return zeroPadded(this.read(`${letter}`, letter), 2);
    }
  }

  private compose(template: string, locale: Locale | null): string {
    let text = "";
    for (const letter of template.toCharArray())
      text += letter >= char("A") ? this.convert(letter, locale) : `${letter}`;
    return text;
  }

  private read(field: string, conversion: char): int {
    this.require(field, conversion);
    return int(this.field(field._at(0)));
  }

  private require(field: string, conversion: char): void {
    if (!this.supports(field._at(0))) throw new IllegalFormatConversionException(conversion, this.sourceClass());
  }
}

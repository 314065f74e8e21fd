/** The pieces of a formatter that show a field. */

import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { SignStyle } from "../../java/time/format/SignStyle.ts";
import { TextStyle } from "../../java/time/format/TextStyle.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { WeekFields } from "../../java/time/temporal/WeekFields.ts";
import { HashMap } from "../../java/util/HashMap.ts";
import { Locale } from "../../java/util/Locale.ts";
import { Map } from "../../java/util/Map.ts";
import { amPmName, eraName, monthName, weekdayName } from "../format/calendar-names.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { JsMap } from "../js/JsMap.ts";
import { fractionNanos } from "./iso-text.ts";
import { Parsing, Part, Printing } from "./Part.ts";

export class NumberPart extends Part {
  constructor(
    private readonly field: TemporalField,
    protected readonly min: int,
    protected readonly max: int,
    private readonly signs: SignStyle,
  ) {
    super();
  }

  fieldIn(locale: Locale): TemporalField {
    return this.field;
  }

  shown(value: long): long {
    return value;
  }

  meant(value: long, digits: int): long {
    return value;
  }

  fixedDigits(): int {
    return this.min === this.max && this.signs === SignStyle.NOT_NEGATIVE ? this.min : 0;
  }

  print(source: Printing): string | null {
    const field = this.fieldIn(source.locale);
    if (source.lacks(field)) return null;
    const value = this.shown(source.temporal.getLong(field));
    const digits = `${value}`.replace("-", "");
    const refusal = `Field ${field} cannot be printed as the value ${value}`;
    if (digits.length() > this.max)
      throw new DateTimeException(`${refusal} exceeds the maximum print width of ${this.max}`);
    if (value < 0n && this.signs === SignStyle.NOT_NEGATIVE)
      throw new DateTimeException(`${refusal} cannot be negative according to the SignStyle`);
    const hasPlus =
      this.signs === SignStyle.ALWAYS || (this.signs === SignStyle.EXCEEDS_PAD && digits.length() > this.min);
    const sign = value < 0n ? (this.signs === SignStyle.NEVER ? "" : "-") : hasPlus ? "+" : "";
    return source.styled(`${sign}${pure<string>`${digits}.padStart(${this.min}, "0")`}`);
  }

  parse(state: Parsing, at: int): int {
    return this.parseLeaving(state, at, 0);
  }

  parseLeaving(state: Parsing, start: int, reserved: int): int {
    const hasPlus = state.numbers().startsWith("+", start);
    const hasMinus = state.numbers().startsWith("-", start);
    if (
      hasPlus || hasMinus
        ? !this.allowsSign(hasPlus, state.isStrict)
        : this.signs === SignStyle.ALWAYS && state.isStrict
    )
      return ~start;
    const at = hasPlus || hasMinus ? start + 1 : start;
    const followsDigit = start > 0 && !state.digitsAt(start - 1, 1).isEmpty();
    const keepsWidth = state.isStrict || (this.fixedDigits() > 0 && (reserved > 0 || followsDigit));
    const min = keepsWidth ? this.min : 1;
    const available = state.digitsAt(at, (keepsWidth ? this.max : 9) + reserved);
    if (available.length() < min) return ~at;
    let count = Math.max(min, available.length() - reserved);
    if (!JsBigInt.parse(available.substring(0, count)).fitsInLong()) count--;
    const size = JsBigInt.parse(available.substring(0, count)).toLong();
    if (state.isStrict && hasMinus && size === 0n) return ~start;
    if (state.isStrict && !hasMinus && this.signs === SignStyle.EXCEEDS_PAD && hasPlus !== count > this.min)
      return ~start;
    return state.store(this.fieldIn(state.locale), this.meant(hasMinus ? -size : size, count), at, at + count);
  }

  private allowsSign(isPlus: boolean, isStrict: boolean): boolean {
    if (this.signs === SignStyle.NORMAL) return !isPlus || !isStrict;
    return (
      this.signs === SignStyle.ALWAYS || this.signs === SignStyle.EXCEEDS_PAD || (!isStrict && this.min !== this.max)
    );
  }
}

/** The last digits of a number, which stand for a value from a base up. */
export class ReducedPart extends NumberPart {
  constructor(
    field: TemporalField,
    min: int,
    max: int,
    private readonly base: int,
  ) {
    super(field, min, max, SignStyle.NOT_NEGATIVE);
  }

  shown(value: long): long {
    const isNear = value >= this.base && value < long(this.base) + tenTo(this.min);
    return Math.abs$long(value) % tenTo(isNear ? this.min : this.max);
  }

  meant(value: long, digits: int): long {
    return digits === this.min && value >= 0n
      ? long(this.base) + Math.floorMod$long(value - long(this.base), tenTo(this.min))
      : value;
  }
}

/** The pattern letters `w`, `W`, `Y`, `e` and `c`, whose field depends on the locale. */
export class WeekPart extends NumberPart {
  constructor(
    private readonly letter: char,
    min: int,
    max: int,
    signs: SignStyle,
  ) {
    super(ChronoField.YEAR, min, max, signs);
  }

  fieldIn(locale: Locale): TemporalField {
    const weeks = WeekFields.of$locale(locale);
    if (this.letter === char("Y")) return weeks.weekBasedYear();
    if (this.letter === char("w")) return weeks.weekOfWeekBasedYear();
    return this.letter === char("W") ? weeks.weekOfMonth() : weeks.dayOfWeek();
  }

  shown(value: long): long {
    return this.isShortYear() ? Math.abs$long(value) % 100n : value;
  }

  meant(value: long, digits: int): long {
    return this.isShortYear() && digits === 2 ? 2000n + value : value;
  }

  private isShortYear(): boolean {
    return this.letter === char("Y") && this.max === 2;
  }
}

function tenTo(exponent: int): long {
  return long(pure<double>`+("1e" + ${exponent})`);
}

export class FractionPart extends Part {
  constructor(
    private readonly field: TemporalField,
    private readonly min: int,
    private readonly max: int,
    private readonly point: string,
  ) {
    super();
  }

  fixedDigits(): int {
    return this.min === this.max && this.point.isEmpty() ? this.min : 0;
  }

  print(source: Printing): string | null {
    if (source.lacks(this.field)) return null;
    const value =
      this.field.range().checkValidValue(source.temporal.getLong(this.field), this.field) -
      this.field.range().getMinimum();
    const nanos = JsBigInt.of(value).multiply(JsBigInt.ofNumber(1e9)).divide(this.size());
    const digits = pure<string>`${nanos.toText(10)}.padStart(9, "0").replace(/0+$/, "").slice(0, ${this.max}).padEnd(${this.min}, "0")`;
    return digits.isEmpty() ? "" : source.styled(`${this.point}${digits}`);
  }

  parse(state: Parsing, start: int): int {
    const keepsWidth = state.isStrict || this.fixedDigits() > 0;
    const min = keepsWidth ? this.min : 0;
    if (start === state.text.length() || !state.numbers().startsWith(this.point, start))
      return min > 0 ? ~start : start;
    const at = start + this.point.length();
    const digits = state.digitsAt(at, keepsWidth ? this.max : 9);
    if (digits.length() < min) return ~at;
    const value = JsBigInt.ofNumber(fractionNanos(digits))
      .multiply(this.size())
      .divide(JsBigInt.ofNumber(1e9))
      .toLong();
    return state.store(this.field, value + this.field.range().getMinimum(), at, at + digits.length());
  }

  private size(): JsBigInt {
    return JsBigInt.of(this.field.range().getMaximum() - this.field.range().getMinimum() + 1n);
  }
}

/** A field by name: the locale's, or one from a table. A value without a name is a number. */
export class TextPart extends Part {
  constructor(
    private readonly field: TemporalField,
    private readonly style: TextStyle,
    private readonly table: Map<Long, string> | null,
  ) {
    super();
  }

  print(source: Printing): string | null {
    if (source.lacks(this.field)) return null;
    const value = source.temporal.getLong(this.field);
    const name = this.names(this.style, source.locale).get(Long.valueOf(value));
    return name !== null ? name : `${value}`;
  }

  parse(state: Parsing, at: int): int {
    let best: Map.Entry<Long, string> | null = null;
    let hasNames = false;
    for (const style of state.isStrict ? ([this.style] as TextStyle[]) : TextStyle.values()) {
      for (const entry of this.names(style, state.locale).entrySet()) {
        hasNames = true;
        if (state.has(entry.getValue(), at) && (best === null || entry.getValue().length() >= best.getValue().length()))
          best = entry;
      }
    }
    if (best !== null) return state.store(this.field, best.getKey().longValue(), at, at + best.getValue().length());
    return hasNames && state.isStrict ? ~at : new NumberPart(this.field, 1, 19, SignStyle.NORMAL).parse(state, at);
  }

  private names(style: TextStyle, locale: Locale): Map<Long, string> {
    if (this.table !== null) return this.table;
    const key = `${this.field} ${style} ${locale}`;
    if (!nameTables.has(key)) {
      const names = new HashMap<Long, string>();
      for (
        let value = this.field.range().getMinimum();
        this.field.range().getMaximum() <= 12n && value <= this.field.range().getMaximum();
        value++
      ) {
        const name = nameOf(this.field, int(value), style, locale);
        if (name === null) break;
        names.put(Long.valueOf(value), name);
      }
      nameTables.set(key, names);
    }
    return nameTables.get(key)!;
  }
}

const nameTables: JsMap<string, Map<Long, string>> = JsMap.create();

function nameOf(field: TemporalField, value: int, style: TextStyle, locale: Locale): string | null {
  if (field === ChronoField.MONTH_OF_YEAR) return monthName(value, style._width(), style.isStandalone(), locale);
  if (field === ChronoField.DAY_OF_WEEK) return weekdayName(value, style._width(), style.isStandalone(), locale);
  if (field === ChronoField.AMPM_OF_DAY) return amPmName(value, locale);
  if (field === ChronoField.ERA) return eraName(value, style._width(), locale);
  if (field instanceof ChronoField || `${field}` !== "QuarterOfYear" || style.asNormal() === TextStyle.NARROW)
    return null;
  if (locale.getLanguage().isEmpty()) return `Q${value}`;
  if (locale.getLanguage() !== "en")
    throw new UnsupportedOperationException(`The engine has no names of quarters for ${locale}`);
  return style.asNormal() === TextStyle.SHORT
    ? `Q${value}`
    : `${(["1st", "2nd", "3rd", "4th"] as string[])[value - 1]} quarter`;
}

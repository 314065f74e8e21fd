import { localizedPattern } from "../../gwtc/format/date-patterns.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Number } from "../lang/Number.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { Calendar } from "../util/Calendar.ts";
import { Date } from "../util/Date.ts";
import { Locale } from "../util/Locale.ts";
import { TimeZone } from "../util/TimeZone.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { Format } from "./Format.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";
import { SimpleDateFormat } from "./SimpleDateFormat.ts";

/** A format of dates and times, and the source of each locale's. */
export abstract class DateFormat extends Format {
  static readonly FULL: int = 0;
  static readonly LONG: int = 1;
  static readonly MEDIUM: int = 2;
  static readonly SHORT: int = 3;
  static readonly DEFAULT: int = 2;
  static readonly ERA_FIELD: int = 0;
  static readonly YEAR_FIELD: int = 1;
  static readonly MONTH_FIELD: int = 2;
  static readonly DATE_FIELD: int = 3;
  static readonly HOUR_OF_DAY1_FIELD: int = 4;
  static readonly HOUR_OF_DAY0_FIELD: int = 5;
  static readonly MINUTE_FIELD: int = 6;
  static readonly SECOND_FIELD: int = 7;
  static readonly MILLISECOND_FIELD: int = 8;
  static readonly DAY_OF_WEEK_FIELD: int = 9;
  static readonly DAY_OF_YEAR_FIELD: int = 10;
  static readonly DAY_OF_WEEK_IN_MONTH_FIELD: int = 11;
  static readonly WEEK_OF_YEAR_FIELD: int = 12;
  static readonly WEEK_OF_MONTH_FIELD: int = 13;
  static readonly AM_PM_FIELD: int = 14;
  static readonly HOUR1_FIELD: int = 15;
  static readonly HOUR0_FIELD: int = 16;
  static readonly TIMEZONE_FIELD: int = 17;

  protected calendar: Calendar = null!;
  protected numberFormat: NumberFormat = null!;

  protected constructor() {
    super();
  }

  /** @final */
  static getInstance(): DateFormat {
    return DateFormat.getDateTimeInstance$styled(DateFormat.SHORT, DateFormat.SHORT);
  }

  /** @final */
  static getDateInstance(style: int = DateFormat.DEFAULT, locale: Locale = Locale._forFormats()): DateFormat {
    return new SimpleDateFormat(localizedPattern(checked(style, "date"), -1, locale), locale);
  }

  /** @final */
  static getTimeInstance(style: int = DateFormat.DEFAULT, locale: Locale = Locale._forFormats()): DateFormat {
    return new SimpleDateFormat(localizedPattern(-1, checked(style, "time"), locale), locale);
  }

  /** @final */
  static getDateTimeInstance(): DateFormat {
    return DateFormat.getDateTimeInstance$styled(DateFormat.DEFAULT, DateFormat.DEFAULT);
  }

  /** @final */
  static getDateTimeInstance$styled(dateStyle: int, timeStyle: int, locale: Locale = Locale._forFormats()): DateFormat {
    return new SimpleDateFormat(
      localizedPattern(checked(dateStyle, "date"), checked(timeStyle, "time"), locale),
      locale,
    );
  }

  /** @final */
  format$into(value: unknown, out: StringBuffer, position: FieldPosition): StringBuffer {
    if (value instanceof Date) return this.format$dateInto(value as Date, out, position);
    if (value instanceof Number) return this.format$dateInto(new Date((value as Number).longValue()), out, position);
    throw new IllegalArgumentException("Cannot format given Object as a Date");
  }

  abstract format$dateInto(date: Date, out: StringBuffer, position: FieldPosition): StringBuffer;

  /** @final */
  format$date(date: Date): string {
    return this.format$dateInto(date, new StringBuffer(), new FieldPosition(0)).toString();
  }

  abstract parse$at(text: string, position: ParsePosition): Date | null;

  /** @throws ParseException */
  parse(text: string): Date {
    const position = new ParsePosition(0);
    const date = this.parse$at(text, position);
    if (position.getIndex() === 0) throw new ParseException(`Unparseable date: "${text}"`, position.getErrorIndex());
    return date!;
  }

  parseObject$at(text: string, position: ParsePosition): unknown {
    return this.parse$at(text, position);
  }

  getCalendar(): Calendar {
    return this.calendar;
  }

  setCalendar(value: Calendar): void {
    this.calendar = value;
  }

  getNumberFormat(): NumberFormat {
    return this.numberFormat;
  }

  setNumberFormat(value: NumberFormat): void {
    this.numberFormat = value;
  }

  getTimeZone(): TimeZone {
    return this.calendar.getTimeZone();
  }

  setTimeZone(zone: TimeZone): void {
    this.calendar.setTimeZone(zone);
  }

  isLenient(): boolean {
    return this.calendar.isLenient();
  }

  setLenient(isLenient: boolean): void {
    this.calendar.setLenient(isLenient);
  }

  clone(): unknown {
    const copy = super.clone() as DateFormat;
    copy.calendar = this.calendar.clone() as Calendar;
    copy.numberFormat = this.numberFormat.clone() as NumberFormat;
    return copy;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateFormat) || other.getClass() !== this.getClass()) return false;
    const that = other as DateFormat;
    const hasSameWeeks = that.calendar.getFirstDayOfWeek() === this.calendar.getFirstDayOfWeek();
    return (
      hasSameWeeks &&
      that.isLenient() === this.isLenient() &&
      that.getTimeZone().equals(this.getTimeZone()) &&
      that.numberFormat.equals(this.numberFormat)
    );
  }

  hashCode(): int {
    return this.numberFormat.hashCode();
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }
}

function checked(style: int, what: string): int {
  if (style < 0 || style > 3) throw new IllegalArgumentException(`Illegal ${what} style ${style}`);
  return style;
}

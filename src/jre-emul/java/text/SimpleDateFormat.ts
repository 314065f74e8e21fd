import { DateReading } from "../../gwtc/format/DateReading.ts";
import { localizedPattern } from "../../gwtc/format/date-patterns.ts";
import { fieldOf, isField, isZone, LETTERS, namesFor, tokensOf } from "../../gwtc/format/date-tokens.ts";
import { unquoted } from "../../gwtc/format/quotes.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { offsetName } from "../../gwtc/util/NamedTimeZone.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { Calendar } from "../util/Calendar.ts";
import { Date } from "../util/Date.ts";
import { GregorianCalendar } from "../util/GregorianCalendar.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { DateFormat } from "./DateFormat.ts";
import { DateFormatSymbols } from "./DateFormatSymbols.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParsePosition } from "./ParsePosition.ts";

/** Writes and reads dates by a pattern. */
export class SimpleDateFormat extends DateFormat {
  private tokens: JsArray<string>;
  _symbols: DateFormatSymbols;
  /** The first instant of the hundred years in which a year of two digits lies. Null for 80 years ago. */
  private centuryStart: Date | null = null;

  constructor(
    private pattern: string = localizedPattern(3, 3, Locale._forFormats()),
    locale: Locale = Locale._forFormats(),
  ) {
    super();
    this.tokens = tokensOf(pattern);
    this._symbols = new DateFormatSymbols(locale);
    this.calendar = Calendar.getInstance$locale(locale);
    this.numberFormat = NumberFormat.getIntegerInstance(locale);
    this.numberFormat.setGroupingUsed(false);
  }

  new$named(pattern: string, symbols: DateFormatSymbols): void {
    thisConstructor(pattern);
    this.setDateFormatSymbols(symbols);
  }

  applyPattern(pattern: string): void {
    this.tokens = tokensOf(pattern);
    this.pattern = pattern;
  }

  applyLocalizedPattern(pattern: string): void {
    this.applyPattern(pattern);
  }

  toPattern(): string {
    return this.pattern;
  }

  toLocalizedPattern(): string {
    return this.pattern;
  }

  getDateFormatSymbols(): DateFormatSymbols {
    return this._symbols.clone() as DateFormatSymbols;
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    this._symbols = symbols.clone() as DateFormatSymbols;
  }

  get2DigitYearStart(): Date {
    if (this.centuryStart === null) {
      const now = new GregorianCalendar(this.getTimeZone());
      now.add(Calendar.YEAR, -80);
      this.centuryStart = now.getTime();
    }
    return new Date(this.centuryStart.getTime());
  }

  set2DigitYearStart(start: Date): void {
    this.centuryStart = new Date(start.getTime());
  }

  _firstYear(): int {
    const start = new GregorianCalendar(this.getTimeZone());
    start.setTime(this.get2DigitYearStart());
    return start.get(Calendar.YEAR);
  }

  format$dateInto(date: Date, out: StringBuffer, position: FieldPosition): StringBuffer {
    position._clear();
    this.calendar.setTime(date);
    let fields = 0;
    for (let i = 0; i < this.tokens.length(); i++) if (isField(this.tokens.get(i))) fields++;
    for (let i = 0; i < this.tokens.length(); i++) {
      const token = this.tokens.get(i);
      const start = out.length();
      out.append(isField(token) ? this.textOf(token, fields === 1 && !this._symbols._isOwn) : unquoted(token));
      if (isField(token))
        position._note(
          isZone(token) ? DateFormat.TIMEZONE_FIELD : LETTERS.indexOf(token._slice(0, 1)),
          start,
          out.length(),
        );
    }
    return out;
  }

  private textOf(token: string, standsAlone: boolean): string {
    if (isZone(token)) return this.zoneText(token);
    const letter = token._slice(0, 1);
    let value = letter === "Y" ? this.calendar.getWeekYear() : this.calendar.get(fieldOf(token));
    const list = namesFor(token, standsAlone);
    if (list >= 0) return this._symbols._list(list)[value];
    if (fieldOf(token) === Calendar.MONTH) value++;
    else if (letter === "u") value = ((value + 5) % 7) + 1;
    else if (value === 0 && (letter === "k" || letter === "h")) value = letter === "k" ? 24 : 12;
    else if (token.equalsIgnoreCase("yy")) value %= 100;
    this.numberFormat.setMinimumIntegerDigits(token.length());
    const text = this.numberFormat.format$long(long(value));
    this.numberFormat.setMinimumIntegerDigits(1);
    return text;
  }

  private zoneText(token: string): string {
    const savings = this.calendar.get(Calendar.DST_OFFSET);
    if (token.startsWith("z"))
      return this._symbols._namesOf(this.getTimeZone())[(savings === 0 ? 1 : 3) + (token.length() < 4 ? 1 : 0)];
    const offset = this.calendar.get(Calendar.ZONE_OFFSET) + savings;
    const text = offsetName(offset).substring(3);
    if (token.startsWith("X") && offset === 0) return "Z";
    return token === "X" ? text._slice(0, 3) : token === "XXX" ? text : text.replace(":", "");
  }

  parse$at(text: string, position: ParsePosition): Date | null {
    const reading = new DateReading(this, this.calendar, Objects._dereference(text), position.getIndex());
    this.calendar.clear();
    for (let i = 0; i < this.tokens.length(); i++) {
      const next = i + 1 < this.tokens.length() ? this.tokens.get(i + 1) : "";
      if (reading.read(this.tokens.get(i), isField(next) && !isZone(next) && namesFor(next, false) < 0)) continue;
      position.setErrorIndex(reading.at);
      return null;
    }
    try {
      const date = this.resolve(reading);
      position.setIndex(reading.at);
      return date;
    } catch (e) {
      if (!(e instanceof IllegalArgumentException)) throw e;
      position.setErrorIndex(reading.at);
      return null;
    }
  }

  private resolve(reading: DateReading): Date {
    const calendar = this.calendar;
    if (reading.weekYear !== null) {
      const week = calendar.isSet(Calendar.WEEK_OF_YEAR) ? calendar._given(Calendar.WEEK_OF_YEAR) : 1;
      const day = calendar.isSet(Calendar.DAY_OF_WEEK)
        ? calendar._given(Calendar.DAY_OF_WEEK)
        : calendar.getFirstDayOfWeek();
      calendar.setWeekDate(reading.weekYear.intValue(), week, day);
    }
    if (reading.isYearAmbiguous && (calendar.clone() as Calendar).getTime().before(this.get2DigitYearStart()))
      calendar.set(Calendar.YEAR, calendar._given(Calendar.YEAR) + 100);
    return calendar.getTime();
  }

  equals(other: unknown): boolean {
    return (
      super.equals(other) &&
      (other as SimpleDateFormat).pattern === this.pattern &&
      (other as SimpleDateFormat)._symbols.equals(this._symbols)
    );
  }

  hashCode(): int {
    return this.pattern.hashCode();
  }
}

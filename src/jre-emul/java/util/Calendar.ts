import { amPmName, eraName, monthName, weekdayName } from "../../gwtc/format/calendar-names.ts";
import { checkArrayIndex } from "../../gwtc/lang/bounds.ts";
import { firstDayOfWeek, minimalDaysInFirstWeek } from "../../gwtc/util/weeks.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Instant } from "../time/Instant.ts";
import { Date } from "./Date.ts";
import { GregorianCalendar } from "./GregorianCalendar.ts";
import { HashMap } from "./HashMap.ts";
import { Locale } from "./Locale.ts";
import { Map } from "./Map.ts";
import { Objects } from "./Objects.ts";
import { TimeZone } from "./TimeZone.ts";

/** An instant, and its fields in a zone. Each is worked out from the other when it is needed. */
export abstract class Calendar {
  static readonly ERA: int = 0;
  static readonly YEAR: int = 1;
  static readonly MONTH: int = 2;
  static readonly WEEK_OF_YEAR: int = 3;
  static readonly WEEK_OF_MONTH: int = 4;
  static readonly DAY_OF_MONTH: int = 5;
  static readonly DAY_OF_YEAR: int = 6;
  static readonly DAY_OF_WEEK: int = 7;
  static readonly DAY_OF_WEEK_IN_MONTH: int = 8;
  static readonly AM_PM: int = 9;
  static readonly HOUR: int = 10;
  static readonly HOUR_OF_DAY: int = 11;
  static readonly MINUTE: int = 12;
  static readonly SECOND: int = 13;
  static readonly MILLISECOND: int = 14;
  static readonly ZONE_OFFSET: int = 15;
  static readonly DST_OFFSET: int = 16;
  static readonly FIELD_COUNT: int = 17;
  static readonly DATE: int = 5;
  static readonly SUNDAY: int = 1;
  static readonly MONDAY: int = 2;
  static readonly TUESDAY: int = 3;
  static readonly WEDNESDAY: int = 4;
  static readonly THURSDAY: int = 5;
  static readonly FRIDAY: int = 6;
  static readonly SATURDAY: int = 7;
  static readonly JANUARY: int = 0;
  static readonly FEBRUARY: int = 1;
  static readonly MARCH: int = 2;
  static readonly APRIL: int = 3;
  static readonly MAY: int = 4;
  static readonly JUNE: int = 5;
  static readonly JULY: int = 6;
  static readonly AUGUST: int = 7;
  static readonly SEPTEMBER: int = 8;
  static readonly OCTOBER: int = 9;
  static readonly NOVEMBER: int = 10;
  static readonly DECEMBER: int = 11;
  static readonly UNDECIMBER: int = 12;
  static readonly AM: int = 0;
  static readonly PM: int = 1;
  static readonly ALL_STYLES: int = 0;
  static readonly SHORT: int = 1;
  static readonly LONG: int = 2;
  static readonly NARROW_FORMAT: int = 4;
  static readonly NARROW_STANDALONE: int = 32772;
  static readonly SHORT_FORMAT: int = 1;
  static readonly LONG_FORMAT: int = 2;
  static readonly SHORT_STANDALONE: int = 32769;
  static readonly LONG_STANDALONE: int = 32770;

  protected fields: int[] = newArray<int>(Calendar.FIELD_COUNT);
  protected isSet$fields: boolean[] = newArray<boolean>(Calendar.FIELD_COUNT);
  protected time: long = 0n;
  protected isTimeSet: boolean = false;
  protected areFieldsSet: boolean = false;
  /** When each field was set: 0 for never, 1 where it was computed, and more for each later call. */
  _stamps: int[] = newArray<int>(Calendar.FIELD_COUNT);
  private nextStamp: int = 2;
  private lenient: boolean = true;
  private firstDay: int;
  private minimalDays: int;

  protected new$default(): void {
    thisConstructor(TimeZone.getDefault(), Locale._forFormats());
  }

  protected constructor(
    private zone: TimeZone,
    locale: Locale,
  ) {
    this.firstDay = firstDayOfWeek(locale);
    this.minimalDays = minimalDaysInFirstWeek(locale);
  }

  static getInstance(zone: TimeZone = TimeZone.getDefault(), locale: Locale = Locale._forFormats()): Calendar {
    if (pure<boolean>`/^th-TH|-ca-(?!gregory)/.test(${locale.toLanguageTag()})`)
      throw new UnsupportedOperationException(`The calendar of ${locale} is not Gregorian, and gwtc has no other`);
    return new GregorianCalendar(zone, locale);
  }

  static getInstance$locale(locale: Locale): Calendar {
    return Calendar.getInstance(TimeZone.getDefault(), locale);
  }

  protected abstract computeTime(): void;

  protected abstract computeFields(): void;

  abstract add(field: int, amount: int): void;

  abstract roll(field: int, isUp: boolean): void;

  abstract getMinimum(field: int): int;

  abstract getMaximum(field: int): int;

  abstract getGreatestMinimum(field: int): int;

  abstract getLeastMaximum(field: int): int;

  roll$by(field: int, amount: int): void {
    for (let i = 0; i < Math.abs(amount); i++) this.roll(field, amount > 0);
  }

  getActualMinimum(field: int): int {
    return this.lastValid(field, this.getGreatestMinimum(field), this.getMinimum(field), -1);
  }

  getActualMaximum(field: int): int {
    return this.lastValid(field, this.getLeastMaximum(field), this.getMaximum(field), 1);
  }

  private lastValid(field: int, sure: int, limit: int, step: int): int {
    const copy = this.clone() as Calendar;
    copy.setLenient(true);
    let value = sure;
    for (; value !== limit; value += step) {
      copy.set(field, value + step);
      if (copy.get(field) !== value + step) break;
    }
    return value;
  }

  protected complete(): void {
    this.getTimeInMillis();
    if (this.areFieldsSet) return;
    this.computeFields();
    this._markComputed();
  }

  _markComputed(): void {
    this.areFieldsSet = true;
    for (let field = 0; field < Calendar.FIELD_COUNT; field++) {
      this._stamps[field] = 1;
      this.isSet$fields[field] = true;
    }
  }

  getTimeInMillis(): long {
    if (!this.isTimeSet) this.computeTime();
    this.isTimeSet = true;
    return this.time;
  }

  setTimeInMillis(time: long): void {
    this.time = time;
    this.isTimeSet = true;
    this.areFieldsSet = false;
    this.complete();
  }

  /** @final */
  getTime(): Date {
    return new Date(this.getTimeInMillis());
  }

  /** @final */
  setTime(date: Date): void {
    this.setTimeInMillis(Objects.requireNonNull$message(date, "date must not be null").getTime());
  }

  /** @final */
  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTimeInMillis());
  }

  get(field: int): int {
    this.complete();
    return this.internalGet(field);
  }

  /** @final */
  protected internalGet(field: int): int {
    checkArrayIndex(field, Calendar.FIELD_COUNT);
    return this.fields[field];
  }

  /** As it was set, whether or not that makes a date. */
  _given(field: int): int {
    return this.fields[field];
  }

  set(field: int, value: int): void {
    this.change(field, value, this.nextStamp++);
  }

  private change(field: int, value: int, stamp: int): void {
    checkArrayIndex(field, Calendar.FIELD_COUNT);
    this.fields[field] = value;
    this._stamps[field] = stamp;
    this.isSet$fields[field] = stamp > 0;
    this.isTimeSet = false;
    this.areFieldsSet = false;
  }

  /** @final */
  set$day(year: int, month: int, day: int): void {
    this.set(Calendar.YEAR, year);
    this.set(Calendar.MONTH, month);
    this.set(Calendar.DAY_OF_MONTH, day);
  }

  /** @final */
  set$minute(year: int, month: int, day: int, hour: int, minute: int): void {
    this.set$day(year, month, day);
    this.set(Calendar.HOUR_OF_DAY, hour);
    this.set(Calendar.MINUTE, minute);
  }

  /** @final */
  set$second(year: int, month: int, day: int, hour: int, minute: int, second: int): void {
    this.set$minute(year, month, day, hour, minute);
    this.set(Calendar.SECOND, second);
  }

  /** @final */
  clear(): void {
    for (let field = 0; field < Calendar.FIELD_COUNT; field++) this.change(field, 0, 0);
  }

  /** @final */
  clear$field(field: int): void {
    this.change(field, 0, 0);
  }

  /** @final */
  isSet(field: int): boolean {
    checkArrayIndex(field, Calendar.FIELD_COUNT);
    return this._stamps[field] > 0;
  }

  getTimeZone(): TimeZone {
    return this.zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.zone = zone;
    this.areFieldsSet = false;
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(value: boolean): void {
    this.lenient = value;
  }

  getFirstDayOfWeek(): int {
    return this.firstDay;
  }

  setFirstDayOfWeek(day: int): void {
    this.firstDay = day;
    this.renewWeeks();
  }

  getMinimalDaysInFirstWeek(): int {
    return this.minimalDays;
  }

  setMinimalDaysInFirstWeek(count: int): void {
    this.minimalDays = count;
    this.renewWeeks();
  }

  private renewWeeks(): void {
    if (this.areFieldsSet) this.computeFields();
  }

  isWeekDateSupported(): boolean {
    return false;
  }

  getWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  setWeekDate(_weekYear: int, _week: int, _dayOfWeek: int): void {
    throw new UnsupportedOperationException();
  }

  getWeeksInWeekYear(): int {
    throw new UnsupportedOperationException();
  }

  getCalendarType(): string {
    return this.getClass().getName();
  }

  getDisplayName(field: int, style: int, locale: Locale): string | null {
    if (style === Calendar.ALL_STYLES) throw new IllegalArgumentException();
    checkNameRequest(field, style, locale);
    return nameOfValue(field, this.get(field), style, locale);
  }

  getDisplayNames(field: int, style: int, locale: Locale): Map<string, Integer> | null {
    checkNameRequest(field, style, locale);
    const names = new HashMap<string, Integer>();
    const styles: int[] = style === Calendar.ALL_STYLES ? ([1, 2, 0x8001, 0x8002] as int[]) : ([style] as int[]);
    for (const each of styles) {
      for (let value = this.getMinimum(field); value <= this.getMaximum(field); value++) {
        const name = nameOfValue(field, value, each, locale);
        if (name === null) return null;
        names.put(name, Integer.valueOf(value));
      }
    }
    return names;
  }

  /** Without a change to the calendar, or a complaint about its fields. */
  private instant(): long {
    if (this.isTimeSet) return this.time;
    const copy = this.clone() as Calendar;
    copy.setLenient(true);
    return copy.getTimeInMillis();
  }

  compareTo(other: Calendar): int {
    return Long.compare(this.instant(), other.instant());
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other as Calendar) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other as Calendar) > 0;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof Calendar)) return false;
    const that = other as Calendar;
    const hasSameWeeks = that.firstDay === this.firstDay && that.minimalDays === this.minimalDays;
    return this.compareTo(that) === 0 && that.lenient === this.lenient && hasSameWeeks && that.zone.equals(this.zone);
  }

  hashCode(): int {
    return Long.hashCode$of(this.instant()) ^ this.zone.hashCode();
  }

  clone(): unknown {
    const copy = intrinsic<Calendar>("cloneObject", this);
    copy.fields = this.fields.clone();
    copy.isSet$fields = this.isSet$fields.clone();
    copy._stamps = this._stamps.clone();
    copy.zone = this.zone.clone() as TimeZone;
    return copy;
  }

  toString(): string {
    let text = `${this.getClass().getName()}[time=${this.isTimeSet ? `${this.time}` : "?"},zone=${this.zone}`;
    for (let field = 0; field < Calendar.FIELD_COUNT; field++)
      text += `,${Calendar._nameOf(field)}=${this.isSet(field) ? `${this.fields[field]}` : "?"}`;
    return `${text}]`;
  }

  static _nameOf(field: int): string {
    return pure<string>`${FIELD_NAMES}.split(" ")[${field}]`;
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }
}
export interface Calendar extends Serializable, Cloneable, Comparable<Calendar> {}

const FIELD_NAMES: string =
  "ERA YEAR MONTH WEEK_OF_YEAR WEEK_OF_MONTH DAY_OF_MONTH DAY_OF_YEAR DAY_OF_WEEK DAY_OF_WEEK_IN_MONTH " +
  "AM_PM HOUR HOUR_OF_DAY MINUTE SECOND MILLISECOND ZONE_OFFSET DST_OFFSET";

function checkNameRequest(field: int, style: int, locale: Locale): void {
  if (field < 0 || field >= Calendar.FIELD_COUNT || (style & ~0x8000) === 3 || (style & ~0x8000) > 4 || style < 0)
    throw new IllegalArgumentException();
  Objects.requireNonNull(locale);
}

function nameOfValue(field: int, value: int, style: int, locale: Locale): string | null {
  const width = (style & 7) === 1 ? "short" : (style & 7) === 2 ? "long" : "narrow";
  if (field === Calendar.MONTH) return monthName(value + 1, width, style > 7, locale);
  if (field === Calendar.DAY_OF_WEEK) return weekdayName(((value + 5) % 7) + 1, width, style > 7, locale);
  if (field === Calendar.ERA) return eraName(value, width === "long" ? "short" : width, locale);
  return field === Calendar.AM_PM ? amPmName(value, locale) : null;
}

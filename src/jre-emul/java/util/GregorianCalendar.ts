import { checkArrayIndex } from "../../gwtc/lang/bounds.ts";
import { DateFields, firstDayOf } from "../../gwtc/util/DateFields.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { ZonedDateTime } from "../time/ZonedDateTime.ts";
import { Calendar } from "./Calendar.ts";
import { Date } from "./Date.ts";
import { Locale } from "./Locale.ts";
import { TimeZone } from "./TimeZone.ts";

const DAY: long = 86400000n;
const MINIMA: int[] = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46800000, 0];
const LEAST_MAXIMA: int[] = [1, 292269054, 11, 52, 4, 28, 355, 7, 4, 1, 11, 23, 59, 59, 999, 50400000, 1200000];
const MAXIMA: int[] = [1, 292278994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50400000, 7200000];

/** The calendar that is Julian until 1582. Days count from 1970, and years here have a 0. */
export class GregorianCalendar extends Calendar {
  static readonly BC: int = 0;
  static readonly AD: int = 1;

  private changeTime: long = -12219292800000n;

  constructor(zone: TimeZone = TimeZone.getDefault(), locale: Locale = Locale._forFormats()) {
    super(zone, locale);
    this.setTimeInMillis(System.currentTimeMillis());
  }

  new$locale(locale: Locale): void {
    thisConstructor(TimeZone.getDefault(), locale);
  }

  new$day(year: int, month: int, day: int): void {
    thisConstructor(year, month, day, 0, 0, 0);
  }

  new$time(year: int, month: int, day: int, hour: int, minute: int, second: int = 0): void {
    superConstructor();
    this.set$day(year, month, day);
    if (hour >= 0 && hour < 24) this.set(Calendar.AM_PM, hour / 12);
    if (hour >= 0 && hour < 24) this.set(Calendar.HOUR, hour % 12);
    this.set$second(year, month, day, hour, minute, second);
  }

  static from(time: ZonedDateTime): GregorianCalendar {
    const calendar = new GregorianCalendar(TimeZone.getTimeZone$zone(time.getZone()));
    calendar.changeTime = Long.MIN_VALUE;
    calendar.setFirstDayOfWeek(Calendar.MONDAY);
    calendar.setMinimalDaysInFirstWeek(4);
    calendar.setTimeInMillis(time.toInstant().toEpochMilli());
    return calendar;
  }

  toZonedDateTime(): ZonedDateTime {
    return ZonedDateTime.ofInstant(this.toInstant(), this.getTimeZone().toZoneId());
  }

  getCalendarType(): string {
    return "gregory";
  }

  /** @final */
  getGregorianChange(): Date {
    return new Date(this.changeTime);
  }

  setGregorianChange(date: Date): void {
    this.complete();
    this.changeTime = date.getTime();
    this.computeFields();
  }

  private reform(): double {
    return double(Math.floorDiv$long(this.changeTime, DAY));
  }

  isLeapYear(year: int): boolean {
    const isGregorian = firstDayOf(year, 2, false) > this.reform();
    return firstDayOf(year, 2, !isGregorian) - firstDayOf(year, 1, !isGregorian) === 29;
  }

  /** The month and the day may be out of their ranges. */
  private dayOf(year: double, month: int, day: int): double {
    const inYear = year + Math.floorDiv(month, 12);
    const gregorian = firstDayOf(inYear, Math.floorMod(month, 12), false) + day - 1;
    return gregorian >= this.reform() ? gregorian : firstDayOf(inYear, Math.floorMod(month, 12), true) + day - 1;
  }

  /** The day on which week 1 of a year or a month begins. */
  private firstWeekOf(start: double): double {
    const back = Math.floorMod(weekdayOf(start) - this.getFirstDayOfWeek(), 7);
    return 7 - back >= this.getMinimalDaysInFirstWeek() ? start - back : start - back + 7;
  }

  private year(): double {
    return this.fields[Calendar.ERA] === 0 && this.isSet(Calendar.ERA)
      ? 1.0 - this.fields[Calendar.YEAR]
      : double(this.fields[Calendar.YEAR]);
  }

  private today(): double {
    this.complete();
    return this.dayOf(this.year(), 0, 1) + this.fields[Calendar.DAY_OF_YEAR] - 1;
  }

  private weekYearOf(year: double, day: double): double {
    if (day < this.firstWeekOf(this.dayOf(year, 0, 1))) return year - 1;
    return day >= this.firstWeekOf(this.dayOf(year + 1, 0, 1)) ? year + 1 : year;
  }

  protected computeFields(): void {
    const savings = this.getTimeZone()._savingsAt(this.time);
    this.fill(this.getTimeZone().getOffset$at(this.time) - savings, savings);
  }

  private fill(standard: int, savings: int): void {
    const fields = this.fields;
    const clock = long(standard + savings) + Math.floorMod$long(this.time, DAY);
    const day = double(Math.floorDiv$long(this.time, DAY) + Math.floorDiv$long(clock, DAY));
    const millis = int(Math.floorMod$long(clock, DAY));
    const date = DateFields.at((day + 0.5) * DateFields.DAY, this.reform());
    const monthStart = this.dayOf(date.year, date.month, 1);
    fields[Calendar.ERA] = date.year > 0 ? 1 : 0;
    fields[Calendar.YEAR] = date.yearOfEra();
    fields[Calendar.MONTH] = date.month;
    fields[Calendar.WEEK_OF_YEAR] = weekNumber(
      day,
      this.firstWeekOf(this.dayOf(this.weekYearOf(date.year, day), 0, 1)),
    );
    fields[Calendar.WEEK_OF_MONTH] = weekNumber(day, this.firstWeekOf(monthStart));
    fields[Calendar.DAY_OF_MONTH] = date.day;
    fields[Calendar.DAY_OF_YEAR] = int(day - this.dayOf(date.year, 0, 1)) + 1;
    fields[Calendar.DAY_OF_WEEK] = weekdayOf(day);
    fields[Calendar.DAY_OF_WEEK_IN_MONTH] = weekNumber(day, monthStart);
    fields[Calendar.AM_PM] = millis / 43200000;
    fields[Calendar.HOUR] = (millis / 3600000) % 12;
    fields[Calendar.HOUR_OF_DAY] = millis / 3600000;
    fields[Calendar.MINUTE] = (millis / 60000) % 60;
    fields[Calendar.SECOND] = (millis / 1000) % 60;
    fields[Calendar.MILLISECOND] = millis % 1000;
    fields[Calendar.ZONE_OFFSET] = standard;
    fields[Calendar.DST_OFFSET] = savings;
  }

  protected computeTime(): void {
    const fields = this.fields;
    const stamps = this._stamps;
    for (let field = 0; field < Calendar.FIELD_COUNT; field++) {
      const isWrong = fields[field] < MINIMA[field] || fields[field] > MAXIMA[field];
      if (isWrong && stamps[field] > 1 && (field === Calendar.ERA || !this.isLenient()))
        throw new IllegalArgumentException(this.isLenient() ? "Invalid era" : Calendar._nameOf(field));
    }
    const byHalves =
      Math.max(stamps[Calendar.HOUR], stamps[Calendar.AM_PM]) > stamps[Calendar.HOUR_OF_DAY] &&
      (stamps[Calendar.HOUR_OF_DAY] === 0 || this.stampOf(Calendar.HOUR, Calendar.AM_PM) > 0);
    const hour = byHalves
      ? long(fields[Calendar.HOUR]) + 12n * long(fields[Calendar.AM_PM])
      : long(fields[Calendar.HOUR_OF_DAY]);
    const clock =
      ((hour * 60n + long(fields[Calendar.MINUTE])) * 60n + long(fields[Calendar.SECOND])) * 1000n +
      long(fields[Calendar.MILLISECOND]);
    const reading = long(this.chosenDay()) * DAY + clock;
    // A reading that occurs twice means the later instant. One that is skipped is read by the earlier offset.
    const zone = this.getTimeZone();
    const later = zone.getOffset$at(reading + DAY);
    const moment = zone.getOffset$at(reading - long(later)) === later ? reading - long(later) : reading - DAY;
    const offset = zone.getOffset$at(moment);
    const hasOffset = stamps[Calendar.ZONE_OFFSET] > 1 || stamps[Calendar.DST_OFFSET] > 1;
    const ownSavings = hasOffset ? zone._savingsAt(moment) : 0;
    const standard = stamps[Calendar.ZONE_OFFSET] > 1 ? fields[Calendar.ZONE_OFFSET] : offset - ownSavings;
    const savings = stamps[Calendar.DST_OFFSET] > 1 ? fields[Calendar.DST_OFFSET] : ownSavings;
    this.time = reading - long(standard + savings);
    const given = fields.clone();
    if (hasOffset) this.fill(standard, savings);
    else this.computeFields();
    for (let field = 0; field < Calendar.FIELD_COUNT && !this.isLenient(); field++) {
      if (stamps[field] <= 1 || given[field] === fields[field]) continue;
      const message = `${Calendar._nameOf(field)}: ${given[field]} -> ${fields[field]}`;
      this.fields = given;
      throw new IllegalArgumentException(message);
    }
    this._markComputed();
  }

  /** Of two fields that only count together. */
  private stampOf(one: int, other: int): int {
    return this._stamps[one] === 0 || this._stamps[other] === 0 ? 0 : Math.max(this._stamps[one], this._stamps[other]);
  }

  /** Of the ways to name a day, that which was set last counts. */
  private chosenDay(): double {
    const fields = this.fields;
    const stamps = this._stamps;
    const year = this.isSet(Calendar.YEAR)
      ? this.year()
      : this.isSet(Calendar.ERA) && fields[Calendar.ERA] === 0
        ? -1969.0
        : 1970.0;
    let inMonth = this.stampOf(Calendar.WEEK_OF_MONTH, Calendar.DAY_OF_WEEK);
    let nth = this.stampOf(Calendar.DAY_OF_WEEK_IN_MONTH, Calendar.DAY_OF_WEEK);
    let inYear = this.stampOf(Calendar.WEEK_OF_YEAR, Calendar.DAY_OF_WEEK);
    if (stamps[Calendar.DAY_OF_MONTH] + stamps[Calendar.DAY_OF_YEAR] + inMonth + nth + inYear === 0) {
      inMonth = stamps[Calendar.WEEK_OF_MONTH];
      nth = Math.max(stamps[Calendar.DAY_OF_WEEK_IN_MONTH], stamps[Calendar.DAY_OF_WEEK]);
      inYear = stamps[Calendar.WEEK_OF_YEAR];
    }
    const last = Math.max(
      Math.max(stamps[Calendar.DAY_OF_MONTH], stamps[Calendar.DAY_OF_YEAR]),
      Math.max(Math.max(inMonth, nth), inYear),
    );
    if (last === stamps[Calendar.DAY_OF_MONTH])
      return this.dayOf(
        year,
        fields[Calendar.MONTH],
        this.isSet(Calendar.DAY_OF_MONTH) ? fields[Calendar.DAY_OF_MONTH] : 1,
      );
    const weekday = this.isSet(Calendar.DAY_OF_WEEK) ? fields[Calendar.DAY_OF_WEEK] : this.getFirstDayOfWeek();
    const inWeek = Math.floorMod(weekday - this.getFirstDayOfWeek(), 7);
    const byWeek = last === inMonth && stamps[Calendar.WEEK_OF_MONTH] >= stamps[Calendar.WEEK_OF_YEAR];
    const byCount = last === nth && stamps[Calendar.DAY_OF_WEEK_IN_MONTH] >= stamps[Calendar.WEEK_OF_YEAR];
    if (!byWeek && !byCount) {
      const newYear = this.dayOf(year, 0, 1);
      return last === stamps[Calendar.DAY_OF_YEAR]
        ? newYear + fields[Calendar.DAY_OF_YEAR] - 1
        : this.firstWeekOf(newYear) + 7.0 * (fields[Calendar.WEEK_OF_YEAR] - 1) + inWeek;
    }
    const start = this.dayOf(year, fields[Calendar.MONTH], 1);
    if (
      last === inMonth &&
      (inMonth !== nth || stamps[Calendar.WEEK_OF_MONTH] >= stamps[Calendar.DAY_OF_WEEK_IN_MONTH])
    )
      return this.firstWeekOf(start) + 7.0 * (fields[Calendar.WEEK_OF_MONTH] - 1) + inWeek;
    const count = this.isSet(Calendar.DAY_OF_WEEK_IN_MONTH) ? fields[Calendar.DAY_OF_WEEK_IN_MONTH] : 1;
    const from = count >= 0 ? start + 7.0 * (count - 1) : this.dayOf(year, fields[Calendar.MONTH] + 1, 1) + 7.0 * count;
    return from + Math.floorMod(weekday - weekdayOf(from), 7);
  }

  add(field: int, amount: int): void {
    if (amount === 0) return;
    if (field < 0 || field >= Calendar.ZONE_OFFSET) throw new IllegalArgumentException();
    this.complete();
    if (field === Calendar.ERA) this.set(Calendar.ERA, Math.max(0, Math.min(1, this.fields[Calendar.ERA] + amount)));
    else if (field === Calendar.YEAR) this.moveTo(this.year() + amount, this.fields[Calendar.MONTH]);
    else if (field === Calendar.MONTH) this.moveTo(this.year(), this.fields[Calendar.MONTH] + amount);
    else if (field >= Calendar.HOUR)
      this.setTimeInMillis(
        this.time +
          long(amount) *
            (field <= Calendar.HOUR_OF_DAY
              ? 3600000n
              : field === Calendar.MINUTE
                ? 60000n
                : field === Calendar.SECOND
                  ? 1000n
                  : 1n),
      );
    else {
      const isWeeks =
        field === Calendar.WEEK_OF_YEAR || field === Calendar.WEEK_OF_MONTH || field === Calendar.DAY_OF_WEEK_IN_MONTH;
      this.addKeepingClock(long(amount) * (field === Calendar.AM_PM ? DAY / 2n : isWeeks ? 7n * DAY : DAY));
    }
  }

  /** The clock keeps its reading across a change of the offset, unless that would give another day. */
  private addKeepingClock(millis: long): void {
    const offset = this.fields[Calendar.ZONE_OFFSET] + this.fields[Calendar.DST_OFFSET];
    this.setTimeInMillis(this.time + millis);
    const change = long(offset - this.fields[Calendar.ZONE_OFFSET] - this.fields[Calendar.DST_OFFSET]);
    if (change === 0n) return;
    const day = double(Math.floorDiv$long(this.time + long(offset), DAY));
    this.setTimeInMillis(this.time + change);
    if (this.today() !== day) this.setTimeInMillis(this.time - change);
  }

  /** A day that the month does not have becomes its last. */
  private moveTo(from: double, months: int): void {
    const year = from + Math.floorDiv(months, 12);
    const month = Math.floorMod(months, 12);
    const last = DateFields.at((this.dayOf(year, month + 1, 1) - 0.5) * DateFields.DAY, this.reform()).day;
    this.set(Calendar.ERA, year > 0 ? 1 : 0);
    this.set(Calendar.YEAR, int(year > 0 ? year : 1 - year));
    this.set(Calendar.MONTH, month);
    if (this.fields[Calendar.DAY_OF_MONTH] > last) this.set(Calendar.DAY_OF_MONTH, last);
  }

  roll(field: int, isUp: boolean): void {
    this.roll$by(field, isUp ? 1 : -1);
  }

  roll$by(field: int, amount: int): void {
    if (amount === 0) return;
    if (field < 0 || field >= Calendar.ZONE_OFFSET) throw new IllegalArgumentException();
    const today = this.today();
    const value = this.fields[field];
    const monthStart = this.dayOf(this.year(), this.fields[Calendar.MONTH], 1);
    const monthEnd = this.dayOf(this.year(), this.fields[Calendar.MONTH] + 1, 1);
    const newYear = this.dayOf(this.year(), 0, 1);
    if (field === Calendar.DAY_OF_WEEK) {
      const inWeek = Math.floorMod(value - this.getFirstDayOfWeek(), 7);
      this.rollDays(today - inWeek, today - inWeek + 7, amount, 1);
    } else if (field === Calendar.DAY_OF_MONTH) this.rollDays(monthStart, monthEnd, amount, 1);
    else if (field === Calendar.DAY_OF_WEEK_IN_MONTH) this.rollDays(monthStart, monthEnd, amount, 7);
    else if (field === Calendar.WEEK_OF_YEAR)
      this.rollDays(
        Math.max(newYear, this.firstWeekOf(newYear)),
        Math.min(this.dayOf(this.year() + 1, 0, 1), this.firstWeekOf(this.dayOf(this.year() + 1, 0, 1))),
        amount,
        7,
      );
    else {
      const low = field === Calendar.WEEK_OF_MONTH ? 1 : this.getMinimum(field);
      const high =
        field === Calendar.WEEK_OF_MONTH || field === Calendar.DAY_OF_YEAR
          ? this.getActualMaximum(field)
          : this.getMaximum(field);
      const rolled = low + int(Math.floorMod$long(long(value - low) + long(amount), long(high - low + 1)));
      if (field === Calendar.MONTH) this.moveTo(this.year(), rolled);
      else if (field === Calendar.HOUR || field === Calendar.HOUR_OF_DAY)
        this.set(Calendar.HOUR_OF_DAY, this.fields[Calendar.HOUR_OF_DAY] - value + rolled);
      else if (field === Calendar.WEEK_OF_MONTH)
        this.goTo(Math.max(monthStart, Math.min(today + 7 * (rolled - value), monthEnd - 1)));
      else this.set(field, rolled);
    }
  }

  /** Among the days of a range that are a whole number of steps from today. */
  private rollDays(start: double, end: double, amount: int, step: int): void {
    const offset = int(this.today() - start);
    const first = Math.floorMod(offset, step);
    const count = (int(end - start) - first + step - 1) / step;
    this.goTo(start + first + step * Math.floorMod(Math.floorDiv(offset, step) + (amount % count), count));
  }

  private goTo(day: double): void {
    const date = DateFields.at((day + 0.5) * DateFields.DAY, this.reform());
    this.set(Calendar.ERA, date.year > 0 ? 1 : 0);
    this.set$day(date.yearOfEra(), date.month, date.day);
  }

  getMinimum(field: int): int {
    return limitOf(MINIMA, field);
  }

  getGreatestMinimum(field: int): int {
    return limitOf(MINIMA, field);
  }

  getMaximum(field: int): int {
    return limitOf(MAXIMA, field);
  }

  getLeastMaximum(field: int): int {
    return limitOf(LEAST_MAXIMA, field);
  }

  private normalized(): GregorianCalendar {
    const copy = this.clone() as GregorianCalendar;
    copy.setLenient(true);
    copy.complete();
    return copy;
  }

  getActualMinimum(field: int): int {
    return this.getMinimum(field);
  }

  getActualMaximum(field: int): int {
    if (field < Calendar.WEEK_OF_YEAR || field === Calendar.DAY_OF_WEEK || field > Calendar.DAY_OF_WEEK_IN_MONTH)
      return this.getMaximum(field);
    const now = this.normalized();
    const year = now.year();
    const start = this.dayOf(year, now.fields[Calendar.MONTH], 1);
    const last = this.dayOf(year, now.fields[Calendar.MONTH] + 1, 1) - 1;
    if (field === Calendar.DAY_OF_MONTH) return DateFields.at((last + 0.5) * DateFields.DAY, this.reform()).day;
    if (field === Calendar.DAY_OF_YEAR) return int(this.dayOf(year + 1, 0, 1) - this.dayOf(year, 0, 1));
    if (field === Calendar.WEEK_OF_YEAR) return this.weeksIn(year);
    if (field === Calendar.WEEK_OF_MONTH) return weekNumber(last, this.firstWeekOf(start));
    return now.fields[Calendar.DAY_OF_WEEK_IN_MONTH] + int(last - now.today()) / 7;
  }

  private weeksIn(year: double): int {
    return int(this.firstWeekOf(this.dayOf(year + 1, 0, 1)) - this.firstWeekOf(this.dayOf(year, 0, 1))) / 7;
  }

  /** @final */
  isWeekDateSupported(): boolean {
    return true;
  }

  getWeekYear(): int {
    const today = this.today();
    return int(this.weekYearOf(this.year(), today));
  }

  getWeeksInWeekYear(): int {
    return this.weeksIn(this.normalized().getWeekYear());
  }

  setWeekDate(weekYear: int, week: int, dayOfWeek: int): void {
    if (dayOfWeek < 1 || dayOfWeek > 7) throw new IllegalArgumentException(`invalid dayOfWeek: ${dayOfWeek}`);
    if (!this.isLenient() && (week < 1 || week > this.weeksIn(weekYear))) throw new IllegalArgumentException();
    this.goTo(
      this.firstWeekOf(this.dayOf(weekYear, 0, 1)) +
        7.0 * (week - 1) +
        Math.floorMod(dayOfWeek - this.getFirstDayOfWeek(), 7),
    );
    this.complete();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof GregorianCalendar &&
      super.equals(other) &&
      (other as GregorianCalendar).changeTime === this.changeTime
    );
  }
}

function limitOf(limits: int[], field: int): int {
  checkArrayIndex(field, Calendar.FIELD_COUNT);
  return limits[field];
}

/** Sunday is 1. */
function weekdayOf(day: double): int {
  return int((((day + 4) % 7) + 7) % 7) + 1;
}

function weekNumber(day: double, firstWeek: double): int {
  return int(Math.floor((day - firstWeek) / 7)) + 1;
}

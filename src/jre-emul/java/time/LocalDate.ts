import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable, unsupportedField } from "../../gwtc/time/failures.ts";
import { daysBeforeMonth, isLeap, monthLength, newYearsDay, yearOfDay } from "../../gwtc/time/gregorian.ts";
import { yearText } from "../../gwtc/time/iso-text.ts";
import { monthsIn, otherRange, otherUnit } from "../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { LongFunction } from "../util/function/LongFunction.ts";
import { LongStream } from "../util/stream/LongStream.ts";
import { Stream } from "../util/stream/Stream.ts";
import { Clock } from "./Clock.ts";
import { ChronoLocalDate } from "./chrono/ChronoLocalDate.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { IsoEra } from "./chrono/IsoEra.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DayOfWeek } from "./DayOfWeek.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { LocalTime } from "./LocalTime.ts";
import { Month } from "./Month.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { OffsetTime } from "./OffsetTime.ts";
import { Period } from "./Period.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/**
 * A date of the ISO calendar.
 * @final
 */
export class LocalDate {
  static readonly MIN: LocalDate = new LocalDate(-999999999, 1, 1);
  static readonly MAX: LocalDate = new LocalDate(999999999, 12, 31);
  static readonly EPOCH: LocalDate = new LocalDate(1970, 1, 1);

  private constructor(
    private readonly year: int,
    private readonly month: int,
    private readonly day: int,
  ) {}

  static now(clock: Clock = Clock.systemDefaultZone()): LocalDate {
    return LocalDate.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): LocalDate {
    return LocalDate.now(Clock.system(zone));
  }

  static of(year: int, month: int, day: int): LocalDate {
    ChronoField.YEAR._check(year);
    ChronoField.MONTH_OF_YEAR._check(month);
    if (ChronoField.DAY_OF_MONTH._check(day) <= monthLength(year, month)) return new LocalDate(year, month, day);
    throw new DateTimeException(
      day === 29
        ? `Invalid date 'February 29' as '${year}' is not a leap year`
        : `Invalid date '${Month.of(month)} ${day}'`,
    );
  }

  static of$named(year: int, month: Month, day: int): LocalDate {
    return LocalDate.of(year, month.getValue(), day);
  }

  static ofYearDay(year: int, dayOfYear: int): LocalDate {
    const isLeapYear = isLeap(ChronoField.YEAR._check(year));
    if (ChronoField.DAY_OF_YEAR._check(dayOfYear) === 366 && !isLeapYear)
      throw new DateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
    let month = 12;
    while (daysBeforeMonth(month, isLeapYear) >= dayOfYear) month--;
    return new LocalDate(year, month, dayOfYear - daysBeforeMonth(month, isLeapYear));
  }

  static ofEpochDay(epochDay: long): LocalDate {
    const day = double(ChronoField.EPOCH_DAY.checkValidValue(epochDay));
    const year = yearOfDay(day);
    return LocalDate.ofYearDay(int(year), int(day - newYearsDay(year)) + 1);
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDate {
    return LocalDate.ofEpochDay(
      Math.floorDiv$long(instant.getEpochSecond() + long(zone.getRules().getOffset(instant).getTotalSeconds()), 86400n),
    );
  }

  static from(temporal: TemporalAccessor): LocalDate {
    if (temporal instanceof LocalDate) return temporal as LocalDate;
    const date = temporal.query<LocalDate>(TemporalQueries.localDate());
    if (date === null) throw unobtainable("LocalDate", temporal, null);
    return date;
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE): LocalDate {
    return formatter.parse$as<LocalDate>(
      text,
      lambda((parsed) => LocalDate.from(parsed)),
    );
  }

  getYear(): int {
    return this.year;
  }

  getMonthValue(): int {
    return this.month;
  }

  getMonth(): Month {
    return Month.of(this.month);
  }

  getDayOfMonth(): int {
    return this.day;
  }

  getDayOfYear(): int {
    return daysBeforeMonth(this.month, this.isLeapYear()) + this.day;
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.get(ChronoField.DAY_OF_WEEK));
  }

  isLeapYear(): boolean {
    return isLeap(this.year);
  }

  lengthOfMonth(): int {
    return monthLength(this.year, this.month);
  }

  toEpochDay(): long {
    return long(newYearsDay(this.year) + this.getDayOfYear() - 1);
  }

  toEpochSecond(time: LocalTime, offset: ZoneOffset): long {
    return this.atTime(time).toEpochSecond(offset);
  }

  range(field: TemporalField): ValueRange {
    if (field === ChronoField.DAY_OF_MONTH) return ValueRange.of(1n, long(this.lengthOfMonth()));
    if (field === ChronoField.DAY_OF_YEAR) return ValueRange.of(1n, long(this.lengthOfYear()));
    if (field === ChronoField.ALIGNED_WEEK_OF_MONTH) return ValueRange.of(1n, this.lengthOfMonth() === 28 ? 4n : 5n);
    if (field === ChronoField.YEAR_OF_ERA) return ValueRange.of(1n, this.year > 0 ? 999999999n : 1000000000n);
    return field instanceof ChronoField && this.isSupported(field) ? field.range() : otherRange(field, this);
  }

  getLong(field: TemporalField): long {
    if (!(field instanceof ChronoField)) return field.getFrom(this);
    switch (field as ChronoField) {
      case ChronoField.DAY_OF_WEEK:
        return Math.floorMod$long(this.toEpochDay() + 3n, 7n) + 1n;
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH:
        return long(((this.day - 1) % 7) + 1);
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR:
        return long(((this.getDayOfYear() - 1) % 7) + 1);
      case ChronoField.DAY_OF_MONTH:
        return long(this.day);
      case ChronoField.DAY_OF_YEAR:
        return long(this.getDayOfYear());
      case ChronoField.EPOCH_DAY:
        return this.toEpochDay();
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return long((this.day + 6) / 7);
      case ChronoField.ALIGNED_WEEK_OF_YEAR:
        return long((this.getDayOfYear() + 6) / 7);
      case ChronoField.MONTH_OF_YEAR:
        return long(this.month);
      case ChronoField.PROLEPTIC_MONTH:
        return this.months();
      case ChronoField.YEAR_OF_ERA:
        return long(this.year > 0 ? this.year : 1 - this.year);
      case ChronoField.YEAR:
        return long(this.year);
      case ChronoField.ERA:
        return this.year > 0 ? 1n : 0n;
      default:
        throw unsupportedField(field);
    }
  }

  with$field(field: TemporalField, value: long): LocalDate {
    if (!(field instanceof ChronoField)) return field.adjustInto<LocalDate>(this, value);
    const small = int((field as ChronoField).checkValidValue(value));
    if (field === ChronoField.DAY_OF_MONTH) return this.withDayOfMonth(small);
    if (field === ChronoField.DAY_OF_YEAR) return this.withDayOfYear(small);
    if (field === ChronoField.YEAR_OF_ERA) return this.withYear(this.year > 0 ? small : 1 - small);
    if (field === ChronoField.ERA) return value === this.getLong(field) ? this : this.withYear(1 - this.year);
    return this.plus$units(value - this.getLong(field), (field as TemporalField).getBaseUnit());
  }

  withYear(year: int): LocalDate {
    return this.inMonth(ChronoField.YEAR._check(year), this.month);
  }

  withMonth(month: int): LocalDate {
    return this.inMonth(this.year, ChronoField.MONTH_OF_YEAR._check(month));
  }

  withDayOfMonth(day: int): LocalDate {
    return LocalDate.of(this.year, this.month, day);
  }

  withDayOfYear(day: int): LocalDate {
    return LocalDate.ofYearDay(this.year, day);
  }

  plus$units(amount: long, unit: TemporalUnit): LocalDate {
    if (unit === ChronoUnit.DAYS) return this.plusDays(amount);
    if (unit === ChronoUnit.WEEKS) return this.plusDays(Math.multiplyExact$long(amount, 7n));
    if (unit === ChronoUnit.ERAS)
      return this.with$field(ChronoField.ERA, Math.addExact$long(this.getLong(ChronoField.ERA), amount));
    if (unit === ChronoUnit.MONTHS) {
      const months = this.months() + amount;
      return this.inMonth(
        ChronoField.YEAR.checkValidIntValue(Math.floorDiv$long(months, 12n)),
        Math.floorMod$mixed(months, 12) + 1,
      );
    }
    if (monthsIn(unit) === 0n) return otherUnit(unit).addTo<LocalDate>(this, amount);
    return this.withYear(
      ChronoField.YEAR.checkValidIntValue(long(this.year) + Math.multiplyExact$long(amount, monthsIn(unit) / 12n)),
    );
  }

  with(adjuster: TemporalAdjuster): LocalDate {
    return cast<LocalDate>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): LocalDate {
    return cast<LocalDate>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): LocalDate {
    return cast<LocalDate>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): LocalDate {
    return subtractUnits(this, amount, unit) as LocalDate;
  }

  plusYears(amount: long): LocalDate {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): LocalDate {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): LocalDate {
    return this.plus$units(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): LocalDate {
    return this.minus$units(amount, ChronoUnit.MONTHS);
  }

  plusWeeks(amount: long): LocalDate {
    return this.plus$units(amount, ChronoUnit.WEEKS);
  }

  minusWeeks(amount: long): LocalDate {
    return this.minus$units(amount, ChronoUnit.WEEKS);
  }

  plusDays(amount: long): LocalDate {
    return amount === 0n ? this : LocalDate.ofEpochDay(Math.addExact$long(this.toEpochDay(), amount));
  }

  minusDays(amount: long): LocalDate {
    return this.minus$units(amount, ChronoUnit.DAYS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = LocalDate.from(end);
    if (unit === ChronoUnit.DAYS || unit === ChronoUnit.WEEKS)
      return (other.toEpochDay() - this.toEpochDay()) / (unit === ChronoUnit.DAYS ? 1n : 7n);
    if (unit === ChronoUnit.ERAS) return other.getLong(ChronoField.ERA) - this.getLong(ChronoField.ERA);
    return monthsIn(unit) !== 0n ? this.wholeMonthsUntil(other) / monthsIn(unit) : otherUnit(unit).between(this, other);
  }

  until$period(end: ChronoLocalDate): Period {
    const other = LocalDate.from(end);
    const months = this.wholeMonthsUntil(other);
    let days = other.day - this.day;
    if (months !== other.months() - this.months())
      days = days < 0 ? int(other.toEpochDay() - this.plusMonths(months).toEpochDay()) : days - other.lengthOfMonth();
    return Period.of(Math.toIntExact(months / 12n), int(months % 12n), days);
  }

  datesUntil(end: LocalDate): Stream<LocalDate> {
    return this.datesUntil$by(end, Period.ofDays(1));
  }

  datesUntil$by(end: LocalDate, step: Period): Stream<LocalDate> {
    const months = step.toTotalMonths();
    const days = long(step.getDays());
    if (step.isZero()) throw new IllegalArgumentException("step is zero");
    if (Long.signum(months) * Long.signum(days) < 0)
      throw new IllegalArgumentException("period months and days are of opposite sign");
    const sign = months + days > 0n ? 1 : -1;
    if (sign * Integer.signum(end.compareTo(this)) < 0)
      throw new IllegalArgumentException(`${end} ${sign > 0 ? "<" : ">"} ${this}`);
    const at = lambda<LongFunction<LocalDate>>((index) => this.plusMonths(months * index).plusDays(days * index));
    // Months of average length give a count that is at most a few steps too low.
    let count = long(
      Math.max(
        0.0,
        (sign * double(end.toEpochDay() - this.toEpochDay()) - 4) / Math.abs(double(months) * 30.436875 + double(days)),
      ),
    );
    while (sign * Integer.signum(end.compareTo(at.apply(count))) > 0) count++;
    return LongStream.range(0n, count).mapToObj<LocalDate>(at);
  }

  atTime(time: LocalTime): LocalDateTime {
    return LocalDateTime.of(this, time);
  }

  atTime$fields(hour: int, minute: int, second: int = 0, nano: int = 0): LocalDateTime {
    return this.atTime(LocalTime.of(hour, minute, second, nano));
  }

  atStartOfDay(): LocalDateTime {
    return this.atTime(LocalTime.MIDNIGHT);
  }

  atStartOfDay$in(zone: ZoneId): ZonedDateTime {
    const transition = zone.getRules().getTransition(this.atStartOfDay());
    return (transition !== null && transition.isGap() ? transition.getDateTimeAfter() : this.atStartOfDay()).atZone(
      zone,
    );
  }

  compareTo(other: ChronoLocalDate): int {
    const date = LocalDate.from(other);
    if (this.year !== date.year) return this.year - date.year;
    return this.month !== date.month ? this.month - date.month : this.day - date.day;
  }

  equals(other: unknown): boolean {
    return other instanceof LocalDate && this.compareTo(other as LocalDate) === 0;
  }

  hashCode(): int {
    return (this.year & ~2047) ^ (2048 * this.year + 64 * this.month + this.day);
  }

  toString(): string {
    return `${yearText(this.year)}-${zeroPadded(this.month, 2)}-${zeroPadded(this.day, 2)}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.DAYS : null;
  }

  private months(): long {
    return 12n * long(this.year) + long(this.month - 1);
  }

  private wholeMonthsUntil(other: LocalDate): long {
    const months = other.months() - this.months();
    return Long.signum(months) * (other.day - this.day) < 0 ? months - long(Long.signum(months)) : months;
  }

  private inMonth(year: int, month: int): LocalDate {
    return new LocalDate(year, month, Math.min(this.day, monthLength(year, month)));
  }

  atTime$offset(time: OffsetTime): OffsetDateTime {
    return time.atDate(this);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getEra(): IsoEra {
    return this.getYear() >= 1 ? IsoEra.CE : IsoEra.BCE;
  }
}
export interface LocalDate extends Temporal, TemporalAdjuster, ChronoLocalDate, Serializable {}

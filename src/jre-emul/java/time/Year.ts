import { subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { isLeap } from "../../gwtc/time/gregorian.ts";
import {
  acceptsOther,
  acceptsOtherUnit,
  monthsIn,
  otherRange,
  otherUnit,
  readOther,
  writeOther,
} from "../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { DateTimeFormatterBuilder } from "./format/DateTimeFormatterBuilder.ts";
import { SignStyle } from "./format/SignStyle.ts";
import { LocalDate } from "./LocalDate.ts";
import { Month } from "./Month.ts";
import { MonthDay } from "./MonthDay.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { YearMonth } from "./YearMonth.ts";
import { ZoneId } from "./ZoneId.ts";

/**
 * A year of the ISO calendar.
 * @final
 */
export class Year {
  static readonly MIN_VALUE: int = -999999999;
  static readonly MAX_VALUE: int = 999999999;

  private constructor(private readonly year: int) {}

  static now(clock: Clock = Clock.systemDefaultZone()): Year {
    return Year.from(LocalDate.now(clock));
  }

  static now$in(zone: ZoneId): Year {
    return Year.now(Clock.system(zone));
  }

  static of(year: int): Year {
    return new Year(ChronoField.YEAR._check(year));
  }

  static from(temporal: TemporalAccessor): Year {
    if (temporal instanceof Year) return temporal as Year;
    try {
      return Year.of(temporal.get(ChronoField.YEAR));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("Year", temporal, e);
    }
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = YEAR_PARSER): Year {
    return formatter.parse$as<Year>(
      text,
      lambda((parsed) => Year.from(parsed)),
    );
  }

  static isLeap$of(year: long): boolean {
    return isLeap(double(year % 400n));
  }

  getValue(): int {
    return this.year;
  }

  isLeap(): boolean {
    return isLeap(this.year);
  }

  length(): int {
    return this.isLeap() ? 366 : 365;
  }

  isValidMonthDay(day: MonthDay | null): boolean {
    return day !== null && day.isValidYear(this.year);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? isYearField(field) : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit
      ? monthsIn(unit) >= 12n || unit === ChronoUnit.ERAS
      : acceptsOtherUnit(unit, this);
  }

  range(field: TemporalField): ValueRange {
    return isYearField(field) ? this.atDay(1).range(field) : otherRange(field, this);
  }

  getLong(field: TemporalField): long {
    return isYearField(field) ? this.atDay(1).getLong(field) : readOther(field, this);
  }

  with$field(field: TemporalField, value: long): Year {
    if (field instanceof ChronoField) (field as ChronoField).checkValidValue(value);
    return isYearField(field)
      ? Year.from(this.atDay(1).with$field(field, value))
      : writeOther<Year>(field, this, value);
  }

  plus$units(amount: long, unit: TemporalUnit): Year {
    return unit instanceof ChronoUnit && this.isSupported$unit(unit)
      ? Year.from(this.atDay(1).plus$units(amount, unit))
      : otherUnit(unit).addTo<Year>(this, amount);
  }

  with(adjuster: TemporalAdjuster): Year {
    return cast<Year>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): Year {
    return cast<Year>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): Year {
    return cast<Year>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): Year {
    return subtractUnits(this, amount, unit) as Year;
  }

  plusYears(amount: long): Year {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): Year {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = Year.from(end);
    return unit instanceof ChronoUnit && this.isSupported$unit(unit)
      ? this.atDay(1).until(other.atDay(1), unit)
      : otherUnit(unit).between(this, other);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.YEAR, long(this.year));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  atDay(dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(this.year, dayOfYear);
  }

  atMonth(month: int): YearMonth {
    return YearMonth.of(this.year, month);
  }

  atMonth$named(month: Month): YearMonth {
    return this.atMonth(month.getValue());
  }

  atMonthDay(day: MonthDay): LocalDate {
    return day.atYear(this.year);
  }

  compareTo(other: Year): int {
    return this.year - other.year;
  }

  isBefore(other: Year): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: Year): boolean {
    return this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Year && this.compareTo(other as Year) === 0;
  }

  hashCode(): int {
    return this.year;
  }

  toString(): string {
    return `${this.year}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.YEARS : null;
  }
}
export interface Year extends Temporal, TemporalAdjuster, Comparable<Year>, Serializable {}

const YEAR_PARSER: DateTimeFormatter = new DateTimeFormatterBuilder()
  .parseLenient()
  .appendValue$ranged(ChronoField.YEAR, 1, 10, SignStyle.NORMAL)
  .toFormatter();

export function isYearField(field: TemporalField | null): boolean {
  return field === ChronoField.YEAR || field === ChronoField.YEAR_OF_ERA || field === ChronoField.ERA;
}

import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { yearText } from "../../gwtc/time/iso-text.ts";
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
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { isYearField } from "./Year.ts";
import { ZoneId } from "./ZoneId.ts";

/**
 * A month of some year. It works through its first day.
 * @final
 */
export class YearMonth {
  private constructor(private readonly first: LocalDate) {}

  static now(clock: Clock = Clock.systemDefaultZone()): YearMonth {
    return YearMonth.from(LocalDate.now(clock));
  }

  static now$in(zone: ZoneId): YearMonth {
    return YearMonth.now(Clock.system(zone));
  }

  static of(year: int, month: int): YearMonth {
    return new YearMonth(LocalDate.of(year, month, 1));
  }

  static of$named(year: int, month: Month): YearMonth {
    return YearMonth.of(year, month.getValue());
  }

  static from(temporal: TemporalAccessor): YearMonth {
    if (temporal instanceof YearMonth) return temporal as YearMonth;
    try {
      return YearMonth.of(temporal.get(ChronoField.YEAR), temporal.get(ChronoField.MONTH_OF_YEAR));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("YearMonth", temporal, e);
    }
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = MONTH_PARSER): YearMonth {
    return formatter.parse$as<YearMonth>(
      text,
      lambda((parsed) => YearMonth.from(parsed)),
    );
  }

  getYear(): int {
    return this.first.getYear();
  }

  getMonthValue(): int {
    return this.first.getMonthValue();
  }

  getMonth(): Month {
    return this.first.getMonth();
  }

  isLeapYear(): boolean {
    return this.first.isLeapYear();
  }

  isValidDay(day: int): boolean {
    return day >= 1 && day <= this.lengthOfMonth();
  }

  lengthOfMonth(): int {
    return this.first.lengthOfMonth();
  }

  lengthOfYear(): int {
    return this.first.lengthOfYear();
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? isOwn(field) : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? isOwnUnit(unit) : acceptsOtherUnit(unit, this);
  }

  range(field: TemporalField): ValueRange {
    return isOwn(field) ? this.first.range(field) : otherRange(field, this);
  }

  get(field: TemporalField): int {
    return this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  getLong(field: TemporalField): long {
    return isOwn(field) ? this.first.getLong(field) : readOther(field, this);
  }

  with$field(field: TemporalField, value: long): YearMonth {
    if (field instanceof ChronoField) (field as ChronoField).checkValidValue(value);
    return isOwn(field)
      ? new YearMonth(this.first.with$field(field, value))
      : writeOther<YearMonth>(field, this, value);
  }

  withYear(value: int): YearMonth {
    return this.with$field(ChronoField.YEAR, long(value));
  }

  withMonth(value: int): YearMonth {
    return this.with$field(ChronoField.MONTH_OF_YEAR, long(value));
  }

  plus$units(amount: long, unit: TemporalUnit): YearMonth {
    return isOwnUnit(unit)
      ? new YearMonth(this.first.plus$units(amount, unit))
      : otherUnit(unit).addTo<YearMonth>(this, amount);
  }

  with(adjuster: TemporalAdjuster): YearMonth {
    return cast<YearMonth>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): YearMonth {
    return cast<YearMonth>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): YearMonth {
    return cast<YearMonth>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): YearMonth {
    return subtractUnits(this, amount, unit) as YearMonth;
  }

  plusYears(amount: long): YearMonth {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): YearMonth {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): YearMonth {
    return this.plus$units(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): YearMonth {
    return this.minus$units(amount, ChronoUnit.MONTHS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = YearMonth.from(end);
    return isOwnUnit(unit) ? this.first.until(other.first, unit) : otherUnit(unit).between(this, other);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.PROLEPTIC_MONTH, this.getLong(ChronoField.PROLEPTIC_MONTH));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  atDay(day: int): LocalDate {
    return this.first.withDayOfMonth(day);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  compareTo(other: YearMonth): int {
    return this.first.compareTo(other.first);
  }

  isBefore(other: YearMonth): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: YearMonth): boolean {
    return this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof YearMonth && this.compareTo(other as YearMonth) === 0;
  }

  hashCode(): int {
    return this.getYear() ^ (this.getMonthValue() << 27);
  }

  toString(): string {
    return `${yearText(this.getYear()).replace("+", "")}-${zeroPadded(this.getMonthValue(), 2)}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.MONTHS : null;
  }
}
export interface YearMonth extends Temporal, TemporalAdjuster, Comparable<YearMonth>, Serializable {}

const MONTH_PARSER: DateTimeFormatter = new DateTimeFormatterBuilder()
  .appendValue$ranged(ChronoField.YEAR, 4, 10, SignStyle.EXCEEDS_PAD)
  .appendLiteral("-")
  .appendValue$fixed(ChronoField.MONTH_OF_YEAR, 2)
  .toFormatter();

function isOwn(field: TemporalField | null): boolean {
  return isYearField(field) || field === ChronoField.MONTH_OF_YEAR || field === ChronoField.PROLEPTIC_MONTH;
}

function isOwnUnit(unit: TemporalUnit | null): boolean {
  return monthsIn(unit) !== 0n || unit === ChronoUnit.ERAS;
}

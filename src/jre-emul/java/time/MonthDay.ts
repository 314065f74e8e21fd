import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { isLeap } from "../../gwtc/time/gregorian.ts";
import { acceptsOther, otherRange, readOther } from "../../gwtc/time/other-fields.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Math } from "../lang/Math.ts";
import { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { LocalDate } from "./LocalDate.ts";
import { Month } from "./Month.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { ZoneId } from "./ZoneId.ts";

/**
 * A day of the year, such as a birthday.
 * @final
 */
export class MonthDay {
  private constructor(
    private readonly month: Month,
    private readonly day: int,
  ) {}

  static now(clock: Clock = Clock.systemDefaultZone()): MonthDay {
    return MonthDay.from(LocalDate.now(clock));
  }

  static now$in(zone: ZoneId): MonthDay {
    return MonthDay.now(Clock.system(zone));
  }

  static of(month: int, day: int): MonthDay {
    return MonthDay.of$named(Month.of(month), day);
  }

  static of$named(month: Month, day: int): MonthDay {
    if (ChronoField.DAY_OF_MONTH._check(day) > month.maxLength())
      throw new DateTimeException(`Illegal value for DayOfMonth field, value ${day} is not valid for month ${month}`);
    return new MonthDay(month, day);
  }

  static from(temporal: TemporalAccessor): MonthDay {
    if (temporal instanceof MonthDay) return temporal as MonthDay;
    try {
      return MonthDay.of(temporal.get(ChronoField.MONTH_OF_YEAR), temporal.get(ChronoField.DAY_OF_MONTH));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("MonthDay", temporal, e);
    }
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DAY_PARSER): MonthDay {
    return formatter.parse$as<MonthDay>(
      text,
      lambda((parsed) => MonthDay.from(parsed)),
    );
  }

  getMonthValue(): int {
    return this.month.getValue();
  }

  getMonth(): Month {
    return this.month;
  }

  getDayOfMonth(): int {
    return this.day;
  }

  isValidYear(year: int): boolean {
    return this.day <= this.month.length(isLeap(year));
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField
      ? field === ChronoField.MONTH_OF_YEAR || field === ChronoField.DAY_OF_MONTH
      : acceptsOther(field, this);
  }

  range(field: TemporalField): ValueRange {
    if (field === ChronoField.DAY_OF_MONTH)
      return ValueRange.of$varying(1n, long(this.month.minLength()), long(this.month.maxLength()));
    return field === ChronoField.MONTH_OF_YEAR ? field.range() : otherRange(field, this);
  }

  getLong(field: TemporalField): long {
    if (field === ChronoField.DAY_OF_MONTH) return long(this.day);
    return field === ChronoField.MONTH_OF_YEAR ? long(this.getMonthValue()) : readOther(field, this);
  }

  with(month: Month): MonthDay {
    return new MonthDay(month, Math.min(this.day, month.maxLength()));
  }

  withMonth(month: int): MonthDay {
    return this.with(Month.of(month));
  }

  withDayOfMonth(day: int): MonthDay {
    return MonthDay.of$named(this.month, day);
  }

  adjustInto(temporal: Temporal): Temporal {
    const moved = this.month.adjustInto(temporal);
    return moved.with$field(
      ChronoField.DAY_OF_MONTH,
      Math.min$long(long(this.day), moved.range(ChronoField.DAY_OF_MONTH).getMaximum()),
    );
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  atYear(year: int): LocalDate {
    return LocalDate.of$named(year, this.month, this.isValidYear(year) ? this.day : 28);
  }

  compareTo(other: MonthDay): int {
    return this.month !== other.month ? this.month.compareTo(other.month) : this.day - other.day;
  }

  isBefore(other: MonthDay): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: MonthDay): boolean {
    return this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof MonthDay && this.compareTo(other as MonthDay) === 0;
  }

  hashCode(): int {
    return 64 * this.getMonthValue() + this.day;
  }

  toString(): string {
    return `--${zeroPadded(this.getMonthValue(), 2)}-${zeroPadded(this.day, 2)}`;
  }
}
export interface MonthDay extends TemporalAccessor, TemporalAdjuster, Comparable<MonthDay>, Serializable {}

const DAY_PARSER: DateTimeFormatter = DateTimeFormatter.ofPattern("--MM-dd");

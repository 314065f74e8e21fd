import { NANOS_PER_DAY, subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { nanosIn } from "../../gwtc/time/other-fields.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";
import { Clock } from "./Clock.ts";
import { ChronoLocalDateTime } from "./chrono/ChronoLocalDateTime.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DayOfWeek } from "./DayOfWeek.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalTime } from "./LocalTime.ts";
import { Month } from "./Month.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/**
 * A date and a time without a zone.
 * @final
 */
export class LocalDateTime {
  static readonly MIN: LocalDateTime = new LocalDateTime(LocalDate.MIN, LocalTime.MIN);
  static readonly MAX: LocalDateTime = new LocalDateTime(LocalDate.MAX, LocalTime.MAX);

  private constructor(
    private readonly date: LocalDate,
    private readonly time: LocalTime,
  ) {}

  static now(clock: Clock = Clock.systemDefaultZone()): LocalDateTime {
    return LocalDateTime.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): LocalDateTime {
    return LocalDateTime.now(Clock.system(zone));
  }

  static of(date: LocalDate, time: LocalTime): LocalDateTime {
    return new LocalDateTime(
      Objects.requireNonNull$message(date, "date"),
      Objects.requireNonNull$message(time, "time"),
    );
  }

  static of$fields(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int = 0,
    nano: int = 0,
  ): LocalDateTime {
    return new LocalDateTime(LocalDate.of(year, month, day), LocalTime.of(hour, minute, second, nano));
  }

  static of$named(
    year: int,
    month: Month,
    day: int,
    hour: int,
    minute: int,
    second: int = 0,
    nano: int = 0,
  ): LocalDateTime {
    return LocalDateTime.of$fields(year, month.getValue(), day, hour, minute, second, nano);
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDateTime {
    return LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), zone.getRules().getOffset(instant));
  }

  static ofEpochSecond(second: long, nano: int, offset: ZoneOffset): LocalDateTime {
    const local = second + long(offset.getTotalSeconds());
    const time = LocalTime.of(0, 0, 0, nano).plusSeconds(local);
    return new LocalDateTime(LocalDate.ofEpochDay(Math.floorDiv$long(local, 86400n)), time);
  }

  static from(temporal: TemporalAccessor): LocalDateTime {
    if (temporal instanceof LocalDateTime) return temporal as LocalDateTime;
    try {
      return new LocalDateTime(LocalDate.from(temporal), LocalTime.from(temporal));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("LocalDateTime", temporal, e);
    }
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME,
  ): LocalDateTime {
    return formatter.parse$as<LocalDateTime>(
      text,
      lambda((parsed) => LocalDateTime.from(parsed)),
    );
  }

  toLocalDate(): LocalDate {
    return this.date;
  }

  toLocalTime(): LocalTime {
    return this.time;
  }

  getYear(): int {
    return this.date.getYear();
  }

  getMonthValue(): int {
    return this.date.getMonthValue();
  }

  getMonth(): Month {
    return this.date.getMonth();
  }

  getDayOfMonth(): int {
    return this.date.getDayOfMonth();
  }

  getDayOfYear(): int {
    return this.date.getDayOfYear();
  }

  getDayOfWeek(): DayOfWeek {
    return this.date.getDayOfWeek();
  }

  getHour(): int {
    return this.time.getHour();
  }

  getMinute(): int {
    return this.time.getMinute();
  }

  getSecond(): int {
    return this.time.getSecond();
  }

  getNano(): int {
    return this.time.getNano();
  }

  range(field: TemporalField): ValueRange {
    return field instanceof ChronoField ? this.holderOf(field).range(field) : field.rangeRefinedBy(this);
  }

  getLong(field: TemporalField): long {
    return field instanceof ChronoField ? this.holderOf(field).getLong(field) : field.getFrom(this);
  }

  with$field(field: TemporalField, value: long): LocalDateTime {
    if (!(field instanceof ChronoField)) return field.adjustInto<LocalDateTime>(this, value);
    if (field.isTimeBased()) return new LocalDateTime(this.date, this.time.with$field(field, value));
    return new LocalDateTime(this.date.with$field(field, value), this.time);
  }

  withYear(value: int): LocalDateTime {
    return this.with$field(ChronoField.YEAR, long(value));
  }

  withMonth(value: int): LocalDateTime {
    return this.with$field(ChronoField.MONTH_OF_YEAR, long(value));
  }

  withDayOfMonth(value: int): LocalDateTime {
    return this.with$field(ChronoField.DAY_OF_MONTH, long(value));
  }

  withDayOfYear(value: int): LocalDateTime {
    return this.with$field(ChronoField.DAY_OF_YEAR, long(value));
  }

  withHour(value: int): LocalDateTime {
    return this.with$field(ChronoField.HOUR_OF_DAY, long(value));
  }

  withMinute(value: int): LocalDateTime {
    return this.with$field(ChronoField.MINUTE_OF_HOUR, long(value));
  }

  withSecond(value: int): LocalDateTime {
    return this.with$field(ChronoField.SECOND_OF_MINUTE, long(value));
  }

  withNano(value: int): LocalDateTime {
    return this.with$field(ChronoField.NANO_OF_SECOND, long(value));
  }

  truncatedTo(unit: TemporalUnit): LocalDateTime {
    return new LocalDateTime(this.date, this.time.truncatedTo(unit));
  }

  plus$units(amount: long, unit: TemporalUnit): LocalDateTime {
    if (!(unit instanceof ChronoUnit)) return unit.addTo<LocalDateTime>(this, amount);
    if (!unit.isTimeBased()) return new LocalDateTime(this.date.plus$units(amount, unit), this.time);
    // The JVM counts each 256 half days as one day.
    if (unit === ChronoUnit.HALF_DAYS && amount / 256n !== 0n)
      return this.plusDays(amount / 256n).plus$units(amount % 256n, unit);
    const time = this.time.plus$units(amount, unit);
    const days = Math.floorDiv$long(amount, NANOS_PER_DAY / nanosIn(unit)) + (time.isBefore(this.time) ? 1n : 0n);
    return new LocalDateTime(this.date.plusDays(days), time);
  }

  with(adjuster: TemporalAdjuster): LocalDateTime {
    return cast<LocalDateTime>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): LocalDateTime {
    return cast<LocalDateTime>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): LocalDateTime {
    return cast<LocalDateTime>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): LocalDateTime {
    return subtractUnits(this, amount, unit) as LocalDateTime;
  }

  plusYears(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.MONTHS);
  }

  plusWeeks(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.WEEKS);
  }

  minusWeeks(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.WEEKS);
  }

  plusDays(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.DAYS);
  }

  minusDays(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.DAYS);
  }

  plusHours(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): LocalDateTime {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): LocalDateTime {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = LocalDateTime.from(end);
    if (!(unit instanceof ChronoUnit)) return unit.between(this, other);
    if (unit.isTimeBased()) return this.toInstant(ZoneOffset.UTC).until(other.toInstant(ZoneOffset.UTC), unit);
    const direction = Integer.signum(other.date.compareTo(this.date));
    const isLastDayShort = direction * other.time.compareTo(this.time) < 0;
    return this.date.until(isLastDayShort ? other.date.plusDays(long(-direction)) : other.date, unit);
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(this, offset);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(this, zone);
  }

  equals(other: unknown): boolean {
    return other instanceof LocalDateTime && this.compareTo(other as LocalDateTime) === 0;
  }

  hashCode(): int {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  toString(): string {
    return `${this.date}T${this.time}`;
  }

  _part(kind: int): unknown {
    return this.time._part(kind);
  }

  private holderOf(field: TemporalField): TemporalAccessor {
    return field.isTimeBased() ? this.time : this.date;
  }
}
export interface LocalDateTime extends Temporal, TemporalAdjuster, ChronoLocalDateTime<LocalDate>, Serializable {}

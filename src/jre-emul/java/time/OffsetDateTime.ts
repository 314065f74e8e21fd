import { subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { acceptsOther, acceptsOtherUnit } from "../../gwtc/time/other-fields.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Comparator } from "../util/Comparator.ts";
import { Objects } from "../util/Objects.ts";
import { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DayOfWeek } from "./DayOfWeek.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { LocalTime } from "./LocalTime.ts";
import { Month } from "./Month.ts";
import { OffsetTime } from "./OffsetTime.ts";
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
 * A date and a time at a fixed distance from UTC.
 * @final
 */
export class OffsetDateTime {
  static readonly MIN: OffsetDateTime = new OffsetDateTime(LocalDateTime.MIN, ZoneOffset.MAX);
  static readonly MAX: OffsetDateTime = new OffsetDateTime(LocalDateTime.MAX, ZoneOffset.MIN);

  private constructor(
    private readonly local: LocalDateTime,
    private readonly offset: ZoneOffset,
  ) {}

  static timeLineOrder(): Comparator<OffsetDateTime> {
    return lambda((a, b) => a.toInstant().compareTo(b.toInstant()));
  }

  static now(clock: Clock = Clock.systemDefaultZone()): OffsetDateTime {
    return OffsetDateTime.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): OffsetDateTime {
    return OffsetDateTime.now(Clock.system(zone));
  }

  static of(local: LocalDateTime, offset: ZoneOffset): OffsetDateTime {
    return new OffsetDateTime(
      Objects.requireNonNull$message(local, "dateTime"),
      Objects.requireNonNull$message(offset, "offset"),
    );
  }

  static of$parts(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(LocalDateTime.of(date, time), offset);
  }

  static of$fields(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    offset: ZoneOffset,
  ): OffsetDateTime {
    return OffsetDateTime.of(LocalDateTime.of$fields(year, month, day, hour, minute, second, nano), offset);
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    const offset = zone.getRules().getOffset(instant);
    return new OffsetDateTime(LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset), offset);
  }

  static from(temporal: TemporalAccessor): OffsetDateTime {
    if (temporal instanceof OffsetDateTime) return temporal as OffsetDateTime;
    try {
      const offset = ZoneOffset.from(temporal);
      return hasDateAndTime(temporal)
        ? LocalDateTime.from(temporal).atOffset(offset)
        : Instant.from(temporal).atOffset(offset);
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("OffsetDateTime", temporal, e);
    }
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_DATE_TIME,
  ): OffsetDateTime {
    return formatter.parse$as<OffsetDateTime>(
      text,
      lambda((parsed) => OffsetDateTime.from(parsed)),
    );
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  toLocalDateTime(): LocalDateTime {
    return this.local;
  }

  toLocalDate(): LocalDate {
    return this.local.toLocalDate();
  }

  toLocalTime(): LocalTime {
    return this.local.toLocalTime();
  }

  toInstant(): Instant {
    return this.local.toInstant(this.offset);
  }

  toEpochSecond(): long {
    return this.local.toEpochSecond(this.offset);
  }

  toZonedDateTime(): ZonedDateTime {
    return this.local.atZone(this.offset);
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  atZoneSimilarLocal(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofLocal(this.local, zone, this.offset);
  }

  getYear(): int {
    return this.local.getYear();
  }

  getMonthValue(): int {
    return this.local.getMonthValue();
  }

  getMonth(): Month {
    return this.local.getMonth();
  }

  getDayOfMonth(): int {
    return this.local.getDayOfMonth();
  }

  getDayOfYear(): int {
    return this.local.getDayOfYear();
  }

  getDayOfWeek(): DayOfWeek {
    return this.local.getDayOfWeek();
  }

  getHour(): int {
    return this.local.getHour();
  }

  getMinute(): int {
    return this.local.getMinute();
  }

  getSecond(): int {
    return this.local.getSecond();
  }

  getNano(): int {
    return this.local.getNano();
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField || acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit !== ChronoUnit.FOREVER : acceptsOtherUnit(unit, this);
  }

  range(field: TemporalField): ValueRange {
    if (!(field instanceof ChronoField)) return field.rangeRefinedBy(this);
    return this.local.isSupported(field) ? this.local.range(field) : field.range();
  }

  getLong(field: TemporalField): long {
    if (field === ChronoField.INSTANT_SECONDS) return this.toEpochSecond();
    if (field === ChronoField.OFFSET_SECONDS) return this.offset.getLong(field);
    return field instanceof ChronoField ? this.local.getLong(field) : field.getFrom(this);
  }

  with(adjuster: TemporalAdjuster): OffsetDateTime {
    return cast<OffsetDateTime>(adjuster.adjustInto(this));
  }

  with$field(field: TemporalField, value: long): OffsetDateTime {
    if (field === ChronoField.INSTANT_SECONDS)
      return Instant.ofEpochSecond(value, long(this.getNano())).atOffset(this.offset);
    if (field === ChronoField.OFFSET_SECONDS)
      return this.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(ChronoField.OFFSET_SECONDS.checkValidIntValue(value)));
    return field instanceof ChronoField
      ? this.local.with$field(field, value).atOffset(this.offset)
      : field.adjustInto<OffsetDateTime>(this, value);
  }

  withYear(value: int): OffsetDateTime {
    return this.with$field(ChronoField.YEAR, long(value));
  }

  withMonth(value: int): OffsetDateTime {
    return this.with$field(ChronoField.MONTH_OF_YEAR, long(value));
  }

  withDayOfMonth(value: int): OffsetDateTime {
    return this.with$field(ChronoField.DAY_OF_MONTH, long(value));
  }

  withDayOfYear(value: int): OffsetDateTime {
    return this.with$field(ChronoField.DAY_OF_YEAR, long(value));
  }

  withHour(value: int): OffsetDateTime {
    return this.with$field(ChronoField.HOUR_OF_DAY, long(value));
  }

  withMinute(value: int): OffsetDateTime {
    return this.with$field(ChronoField.MINUTE_OF_HOUR, long(value));
  }

  withSecond(value: int): OffsetDateTime {
    return this.with$field(ChronoField.SECOND_OF_MINUTE, long(value));
  }

  withNano(value: int): OffsetDateTime {
    return this.with$field(ChronoField.NANO_OF_SECOND, long(value));
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return this.local.atOffset(offset);
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return this.local.plusSeconds(long(offset.getTotalSeconds() - this.offset.getTotalSeconds())).atOffset(offset);
  }

  truncatedTo(unit: TemporalUnit): OffsetDateTime {
    return this.local.truncatedTo(unit).atOffset(this.offset);
  }

  plus(amount: TemporalAmount): OffsetDateTime {
    return cast<OffsetDateTime>(amount.addTo(this));
  }

  plus$units(amount: long, unit: TemporalUnit): OffsetDateTime {
    return unit instanceof ChronoUnit
      ? this.local.plus$units(amount, unit).atOffset(this.offset)
      : unit.addTo<OffsetDateTime>(this, amount);
  }

  minus(amount: TemporalAmount): OffsetDateTime {
    return cast<OffsetDateTime>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): OffsetDateTime {
    return subtractUnits(this, amount, unit) as OffsetDateTime;
  }

  plusYears(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.MONTHS);
  }

  plusWeeks(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.WEEKS);
  }

  minusWeeks(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.WEEKS);
  }

  plusDays(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.DAYS);
  }

  minusDays(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.DAYS);
  }

  plusHours(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): OffsetDateTime {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): OffsetDateTime {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = OffsetDateTime.from(end);
    return unit instanceof ChronoUnit
      ? this.local.until(other.withOffsetSameInstant(this.offset).local, unit)
      : unit.between(this, other);
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.offset.adjustInto(this.local.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  compareTo(other: OffsetDateTime): int {
    const order = this.offset.equals(other.offset) ? 0 : this.toInstant().compareTo(other.toInstant());
    return order !== 0 ? order : this.local.compareTo(other.local);
  }

  isBefore(other: OffsetDateTime): boolean {
    return this.toInstant().isBefore(other.toInstant());
  }

  isAfter(other: OffsetDateTime): boolean {
    return this.toInstant().isAfter(other.toInstant());
  }

  isEqual(other: OffsetDateTime): boolean {
    return this.toInstant().equals(other.toInstant());
  }

  equals(other: unknown): boolean {
    return other instanceof OffsetDateTime && this.compareTo(other as OffsetDateTime) === 0;
  }

  hashCode(): int {
    return this.local.hashCode() ^ this.offset.hashCode();
  }

  toString(): string {
    return `${this.local}${this.offset}`;
  }

  _part(kind: int): unknown {
    return this.local._part(kind);
  }

  toOffsetTime(): OffsetTime {
    return this.toLocalTime().atOffset(this.offset);
  }
}
export interface OffsetDateTime extends Temporal, TemporalAdjuster, Comparable<OffsetDateTime>, Serializable {}

function hasDateAndTime(temporal: TemporalAccessor): boolean {
  return temporal.isSupported(ChronoField.EPOCH_DAY) && temporal.isSupported(ChronoField.NANO_OF_DAY);
}

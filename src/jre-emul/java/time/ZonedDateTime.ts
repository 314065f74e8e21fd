import { subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Integer } from "../lang/Integer.ts";
import { Objects } from "../util/Objects.ts";
import { Clock } from "./Clock.ts";
import { ChronoZonedDateTime } from "./chrono/ChronoZonedDateTime.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DayOfWeek } from "./DayOfWeek.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { LocalTime } from "./LocalTime.ts";
import { Month } from "./Month.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { Period } from "./Period.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/**
 * A date and a time in a zone, with the offset that the zone has then.
 * @final
 */
export class ZonedDateTime {
  private constructor(
    private readonly local: LocalDateTime,
    private readonly offset: ZoneOffset,
    private readonly zone: ZoneId,
  ) {}

  static now(clock: Clock = Clock.systemDefaultZone()): ZonedDateTime {
    return ZonedDateTime.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.now(Clock.system(zone));
  }

  static of(local: LocalDateTime, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofLocal(local, zone, null);
  }

  static of$parts(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(LocalDateTime.of(date, time), zone);
  }

  static of$fields(
    year: int,
    month: int,
    day: int,
    hour: int,
    minute: int,
    second: int,
    nano: int,
    zone: ZoneId,
  ): ZonedDateTime {
    return ZonedDateTime.of(LocalDateTime.of$fields(year, month, day, hour, minute, second, nano), zone);
  }

  static ofLocal(local: LocalDateTime, zone: ZoneId, preferred: ZoneOffset | null): ZonedDateTime {
    const transition = zone.getRules().getTransition(local);
    if (transition === null) return new ZonedDateTime(local, zone.getRules().getOffset$local(local), zone);
    if (transition.isGap())
      return new ZonedDateTime(local.plus(transition.getDuration()), transition.getOffsetAfter(), zone);
    return new ZonedDateTime(
      local,
      transition.getOffsetAfter().equals(preferred) ? preferred! : transition.getOffsetBefore(),
      zone,
    );
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime {
    const offset = zone.getRules().getOffset(instant);
    return new ZonedDateTime(
      LocalDateTime.ofEpochSecond(instant.getEpochSecond(), instant.getNano(), offset),
      offset,
      zone,
    );
  }

  static ofInstant$local(local: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(local.toInstant(offset), zone);
  }

  static ofStrict(local: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    if (zone.getRules().isValidOffset(local, Objects._dereference(offset)))
      return new ZonedDateTime(local, offset, zone);
    if (zone.getRules().getValidOffsets(local).isEmpty())
      throw new DateTimeException(
        `LocalDateTime '${local}' does not exist in zone '${zone}' due to a gap in the local time-line, typically caused by daylight savings`,
      );
    throw new DateTimeException(`ZoneOffset '${offset}' is not valid for LocalDateTime '${local}' in zone '${zone}'`);
  }

  static from(temporal: TemporalAccessor): ZonedDateTime {
    if (temporal instanceof ZonedDateTime) return temporal as ZonedDateTime;
    try {
      const zone = ZoneId.from(temporal);
      return temporal.isSupported(ChronoField.INSTANT_SECONDS)
        ? Instant.from(temporal).atZone(zone)
        : LocalDateTime.from(temporal).atZone(zone);
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("ZonedDateTime", temporal, e);
    }
  }

  static parse(
    text: CharSequence,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_ZONED_DATE_TIME,
  ): ZonedDateTime {
    return formatter.parse$as<ZonedDateTime>(
      text,
      lambda((parsed) => ZonedDateTime.from(parsed)),
    );
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  getZone(): ZoneId {
    return this.zone;
  }

  toLocalDateTime(): LocalDateTime {
    return this.local;
  }

  toLocalDate(): LocalDate {
    return this.local.toLocalDate();
  }

  toOffsetDateTime(): OffsetDateTime {
    return this.local.atOffset(this.offset);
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

  range(field: TemporalField): ValueRange {
    if (!(field instanceof ChronoField)) return field.rangeRefinedBy(this);
    return this.local.isSupported(field) ? this.local.range(field) : field.range();
  }

  getLong(field: TemporalField): long {
    if (field === ChronoField.INSTANT_SECONDS) return this.toEpochSecond();
    if (field === ChronoField.OFFSET_SECONDS) return this.offset.getLong(field);
    return field instanceof ChronoField ? this.local.getLong(field) : field.getFrom(this);
  }

  with(adjuster: TemporalAdjuster): ZonedDateTime {
    // A date and a time go in together, so that no gap lies between the two steps.
    if (adjuster instanceof LocalDateTime) return this.at(adjuster as LocalDateTime);
    if (adjuster instanceof OffsetDateTime) return (adjuster as OffsetDateTime).atZoneSimilarLocal(this.zone);
    return cast<ZonedDateTime>(adjuster.adjustInto(this));
  }

  with$field(field: TemporalField, value: long): ZonedDateTime {
    if (field === ChronoField.INSTANT_SECONDS)
      return Instant.ofEpochSecond(value, long(this.getNano())).atZone(this.zone);
    if (field === ChronoField.OFFSET_SECONDS) {
      const offset = ZoneOffset.ofTotalSeconds(ChronoField.OFFSET_SECONDS.checkValidIntValue(value));
      return this.zone.getRules().isValidOffset(this.local, offset)
        ? new ZonedDateTime(this.local, offset, this.zone)
        : this;
    }
    return field instanceof ChronoField
      ? this.at(this.local.with$field(field, value))
      : field.adjustInto<ZonedDateTime>(this, value);
  }

  withYear(value: int): ZonedDateTime {
    return this.with$field(ChronoField.YEAR, long(value));
  }

  withMonth(value: int): ZonedDateTime {
    return this.with$field(ChronoField.MONTH_OF_YEAR, long(value));
  }

  withDayOfMonth(value: int): ZonedDateTime {
    return this.with$field(ChronoField.DAY_OF_MONTH, long(value));
  }

  withDayOfYear(value: int): ZonedDateTime {
    return this.with$field(ChronoField.DAY_OF_YEAR, long(value));
  }

  withHour(value: int): ZonedDateTime {
    return this.with$field(ChronoField.HOUR_OF_DAY, long(value));
  }

  withMinute(value: int): ZonedDateTime {
    return this.with$field(ChronoField.MINUTE_OF_HOUR, long(value));
  }

  withSecond(value: int): ZonedDateTime {
    return this.with$field(ChronoField.SECOND_OF_MINUTE, long(value));
  }

  withNano(value: int): ZonedDateTime {
    return this.with$field(ChronoField.NANO_OF_SECOND, long(value));
  }

  withEarlierOffsetAtOverlap(): ZonedDateTime {
    return this.local.atZone(this.zone);
  }

  withLaterOffsetAtOverlap(): ZonedDateTime {
    const transition = this.zone.getRules().getTransition(this.local);
    return transition === null ? this : new ZonedDateTime(this.local, transition.getOffsetAfter(), this.zone);
  }

  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofLocal(this.local, zone, this.offset);
  }

  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  withFixedOffsetZone(): ZonedDateTime {
    return new ZonedDateTime(this.local, this.offset, this.offset);
  }

  truncatedTo(unit: TemporalUnit): ZonedDateTime {
    return this.at(this.local.truncatedTo(unit));
  }

  plus(amount: TemporalAmount): ZonedDateTime {
    return amount instanceof Period ? this.at(this.local.plus(amount)) : cast<ZonedDateTime>(amount.addTo(this));
  }

  plus$units(amount: long, unit: TemporalUnit): ZonedDateTime {
    if (!(unit instanceof ChronoUnit)) return unit.addTo<ZonedDateTime>(this, amount);
    const moved = this.local.plus$units(amount, unit);
    return unit.isDateBased() ? this.at(moved) : ZonedDateTime.ofInstant$local(moved, this.offset, this.zone);
  }

  minus(amount: TemporalAmount): ZonedDateTime {
    return amount instanceof Period
      ? this.at(this.local.minus(amount))
      : cast<ZonedDateTime>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): ZonedDateTime {
    return subtractUnits(this, amount, unit) as ZonedDateTime;
  }

  plusYears(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.YEARS);
  }

  minusYears(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.YEARS);
  }

  plusMonths(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.MONTHS);
  }

  minusMonths(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.MONTHS);
  }

  plusWeeks(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.WEEKS);
  }

  minusWeeks(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.WEEKS);
  }

  plusDays(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.DAYS);
  }

  minusDays(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.DAYS);
  }

  plusHours(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): ZonedDateTime {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): ZonedDateTime {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = ZonedDateTime.from(end);
    if (!(unit instanceof ChronoUnit)) return unit.between(this, other);
    return unit.isDateBased()
      ? this.local.until(other.withZoneSameInstant(this.zone).local, unit)
      : this.toInstant().until(other.toInstant(), unit);
  }

  equals(other: unknown): boolean {
    return other instanceof ZonedDateTime && this.compareTo(other as ZonedDateTime) === 0;
  }

  hashCode(): int {
    return this.local.hashCode() ^ this.offset.hashCode() ^ Integer.rotateLeft(this.zone.hashCode(), 3);
  }

  toString(): string {
    return `${this.local}${this.offset}${this.zone instanceof ZoneOffset ? "" : `[${this.zone}]`}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.ZONE ? this.zone : this.local._part(kind);
  }

  private at(local: LocalDateTime): ZonedDateTime {
    return ZonedDateTime.ofLocal(local, this.zone, this.offset);
  }
}
export interface ZonedDateTime extends Temporal, ChronoZonedDateTime<LocalDate>, Serializable {}

import { NANOS_PER_SECOND, subtractUnits } from "../../gwtc/time/arithmetic.ts";
import { unobtainable, unsupportedUnit } from "../../gwtc/time/failures.ts";
import { acceptsOther, acceptsOtherUnit } from "../../gwtc/time/other-fields.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Long } from "../lang/Long.ts";
import { Objects } from "../util/Objects.ts";
import { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalTime } from "./LocalTime.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/**
 * A time of day at a fixed distance from UTC.
 * @final
 */
export class OffsetTime {
  static readonly MIN: OffsetTime = new OffsetTime(LocalTime.MIN, ZoneOffset.MAX);
  static readonly MAX: OffsetTime = new OffsetTime(LocalTime.MAX, ZoneOffset.MIN);

  private constructor(
    private readonly time: LocalTime,
    private readonly offset: ZoneOffset,
  ) {}

  static now(clock: Clock = Clock.systemDefaultZone()): OffsetTime {
    return OffsetTime.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): OffsetTime {
    return OffsetTime.now(Clock.system(zone));
  }

  static of(time: LocalTime, offset: ZoneOffset): OffsetTime {
    return new OffsetTime(
      Objects.requireNonNull$message(time, "time"),
      Objects.requireNonNull$message(offset, "offset"),
    );
  }

  static of$fields(hour: int, minute: int, second: int, nano: int, offset: ZoneOffset): OffsetTime {
    return OffsetTime.of(LocalTime.of(hour, minute, second, nano), offset);
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetTime {
    return new OffsetTime(LocalTime.ofInstant(instant, zone), zone.getRules().getOffset(instant));
  }

  static from(temporal: TemporalAccessor): OffsetTime {
    try {
      return new OffsetTime(LocalTime.from(temporal), ZoneOffset.from(temporal));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("OffsetTime", temporal, e);
    }
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_TIME): OffsetTime {
    return formatter.parse$as<OffsetTime>(
      text,
      lambda((parsed) => OffsetTime.from(parsed)),
    );
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  toLocalTime(): LocalTime {
    return this.time;
  }

  toEpochSecond(date: LocalDate): long {
    return this.time.toEpochSecond(date, this.offset);
  }

  atDate(date: LocalDate): OffsetDateTime {
    return OffsetDateTime.of$parts(date, this.time, this.offset);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField
      ? field!.isTimeBased() || field === ChronoField.OFFSET_SECONDS
      : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit!.isTimeBased() : acceptsOtherUnit(unit, this);
  }

  getLong(field: TemporalField): long {
    if (field === ChronoField.OFFSET_SECONDS) return this.offset.getLong(field);
    return field instanceof ChronoField ? this.time.getLong(field) : field.getFrom(this);
  }

  with(adjuster: TemporalAdjuster): OffsetTime {
    return cast<OffsetTime>(adjuster.adjustInto(this));
  }

  with$field(field: TemporalField, value: long): OffsetTime {
    if (field === ChronoField.OFFSET_SECONDS)
      return this.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(ChronoField.OFFSET_SECONDS.checkValidIntValue(value)));
    return field instanceof ChronoField
      ? this.time.with$field(field, value).atOffset(this.offset)
      : field.adjustInto<OffsetTime>(this, value);
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetTime {
    return this.time.atOffset(offset);
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetTime {
    return this.time.plusSeconds(long(offset.getTotalSeconds() - this.offset.getTotalSeconds())).atOffset(offset);
  }

  truncatedTo(unit: TemporalUnit): OffsetTime {
    return this.time.truncatedTo(unit).atOffset(this.offset);
  }

  plus(amount: TemporalAmount): OffsetTime {
    return cast<OffsetTime>(amount.addTo(this));
  }

  plus$units(amount: long, unit: TemporalUnit): OffsetTime {
    return unit instanceof ChronoUnit
      ? this.time.plus$units(amount, unit).atOffset(this.offset)
      : unit.addTo<OffsetTime>(this, amount);
  }

  minus(amount: TemporalAmount): OffsetTime {
    return cast<OffsetTime>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): OffsetTime {
    return subtractUnits(this, amount, unit) as OffsetTime;
  }

  getHour(): int {
    return this.time.getHour();
  }

  withHour(value: int): OffsetTime {
    return this.time.withHour(value).atOffset(this.offset);
  }

  plusHours(amount: long): OffsetTime {
    return this.time.plusHours(amount).atOffset(this.offset);
  }

  minusHours(amount: long): OffsetTime {
    return this.time.minusHours(amount).atOffset(this.offset);
  }

  getMinute(): int {
    return this.time.getMinute();
  }

  withMinute(value: int): OffsetTime {
    return this.time.withMinute(value).atOffset(this.offset);
  }

  plusMinutes(amount: long): OffsetTime {
    return this.time.plusMinutes(amount).atOffset(this.offset);
  }

  minusMinutes(amount: long): OffsetTime {
    return this.time.minusMinutes(amount).atOffset(this.offset);
  }

  getSecond(): int {
    return this.time.getSecond();
  }

  withSecond(value: int): OffsetTime {
    return this.time.withSecond(value).atOffset(this.offset);
  }

  plusSeconds(amount: long): OffsetTime {
    return this.time.plusSeconds(amount).atOffset(this.offset);
  }

  minusSeconds(amount: long): OffsetTime {
    return this.time.minusSeconds(amount).atOffset(this.offset);
  }

  getNano(): int {
    return this.time.getNano();
  }

  withNano(value: int): OffsetTime {
    return this.time.withNano(value).atOffset(this.offset);
  }

  plusNanos(amount: long): OffsetTime {
    return this.time.plusNanos(amount).atOffset(this.offset);
  }

  minusNanos(amount: long): OffsetTime {
    return this.time.minusNanos(amount).atOffset(this.offset);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = OffsetTime.from(end);
    if (!(unit instanceof ChronoUnit)) return unit.between(this, other);
    if (!this.isSupported$unit(unit)) throw unsupportedUnit(unit);
    return (other.nanosInUtc() - this.nanosInUtc()) / (unit as ChronoUnit)._nanos;
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.offset.adjustInto(this.time.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  compareTo(other: OffsetTime): int {
    const order = Long.compare(this.nanosInUtc(), other.nanosInUtc());
    return order !== 0 ? order : this.time.compareTo(other.time);
  }

  isBefore(other: OffsetTime): boolean {
    return this.nanosInUtc() < other.nanosInUtc();
  }

  isAfter(other: OffsetTime): boolean {
    return this.nanosInUtc() > other.nanosInUtc();
  }

  isEqual(other: OffsetTime): boolean {
    return this.nanosInUtc() === other.nanosInUtc();
  }

  equals(other: unknown): boolean {
    return other instanceof OffsetTime && this.compareTo(other as OffsetTime) === 0;
  }

  hashCode(): int {
    return this.time.hashCode() ^ this.offset.hashCode();
  }

  toString(): string {
    return `${this.time}${this.offset}`;
  }

  _part(kind: int): unknown {
    return this.time._part(kind);
  }

  private nanosInUtc(): long {
    return this.time.toNanoOfDay() - NANOS_PER_SECOND * long(this.offset.getTotalSeconds());
  }
}
export interface OffsetTime extends Temporal, TemporalAdjuster, Comparable<OffsetTime>, Serializable {}

import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { NANOS_PER_DAY, NANOS_PER_SECOND, subtractUnits, truncationStep } from "../../gwtc/time/arithmetic.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { fractionText } from "../../gwtc/time/iso-text.ts";
import {
  acceptsOther,
  acceptsOtherUnit,
  nanosIn,
  otherUnit,
  readOther,
  writeOther,
} from "../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { Clock } from "./Clock.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { OffsetTime } from "./OffsetTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/**
 * A time of day, to the nanosecond.
 * @final
 */
export class LocalTime {
  static readonly MIDNIGHT: LocalTime = new LocalTime(0n);
  static readonly MIN: LocalTime = LocalTime.MIDNIGHT;
  static readonly MAX: LocalTime = new LocalTime(86399999999999n);
  static readonly NOON: LocalTime = new LocalTime(43200000000000n);

  private constructor(private readonly nanos: long) {}

  static now(clock: Clock = Clock.systemDefaultZone()): LocalTime {
    return LocalTime.ofInstant(clock.instant(), clock.getZone());
  }

  static now$in(zone: ZoneId): LocalTime {
    return LocalTime.now(Clock.system(zone));
  }

  static of(hour: int, minute: int, second: int = 0, nano: int = 0): LocalTime {
    const seconds =
      3600 * ChronoField.HOUR_OF_DAY._check(hour) +
      60 * ChronoField.MINUTE_OF_HOUR._check(minute) +
      ChronoField.SECOND_OF_MINUTE._check(second);
    return new LocalTime(long(seconds) * NANOS_PER_SECOND + long(ChronoField.NANO_OF_SECOND._check(nano)));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalTime {
    return new LocalTime(long(instant.getNano())).plusSeconds(
      instant.getEpochSecond() + long(zone.getRules().getOffset(instant).getTotalSeconds()),
    );
  }

  static ofSecondOfDay(second: long): LocalTime {
    return new LocalTime(ChronoField.SECOND_OF_DAY.checkValidValue(second) * NANOS_PER_SECOND);
  }

  static ofNanoOfDay(nano: long): LocalTime {
    return new LocalTime(ChronoField.NANO_OF_DAY.checkValidValue(nano));
  }

  static from(temporal: TemporalAccessor): LocalTime {
    const time = temporal.query<LocalTime>(TemporalQueries.localTime());
    if (time === null) throw unobtainable("LocalTime", temporal, null);
    return time;
  }

  static parse(text: CharSequence, formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_TIME): LocalTime {
    return formatter.parse$as<LocalTime>(
      text,
      lambda((parsed) => LocalTime.from(parsed)),
    );
  }

  getHour(): int {
    return this.toSecondOfDay() / 3600;
  }

  getMinute(): int {
    return (this.toSecondOfDay() / 60) % 60;
  }

  getSecond(): int {
    return this.toSecondOfDay() % 60;
  }

  getNano(): int {
    return int(this.nanos % NANOS_PER_SECOND);
  }

  toSecondOfDay(): int {
    return int(this.nanos / NANOS_PER_SECOND);
  }

  toNanoOfDay(): long {
    return this.nanos;
  }

  toEpochSecond(date: LocalDate, offset: ZoneOffset): long {
    return date.toEpochSecond(this, offset);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field!.isTimeBased() : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit!.isTimeBased() : acceptsOtherUnit(unit, this);
  }

  getLong(field: TemporalField): long {
    if (!(field instanceof ChronoField && field.isTimeBased())) return readOther(field, this);
    const count = this.count(field as ChronoField);
    return count < field.range().getMinimum() ? field.range().getMaximum() : count;
  }

  with$field(field: TemporalField, value: long): LocalTime {
    if (field instanceof ChronoField) (field as ChronoField).checkValidValue(value);
    if (!(field instanceof ChronoField && field.isTimeBased())) return writeOther<LocalTime>(field, this, value);
    const step = nanosIn(field.getBaseUnit());
    const range = nanosIn(field.getRangeUnit());
    // A field of less than a second clears what is finer than it; any other leaves that alone.
    const replaced = step < NANOS_PER_SECOND ? this.nanos % range : this.count(field as ChronoField) * step;
    return new LocalTime(this.nanos - replaced + ((value * step) % range));
  }

  withHour(value: int): LocalTime {
    return this.with$field(ChronoField.HOUR_OF_DAY, long(value));
  }

  withMinute(value: int): LocalTime {
    return this.with$field(ChronoField.MINUTE_OF_HOUR, long(value));
  }

  withSecond(value: int): LocalTime {
    return this.with$field(ChronoField.SECOND_OF_MINUTE, long(value));
  }

  withNano(value: int): LocalTime {
    return this.with$field(ChronoField.NANO_OF_SECOND, long(value));
  }

  truncatedTo(unit: TemporalUnit): LocalTime {
    return new LocalTime(this.nanos - (this.nanos % truncationStep(unit)));
  }

  plus$units(amount: long, unit: TemporalUnit): LocalTime {
    if (!isClockUnit(unit)) return otherUnit(unit).addTo<LocalTime>(this, amount);
    return new LocalTime(
      (this.nanos + Math.floorMod$long(amount, NANOS_PER_DAY / nanosIn(unit)) * nanosIn(unit)) % NANOS_PER_DAY,
    );
  }

  with(adjuster: TemporalAdjuster): LocalTime {
    return cast<LocalTime>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): LocalTime {
    return cast<LocalTime>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): LocalTime {
    return cast<LocalTime>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): LocalTime {
    return subtractUnits(this, amount, unit) as LocalTime;
  }

  plusHours(amount: long): LocalTime {
    return this.plus$units(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): LocalTime {
    return this.minus$units(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): LocalTime {
    return this.plus$units(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): LocalTime {
    return this.minus$units(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): LocalTime {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): LocalTime {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusNanos(amount: long): LocalTime {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): LocalTime {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = LocalTime.from(end);
    return isClockUnit(unit) ? (other.nanos - this.nanos) / nanosIn(unit) : otherUnit(unit).between(this, other);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.NANO_OF_DAY, this.nanos);
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  atDate(date: LocalDate): LocalDateTime {
    return LocalDateTime.of(date, this);
  }

  compareTo(other: LocalTime): int {
    return Long.compare(this.nanos, other.nanos);
  }

  isBefore(other: LocalTime): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: LocalTime): boolean {
    return this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof LocalTime && this.compareTo(other as LocalTime) === 0;
  }

  hashCode(): int {
    return Long.hashCode$of(this.nanos);
  }

  toString(): string {
    return this._text(this.getSecond() !== 0 || this.getNano() !== 0);
  }

  _text(hasSeconds: boolean): string {
    const seconds = hasSeconds ? `:${zeroPadded(this.getSecond(), 2)}${fractionText(this.getNano())}` : "";
    return `${zeroPadded(this.getHour(), 2)}:${zeroPadded(this.getMinute(), 2)}${seconds}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.NANOS : null;
  }

  /** How many of the field's units have passed within its range. */
  private count(field: ChronoField): long {
    return (this.nanos % field._rangeUnit._nanos) / field._baseUnit._nanos;
  }

  atOffset(offset: ZoneOffset): OffsetTime {
    return OffsetTime.of(this, offset);
  }
}
export interface LocalTime extends Temporal, TemporalAdjuster, Comparable<LocalTime>, Serializable {}

export function isClockUnit(unit: TemporalUnit): boolean {
  return unit instanceof ChronoUnit && unit.isTimeBased();
}

import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { isFraction, NANOS_PER_SECOND, nanosOf, subtractUnits, truncationStep } from "../../gwtc/time/arithmetic.ts";
import { unobtainable, unsupportedField } from "../../gwtc/time/failures.ts";
import { daysBeforeMonth, isLeap, newYearsDay, yearOfDay } from "../../gwtc/time/gregorian.ts";
import { fractionText, yearText } from "../../gwtc/time/iso-text.ts";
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
import { System } from "../lang/System.ts";
import { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { Duration } from "./Duration.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

const MIN_SECOND: long = -31557014167219200n;
const MAX_SECOND: long = 31556889864403199n;

/**
 * A point in time, to the nanosecond.
 * @final
 */
export class Instant {
  static readonly EPOCH: Instant = new Instant(0n, 0);
  static readonly MIN: Instant = new Instant(MIN_SECOND, 0);
  static readonly MAX: Instant = new Instant(MAX_SECOND, 999999999);

  private constructor(
    private readonly seconds: long,
    private readonly nanos: int,
  ) {}

  static now(): Instant {
    return Instant.ofEpochMilli(System.currentTimeMillis());
  }

  static now$by(clock: Clock): Instant {
    return clock.instant();
  }

  static ofEpochSecond(second: long, nanos: long = 0n): Instant {
    const seconds = Math.addExact$long(second, Math.floorDiv$long(nanos, NANOS_PER_SECOND));
    if (seconds < MIN_SECOND || seconds > MAX_SECOND)
      throw new DateTimeException("Instant exceeds minimum or maximum instant");
    return new Instant(seconds, int(Math.floorMod$long(nanos, NANOS_PER_SECOND)));
  }

  static ofEpochMilli(millis: long): Instant {
    return Instant.ofEpochSecond(millis / 1000n, (millis % 1000n) * 1000000n);
  }

  static from(temporal: TemporalAccessor): Instant {
    if (temporal instanceof Instant) return temporal as Instant;
    try {
      return Instant.ofEpochSecond(
        temporal.getLong(ChronoField.INSTANT_SECONDS),
        temporal.getLong(ChronoField.NANO_OF_SECOND),
      );
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("Instant", temporal, e);
    }
  }

  static parse(text: CharSequence): Instant {
    return DateTimeFormatter.ISO_INSTANT.parse$as<Instant>(
      text,
      lambda((parsed) => Instant.from(parsed)),
    );
  }

  getEpochSecond(): long {
    return this.seconds;
  }

  getNano(): int {
    return this.nanos;
  }

  toEpochMilli(): long {
    const carry = this.seconds < 0n ? 1n : 0n;
    return Math.addExact$long(
      Math.multiplyExact$long(this.seconds + carry, 1000n),
      long(this.nanos / 1000000) - 1000n * carry,
    );
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField
      ? field === ChronoField.INSTANT_SECONDS || isFraction(field)
      : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? nanosIn(unit) !== 0n : acceptsOtherUnit(unit, this);
  }

  get(field: TemporalField): int {
    if (field === ChronoField.INSTANT_SECONDS) throw unsupportedField(field);
    return this.range(field).checkValidIntValue(this.getLong(field), field);
  }

  getLong(field: TemporalField): long {
    if (field === ChronoField.INSTANT_SECONDS) return this.seconds;
    return isFraction(field) ? long(this.nanos / nanosOf(field, 1n)) : readOther(field, this);
  }

  with$field(field: TemporalField, value: long): Instant {
    if (field instanceof ChronoField) (field as ChronoField).checkValidValue(value);
    if (field === ChronoField.INSTANT_SECONDS) return new Instant(value, this.nanos);
    return isFraction(field)
      ? new Instant(this.seconds, nanosOf(field, value))
      : writeOther<Instant>(field, this, value);
  }

  truncatedTo(unit: TemporalUnit): Instant {
    return this.plusNanos(
      -((Math.floorMod$long(this.seconds, 86400n) * NANOS_PER_SECOND + long(this.nanos)) % truncationStep(unit)),
    );
  }

  plus$units(amount: long, unit: TemporalUnit): Instant {
    if (nanosIn(unit) === 0n) return otherUnit(unit).addTo<Instant>(this, amount);
    const step = Duration.of(amount, unit);
    return Instant.ofEpochSecond(
      Math.addExact$long(this.seconds, step.getSeconds()),
      long(this.nanos + step.getNano()),
    );
  }

  with(adjuster: TemporalAdjuster): Instant {
    return cast<Instant>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): Instant {
    return cast<Instant>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): Instant {
    return cast<Instant>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): Instant {
    return subtractUnits(this, amount, unit) as Instant;
  }

  plusSeconds(amount: long): Instant {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): Instant {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusMillis(amount: long): Instant {
    return this.plus$units(amount, ChronoUnit.MILLIS);
  }

  minusMillis(amount: long): Instant {
    return this.minus$units(amount, ChronoUnit.MILLIS);
  }

  plusNanos(amount: long): Instant {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): Instant {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  until(end: Temporal, unit: TemporalUnit): long {
    const other = Instant.from(end);
    if (nanosIn(unit) === 0n) return otherUnit(unit).between(this, other);
    return Duration.ofSeconds(other.seconds - this.seconds, long(other.nanos - this.nanos))._in(nanosIn(unit));
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal
      .with$field(ChronoField.INSTANT_SECONDS, this.seconds)
      .with$field(ChronoField.NANO_OF_SECOND, long(this.nanos));
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.ofInstant(this, offset);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(this, zone);
  }

  compareTo(other: Instant): int {
    return this.seconds !== other.seconds ? Long.compare(this.seconds, other.seconds) : this.nanos - other.nanos;
  }

  isBefore(other: Instant): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: Instant): boolean {
    return this.compareTo(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Instant && this.compareTo(other as Instant) === 0;
  }

  hashCode(): int {
    return Long.hashCode$of(this.seconds) + 51 * this.nanos;
  }

  toString(): string {
    return `${this._secondsText()}${fractionText(this.nanos)}Z`;
  }

  /** The first and the last year of an instant are beyond those of `LocalDate`. */
  _secondsText(): string {
    const day = double(Math.floorDiv$long(this.seconds, 86400n));
    const year = yearOfDay(day);
    const dayOfYear = int(day - newYearsDay(year));
    let month = 12;
    while (daysBeforeMonth(month, isLeap(year)) > dayOfYear) month--;
    const date = `${yearText(year)}-${zeroPadded(month, 2)}-${zeroPadded(dayOfYear - daysBeforeMonth(month, isLeap(year)) + 1, 2)}`;
    return `${date}T${pure<string>`new Date(${1000.0 * Math.floorMod$mixed(this.seconds, 86400)}).toISOString().slice(11, 19)`}`;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.NANOS : null;
  }

  until$duration(end: Instant): Duration {
    return Duration.ofSeconds(end.getEpochSecond() - this.getEpochSecond(), long(end.getNano() - this.getNano()));
  }
}
export interface Instant extends Temporal, TemporalAdjuster, Comparable<Instant>, Serializable {}

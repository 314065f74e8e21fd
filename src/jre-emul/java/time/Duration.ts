import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { NANOS_PER_SECOND, truncationStep } from "../../gwtc/time/arithmetic.ts";
import { unsupportedUnit } from "../../gwtc/time/failures.ts";
import { fractionNanos, fractionText } from "../../gwtc/time/iso-text.ts";
import { nanosIn } from "../../gwtc/time/other-fields.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { List } from "../util/List.ts";
import { DateTimeParseException } from "./format/DateTimeParseException.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "./temporal/UnsupportedTemporalTypeException.ts";

/**
 * A length of time, in seconds and nanoseconds.
 * @final
 */
export class Duration {
  static readonly ZERO: Duration = new Duration(0n, 0);

  private constructor(
    private readonly seconds: long,
    private readonly nanos: int,
  ) {}

  static ofDays(days: long): Duration {
    return Duration.ofSeconds(Math.multiplyExact$long(days, 86400n));
  }

  static ofHours(hours: long): Duration {
    return Duration.ofSeconds(Math.multiplyExact$long(hours, 3600n));
  }

  static ofMinutes(minutes: long): Duration {
    return Duration.ofSeconds(Math.multiplyExact$long(minutes, 60n));
  }

  static ofSeconds(seconds: long, nanos: long = 0n): Duration {
    const whole = Math.addExact$long(seconds, Math.floorDiv$long(nanos, NANOS_PER_SECOND));
    const rest = int(Math.floorMod$long(nanos, NANOS_PER_SECOND));
    return whole === 0n && rest === 0 ? Duration.ZERO : new Duration(whole, rest);
  }

  static ofMillis(millis: long): Duration {
    return Duration.ofSeconds(millis / 1000n, (millis % 1000n) * 1000000n);
  }

  static ofNanos(nanos: long): Duration {
    return Duration.ofSeconds(0n, nanos);
  }

  static of(amount: long, unit: TemporalUnit): Duration {
    const step = nanosIn(unit);
    if (step >= NANOS_PER_SECOND) return Duration.ofSeconds(Math.multiplyExact$long(amount, step / NANOS_PER_SECOND));
    if (step !== 0n)
      return Duration.ofSeconds(amount / (NANOS_PER_SECOND / step), (amount % (NANOS_PER_SECOND / step)) * step);
    if (unit.isDurationEstimated())
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    return unit.getDuration().multipliedBy(amount);
  }

  static from(amount: TemporalAmount): Duration {
    let sum = Duration.ZERO;
    for (const unit of amount.getUnits()) sum = sum.plus$units(amount.get(unit), unit);
    return sum;
  }

  static parse(text: CharSequence): Duration {
    const parts = reads<JsArray<string> | null>`/^([-+]?)P(?=.)(?:([-+]?\d+)D)?(?:T(?=.)(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i.exec(${text.toString()})?.map((part) => part ?? "0") ?? null`;
    if (parts === null) throw new DateTimeParseException("Text cannot be parsed to a Duration", text, 0);
    const days = secondsIn(parts.get(2), 86400n, "days", text);
    const hours = secondsIn(parts.get(3), 3600n, "hours", text);
    const minutes = secondsIn(parts.get(4), 60n, "minutes", text);
    const seconds = secondsIn(parts.get(5), 1n, "seconds", text);
    const nanos = long(fractionNanos(parts.get(6)));
    try {
      const sum = Duration.ofSeconds(seconds)
        .plusSeconds(minutes)
        .plusSeconds(hours)
        .plusSeconds(days)
        .plusNanos(parts.get(5).startsWith("-") ? -nanos : nanos);
      return parts.get(1) === "-" ? sum.negated() : sum;
    } catch (e) {
      if (!(e instanceof ArithmeticException)) throw e;
      throw construct<DateTimeParseException>().new$causedAt(
        "Text cannot be parsed to a Duration: overflow",
        text,
        0,
        e,
      );
    }
  }

  static between(start: Temporal, end: Temporal): Duration {
    const seconds = start.until(end, ChronoUnit.SECONDS);
    return Duration.ofSeconds(seconds, start.plus$units(seconds, ChronoUnit.SECONDS).until(end, ChronoUnit.NANOS));
  }

  get(unit: TemporalUnit): long {
    if (unit !== ChronoUnit.SECONDS && unit !== ChronoUnit.NANOS) throw unsupportedUnit(unit);
    return unit === ChronoUnit.SECONDS ? this.seconds : long(this.nanos);
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.SECONDS, ChronoUnit.NANOS);
  }

  isZero(): boolean {
    return this.seconds === 0n && this.nanos === 0;
  }

  isNegative(): boolean {
    return this.seconds < 0n;
  }

  isPositive(): boolean {
    return !this.isNegative() && !this.isZero();
  }

  getSeconds(): long {
    return this.seconds;
  }

  getNano(): int {
    return this.nanos;
  }

  withSeconds(seconds: long): Duration {
    return new Duration(seconds, this.nanos);
  }

  withNanos(nanos: int): Duration {
    return new Duration(this.seconds, ChronoField.NANO_OF_SECOND._check(nanos));
  }

  plus(other: Duration): Duration {
    return Duration.ofSeconds(Math.addExact$long(this.seconds, other.seconds), long(this.nanos + other.nanos));
  }

  plus$units(amount: long, unit: TemporalUnit): Duration {
    return this.plus(Duration.of(amount, unit));
  }

  minus(other: Duration): Duration {
    return Duration.ofSeconds(Math.subtractExact$long(this.seconds, other.seconds), long(this.nanos - other.nanos));
  }

  minus$units(amount: long, unit: TemporalUnit): Duration {
    return this.minus(Duration.of(amount, unit));
  }

  plusDays(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.DAYS);
  }

  minusDays(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.DAYS);
  }

  plusHours(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.HOURS);
  }

  minusHours(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.HOURS);
  }

  plusMinutes(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.MINUTES);
  }

  minusMinutes(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.MINUTES);
  }

  plusSeconds(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.SECONDS);
  }

  minusSeconds(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.SECONDS);
  }

  plusMillis(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.MILLIS);
  }

  minusMillis(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.MILLIS);
  }

  plusNanos(amount: long): Duration {
    return this.plus$units(amount, ChronoUnit.NANOS);
  }

  minusNanos(amount: long): Duration {
    return this.minus$units(amount, ChronoUnit.NANOS);
  }

  multipliedBy(factor: long): Duration {
    return ofTotal(this.total().multiply(JsBigInt.of(factor)));
  }

  dividedBy(divisor: long): Duration {
    if (divisor === 0n) throw new ArithmeticException("Cannot divide by zero");
    return ofTotal(this.total().divide(JsBigInt.of(divisor)));
  }

  dividedBy$length(divisor: Duration): long {
    if (divisor.isZero()) throw new ArithmeticException(this.isZero() ? "Division undefined" : "Division by zero");
    return fitting(this.total().divide(divisor.total()), "Overflow");
  }

  negated(): Duration {
    return this.multipliedBy(-1n);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  truncatedTo(unit: TemporalUnit): Duration {
    return ofTotal(this.total().subtract(this.total().remainder(JsBigInt.of(truncationStep(unit)))));
  }

  addTo(temporal: Temporal): Temporal {
    const moved = this.seconds === 0n ? temporal : temporal.plus$units(this.seconds, ChronoUnit.SECONDS);
    return this.nanos === 0 ? moved : moved.plus$units(long(this.nanos), ChronoUnit.NANOS);
  }

  subtractFrom(temporal: Temporal): Temporal {
    const moved = this.seconds === 0n ? temporal : temporal.minus$units(this.seconds, ChronoUnit.SECONDS);
    return this.nanos === 0 ? moved : moved.minus$units(long(this.nanos), ChronoUnit.NANOS);
  }

  toDays(): long {
    return this.seconds / 86400n;
  }

  toHours(): long {
    return this.seconds / 3600n;
  }

  toMinutes(): long {
    return this.seconds / 60n;
  }

  toSeconds(): long {
    return this.seconds;
  }

  toMillis(): long {
    return this._in(1000000n);
  }

  toNanos(): long {
    return this._in(1n);
  }

  toDaysPart(): long {
    return this.toDays();
  }

  toHoursPart(): int {
    return int(this.toHours() % 24n);
  }

  toMinutesPart(): int {
    return int(this.toMinutes() % 60n);
  }

  toSecondsPart(): int {
    return int(this.seconds % 60n);
  }

  toMillisPart(): int {
    return this.nanos / 1000000;
  }

  toNanosPart(): int {
    return this.nanos;
  }

  compareTo(other: Duration): int {
    return this.seconds !== other.seconds ? Long.compare(this.seconds, other.seconds) : this.nanos - other.nanos;
  }

  equals(other: unknown): boolean {
    return other instanceof Duration && this.compareTo(other as Duration) === 0;
  }

  hashCode(): int {
    return Long.hashCode$of(this.seconds) + 51 * this.nanos;
  }

  toString(): string {
    const borrows = this.isNegative() && this.nanos > 0;
    const whole = borrows ? this.seconds + 1n : this.seconds;
    const hours = whole / 3600n === 0n ? "" : `${whole / 3600n}H`;
    const minutes = (whole / 60n) % 60n === 0n ? "" : `${(whole / 60n) % 60n}M`;
    if (whole !== 0n && whole % 60n === 0n && this.nanos === 0) return `PT${hours}${minutes}`;
    const fraction = pure<string>`${fractionText(borrows ? 1000000000 - this.nanos : this.nanos)}.replace(/0+$/, "")`;
    return `PT${hours}${minutes}${this.isNegative() ? "-" : ""}${Math.abs$long(whole % 60n)}${fraction}S`;
  }

  /** In whole units of so many nanoseconds, rounded towards zero. */
  _in(unit: long): long {
    return fitting(this.total().divide(JsBigInt.of(unit)), "long overflow");
  }

  private total(): JsBigInt {
    return JsBigInt.of(this.seconds).multiply(JsBigInt.of(NANOS_PER_SECOND)).add(JsBigInt.ofNumber(this.nanos));
  }
}
export interface Duration extends TemporalAmount, Comparable<Duration>, Serializable {}

function ofTotal(nanos: JsBigInt): Duration {
  const seconds = nanos.divide(JsBigInt.of(NANOS_PER_SECOND));
  return Duration.ofSeconds(
    fitting(seconds, `Exceeds capacity of Duration: ${nanos.toText(10)}`),
    nanos.remainder(JsBigInt.of(NANOS_PER_SECOND)).toLong(),
  );
}

function fitting(value: JsBigInt, complaint: string): long {
  if (!value.fitsInLong()) throw new ArithmeticException(complaint);
  return value.toLong();
}

function secondsIn(digits: string, unit: long, name: string, text: CharSequence): long {
  const seconds = JsBigInt.parse(digits).multiply(JsBigInt.of(unit));
  if (!seconds.fitsInLong()) throw new DateTimeParseException(`Text cannot be parsed to a Duration: ${name}`, text, 0);
  return seconds.toLong();
}

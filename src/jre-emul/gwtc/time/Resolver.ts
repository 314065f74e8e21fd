import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { DayOfWeek } from "../../java/time/DayOfWeek.ts";
import { Duration } from "../../java/time/Duration.ts";
import { Parsed } from "../../java/time/format/Parsed.ts";
import { ResolverStyle } from "../../java/time/format/ResolverStyle.ts";
import { Instant } from "../../java/time/Instant.ts";
import { LocalDate } from "../../java/time/LocalDate.ts";
import { LocalTime } from "../../java/time/LocalTime.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { TemporalAdjusters } from "../../java/time/temporal/TemporalAdjusters.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalQueries } from "../../java/time/temporal/TemporalQueries.ts";
import { ZoneId } from "../../java/time/ZoneId.ts";
import { ZoneOffset } from "../../java/time/ZoneOffset.ts";
import { ArrayList } from "../../java/util/ArrayList.ts";
import { NANOS_PER_SECOND } from "./arithmetic.ts";

/** Combines parsed fields into a date, a time and an instant. */
export class Resolver {
  private extraDays: long = 0n;

  constructor(
    private readonly parsed: Parsed,
    private readonly style: ResolverStyle,
  ) {}

  run(): void {
    this.splitInstant();
    this.resolveDate();
    this.resolveOtherFields();
    this.resolveTime();
    this.crossCheck();
    const parsed = this.parsed;
    if (parsed.date === null) parsed.excessDays = int(this.extraDays);
    if (parsed.date !== null && parsed.time !== null) {
      parsed.date = parsed.date.plusDays(this.extraDays);
      const zone = this.has(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : parsed.zone;
      if (zone !== null) {
        const moment = parsed.date.atTime(parsed.time).atZone(zone);
        this.put(
          ChronoField.INSTANT_SECONDS,
          (parsed.isStandardTime ? moment.withLaterOffsetAtOverlap() : moment).toEpochSecond(),
        );
      }
    } else if (
      parsed.time === null &&
      (this.has(ChronoField.INSTANT_SECONDS) || this.has(ChronoField.SECOND_OF_MINUTE))
    ) {
      const nanos = parsed.take(ChronoField.NANO_OF_SECOND, 0n);
      this.put(ChronoField.NANO_OF_SECOND, nanos);
      this.put(ChronoField.MICRO_OF_SECOND, nanos / 1000n);
      this.put(ChronoField.MILLI_OF_SECOND, nanos / 1000000n);
    }
  }

  private splitInstant(): void {
    const zone = this.has(ChronoField.INSTANT_SECONDS) ? this.parsed.query<ZoneId>(TemporalQueries.zone()) : null;
    if (zone === null) return;
    const moment = Instant.ofEpochSecond(this.parsed.getLong(ChronoField.INSTANT_SECONDS)).atZone(zone);
    this.parsed.date = moment.toLocalDate();
    this.derive(ChronoField.INSTANT_SECONDS, ChronoField.SECOND_OF_DAY, moment.getLong(ChronoField.SECOND_OF_DAY));
    this.derive(ChronoField.INSTANT_SECONDS, ChronoField.OFFSET_SECONDS, moment.getLong(ChronoField.OFFSET_SECONDS));
  }

  private resolveDate(): void {
    if (this.has(ChronoField.EPOCH_DAY)) this.setDate(LocalDate.ofEpochDay(this.take(ChronoField.EPOCH_DAY)));
    if (this.has(ChronoField.PROLEPTIC_MONTH)) {
      const months = this.take(ChronoField.PROLEPTIC_MONTH);
      this.derive(ChronoField.PROLEPTIC_MONTH, ChronoField.MONTH_OF_YEAR, Math.floorMod$long(months, 12n) + 1n);
      this.derive(ChronoField.PROLEPTIC_MONTH, ChronoField.YEAR, Math.floorDiv$long(months, 12n));
    }
    if (
      this.has(ChronoField.YEAR_OF_ERA) &&
      (this.has(ChronoField.ERA) || this.has(ChronoField.YEAR) || this.style !== ResolverStyle.STRICT)
    ) {
      const isCommon = this.has(ChronoField.ERA)
        ? this.take(ChronoField.ERA) === 1n
        : !this.has(ChronoField.YEAR) || this.parsed.getLong(ChronoField.YEAR) > 0n;
      const year = this.take(ChronoField.YEAR_OF_ERA);
      this.derive(ChronoField.YEAR_OF_ERA, ChronoField.YEAR, isCommon ? year : 1n - year);
    }
    if (!this.has(ChronoField.YEAR)) return;
    if (this.has(ChronoField.MONTH_OF_YEAR) && this.has(ChronoField.DAY_OF_MONTH)) {
      const first = this.firstDay(true);
      const day = this.take(ChronoField.DAY_OF_MONTH);
      if (this.style === ResolverStyle.LENIENT) this.setDate(first.plusDays(day - 1n));
      else
        this.setDate(
          first.withDayOfMonth(
            this.style === ResolverStyle.SMART ? Math.min(int(day), first.lengthOfMonth()) : int(day),
          ),
        );
    } else if (this.has(ChronoField.DAY_OF_YEAR)) {
      const first = this.firstDay(false);
      const day = this.take(ChronoField.DAY_OF_YEAR);
      this.setDate(this.style === ResolverStyle.LENIENT ? first.plusDays(day - 1n) : first.withDayOfYear(int(day)));
    } else if (this.has(ChronoField.MONTH_OF_YEAR) && this.has(ChronoField.ALIGNED_WEEK_OF_MONTH))
      this.resolveAligned(ChronoField.ALIGNED_WEEK_OF_MONTH, ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH);
    else if (this.has(ChronoField.ALIGNED_WEEK_OF_YEAR))
      this.resolveAligned(ChronoField.ALIGNED_WEEK_OF_YEAR, ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR);
  }

  private resolveAligned(weekField: ChronoField, dayField: ChronoField): void {
    if (!this.has(dayField) && !this.has(ChronoField.DAY_OF_WEEK)) return;
    const isMonthly = weekField === ChronoField.ALIGNED_WEEK_OF_MONTH;
    const first = this.firstDay(isMonthly);
    const week = first.plusWeeks(this.take(weekField) - 1n);
    const date = this.has(dayField)
      ? week.plusDays(this.take(dayField) - 1n)
      : week.with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY.plus(this.take(ChronoField.DAY_OF_WEEK) - 1n)));
    if (this.style === ResolverStyle.STRICT && first.until(date, weekField.getRangeUnit()) > 0n)
      throw new DateTimeException(
        `Strict mode rejected resolved date as it is in a different ${isMonthly ? "month" : "year"}`,
      );
    this.setDate(date);
  }

  private firstDay(hasMonth: boolean): LocalDate {
    return LocalDate.of(ChronoField.YEAR.checkValidIntValue(this.take(ChronoField.YEAR)), 1, 1).plusMonths(
      hasMonth ? this.take(ChronoField.MONTH_OF_YEAR) - 1n : 0n,
    );
  }

  /** Each field that is not standard gets its turn, again and again while any of them changes something. */
  private resolveOtherFields(): void {
    const fields = this.parsed.fields;
    for (const field of construct<ArrayList<TemporalField>>().new$copy(fields.keySet())) {
      if (field instanceof ChronoField) continue;
      const result = field.resolve(fields, this.parsed, this.style);
      if (result !== null && result.isSupported(ChronoField.EPOCH_DAY)) this.setDate(LocalDate.from(result));
      if (result !== null && result.isSupported(ChronoField.NANO_OF_DAY))
        this.derive(field, ChronoField.NANO_OF_DAY, result.getLong(ChronoField.NANO_OF_DAY));
      if (!fields.containsKey(field)) {
        this.resolveDate();
        this.resolveOtherFields();
        return;
      }
    }
  }

  private resolveTime(): void {
    this.fromClockHour(ChronoField.CLOCK_HOUR_OF_DAY, ChronoField.HOUR_OF_DAY);
    this.fromClockHour(ChronoField.CLOCK_HOUR_OF_AMPM, ChronoField.HOUR_OF_AMPM);
    if (this.has(ChronoField.AMPM_OF_DAY) && this.has(ChronoField.HOUR_OF_AMPM))
      this.derive(
        ChronoField.AMPM_OF_DAY,
        ChronoField.HOUR_OF_DAY,
        12n * this.take(ChronoField.AMPM_OF_DAY) + this.take(ChronoField.HOUR_OF_AMPM),
      );
    for (const field of [
      ChronoField.NANO_OF_DAY,
      ChronoField.MICRO_OF_DAY,
      ChronoField.MILLI_OF_DAY,
      ChronoField.SECOND_OF_DAY,
      ChronoField.MINUTE_OF_DAY,
    ] as ChronoField[]) {
      if (!this.has(field)) continue;
      const nanos = Math.multiplyExact$long(this.take(field), field._baseUnit._nanos);
      this.derive(field, ChronoField.HOUR_OF_DAY, nanos / 3600000000000n);
      this.derive(field, ChronoField.MINUTE_OF_HOUR, (nanos / 60000000000n) % 60n);
      if (field !== ChronoField.MINUTE_OF_DAY)
        this.derive(field, ChronoField.SECOND_OF_MINUTE, (nanos / NANOS_PER_SECOND) % 60n);
      if (field._baseUnit._nanos < NANOS_PER_SECOND)
        this.derive(field, ChronoField.NANO_OF_SECOND, nanos % NANOS_PER_SECOND);
    }
    for (const field of [ChronoField.MICRO_OF_SECOND, ChronoField.MILLI_OF_SECOND] as ChronoField[]) {
      if (!this.has(field)) continue;
      const finer = this.has(ChronoField.NANO_OF_SECOND)
        ? this.parsed.getLong(ChronoField.NANO_OF_SECOND) % field._baseUnit._nanos
        : 0n;
      this.derive(field, ChronoField.NANO_OF_SECOND, this.take(field) * field._baseUnit._nanos + finer);
    }
    this.combineTime();
  }

  private fromClockHour(clock: ChronoField, plain: ChronoField): void {
    if (!this.has(clock)) return;
    const hour =
      this.style === ResolverStyle.SMART && this.parsed.getLong(clock) === 0n
        ? this.parsed.take(clock, 0n)
        : this.take(clock);
    this.derive(clock, plain, hour === clock.range().getMaximum() ? 0n : hour);
  }

  private combineTime(): void {
    const hasHole =
      (this.has(ChronoField.NANO_OF_SECOND) && !this.has(ChronoField.SECOND_OF_MINUTE)) ||
      (this.has(ChronoField.SECOND_OF_MINUTE) && !this.has(ChronoField.MINUTE_OF_HOUR));
    if (!this.has(ChronoField.HOUR_OF_DAY) || hasHole) return;
    const hour = this.parsed.take(ChronoField.HOUR_OF_DAY, 0n);
    const rest = Duration.ofMinutes(this.take(ChronoField.MINUTE_OF_HOUR))
      .plusNanos(this.take(ChronoField.NANO_OF_SECOND))
      .plusSeconds(this.take(ChronoField.SECOND_OF_MINUTE));
    const isEndOfDay = this.style === ResolverStyle.SMART && hour === 24n && rest.isZero();
    if (this.style !== ResolverStyle.LENIENT && !isEndOfDay) ChronoField.HOUR_OF_DAY.checkValidValue(hour);
    const total = rest.plusHours(hour);
    this.extraDays = Math.floorDiv$long(total.getSeconds(), 86400n);
    this.parsed.time = LocalTime.MIDNIGHT.plus(total);
  }

  private crossCheck(): void {
    for (const field of construct<ArrayList<TemporalField>>().new$copy(this.parsed.fields.keySet())) {
      const holder = this.parsed.holderOf(field);
      if (holder === null) continue;
      const given = this.parsed.take(field, 0n);
      if (holder.getLong(field) !== given)
        throw new DateTimeException(
          `Conflict found: Field ${field} ${holder.getLong(field)} differs from ${field} ${given} derived from ${holder}`,
        );
    }
  }

  private has(field: ChronoField): boolean {
    return this.parsed.fields.containsKey(field);
  }

  private put(field: ChronoField, value: long): void {
    this.parsed.fields.put(field, Long.valueOf(value));
  }

  /** 0 for a field that is absent. */
  private take(field: ChronoField): long {
    const value = this.parsed.take(field, 0n);
    return this.style === ResolverStyle.LENIENT ? value : field.checkValidValue(value);
  }

  private derive(source: TemporalField, field: ChronoField, value: long): void {
    const old = this.parsed.fields.put(field, Long.valueOf(value));
    if (old === null || old.longValue() === value) return;
    throw new DateTimeException(
      `Conflict found: ${field} ${old} differs from ${field} ${value}${field.isDateBased() ? "" : ` while resolving  ${source}`}`,
    );
  }

  private setDate(date: LocalDate): void {
    if (this.parsed.date !== null && !date.equals(this.parsed.date))
      throw new DateTimeException(
        `Conflict found: Fields resolved to two different dates: ${this.parsed.date} ${date}`,
      );
    this.parsed.date = date;
  }
}

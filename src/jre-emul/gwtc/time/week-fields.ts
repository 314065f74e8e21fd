/** The fields that count weeks. */

import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { DayOfWeek } from "../../java/time/DayOfWeek.ts";
import { ResolverStyle } from "../../java/time/format/ResolverStyle.ts";
import { LocalDate } from "../../java/time/LocalDate.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { ChronoUnit } from "../../java/time/temporal/ChronoUnit.ts";
import { IsoFields } from "../../java/time/temporal/IsoFields.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalAdjusters } from "../../java/time/temporal/TemporalAdjusters.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalUnit } from "../../java/time/temporal/TemporalUnit.ts";
import { ValueRange } from "../../java/time/temporal/ValueRange.ts";
import { WeekFields } from "../../java/time/temporal/WeekFields.ts";
import { Map } from "../../java/util/Map.ts";
import { DerivedField } from "./DerivedField.ts";

/** The first day of week 1 of the month or year that begins on `first`. */
function firstWeek(weeks: WeekFields, first: LocalDate): LocalDate {
  const before = Math.floorMod(first.getDayOfWeek().ordinal() - weeks.getFirstDayOfWeek().ordinal(), 7);
  return first.plusDays(long(7 - before >= weeks.getMinimalDaysInFirstWeek() ? -before : 7 - before));
}

function weekYearStart(weeks: WeekFields, year: int): LocalDate {
  return firstWeek(weeks, LocalDate.of(year, 1, 1));
}

function weekYearOf(weeks: WeekFields, date: LocalDate): int {
  const year = date.getYear();
  return date.isBefore(weekYearStart(weeks, year))
    ? year - 1
    : date.isBefore(weekYearStart(weeks, year + 1))
      ? year
      : year + 1;
}

function weekNumber(start: LocalDate, date: LocalDate): int {
  return Math.floorDiv(int(date.toEpochDay() - start.toEpochDay()), 7) + 1;
}

function weeksIn(weeks: WeekFields, year: int): int {
  return weekNumber(weekYearStart(weeks, year), weekYearStart(weeks, year + 1)) - 1;
}

function takeInt(values: Map<TemporalField, Long>, field: TemporalField, style: ResolverStyle): int {
  const value = values.remove(field)!.longValue();
  return style === ResolverStyle.LENIENT ? Math.toIntExact(value) : field.range().checkValidIntValue(value, field);
}

export class LocalWeekday extends DerivedField {
  constructor(private readonly weeks: WeekFields) {
    super(`DayOfWeek[${weeks}]`, ChronoUnit.DAYS, ChronoUnit.WEEKS, ValueRange.of(1n, 7n));
  }

  valueAt(date: LocalDate): int {
    return Math.floorMod(date.getDayOfWeek().ordinal() - this.weeks.getFirstDayOfWeek().ordinal(), 7) + 1;
  }

  resolve(values: Map<TemporalField, Long>, partial: TemporalAccessor, style: ResolverStyle): TemporalAccessor | null {
    const day = this.weeks.getFirstDayOfWeek().plus(long(takeInt(values, this, ResolverStyle.STRICT) - 1));
    values.put(ChronoField.DAY_OF_WEEK, Long.valueOf(long(day.getValue())));
    return null;
  }
}

/** The week of a month, of a year, or of a week-based year. */
export class WeekNumber extends DerivedField {
  constructor(
    name: string,
    private readonly weeks: WeekFields,
    span: TemporalUnit,
    bounds: ValueRange,
    private readonly year: TemporalField,
    /** Whether parsing refuses a week 53 that the year lacks even when it is not strict. */
    private readonly isBoundToYear: boolean = false,
  ) {
    super(name, ChronoUnit.WEEKS, span, bounds);
  }

  valueAt(date: LocalDate): int {
    return weekNumber(this.start(date), date);
  }

  rangeAt(date: LocalDate): ValueRange {
    if (this.year !== ChronoField.YEAR)
      return ValueRange.of(1n, long(weeksIn(this.weeks, weekYearOf(this.weeks, date))));
    const day = this.dayField();
    return ValueRange.of(
      this.getFrom(date.with$field(day, 1n)),
      this.getFrom(date.with$field(day, date.range(day).getMaximum())),
    );
  }

  resolve(values: Map<TemporalField, Long>, partial: TemporalAccessor, style: ResolverStyle): TemporalAccessor | null {
    const isMonthly = this.getRangeUnit() === ChronoUnit.MONTHS;
    if (
      !values.containsKey(this.year) ||
      !values.containsKey(ChronoField.DAY_OF_WEEK) ||
      (isMonthly && !values.containsKey(ChronoField.MONTH_OF_YEAR))
    )
      return null;
    const middle = LocalDate.of(takeInt(values, this.year, style), 1, 15).plusMonths(
      long(isMonthly ? takeInt(values, ChronoField.MONTH_OF_YEAR, style) - 1 : 0),
    );
    if (this.isBoundToYear && style !== ResolverStyle.LENIENT)
      this.rangeAt(middle).checkValidIntValue(values.get(this)!.longValue(), this);
    const week = takeInt(values, this, style);
    const weekday = DayOfWeek.MONDAY.plus(long(takeInt(values, ChronoField.DAY_OF_WEEK, style) - 1));
    const date = this.start(middle)
      .plusWeeks(long(week - 1))
      .with(TemporalAdjusters.nextOrSame(weekday));
    if (style === ResolverStyle.STRICT && this.valueAt(date) !== week)
      throw new DateTimeException(
        `Strict mode rejected resolved date as it is in a different ${isMonthly ? "month" : "year"}`,
      );
    return date;
  }

  private dayField(): ChronoField {
    return this.getRangeUnit() === ChronoUnit.MONTHS ? ChronoField.DAY_OF_MONTH : ChronoField.DAY_OF_YEAR;
  }

  private start(date: LocalDate): LocalDate {
    return this.year === ChronoField.YEAR
      ? firstWeek(this.weeks, date.with$field(this.dayField(), 1n))
      : weekYearStart(this.weeks, weekYearOf(this.weeks, date));
  }
}

export class WeekYear extends DerivedField {
  constructor(
    name: string,
    private readonly weeks: WeekFields,
  ) {
    super(name, IsoFields.WEEK_BASED_YEARS, ChronoUnit.FOREVER, ChronoField.YEAR.range());
  }

  valueAt(date: LocalDate): int {
    return weekYearOf(this.weeks, date);
  }

  move(date: LocalDate, year: int): LocalDate {
    const days = date.toEpochDay() - weekYearStart(this.weeks, this.valueAt(date)).toEpochDay();
    return weekYearStart(this.weeks, year).plusDays(days / 7n < weeksIn(this.weeks, year) ? days : days - 7n);
  }
}

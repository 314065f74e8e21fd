import { DerivedField } from "../../../gwtc/time/DerivedField.ts";
import { unsupportedField } from "../../../gwtc/time/failures.ts";
import { WeekNumber, WeekYear } from "../../../gwtc/time/week-fields.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";
import { Map } from "../../util/Map.ts";
import { Duration } from "../Duration.ts";
import { ResolverStyle } from "../format/ResolverStyle.ts";
import { LocalDate } from "../LocalDate.ts";
import { YearMonth } from "../YearMonth.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";
import { WeekFields } from "./WeekFields.ts";

class Quarter extends DerivedField {
  constructor() {
    super("QuarterOfYear", IsoFields.QUARTER_YEARS, ChronoUnit.YEARS, ValueRange.of(1n, 4n));
  }

  valueAt(date: LocalDate): int {
    return (date.getMonthValue() + 2) / 3;
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return temporal.isSupported(ChronoField.MONTH_OF_YEAR);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    if (!this.isSupportedBy(temporal)) throw unsupportedField(this);
    return this.range();
  }

  getFrom(temporal: TemporalAccessor): long {
    if (!this.isSupportedBy(temporal)) throw unsupportedField(this);
    return (temporal.getLong(ChronoField.MONTH_OF_YEAR) + 2n) / 3n;
  }

  adjustInto<R extends Temporal>(temporal: R, value: long): R {
    const current = this.getFrom(temporal);
    return temporal.plus$units(3n * (this.range().checkValidValue(value, this) - current), ChronoUnit.MONTHS) as R;
  }
}

class DayOfQuarter extends DerivedField {
  constructor() {
    super("DayOfQuarter", ChronoUnit.DAYS, IsoFields.QUARTER_YEARS, ValueRange.of$varying(1n, 90n, 92n));
  }

  valueAt(date: LocalDate): int {
    return date.getDayOfYear() - date.getMonth().firstMonthOfQuarter().firstDayOfYear(date.isLeapYear()) + 1;
  }

  rangeAt(date: LocalDate): ValueRange {
    return ValueRange.of(
      1n,
      this.getFrom(
        YearMonth.from(date)
          .withMonth(date.getMonth().firstMonthOfQuarter().getValue() + 2)
          .atEndOfMonth(),
      ),
    );
  }

  resolve(values: Map<TemporalField, Long>, partial: TemporalAccessor, style: ResolverStyle): TemporalAccessor | null {
    if (!values.containsKey(ChronoField.YEAR) || !values.containsKey(IsoFields.QUARTER_OF_YEAR)) return null;
    const quarter = values.remove(IsoFields.QUARTER_OF_YEAR)!.longValue();
    const day = values.remove(this)!.longValue();
    const first = LocalDate.of(
      ChronoField.YEAR.checkValidIntValue(values.remove(ChronoField.YEAR)!.longValue()),
      1,
      1,
    ).plus$units(quarter - 1n, IsoFields.QUARTER_YEARS);
    if (style !== ResolverStyle.LENIENT) {
      IsoFields.QUARTER_OF_YEAR.range().checkValidValue(quarter, IsoFields.QUARTER_OF_YEAR);
      (style === ResolverStyle.STRICT ? this.rangeAt(first) : this.range()).checkValidValue(day, this);
    }
    return first.plusDays(day - 1n);
  }
}

class IsoUnit {
  constructor(private readonly isQuarter: boolean) {}

  getDuration(): Duration {
    return ChronoUnit.YEARS.getDuration().dividedBy(this.isQuarter ? 4n : 1n);
  }

  isDurationEstimated(): boolean {
    return true;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: Temporal): boolean {
    return temporal.isSupported(ChronoField.EPOCH_DAY);
  }

  addTo<R extends Temporal>(temporal: R, amount: long): R {
    // The whole years come first, and may move the 29th of February to the 28th.
    if (this.isQuarter)
      return temporal.plus$units(amount / 4n, ChronoUnit.YEARS).plus$units((amount % 4n) * 3n, ChronoUnit.MONTHS) as R;
    return temporal.with$field(
      IsoFields.WEEK_BASED_YEAR,
      Math.addExact$long(temporal.getLong(IsoFields.WEEK_BASED_YEAR), amount),
    ) as R;
  }

  between(start: Temporal, end: Temporal): long {
    return this.isQuarter
      ? start.until(end, ChronoUnit.MONTHS) / 3n
      : end.getLong(IsoFields.WEEK_BASED_YEAR) - start.getLong(IsoFields.WEEK_BASED_YEAR);
  }

  toString(): string {
    return this.isQuarter ? "QuarterYears" : "WeekBasedYears";
  }
}
interface IsoUnit extends TemporalUnit {}

/**
 * The quarters and the week-based years of ISO 8601.
 * @final
 */
export class IsoFields {
  static readonly WEEK_BASED_YEARS: TemporalUnit = new IsoUnit(false);
  static readonly QUARTER_YEARS: TemporalUnit = new IsoUnit(true);
  static readonly DAY_OF_QUARTER: TemporalField = new DayOfQuarter();
  static readonly QUARTER_OF_YEAR: TemporalField = new Quarter();
  static readonly WEEK_BASED_YEAR: TemporalField = new WeekYear("WeekBasedYear", WeekFields.ISO);
  static readonly WEEK_OF_WEEK_BASED_YEAR: TemporalField = new WeekNumber(
    "WeekOfWeekBasedYear",
    WeekFields.ISO,
    IsoFields.WEEK_BASED_YEARS,
    ValueRange.of$varying(1n, 52n, 53n),
    IsoFields.WEEK_BASED_YEAR,
  );

  private constructor() {}
}

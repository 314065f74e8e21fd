import { JsMap } from "../../../gwtc/js/JsMap.ts";
import { LocalWeekday, WeekNumber, WeekYear } from "../../../gwtc/time/week-fields.ts";
import { firstDayOfWeek, minimalDaysInFirstWeek } from "../../../gwtc/util/weeks.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Locale } from "../../util/Locale.ts";
import { DayOfWeek } from "../DayOfWeek.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { IsoFields } from "./IsoFields.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";

const definitions: JsMap<string, WeekFields> = JsMap.create();

/**
 * A way to number weeks: the day on which they begin, and how many days the first must have.
 * @final
 */
export class WeekFields {
  static readonly ISO: WeekFields = WeekFields.of(DayOfWeek.MONDAY, 4);
  static readonly SUNDAY_START: WeekFields = WeekFields.of(DayOfWeek.SUNDAY, 1);
  static readonly WEEK_BASED_YEARS: TemporalUnit = IsoFields.WEEK_BASED_YEARS;
  private readonly weekday: TemporalField;
  private readonly ofMonth: TemporalField;
  private readonly ofYear: TemporalField;
  private readonly year: TemporalField;
  private readonly ofWeekYear: TemporalField;

  private constructor(
    private readonly firstDay: DayOfWeek,
    private readonly minimalDays: int,
  ) {
    this.weekday = new LocalWeekday(this);
    this.ofMonth = new WeekNumber(
      `WeekOfMonth[${this}]`,
      this,
      ChronoUnit.MONTHS,
      ValueRange.of$both(0n, 1n, 4n, 6n),
      ChronoField.YEAR,
    );
    this.ofYear = new WeekNumber(
      `WeekOfYear[${this}]`,
      this,
      ChronoUnit.YEARS,
      ValueRange.of$both(0n, 1n, 52n, 54n),
      ChronoField.YEAR,
    );
    this.year = new WeekYear(`WeekBasedYear[${this}]`, this);
    this.ofWeekYear = new WeekNumber(
      `WeekOfWeekBasedYear[${this}]`,
      this,
      IsoFields.WEEK_BASED_YEARS,
      ValueRange.of$varying(1n, 52n, 53n),
      this.year,
      true,
    );
  }

  static of(firstDay: DayOfWeek, minimalDays: int): WeekFields {
    if (minimalDays < 1 || minimalDays > 7) throw new IllegalArgumentException("Minimal number of days is invalid");
    const key = `${firstDay.name()}${minimalDays}`;
    if (!definitions.has(key)) definitions.set(key, new WeekFields(firstDay, minimalDays));
    return definitions.get(key)!;
  }

  static of$locale(locale: Locale): WeekFields {
    return WeekFields.of(DayOfWeek.SATURDAY.plus(long(firstDayOfWeek(locale))), minimalDaysInFirstWeek(locale));
  }

  getFirstDayOfWeek(): DayOfWeek {
    return this.firstDay;
  }

  getMinimalDaysInFirstWeek(): int {
    return this.minimalDays;
  }

  dayOfWeek(): TemporalField {
    return this.weekday;
  }

  weekOfMonth(): TemporalField {
    return this.ofMonth;
  }

  weekOfYear(): TemporalField {
    return this.ofYear;
  }

  weekOfWeekBasedYear(): TemporalField {
    return this.ofWeekYear;
  }

  weekBasedYear(): TemporalField {
    return this.year;
  }

  hashCode(): int {
    return 7 * this.firstDay.ordinal() + this.minimalDays;
  }

  toString(): string {
    return `WeekFields[${this.firstDay},${this.minimalDays}]`;
  }
}
export interface WeekFields extends Serializable {}

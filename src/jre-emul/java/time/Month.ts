import { monthName } from "../../gwtc/format/calendar-names.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { daysBeforeMonth } from "../../gwtc/time/gregorian.ts";
import { acceptsOther, readOther } from "../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Enum } from "../lang/Enum.ts";
import { Math } from "../lang/Math.ts";
import { Locale } from "../util/Locale.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { TextStyle } from "./format/TextStyle.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalField } from "./temporal/TemporalField.ts";

/**
 * A month of the year. January is 1.
 * @enum
 */
export class Month extends Enum<Month> {
  static readonly JANUARY = new Month();
  static readonly FEBRUARY = new Month();
  static readonly MARCH = new Month();
  static readonly APRIL = new Month();
  static readonly MAY = new Month();
  static readonly JUNE = new Month();
  static readonly JULY = new Month();
  static readonly AUGUST = new Month();
  static readonly SEPTEMBER = new Month();
  static readonly OCTOBER = new Month();
  static readonly NOVEMBER = new Month();
  static readonly DECEMBER = new Month();
  declare static values: () => Month[];

  static of(value: int): Month {
    if (value < 1 || value > 12) throw new DateTimeException(`Invalid value for MonthOfYear: ${value}`);
    return Month.values()[value - 1];
  }

  static from(temporal: TemporalAccessor): Month {
    if (temporal instanceof Month) return temporal as Month;
    try {
      return Month.of(temporal.get(ChronoField.MONTH_OF_YEAR));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("Month", temporal, e);
    }
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return monthName(this.getValue(), style._width(), style.isStandalone(), locale);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field === ChronoField.MONTH_OF_YEAR : acceptsOther(field, this);
  }

  getLong(field: TemporalField): long {
    return field === ChronoField.MONTH_OF_YEAR ? long(this.getValue()) : readOther(field, this);
  }

  plus(months: long): Month {
    return Month.of(Math.floorMod(this.ordinal() + int(months % 12n), 12) + 1);
  }

  minus(months: long): Month {
    return this.plus(-(months % 12n));
  }

  length(isLeapYear: boolean): int {
    return daysBeforeMonth(this.getValue() + 1, isLeapYear) - daysBeforeMonth(this.getValue(), isLeapYear);
  }

  minLength(): int {
    return this.length(false);
  }

  maxLength(): int {
    return this.length(true);
  }

  firstDayOfYear(isLeapYear: boolean): int {
    return daysBeforeMonth(this.getValue(), isLeapYear) + 1;
  }

  firstMonthOfQuarter(): Month {
    return Month.of(this.getValue() - (this.ordinal() % 3));
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.MONTH_OF_YEAR, long(this.getValue()));
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.MONTHS : null;
  }
}
export interface Month extends TemporalAccessor, TemporalAdjuster {}

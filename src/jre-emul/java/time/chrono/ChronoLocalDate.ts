import { subtractUnits } from "../../../gwtc/time/arithmetic.ts";
import { acceptsOther, acceptsOtherUnit } from "../../../gwtc/time/other-fields.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Long } from "../../lang/Long.ts";
import { Comparator } from "../../util/Comparator.ts";
import { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ChronoUnit } from "../temporal/ChronoUnit.ts";
import { Temporal } from "../temporal/Temporal.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "../temporal/TemporalAdjuster.ts";
import { TemporalAmount } from "../temporal/TemporalAmount.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalUnit } from "../temporal/TemporalUnit.ts";
import { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import { Chronology } from "./Chronology.ts";
import { ChronoPeriod } from "./ChronoPeriod.ts";
import { Era } from "./Era.ts";

/**
 * A date without a time. The library has only the ISO calendar.
 * @interface
 */
export abstract class ChronoLocalDate {
  static timeLineOrder(): Comparator<ChronoLocalDate> {
    return lambda((a, b) => Long.compare(a.toEpochDay(), b.toEpochDay()));
  }

  static from(temporal: TemporalAccessor): ChronoLocalDate {
    return LocalDate.from(temporal);
  }

  abstract toEpochDay(): long;
  abstract isLeapYear(): boolean;
  abstract lengthOfMonth(): int;
  abstract with$field(field: TemporalField, value: long): ChronoLocalDate;
  abstract plus$units(amount: long, unit: TemporalUnit): ChronoLocalDate;
  abstract atTime(time: LocalTime): ChronoLocalDateTime<Any<ChronoLocalDate>>;

  lengthOfYear(): int {
    return this.isLeapYear() ? 366 : 365;
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field!.isDateBased() : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit!.isDateBased() : acceptsOtherUnit(unit, this);
  }

  with(adjuster: TemporalAdjuster): ChronoLocalDate {
    return cast<ChronoLocalDate>(adjuster.adjustInto(this));
  }

  plus(amount: TemporalAmount): ChronoLocalDate {
    return cast<ChronoLocalDate>(amount.addTo(this));
  }

  minus(amount: TemporalAmount): ChronoLocalDate {
    return cast<ChronoLocalDate>(amount.subtractFrom(this));
  }

  minus$units(amount: long, unit: TemporalUnit): ChronoLocalDate {
    return subtractUnits(this, amount, unit) as ChronoLocalDate;
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.EPOCH_DAY, this.toEpochDay());
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  compareTo(other: ChronoLocalDate): int {
    return Long.compare(this.toEpochDay(), other.toEpochDay());
  }

  isBefore(other: ChronoLocalDate): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: ChronoLocalDate): boolean {
    return this.compareTo(other) > 0;
  }

  isEqual(other: ChronoLocalDate): boolean {
    return this.compareTo(other) === 0;
  }

  abstract getChronology(): Chronology;
  abstract until$period(end: ChronoLocalDate): ChronoPeriod;

  getEra(): Era {
    return this.getChronology().eraOf(this.get(ChronoField.ERA));
  }
}
export interface ChronoLocalDate extends Temporal, TemporalAdjuster, Comparable<ChronoLocalDate> {}

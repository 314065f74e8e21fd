import { JsArray } from "../../gwtc/js/JsArray.ts";
import { unsupportedUnit } from "../../gwtc/time/failures.ts";
import { Serializable } from "../io/Serializable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { List } from "../util/List.ts";
import { Objects } from "../util/Objects.ts";
import { ChronoPeriod } from "./chrono/ChronoPeriod.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DateTimeParseException } from "./format/DateTimeParseException.ts";
import { LocalDate } from "./LocalDate.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalUnit } from "./temporal/TemporalUnit.ts";

/**
 * A length of time, in years, months and days.
 * @final
 */
export class Period {
  static readonly ZERO: Period = new Period(0, 0, 0);

  private constructor(
    private readonly years: int,
    private readonly months: int,
    private readonly days: int,
  ) {}

  static of(years: int, months: int, days: int): Period {
    return (years | months | days) === 0 ? Period.ZERO : new Period(years, months, days);
  }

  static ofYears(years: int): Period {
    return Period.of(years, 0, 0);
  }

  static ofMonths(months: int): Period {
    return Period.of(0, months, 0);
  }

  static ofWeeks(weeks: int): Period {
    return Period.ofDays(Math.multiplyExact(weeks, 7));
  }

  static ofDays(days: int): Period {
    return Period.of(0, 0, days);
  }

  static from(amount: TemporalAmount): Period {
    let period = Period.ZERO;
    for (const unit of amount.getUnits()) {
      if (unit === ChronoUnit.YEARS) period = period.withYears(Math.toIntExact(amount.get(unit)));
      else if (unit === ChronoUnit.MONTHS) period = period.withMonths(Math.toIntExact(amount.get(unit)));
      else if (unit === ChronoUnit.DAYS) period = period.withDays(Math.toIntExact(amount.get(unit)));
      else throw new DateTimeException(`Unit must be Years, Months or Days, but was ${unit}`);
    }
    return period;
  }

  static parse(text: CharSequence): Period {
    const parts = reads<JsArray<string> | null>`/^([-+]?)P(?=.)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i.exec(${text.toString()})?.map((part) => part ?? "0") ?? null`;
    if (parts === null || pure<boolean>`${parts}.slice(2).some((part) => (part | 0) !== +part)`)
      throw new DateTimeParseException("Text cannot be parsed to a Period", text, 0);
    const period = Period.of(
      Integer.parseInt(parts.get(2)),
      Integer.parseInt(parts.get(3)),
      Integer.parseInt(parts.get(5)),
    ).plus(Period.ofWeeks(Integer.parseInt(parts.get(4))));
    return parts.get(1) === "-" ? period.negated() : period;
  }

  static between(start: LocalDate, end: LocalDate): Period {
    return start.until$period(end);
  }

  get(unit: TemporalUnit): long {
    if (unit === ChronoUnit.YEARS) return long(this.years);
    if (unit === ChronoUnit.MONTHS) return long(this.months);
    if (unit === ChronoUnit.DAYS) return long(this.days);
    throw unsupportedUnit(unit);
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS);
  }

  isZero(): boolean {
    return this === Period.ZERO;
  }

  isNegative(): boolean {
    return (this.years | this.months | this.days) < 0;
  }

  getYears(): int {
    return this.years;
  }

  getMonths(): int {
    return this.months;
  }

  getDays(): int {
    return this.days;
  }

  withYears(years: int): Period {
    return Period.of(years, this.months, this.days);
  }

  withMonths(months: int): Period {
    return Period.of(this.years, months, this.days);
  }

  withDays(days: int): Period {
    return Period.of(this.years, this.months, days);
  }

  plus(amount: TemporalAmount): Period {
    const other = Period.from(amount);
    return Period.of(
      Math.addExact(this.years, other.years),
      Math.addExact(this.months, other.months),
      Math.addExact(this.days, other.days),
    );
  }

  minus(amount: TemporalAmount): Period {
    const other = Period.from(amount);
    return Period.of(
      Math.subtractExact(this.years, other.years),
      Math.subtractExact(this.months, other.months),
      Math.subtractExact(this.days, other.days),
    );
  }

  plusYears(amount: long): Period {
    return this.withYears(Math.toIntExact(Math.addExact$long(long(this.years), amount)));
  }

  minusYears(amount: long): Period {
    return this.withYears(Math.toIntExact(Math.subtractExact$long(long(this.years), amount)));
  }

  plusMonths(amount: long): Period {
    return this.withMonths(Math.toIntExact(Math.addExact$long(long(this.months), amount)));
  }

  minusMonths(amount: long): Period {
    return this.withMonths(Math.toIntExact(Math.subtractExact$long(long(this.months), amount)));
  }

  plusDays(amount: long): Period {
    return this.withDays(Math.toIntExact(Math.addExact$long(long(this.days), amount)));
  }

  minusDays(amount: long): Period {
    return this.withDays(Math.toIntExact(Math.subtractExact$long(long(this.days), amount)));
  }

  multipliedBy(factor: int): Period {
    return Period.of(
      Math.multiplyExact(this.years, factor),
      Math.multiplyExact(this.months, factor),
      Math.multiplyExact(this.days, factor),
    );
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  normalized(): Period {
    return Period.of(Math.toIntExact(this.toTotalMonths() / 12n), int(this.toTotalMonths() % 12n), this.days);
  }

  toTotalMonths(): long {
    return 12n * long(this.years) + long(this.months);
  }

  addTo(temporal: Temporal): Temporal {
    return this.move(temporal, 1n);
  }

  subtractFrom(temporal: Temporal): Temporal {
    return this.move(temporal, -1n);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Period &&
      (other as Period).years === this.years &&
      (other as Period).months === this.months &&
      (other as Period).days === this.days
    );
  }

  hashCode(): int {
    return this.years + Integer.rotateLeft(this.months, 8) + Integer.rotateLeft(this.days, 16);
  }

  toString(): string {
    return this.isZero() ? "P0D" : `P${part(this.years, "Y")}${part(this.months, "M")}${part(this.days, "D")}`;
  }

  private move(temporal: Temporal, sign: long): Temporal {
    let moved = Objects._dereference(temporal);
    if (this.months === 0 && this.years !== 0) moved = moved.plus$units(sign * long(this.years), ChronoUnit.YEARS);
    else if (this.toTotalMonths() !== 0n) moved = moved.plus$units(sign * this.toTotalMonths(), ChronoUnit.MONTHS);
    return this.days === 0 ? moved : moved.plus$units(sign * long(this.days), ChronoUnit.DAYS);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }
}
export interface Period extends ChronoPeriod, Serializable {}

function part(amount: int, letter: string): string {
  return amount === 0 ? "" : `${amount}${letter}`;
}

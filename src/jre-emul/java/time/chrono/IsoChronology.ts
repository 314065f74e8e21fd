import { Serializable } from "../../io/Serializable.ts";
import { ClassCastException } from "../../lang/ClassCastException.ts";
import { List } from "../../util/List.ts";
import { Clock } from "../Clock.ts";
import { Instant } from "../Instant.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { Period } from "../Period.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { ValueRange } from "../temporal/ValueRange.ts";
import { Year } from "../Year.ts";
import { ZonedDateTime } from "../ZonedDateTime.ts";
import { ZoneId } from "../ZoneId.ts";
import { AbstractChronology } from "./AbstractChronology.ts";
import { Era } from "./Era.ts";
import { IsoEra } from "./IsoEra.ts";

/**
 * The Gregorian calendar, for all years.
 * @final
 */
export class IsoChronology extends AbstractChronology {
  static readonly INSTANCE: IsoChronology = new IsoChronology();

  private constructor() {
    super();
  }

  getId(): string {
    return "ISO";
  }

  getCalendarType(): string {
    return "iso8601";
  }

  date(year: int, month: int, day: int): LocalDate {
    return LocalDate.of(year, month, day);
  }

  date$inEra(era: Era, year: int, month: int, day: int): LocalDate {
    return LocalDate.of(this.prolepticYear(era, year), month, day);
  }

  date$from(temporal: TemporalAccessor): LocalDate {
    return LocalDate.from(temporal);
  }

  dateYearDay(year: int, day: int): LocalDate {
    return LocalDate.ofYearDay(year, day);
  }

  dateYearDay$inEra(era: Era, year: int, day: int): LocalDate {
    return LocalDate.ofYearDay(this.prolepticYear(era, year), day);
  }

  dateEpochDay(day: long): LocalDate {
    return LocalDate.ofEpochDay(day);
  }

  dateNow(): LocalDate {
    return LocalDate.now();
  }

  dateNow$by(clock: Clock): LocalDate {
    return LocalDate.now(clock);
  }

  dateNow$in(zone: ZoneId): LocalDate {
    return LocalDate.now$in(zone);
  }

  localDateTime(temporal: TemporalAccessor): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  zonedDateTime(temporal: TemporalAccessor): ZonedDateTime {
    return ZonedDateTime.from(temporal);
  }

  zonedDateTime$at(instant: Instant, zone: ZoneId): ZonedDateTime {
    return instant.atZone(zone);
  }

  isLeapYear(year: long): boolean {
    return Year.isLeap$of(year);
  }

  prolepticYear(era: Era, year: int): int {
    if (!(era instanceof IsoEra)) throw new ClassCastException("Era must be IsoEra");
    return era === IsoEra.CE ? year : 1 - year;
  }

  eraOf(value: int): IsoEra {
    return IsoEra.of(value);
  }

  eras(): List<Era> {
    return List.of<Era>(IsoEra.BCE, IsoEra.CE);
  }

  range(field: ChronoField): ValueRange {
    return field.range();
  }

  period(years: int, months: int, days: int): Period {
    return Period.of(years, months, days);
  }

  isIsoBased(): boolean {
    return true;
  }
}
export interface IsoChronology extends Serializable {}

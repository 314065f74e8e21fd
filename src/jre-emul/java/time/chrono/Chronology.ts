import { Comparable } from "../../lang/Comparable.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { List } from "../../util/List.ts";
import { Locale } from "../../util/Locale.ts";
import { Clock } from "../Clock.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { ValueRange } from "../temporal/ValueRange.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ChronoLocalDate } from "./ChronoLocalDate.ts";
import { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import { ChronoPeriod } from "./ChronoPeriod.ts";
import { ChronoZonedDateTime } from "./ChronoZonedDateTime.ts";
import { Era } from "./Era.ts";
import { IsoChronology } from "./IsoChronology.ts";

/**
 * A calendar system. The library has only that of ISO 8601.
 * @interface
 */
export abstract class Chronology {
  static from(temporal: TemporalAccessor): Chronology {
    const own = temporal.query<Chronology>(TemporalQueries.chronology());
    return own !== null ? own : IsoChronology.INSTANCE;
  }

  static of(id: string): Chronology {
    if (id.equals("ISO") || id === "iso8601") return IsoChronology.INSTANCE;
    if (
      pure<boolean>`/^(Japanese|japanese|Minguo|roc|ThaiBuddhist|buddhist|(Hijrah|islamic)(-umalqura)?)$/.test(${id})`
    )
      throw new UnsupportedOperationException(`The chronology ${id} is not supported`);
    throw new DateTimeException(`Unknown chronology: ${id}`);
  }

  static ofLocale(locale: Locale): Chronology {
    const type = locale.getUnicodeLocaleType("ca");
    return Chronology.of(type === null || type === "iso" ? "ISO" : type);
  }

  abstract getId(): string;
  abstract getCalendarType(): string;
  abstract date(year: int, month: int, day: int): ChronoLocalDate;
  abstract date$inEra(era: Era, year: int, month: int, day: int): ChronoLocalDate;
  abstract date$from(temporal: TemporalAccessor): ChronoLocalDate;
  abstract dateYearDay(year: int, day: int): ChronoLocalDate;
  abstract dateYearDay$inEra(era: Era, year: int, day: int): ChronoLocalDate;
  abstract dateEpochDay(day: long): ChronoLocalDate;
  abstract dateNow(): ChronoLocalDate;
  abstract dateNow$by(clock: Clock): ChronoLocalDate;
  abstract dateNow$in(zone: ZoneId): ChronoLocalDate;
  abstract localDateTime(temporal: TemporalAccessor): ChronoLocalDateTime<Extends<ChronoLocalDate>>;
  abstract zonedDateTime(temporal: TemporalAccessor): ChronoZonedDateTime<Extends<ChronoLocalDate>>;
  abstract zonedDateTime$at(instant: Instant, zone: ZoneId): ChronoZonedDateTime<Extends<ChronoLocalDate>>;
  abstract isLeapYear(year: long): boolean;
  abstract prolepticYear(era: Era, year: int): int;
  abstract eraOf(value: int): Era;
  abstract eras(): List<Era>;
  abstract range(field: ChronoField): ValueRange;
  abstract period(years: int, months: int, days: int): ChronoPeriod;
  abstract isIsoBased(): boolean;

  epochSecond(year: int, month: int, day: int, hour: int, minute: int, second: int, offset: ZoneOffset): long {
    return this.date(year, month, day)
      .atTime(LocalTime.of(hour, minute, second))
      .toEpochSecond(offset);
  }
}
export interface Chronology extends Comparable<Chronology> {}

import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { Chronology } from "../chrono/Chronology.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { Parsed } from "../format/Parsed.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ChronoField } from "./ChronoField.ts";
import { TemporalQuery } from "./TemporalQuery.ts";
import { TemporalUnit } from "./TemporalUnit.ts";

const ZONE_ID: TemporalQuery<ZoneId> = new PartQuery<ZoneId>(PartQuery.ZONE);
const PRECISION: TemporalQuery<TemporalUnit> = new PartQuery<TemporalUnit>(PartQuery.PRECISION);
const OFFSET: TemporalQuery<ZoneOffset> = lambda((temporal) =>
  temporal.isSupported(ChronoField.OFFSET_SECONDS)
    ? ZoneOffset.ofTotalSeconds(temporal.get(ChronoField.OFFSET_SECONDS))
    : null!,
);
const ZONE: TemporalQuery<ZoneId> = lambda((temporal) => {
  const zone = temporal.query<ZoneId>(ZONE_ID);
  return zone !== null ? zone : temporal.query<ZoneOffset>(OFFSET)!;
});
const CHRONOLOGY: TemporalQuery<Chronology> = lambda((temporal) =>
  temporal instanceof Parsed ||
  temporal.isSupported(ChronoField.MONTH_OF_YEAR) ||
  temporal.isSupported(ChronoField.YEAR)
    ? IsoChronology.INSTANCE
    : null!,
);
const DATE: TemporalQuery<LocalDate> = lambda((temporal) =>
  temporal.isSupported(ChronoField.EPOCH_DAY) ? LocalDate.ofEpochDay(temporal.getLong(ChronoField.EPOCH_DAY)) : null!,
);
const TIME: TemporalQuery<LocalTime> = lambda((temporal) =>
  temporal.isSupported(ChronoField.NANO_OF_DAY)
    ? LocalTime.ofNanoOfDay(temporal.getLong(ChronoField.NANO_OF_DAY))
    : null!,
);

/**
 * The common queries. Each gives null for a temporal without that part.
 * @final
 */
export class TemporalQueries {
  private constructor() {}

  static zoneId(): TemporalQuery<ZoneId> {
    return ZONE_ID;
  }

  static precision(): TemporalQuery<TemporalUnit> {
    return PRECISION;
  }

  static zone(): TemporalQuery<ZoneId> {
    return ZONE;
  }

  static offset(): TemporalQuery<ZoneOffset> {
    return OFFSET;
  }

  static localDate(): TemporalQuery<LocalDate> {
    return DATE;
  }

  static localTime(): TemporalQuery<LocalTime> {
    return TIME;
  }

  static chronology(): TemporalQuery<Chronology> {
    return CHRONOLOGY;
  }
}

import { RuntimeException } from "../../lang/RuntimeException.ts";
import { ChronoLocalDate } from "../chrono/ChronoLocalDate.ts";
import { ChronoLocalDateTime } from "../chrono/ChronoLocalDateTime.ts";
import { ChronoZonedDateTime } from "../chrono/ChronoZonedDateTime.ts";
import { Duration } from "../Duration.ts";
import { LocalTime } from "../LocalTime.ts";
import { Temporal } from "./Temporal.ts";

/**
 * A unit of time.
 * @interface
 */
export abstract class TemporalUnit {
  abstract getDuration(): Duration;
  abstract isDurationEstimated(): boolean;
  abstract isDateBased(): boolean;
  abstract isTimeBased(): boolean;
  abstract addTo<R extends Temporal>(temporal: R, amount: long): R;
  abstract between(start: Temporal, end: Temporal): long;

  isSupportedBy(temporal: Temporal): boolean {
    if (temporal instanceof LocalTime) return this.isTimeBased();
    if (temporal instanceof ChronoLocalDate) return this.isDateBased();
    return (
      temporal instanceof ChronoLocalDateTime ||
      temporal instanceof ChronoZonedDateTime ||
      canAdd(temporal, 1n, this) ||
      canAdd(temporal, -1n, this)
    );
  }
}

function canAdd(temporal: Temporal, amount: long, unit: TemporalUnit): boolean {
  try {
    temporal.plus$units(amount, unit);
    return true;
  } catch (e) {
    if (!(e instanceof RuntimeException)) throw e;
    return false;
  }
}

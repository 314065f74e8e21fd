import { TemporalAmount } from "../temporal/TemporalAmount.ts";
import { ChronoLocalDate } from "./ChronoLocalDate.ts";
import { Chronology } from "./Chronology.ts";

/**
 * An amount of a calendar's years, months and days.
 * @interface
 */
export abstract class ChronoPeriod {
  static between(start: ChronoLocalDate, end: ChronoLocalDate): ChronoPeriod {
    return start.until$period(end);
  }

  abstract getChronology(): Chronology;
  abstract isZero(): boolean;
  abstract isNegative(): boolean;
  abstract plus(amount: TemporalAmount): ChronoPeriod;
  abstract minus(amount: TemporalAmount): ChronoPeriod;
  abstract multipliedBy(factor: int): ChronoPeriod;
  abstract negated(): ChronoPeriod;
  abstract normalized(): ChronoPeriod;
}
export interface ChronoPeriod extends TemporalAmount {}

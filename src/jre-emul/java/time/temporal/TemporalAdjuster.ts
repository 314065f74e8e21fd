import { Temporal } from "./Temporal.ts";

/**
 * A change to a date or a time.
 * @interface
 */
export abstract class TemporalAdjuster {
  abstract adjustInto(temporal: Temporal): Temporal;
}

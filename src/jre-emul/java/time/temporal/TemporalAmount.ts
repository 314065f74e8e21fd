import { List } from "../../util/List.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalUnit } from "./TemporalUnit.ts";

/**
 * A length of time, in some units.
 * @interface
 */
export abstract class TemporalAmount {
  abstract get(unit: TemporalUnit): long;
  abstract getUnits(): List<TemporalUnit>;
  abstract addTo(temporal: Temporal): Temporal;
  abstract subtractFrom(temporal: Temporal): Temporal;
}

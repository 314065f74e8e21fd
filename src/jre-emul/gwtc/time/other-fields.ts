/** What a temporal does with a field or a unit that it does not know itself: it refuses a standard one, and asks any other. */
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { ChronoUnit } from "../../java/time/temporal/ChronoUnit.ts";
import { Temporal } from "../../java/time/temporal/Temporal.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalUnit } from "../../java/time/temporal/TemporalUnit.ts";
import { ValueRange } from "../../java/time/temporal/ValueRange.ts";
import { unsupportedField, unsupportedUnit } from "./failures.ts";

export function acceptsOther(field: TemporalField | null, temporal: TemporalAccessor): boolean {
  return field !== null && field.isSupportedBy(temporal);
}

export function readOther(field: TemporalField, temporal: TemporalAccessor): long {
  if (field instanceof ChronoField) throw unsupportedField(field);
  return field.getFrom(temporal);
}

export function writeOther<T extends Temporal>(field: TemporalField, temporal: T, value: long): T {
  if (field instanceof ChronoField) throw unsupportedField(field);
  return field.adjustInto<T>(temporal, value);
}

export function otherRange(field: TemporalField, temporal: TemporalAccessor): ValueRange {
  if (field instanceof ChronoField) throw unsupportedField(field);
  return field.rangeRefinedBy(temporal);
}

export function otherUnit(unit: TemporalUnit): TemporalUnit {
  if (unit instanceof ChronoUnit) throw unsupportedUnit(unit);
  return unit;
}

export function acceptsOtherUnit(unit: TemporalUnit | null, temporal: Temporal): boolean {
  return unit !== null && unit.isSupportedBy(temporal);
}

/** The length of a standard unit up to a day; 0 for any other unit. */
export function nanosIn(unit: TemporalUnit | null): long {
  return unit instanceof ChronoUnit ? (unit as ChronoUnit)._nanos : 0n;
}

/** The length of a standard unit from a month up; 0 for any other unit. */
export function monthsIn(unit: TemporalUnit | null): long {
  return unit instanceof ChronoUnit ? (unit as ChronoUnit)._months() : 0n;
}

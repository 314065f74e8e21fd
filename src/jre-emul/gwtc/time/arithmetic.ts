/** Steps that the classes of `java.time` share. */

import { Long } from "../../java/lang/Long.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { Temporal } from "../../java/time/temporal/Temporal.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalUnit } from "../../java/time/temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "../../java/time/temporal/UnsupportedTemporalTypeException.ts";

export const NANOS_PER_DAY: long = 86400000000000n;
export const NANOS_PER_SECOND: long = 1000000000n;

export function subtractUnits(temporal: Temporal, amount: long, unit: TemporalUnit): Temporal {
  return amount === Long.MIN_VALUE
    ? temporal.plus$units(Long.MAX_VALUE, unit).plus$units(1n, unit)
    : temporal.plus$units(-amount, unit);
}

/** The length of a unit that divides a day. */
export function truncationStep(unit: TemporalUnit): long {
  const length = unit.getDuration();
  if (length.getSeconds() > 86400n)
    throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
  if (NANOS_PER_DAY % length.toNanos() !== 0n)
    throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
  return length.toNanos();
}

/** The value of a field of the fraction of a second, in nanoseconds. */
export function nanosOf(field: TemporalField, value: long): int {
  return int(value * (field as ChronoField)._baseUnit._nanos);
}

export function isFraction(field: TemporalField | null): boolean {
  return (
    field === ChronoField.NANO_OF_SECOND ||
    field === ChronoField.MICRO_OF_SECOND ||
    field === ChronoField.MILLI_OF_SECOND
  );
}

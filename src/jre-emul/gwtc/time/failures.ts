/** The exceptions that the classes of `java.time` share. */

import { Throwable } from "../../java/lang/Throwable.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalField } from "../../java/time/temporal/TemporalField.ts";
import { TemporalUnit } from "../../java/time/temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "../../java/time/temporal/UnsupportedTemporalTypeException.ts";

export function unsupportedField(field: TemporalField): DateTimeException {
  return new UnsupportedTemporalTypeException(`Unsupported field: ${field}`);
}

export function unsupportedUnit(unit: TemporalUnit): DateTimeException {
  return new UnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);
}

export function unobtainable(type: string, temporal: TemporalAccessor, cause: Throwable | null): DateTimeException {
  const message = `Unable to obtain ${type} from TemporalAccessor: ${temporal} of type ${temporal.getClass().getName()}`;
  return construct<DateTimeException>().new$caused(message, cause);
}

import { TimeArgument } from "../../../gwtc/format/arguments.ts";
import { ClockReading } from "../../../gwtc/format/ClockReading.ts";
import { unsupportedField } from "../../../gwtc/time/failures.ts";
import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { TemporalReading } from "../../../gwtc/time/TemporalReading.ts";
import { ChronoField } from "./ChronoField.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalQuery } from "./TemporalQuery.ts";
import { UnsupportedTemporalTypeException } from "./UnsupportedTemporalTypeException.ts";
import { ValueRange } from "./ValueRange.ts";

/**
 * A date, a time or a part of them, read by fields.
 * @interface
 */
export abstract class TemporalAccessor {
  abstract isSupported(field: TemporalField | null): boolean;
  abstract getLong(field: TemporalField): long;

  range(field: TemporalField): ValueRange {
    if (!(field instanceof ChronoField)) return field.rangeRefinedBy(this);
    if (!this.isSupported(field)) throw unsupportedField(field);
    return (field as TemporalField).range();
  }

  get(field: TemporalField): int {
    const range = this.range(field);
    if (!range.isIntValue())
      throw new UnsupportedTemporalTypeException(`Invalid field '${field}' for get() method, use getLong() instead`);
    return range.checkValidIntValue(this.getLong(field), field);
  }

  query<R>(query: TemporalQuery<R>): R | null {
    return query instanceof PartQuery ? (this._part((query as PartQuery<R>).kind) as R) : query.queryFrom(this);
  }

  /** The answer to a `PartQuery`. */
  _part(kind: int): unknown {
    return null;
  }

  _clockReading(): ClockReading {
    return new TemporalReading(this);
  }
}
export interface TemporalAccessor extends TimeArgument {}

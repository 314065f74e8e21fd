import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalQuery } from "../../java/time/temporal/TemporalQuery.ts";

/** A query that only the temporal itself can answer. */
export class PartQuery<R> {
  static readonly ZONE: int = 0;
  static readonly PRECISION: int = 1;

  constructor(readonly kind: int) {}

  queryFrom(temporal: TemporalAccessor): R {
    return temporal.query<R>(this)!;
  }

  toString(): string {
    return this.kind === PartQuery.ZONE ? "ZoneId" : "Precision";
  }
}
export interface PartQuery<R> extends TemporalQuery<R> {}

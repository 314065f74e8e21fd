import { Long } from "../../lang/Long.ts";
import { Map } from "../../util/Map.ts";
import { ResolverStyle } from "../format/ResolverStyle.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";

/**
 * A field of a date or a time.
 * @interface
 */
export abstract class TemporalField {
  abstract getBaseUnit(): TemporalUnit;
  abstract getRangeUnit(): TemporalUnit;
  abstract range(): ValueRange;
  abstract isDateBased(): boolean;
  abstract isTimeBased(): boolean;
  abstract isSupportedBy(temporal: TemporalAccessor): boolean;
  abstract rangeRefinedBy(temporal: TemporalAccessor): ValueRange;
  abstract getFrom(temporal: TemporalAccessor): long;
  abstract adjustInto<R extends Temporal>(temporal: R, value: long): R;

  resolve(values: Map<TemporalField, Long>, partial: TemporalAccessor, style: ResolverStyle): TemporalAccessor | null {
    return null;
  }
}

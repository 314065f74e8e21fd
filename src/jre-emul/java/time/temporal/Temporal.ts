import { subtractUnits } from "../../../gwtc/time/arithmetic.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalAdjuster } from "./TemporalAdjuster.ts";
import { TemporalAmount } from "./TemporalAmount.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";

/**
 * A date or a time that can be moved.
 * @interface
 */
export abstract class Temporal {
  abstract isSupported$unit(unit: TemporalUnit | null): boolean;
  abstract with$field(field: TemporalField, value: long): Temporal;
  abstract plus$units(amount: long, unit: TemporalUnit): Temporal;
  abstract until(end: Temporal, unit: TemporalUnit): long;

  with(adjuster: TemporalAdjuster): Temporal {
    return adjuster.adjustInto(this);
  }

  plus(amount: TemporalAmount): Temporal {
    return amount.addTo(this);
  }

  minus(amount: TemporalAmount): Temporal {
    return amount.subtractFrom(this);
  }

  minus$units(amount: long, unit: TemporalUnit): Temporal {
    return subtractUnits(this, amount, unit);
  }
}
export interface Temporal extends TemporalAccessor {}

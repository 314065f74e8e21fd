import { Long } from "../../lang/Long.ts";
import { Map } from "../../util/Map.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { ResolverStyle } from "../format/ResolverStyle.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";

/**
 * Counts of days from other first days than that of 1970.
 * @final
 */
export class JulianFields {
  static readonly JULIAN_DAY: TemporalField = dayCount("JulianDay", 2440588n);
  static readonly MODIFIED_JULIAN_DAY: TemporalField = dayCount("ModifiedJulianDay", 40587n);
  static readonly RATA_DIE: TemporalField = dayCount("RataDie", 719163n);

  private constructor() {}
}

class DayCount {
  constructor(
    private readonly name: string,
    private readonly atEpoch: long,
  ) {}

  getBaseUnit(): TemporalUnit {
    return ChronoUnit.DAYS;
  }

  getRangeUnit(): TemporalUnit {
    return ChronoUnit.FOREVER;
  }

  range(): ValueRange {
    const days = ChronoField.EPOCH_DAY.range();
    return ValueRange.of(days.getMinimum() + this.atEpoch, days.getMaximum() + this.atEpoch);
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return temporal.isSupported(ChronoField.EPOCH_DAY);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    if (!this.isSupportedBy(temporal)) throw new DateTimeException(`Unsupported field: ${this}`);
    return this.range();
  }

  getFrom(temporal: TemporalAccessor): long {
    return temporal.getLong(ChronoField.EPOCH_DAY) + this.atEpoch;
  }

  adjustInto<R extends Temporal>(temporal: R, value: long): R {
    if (!this.range().isValidValue(value)) throw new DateTimeException(`Invalid value: ${this} ${value}`);
    return temporal.with$field(ChronoField.EPOCH_DAY, value - this.atEpoch) as R;
  }

  resolve(values: Map<TemporalField, Long>, partial: TemporalAccessor, style: ResolverStyle): TemporalAccessor | null {
    return LocalDate.ofEpochDay(values.remove(this)!.longValue() - this.atEpoch);
  }

  toString(): string {
    return this.name;
  }
}
interface DayCount extends TemporalField {}

function dayCount(name: string, atEpoch: long): TemporalField {
  return new DayCount(name, atEpoch);
}

import { camelCase } from "../../../gwtc/time/constant-names.ts";
import { Enum } from "../../lang/Enum.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";

/**
 * The fields of the ISO calendar.
 * @enum
 */
export class ChronoField extends Enum<ChronoField> {
  static readonly NANO_OF_SECOND = new ChronoField(ChronoUnit.NANOS, ChronoUnit.SECONDS, 0n, 999999999n);
  static readonly NANO_OF_DAY = new ChronoField(ChronoUnit.NANOS, ChronoUnit.DAYS, 0n, 86399999999999n);
  static readonly MICRO_OF_SECOND = new ChronoField(ChronoUnit.MICROS, ChronoUnit.SECONDS, 0n, 999999n);
  static readonly MICRO_OF_DAY = new ChronoField(ChronoUnit.MICROS, ChronoUnit.DAYS, 0n, 86399999999n);
  static readonly MILLI_OF_SECOND = new ChronoField(ChronoUnit.MILLIS, ChronoUnit.SECONDS, 0n, 999n);
  static readonly MILLI_OF_DAY = new ChronoField(ChronoUnit.MILLIS, ChronoUnit.DAYS, 0n, 86399999n);
  static readonly SECOND_OF_MINUTE = new ChronoField(ChronoUnit.SECONDS, ChronoUnit.MINUTES, 0n, 59n);
  static readonly SECOND_OF_DAY = new ChronoField(ChronoUnit.SECONDS, ChronoUnit.DAYS, 0n, 86399n);
  static readonly MINUTE_OF_HOUR = new ChronoField(ChronoUnit.MINUTES, ChronoUnit.HOURS, 0n, 59n);
  static readonly MINUTE_OF_DAY = new ChronoField(ChronoUnit.MINUTES, ChronoUnit.DAYS, 0n, 1439n);
  static readonly HOUR_OF_AMPM = new ChronoField(ChronoUnit.HOURS, ChronoUnit.HALF_DAYS, 0n, 11n);
  static readonly CLOCK_HOUR_OF_AMPM = new ChronoField(ChronoUnit.HOURS, ChronoUnit.HALF_DAYS, 1n, 12n);
  static readonly HOUR_OF_DAY = new ChronoField(ChronoUnit.HOURS, ChronoUnit.DAYS, 0n, 23n);
  static readonly CLOCK_HOUR_OF_DAY = new ChronoField(ChronoUnit.HOURS, ChronoUnit.DAYS, 1n, 24n);
  static readonly AMPM_OF_DAY = new ChronoField(ChronoUnit.HALF_DAYS, ChronoUnit.DAYS, 0n, 1n);
  static readonly DAY_OF_WEEK = new ChronoField(ChronoUnit.DAYS, ChronoUnit.WEEKS, 1n, 7n);
  static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH = new ChronoField(ChronoUnit.DAYS, ChronoUnit.WEEKS, 1n, 7n);
  static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR = new ChronoField(ChronoUnit.DAYS, ChronoUnit.WEEKS, 1n, 7n);
  static readonly DAY_OF_MONTH = new ChronoField(ChronoUnit.DAYS, ChronoUnit.MONTHS, 1n, 31n, 28n);
  static readonly DAY_OF_YEAR = new ChronoField(ChronoUnit.DAYS, ChronoUnit.YEARS, 1n, 366n, 365n);
  static readonly EPOCH_DAY = new ChronoField(ChronoUnit.DAYS, ChronoUnit.FOREVER, -365243219162n, 365241780471n);
  static readonly ALIGNED_WEEK_OF_MONTH = new ChronoField(ChronoUnit.WEEKS, ChronoUnit.MONTHS, 1n, 5n, 4n);
  static readonly ALIGNED_WEEK_OF_YEAR = new ChronoField(ChronoUnit.WEEKS, ChronoUnit.YEARS, 1n, 53n);
  static readonly MONTH_OF_YEAR = new ChronoField(ChronoUnit.MONTHS, ChronoUnit.YEARS, 1n, 12n);
  static readonly PROLEPTIC_MONTH = new ChronoField(ChronoUnit.MONTHS, ChronoUnit.FOREVER, -11999999988n, 11999999999n);
  static readonly YEAR_OF_ERA = new ChronoField(ChronoUnit.YEARS, ChronoUnit.FOREVER, 1n, 1000000000n, 999999999n);
  static readonly YEAR = new ChronoField(ChronoUnit.YEARS, ChronoUnit.FOREVER, -999999999n, 999999999n);
  static readonly ERA = new ChronoField(ChronoUnit.ERAS, ChronoUnit.FOREVER, 0n, 1n);
  static readonly INSTANT_SECONDS = new ChronoField(
    ChronoUnit.SECONDS,
    ChronoUnit.FOREVER,
    -31557014167219200n,
    31556889864403199n,
  );
  static readonly OFFSET_SECONDS = new ChronoField(ChronoUnit.SECONDS, ChronoUnit.FOREVER, -64800n, 64800n);
  declare static values: () => ChronoField[];
  private readonly bounds: ValueRange;

  private constructor(
    readonly _baseUnit: ChronoUnit,
    readonly _rangeUnit: ChronoUnit,
    min: long,
    max: long,
    smallestMax: long = max,
  ) {
    super();
    this.bounds = ValueRange.of$varying(min, smallestMax, max);
  }

  getBaseUnit(): TemporalUnit {
    return this._baseUnit;
  }

  getRangeUnit(): TemporalUnit {
    return this._rangeUnit;
  }

  range(): ValueRange {
    return this.bounds;
  }

  isDateBased(): boolean {
    return !this._baseUnit.isTimeBased();
  }

  isTimeBased(): boolean {
    return this._rangeUnit._nanos !== 0n;
  }

  checkValidValue(value: long): long {
    return this.range().checkValidValue(value, this);
  }

  checkValidIntValue(value: long): int {
    return this.range().checkValidIntValue(value, this);
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return temporal.isSupported(this);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    return temporal.range(this);
  }

  getFrom(temporal: TemporalAccessor): long {
    return temporal.getLong(this);
  }

  adjustInto<R extends Temporal>(temporal: R, value: long): R {
    return temporal.with$field(this, value) as R;
  }

  toString(): string {
    return camelCase(this.name());
  }

  _check(value: int): int {
    return this.checkValidIntValue(long(value));
  }
}
export interface ChronoField extends TemporalField {}

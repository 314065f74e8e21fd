import { NANOS_PER_SECOND } from "../../../gwtc/time/arithmetic.ts";
import { camelCase } from "../../../gwtc/time/constant-names.ts";
import { Enum } from "../../lang/Enum.ts";
import { Duration } from "../Duration.ts";
import { Temporal } from "./Temporal.ts";
import { TemporalUnit } from "./TemporalUnit.ts";

/**
 * The units of the ISO calendar.
 * @enum
 */
export class ChronoUnit extends Enum<ChronoUnit> {
  static readonly NANOS = new ChronoUnit(0n, 1n);
  static readonly MICROS = new ChronoUnit(0n, 1000n);
  static readonly MILLIS = new ChronoUnit(0n, 1000000n);
  static readonly SECONDS = new ChronoUnit(1n, 1000000000n);
  static readonly MINUTES = new ChronoUnit(60n, 60000000000n);
  static readonly HOURS = new ChronoUnit(3600n, 3600000000000n);
  static readonly HALF_DAYS = new ChronoUnit(43200n, 43200000000000n);
  static readonly DAYS = new ChronoUnit(86400n, 86400000000000n);
  static readonly WEEKS = new ChronoUnit(604800n, 0n);
  static readonly MONTHS = new ChronoUnit(2629746n, 0n);
  static readonly YEARS = new ChronoUnit(31556952n, 0n);
  static readonly DECADES = new ChronoUnit(315569520n, 0n);
  static readonly CENTURIES = new ChronoUnit(3155695200n, 0n);
  static readonly MILLENNIA = new ChronoUnit(31556952000n, 0n);
  static readonly ERAS = new ChronoUnit(31556952000000000n, 0n);
  static readonly FOREVER = new ChronoUnit(9223372036854775807n, 0n);

  /** `_nanos` is 0 for a unit longer than a day. */
  private constructor(
    private readonly seconds: long,
    readonly _nanos: long,
  ) {
    super();
  }

  getDuration(): Duration {
    return Duration.ofSeconds(this.seconds, this === ChronoUnit.FOREVER ? 999999999n : this._nanos % NANOS_PER_SECOND);
  }

  isDurationEstimated(): boolean {
    return !this.isTimeBased();
  }

  isDateBased(): boolean {
    return !this.isTimeBased() && this !== ChronoUnit.FOREVER;
  }

  isTimeBased(): boolean {
    return this.seconds < 86400n;
  }

  isSupportedBy(temporal: Temporal): boolean {
    return temporal.isSupported$unit(this);
  }

  addTo<R extends Temporal>(temporal: R, amount: long): R {
    return temporal.plus$units(amount, this) as R;
  }

  between(start: Temporal, end: Temporal): long {
    return start.until(end, this);
  }

  toString(): string {
    return camelCase(this.name());
  }

  /** From `MONTHS` to `MILLENNIA`; 0 for the others. */
  _months(): long {
    return this.ordinal() < ChronoUnit.ERAS.ordinal() ? this.seconds / 2629746n : 0n;
  }
}
export interface ChronoUnit extends TemporalUnit {}

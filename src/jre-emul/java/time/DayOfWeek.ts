import { weekdayName } from "../../gwtc/format/calendar-names.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { acceptsOther, readOther } from "../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../gwtc/time/PartQuery.ts";
import { Enum } from "../lang/Enum.ts";
import { Math } from "../lang/Math.ts";
import { Locale } from "../util/Locale.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { TextStyle } from "./format/TextStyle.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalField } from "./temporal/TemporalField.ts";

/**
 * A day of the week. Monday is 1.
 * @enum
 */
export class DayOfWeek extends Enum<DayOfWeek> {
  static readonly MONDAY = new DayOfWeek();
  static readonly TUESDAY = new DayOfWeek();
  static readonly WEDNESDAY = new DayOfWeek();
  static readonly THURSDAY = new DayOfWeek();
  static readonly FRIDAY = new DayOfWeek();
  static readonly SATURDAY = new DayOfWeek();
  static readonly SUNDAY = new DayOfWeek();
  declare static values: () => DayOfWeek[];

  static of(value: int): DayOfWeek {
    if (value < 1 || value > 7) throw new DateTimeException(`Invalid value for DayOfWeek: ${value}`);
    return DayOfWeek.values()[value - 1];
  }

  static from(temporal: TemporalAccessor): DayOfWeek {
    if (temporal instanceof DayOfWeek) return temporal as DayOfWeek;
    try {
      return DayOfWeek.of(temporal.get(ChronoField.DAY_OF_WEEK));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw unobtainable("DayOfWeek", temporal, e);
    }
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return weekdayName(this.getValue(), style._width(), style.isStandalone(), locale);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field === ChronoField.DAY_OF_WEEK : acceptsOther(field, this);
  }

  getLong(field: TemporalField): long {
    return field === ChronoField.DAY_OF_WEEK ? long(this.getValue()) : readOther(field, this);
  }

  plus(days: long): DayOfWeek {
    return DayOfWeek.of(Math.floorMod(this.ordinal() + int(days % 7n), 7) + 1);
  }

  minus(days: long): DayOfWeek {
    return this.plus(-(days % 7n));
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.DAY_OF_WEEK, long(this.getValue()));
  }

  _part(kind: int): unknown {
    return kind === PartQuery.PRECISION ? ChronoUnit.DAYS : null;
  }
}
export interface DayOfWeek extends TemporalAccessor, TemporalAdjuster {}

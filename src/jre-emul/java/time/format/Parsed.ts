import { acceptsOther, readOther } from "../../../gwtc/time/other-fields.ts";
import { PartQuery } from "../../../gwtc/time/PartQuery.ts";
import { Long } from "../../lang/Long.ts";
import { LinkedHashMap } from "../../util/LinkedHashMap.ts";
import { Map } from "../../util/Map.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { ZoneId } from "../ZoneId.ts";

/**
 * The fields of a text, and the date and the time that they come to.
 * @internal
 */
export class Parsed {
  readonly fields: Map<TemporalField, Long> = new LinkedHashMap<TemporalField, Long>();
  zone: ZoneId | null = null;
  /** Whether the name of the zone picks the later of two instants with one reading. */
  isStandardTime: boolean = false;
  hasLeapSecond: boolean = false;
  /** The days beyond a time such as 24:00, where there is no date to take them. */
  excessDays: int = 0;
  date: LocalDate | null = null;
  time: LocalTime | null = null;

  copy(): Parsed {
    const copy = new Parsed();
    copy.fields.putAll(this.fields);
    copy.zone = this.zone;
    copy.isStandardTime = this.isStandardTime;
    copy.hasLeapSecond = this.hasLeapSecond;
    return copy;
  }

  take(field: TemporalField, fallback: long): long {
    return this.fields.containsKey(field) ? this.fields.remove(field)!.longValue() : fallback;
  }

  isSupported(field: TemporalField | null): boolean {
    return (
      this.fields.containsKey(field) ||
      this.holderOf(field) !== null ||
      (!(field instanceof ChronoField) && acceptsOther(field, this))
    );
  }

  getLong(field: TemporalField): long {
    if (this.fields.containsKey(field)) return this.fields.get(field)!.longValue();
    return this.holderOf(field) !== null ? this.holderOf(field)!.getLong(field) : readOther(field, this);
  }

  holderOf(field: TemporalField | null): TemporalAccessor | null {
    if (this.date !== null && this.date.isSupported(field)) return this.date;
    return this.time !== null && this.time.isSupported(field) ? this.time : null;
  }

  _part(kind: int): unknown {
    return kind === PartQuery.ZONE ? this.zone : null;
  }

  toString(): string {
    const value = `${this.date === null ? "" : `${this.date}`}${this.date === null || this.time === null ? "" : "T"}${this.time === null ? "" : `${this.time}`}`;
    return `${this.fields},ISO${this.zone === null ? "" : `,${this.zone}`}${value.isEmpty() ? "" : ` resolved to ${value}`}`;
  }
}
export interface Parsed extends TemporalAccessor {}

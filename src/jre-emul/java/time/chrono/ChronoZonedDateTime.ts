import { acceptsOther, acceptsOtherUnit } from "../../../gwtc/time/other-fields.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Integer } from "../../lang/Integer.ts";
import { Comparator } from "../../util/Comparator.ts";
import { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import { Instant } from "../Instant.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ChronoUnit } from "../temporal/ChronoUnit.ts";
import { Temporal } from "../temporal/Temporal.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalUnit } from "../temporal/TemporalUnit.ts";
import { ZonedDateTime } from "../ZonedDateTime.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ChronoLocalDate } from "./ChronoLocalDate.ts";
import { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import { Chronology } from "./Chronology.ts";

/**
 * A date and a time in a zone.
 * @interface
 */
export abstract class ChronoZonedDateTime<D extends ChronoLocalDate> {
  static timeLineOrder(): Comparator<ChronoZonedDateTime<Any<ChronoLocalDate>>> {
    return lambda((a, b) => Integer.signum(a.toInstant().compareTo(b.toInstant())));
  }

  abstract toLocalDateTime(): ChronoLocalDateTime<D>;
  abstract getOffset(): ZoneOffset;
  abstract getZone(): ZoneId;
  abstract withEarlierOffsetAtOverlap(): ChronoZonedDateTime<D>;
  abstract withLaterOffsetAtOverlap(): ChronoZonedDateTime<D>;
  abstract withZoneSameLocal(zone: ZoneId): ChronoZonedDateTime<D>;
  abstract withZoneSameInstant(zone: ZoneId): ChronoZonedDateTime<D>;

  toLocalDate(): D {
    return this.toLocalDateTime().toLocalDate();
  }

  toLocalTime(): LocalTime {
    return this.toLocalDateTime().toLocalTime();
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField || acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit !== ChronoUnit.FOREVER : acceptsOtherUnit(unit, this);
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  toInstant(): Instant {
    return this.toLocalDateTime().toInstant(this.getOffset());
  }

  toEpochSecond(): long {
    return this.toLocalDateTime().toEpochSecond(this.getOffset());
  }

  compareTo(other: ChronoZonedDateTime<Any<ChronoLocalDate>>): int {
    let order = this.toInstant().compareTo(other.toInstant());
    if (order === 0) order = this.toLocalDateTime().compareTo(other.toLocalDateTime());
    return order !== 0 ? order : this.getZone().getId().compareTo(other.getZone().getId());
  }

  isBefore(other: ChronoZonedDateTime<Any<ChronoLocalDate>>): boolean {
    return this.toInstant().isBefore(other.toInstant());
  }

  isAfter(other: ChronoZonedDateTime<Any<ChronoLocalDate>>): boolean {
    return this.toInstant().isAfter(other.toInstant());
  }

  isEqual(other: ChronoZonedDateTime<Any<ChronoLocalDate>>): boolean {
    return this.toInstant().equals(other.toInstant());
  }

  static from(temporal: TemporalAccessor): ChronoZonedDateTime<Any<ChronoLocalDate>> {
    return ZonedDateTime.from(temporal);
  }

  getChronology(): Chronology {
    return this.toLocalDate().getChronology();
  }
}
export interface ChronoZonedDateTime<D extends ChronoLocalDate>
  extends Temporal,
    Comparable<ChronoZonedDateTime<Any<ChronoLocalDate>>> {}

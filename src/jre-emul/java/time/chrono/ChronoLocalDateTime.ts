import { acceptsOther, acceptsOtherUnit } from "../../../gwtc/time/other-fields.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Integer } from "../../lang/Integer.ts";
import { Comparator } from "../../util/Comparator.ts";
import { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import { Instant } from "../Instant.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { ChronoUnit } from "../temporal/ChronoUnit.ts";
import { Temporal } from "../temporal/Temporal.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "../temporal/TemporalAdjuster.ts";
import { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalUnit } from "../temporal/TemporalUnit.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ChronoLocalDate } from "./ChronoLocalDate.ts";
import { Chronology } from "./Chronology.ts";
import { ChronoZonedDateTime } from "./ChronoZonedDateTime.ts";

/**
 * A date and a time without a zone.
 * @interface
 */
export abstract class ChronoLocalDateTime<D extends ChronoLocalDate> {
  static timeLineOrder(): Comparator<ChronoLocalDateTime<Any<ChronoLocalDate>>> {
    return lambda((a, b) => Integer.signum(a.compareTo(b)));
  }

  abstract toLocalDate(): D;
  abstract toLocalTime(): LocalTime;
  abstract atZone(zone: ZoneId): ChronoZonedDateTime<D>;

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field!.isDateBased() || field!.isTimeBased() : acceptsOther(field, this);
  }

  isSupported$unit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? unit !== ChronoUnit.FOREVER : acceptsOtherUnit(unit, this);
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.toLocalTime().adjustInto(this.toLocalDate().adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  toInstant(offset: ZoneOffset): Instant {
    return Instant.ofEpochSecond(this.toEpochSecond(offset), long(this.toLocalTime().getNano()));
  }

  toEpochSecond(offset: ZoneOffset): long {
    return (
      this.toLocalDate().toEpochDay() * 86400n + long(this.toLocalTime().toSecondOfDay() - offset.getTotalSeconds())
    );
  }

  compareTo(other: ChronoLocalDateTime<Any<ChronoLocalDate>>): int {
    const order = this.toLocalDate().compareTo(other.toLocalDate() as ChronoLocalDate);
    return order !== 0 ? order : this.toLocalTime().compareTo(other.toLocalTime());
  }

  isBefore(other: ChronoLocalDateTime<Any<ChronoLocalDate>>): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: ChronoLocalDateTime<Any<ChronoLocalDate>>): boolean {
    return this.compareTo(other) > 0;
  }

  isEqual(other: ChronoLocalDateTime<Any<ChronoLocalDate>>): boolean {
    return this.compareTo(other) === 0;
  }

  static from(temporal: TemporalAccessor): ChronoLocalDateTime<Any<ChronoLocalDate>> {
    return LocalDateTime.from(temporal);
  }

  getChronology(): Chronology {
    return this.toLocalDate().getChronology();
  }
}
export interface ChronoLocalDateTime<D extends ChronoLocalDate>
  extends Temporal,
    TemporalAdjuster,
    Comparable<ChronoLocalDateTime<Any<ChronoLocalDate>>> {}

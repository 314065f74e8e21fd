import { Class } from "../../java/lang/Class.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { TemporalQueries } from "../../java/time/temporal/TemporalQueries.ts";
import { ZoneId } from "../../java/time/ZoneId.ts";
import { Locale } from "../../java/util/Locale.ts";
import { ClockReading } from "../format/ClockReading.ts";

/** A value of `java.time`, as `%t` reads it. */
export class TemporalReading extends ClockReading {
  constructor(private readonly temporal: TemporalAccessor) {
    super();
  }

  supports(letter: char): boolean {
    return letter === char("Z")
      ? this.temporal.query(TemporalQueries.zone()) !== null
      : this.temporal.isSupported(fieldOf(letter));
  }

  sourceClass(): Class<unknown> {
    return this.temporal.getClass();
  }

  field(letter: char): long {
    const value = this.temporal.getLong(fieldOf(letter));
    return letter === char("Q") ? value * 1000n + this.temporal.getLong(ChronoField.MILLI_OF_SECOND) : value;
  }

  zoneName(locale: Locale): string {
    return this.temporal.query<ZoneId>(TemporalQueries.zone())!._nameAt(this.temporal, false, locale);
  }
}

function fieldOf(letter: char): ChronoField {
  switch (letter) {
    case char("H"):
      return ChronoField.HOUR_OF_DAY;
    case char("M"):
      return ChronoField.MINUTE_OF_HOUR;
    case char("S"):
      return ChronoField.SECOND_OF_MINUTE;
    case char("N"):
      return ChronoField.NANO_OF_SECOND;
    case char("Y"):
      return ChronoField.YEAR_OF_ERA;
    case char("F"):
      return ChronoField.YEAR;
    case char("j"):
      return ChronoField.DAY_OF_YEAR;
    case char("m"):
      return ChronoField.MONTH_OF_YEAR;
    case char("d"):
      return ChronoField.DAY_OF_MONTH;
    case char("A"):
      return ChronoField.DAY_OF_WEEK;
    case char("z"):
      return ChronoField.OFFSET_SECONDS;
    default:
      return ChronoField.INSTANT_SECONDS;
  }
}

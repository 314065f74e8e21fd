import { Class } from "../../java/lang/Class.ts";
import { Long } from "../../java/lang/Long.ts";
import { Locale } from "../../java/util/Locale.ts";
import { DateFields } from "../util/DateFields.ts";
import { DefaultZone } from "../util/DefaultZone.ts";
import { ClockReading } from "./ClockReading.ts";
import { shortZoneName } from "./zone-names.ts";

/** What the local clock shows at some millisecond. */
export class LocalClockReading extends ClockReading {
  private readonly fields: DateFields;

  constructor(private readonly time: long) {
    super();
    this.fields = DateFields.local(double(time));
  }

  supports(letter: char): boolean {
    return true;
  }

  sourceClass(): Class<unknown> {
    return classOf<Long>();
  }

  zoneName(locale: Locale): string {
    if (DefaultZone.chosen !== null) return DefaultZone.chosen._shortNameAt(this.time, locale);
    return shortZoneName(null, double(this.time), false, locale);
  }

  field(letter: char): long {
    const fields = this.fields;
    switch (letter) {
      case char("H"):
        return long(fields.hours);
      case char("M"):
        return long(fields.minutes);
      case char("S"):
        return long(fields.seconds);
      case char("N"):
        return long(fields.millis * 1000000);
      case char("m"):
        return long(fields.month + 1);
      case char("d"):
        return long(fields.day);
      case char("j"):
        return long((fields.asUtc() - new DateFields(fields.year, 0, 0, 0, 0, 0, 0).asUtc()) / DateFields.DAY);
      case char("A"):
        return long(((fields.weekday() + 6) % 7) + 1);
      case char("z"):
        return long(DateFields.zoneOffset(double(this.time)) / 1000);
      case char("s"):
        return this.time / 1000n;
      case char("Q"):
        return this.time;
      default:
        return long(fields.yearOfEra());
    }
  }
}

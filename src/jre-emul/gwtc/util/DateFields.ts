import { Math } from "../../java/lang/Math.ts";
import { DefaultZone } from "./DefaultZone.ts";

/** A reading of the clock and the calendar. The calendar is Julian before 15 October 1582, and has a year 0. */
export class DateFields {
  static readonly DAY: double = 86400000.0;
  /** The first Gregorian day, counted from 1970. */
  static readonly REFORM: int = -141427;

  /** The fields may be outside their ranges. Months count from 0. */
  constructor(
    public year: double,
    public month: int,
    public day: int,
    public hours: int,
    public minutes: int,
    public seconds: int,
    public millis: int,
  ) {}

  static at(time: double, reform: double = DateFields.REFORM): DateFields {
    const days = Math.floor(time / DateFields.DAY);
    const rest = int(time - days * DateFields.DAY);
    const isJulian = days < reform;
    let year = Math.floor(days / (isJulian ? 365.25 : 365.2425)) + 1971;
    while (firstDayOf(year, 0, isJulian) > days) year--;
    let month = 11;
    while (firstDayOf(year, month, isJulian) > days) month--;
    return new DateFields(
      year,
      month,
      int(days - firstDayOf(year, month, isJulian)) + 1,
      rest / 3600000,
      (rest / 60000) % 60,
      (rest / 1000) % 60,
      rest % 1000,
    );
  }

  /** How far the local clock is ahead of UTC at an instant. Before 1900, the JDK takes today's standard offset. */
  static zoneOffset(time: double): double {
    if (DefaultZone.chosen !== null) return double(DefaultZone.chosen.getOffset$at(long(time)));
    if (time >= -2208988800000.0) return engineOffset(Math.min(time, 8.6e15));
    let standard = DateFields.DAY;
    for (let month = 0; month < 12; month++)
      standard = Math.min(standard, engineOffset(1893456000000.0 + month * 30 * DateFields.DAY));
    return standard;
  }

  static local(time: double): DateFields {
    return DateFields.at(time + DateFields.zoneOffset(time));
  }

  /** The instant at which a clock in UTC shows this. */
  asUtc(): double {
    const year = this.year + Math.floorDiv(this.month, 12);
    const month = Math.floorMod(this.month, 12);
    const sinceFirst =
      (((this.day - 1.0) * 24 + this.hours) * 60 + this.minutes) * 60000 + this.seconds * 1000.0 + this.millis;
    const gregorian = firstDayOf(year, month, false) * DateFields.DAY + sinceFirst;
    return gregorian >= DateFields.REFORM * DateFields.DAY
      ? gregorian
      : firstDayOf(year, month, true) * DateFields.DAY + sinceFirst;
  }

  /** A reading that occurs twice means the later instant. One that is skipped is read by the earlier offset. */
  asLocal(): double {
    const reading = this.asUtc();
    const later = DateFields.zoneOffset(reading + DateFields.DAY);
    return (
      reading -
      (DateFields.zoneOffset(reading - later) === later ? later : DateFields.zoneOffset(reading - DateFields.DAY))
    );
  }

  weekday(): int {
    return int((((Math.floor(this.asUtc() / DateFields.DAY) + 4) % 7) + 7) % 7);
  }

  yearOfEra(): int {
    return int(this.year > 0 ? this.year : 1 - this.year);
  }
}

/** `getTimezoneOffset` would lose the seconds of an old offset. */
function engineOffset(time: double): double {
  const date = reads<unknown>`new Date(${time})`;
  return reads<double>`Date.UTC(${date}.getFullYear(), ${date}.getMonth(), ${date}.getDate(), ${date}.getHours(), ${date}.getMinutes(), ${date}.getSeconds(), ${date}.getMilliseconds()) - ${date}`;
}

/** Counted from 1970. The years begin in March here, which puts the leap day last. */
export function firstDayOf(year: double, month: int, isJulian: boolean): double {
  const years = month < 2 ? year - 1 : year;
  const days = 365 * years + Math.floor(years / 4) + (153 * ((month + 10) % 12) + 2) / 5;
  return isJulian ? days - 719470 : days - Math.floor(years / 100) + Math.floor(years / 400) - 719468;
}

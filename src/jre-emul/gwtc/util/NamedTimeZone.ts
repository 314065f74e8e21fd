import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Math } from "../../java/lang/Math.ts";
import { Instant } from "../../java/time/Instant.ts";
import { ZoneId } from "../../java/time/ZoneId.ts";
import { Date } from "../../java/util/Date.ts";
import { Locale } from "../../java/util/Locale.ts";
import { TimeZone } from "../../java/util/TimeZone.ts";
import { longZoneName } from "../format/zone-names.ts";
import { Region } from "../time/Region.ts";
import { DateFields } from "./DateFields.ts";

const DAY: long = 86400000n;
/** Before 1900 the JDK takes today's standard offset. */
const FIRST_KNOWN: long = -2208988800000n;

/** A zone whose offsets the engine knows, or a fixed offset. The engine does not tell which part of one is daylight saving. */
export class NamedTimeZone extends TimeZone {
  /** `shift` is added to the region's offsets. */
  constructor(
    id: string,
    private readonly region: Region | null,
    private shift: int,
  ) {
    super();
    this.setID(id);
  }

  getOffset(era: int, year: int, month: int, day: int, dayOfWeek: int, millis: int): int {
    if (
      era < 0 ||
      era > 1 ||
      month < 0 ||
      month > 11 ||
      day < 1 ||
      day > 31 ||
      dayOfWeek < 1 ||
      dayOfWeek > 7 ||
      millis < 0 ||
      millis >= 86400000
    )
      throw new IllegalArgumentException();
    const reading = new DateFields(era === 0 ? 1 - year : year, month, day, 0, 0, 0, millis).asUtc();
    return this.getOffset$at(long(reading) - long(this.getRawOffset()));
  }

  getOffset$at(time: long): int {
    if (this.region === null) return this.shift;
    return time < FIRST_KNOWN ? this.getRawOffset() : this.shift + offsetIn(this.region, time);
  }

  _savingsAt(time: long): int {
    return this.region === null || time < FIRST_KNOWN ? 0 : savingsIn(this.region, time);
  }

  getRawOffset(): int {
    return this.shift + (this.region === null ? 0 : offsetIn(this.region, sampleTime(this.region, false)));
  }

  setRawOffset(offset: int): void {
    this.shift += offset - this.getRawOffset();
  }

  getDSTSavings(): int {
    return this.region === null ? 0 : this._savingsAt(sampleTime(this.region, true));
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  inDaylightTime(date: Date): boolean {
    return this._savingsAt(date.getTime()) !== 0;
  }

  hasSameRules(other: TimeZone | null): boolean {
    if (!(other instanceof NamedTimeZone) || !super.hasSameRules(other)) return super.hasSameRules(other);
    const that = other as NamedTimeZone;
    return this.isFixed() ? that.isFixed() : !that.isFixed() && this.region!.getRules().equals(that.region!.getRules());
  }

  private isFixed(): boolean {
    return this.region === null || this.region.getRules().isFixedOffset();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof NamedTimeZone &&
      (other as TimeZone).getID() === this.getID() &&
      this.hasSameRules(other as TimeZone)
    );
  }

  hashCode(): int {
    return this.getID().hashCode();
  }

  toString(): string {
    return `TimeZone[id="${this.getID()}",offset=${this.getRawOffset()},dstSavings=${this.getDSTSavings()}]`;
  }
}

function offsetIn(region: ZoneId, time: long): int {
  return 1000 * region.getRules()._secondsAt(Math.floorDiv$long(time, 1000n));
}

/** A time counts as daylight saving if the offset is lower within a year before it and after it, or if its name says so. */
export function savingsIn(region: ZoneId, time: long): int {
  if (region.getRules().isFixedOffset()) return 0;
  const offset = offsetIn(region, time);
  let before = offset;
  let after = offset;
  for (let days = 45n; days < 365n && before === offset; days += 45n)
    before = Math.min(before, offsetIn(region, time - days * DAY));
  for (let days = 45n; days < 365n && after === offset; days += 45n)
    after = Math.min(after, offsetIn(region, time + days * DAY));
  if (before < offset && after < offset) return offset - Math.max(before, after);
  return pure<boolean>`/Daylight|Summer/.test(${longZoneName(region.getId(), double(time), false, Locale.US)})`
    ? 3600000
    : 0;
}

/** Of January and July 2030, the month with the higher offset, or the lower. */
function sampleTime(region: ZoneId, isDaylight: boolean): long {
  const january = 1894665600000n;
  const july = january + 182n * DAY;
  return offsetIn(region, july) > offsetIn(region, january) === isDaylight ? july : january;
}

export function nameOfRegion(region: Region, isDaylight: boolean, isLong: boolean, locale: Locale): string {
  const time = sampleTime(region, isDaylight);
  const name = region._nameAt(Instant.ofEpochMilli(time), isLong, locale);
  if (!isDaylight || savingsIn(region, time) !== 0) return name;
  return pure<string>`${name}.replace("Standard", "Daylight").replace(/(?<=^[A-Z]+)ST$/, "DT")`;
}

export function offsetName(offset: int): string {
  const minutes = Math.abs(offset) / 60000;
  return `GMT${offset < 0 ? "-" : "+"}${pure<string>`("" + ${(minutes / 60) * 100 + (minutes % 60)}).padStart(4, "0").replace(/..$/, ":$&")`}`;
}

import { Date } from "./Date.ts";
import { Objects } from "./Objects.ts";
import { TimeZone } from "./TimeZone.ts";

/** A zone with a fixed offset. Rules for daylight saving are not emulated. */
export class SimpleTimeZone extends TimeZone {
  constructor(
    private rawOffset: int,
    id: string,
  ) {
    super();
    this.setID(id);
  }

  getOffset(_era: int, _year: int, _month: int, _day: int, _dayOfWeek: int, _millis: int): int {
    return this.rawOffset;
  }

  getRawOffset(): int {
    return this.rawOffset;
  }

  setRawOffset(value: int): void {
    this.rawOffset = value;
  }

  useDaylightTime(): boolean {
    return false;
  }

  inDaylightTime(date: Date): boolean {
    Objects._dereference(date);
    return false;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof SimpleTimeZone &&
      (other as TimeZone).getID() === this.getID() &&
      this.hasSameRules(other as TimeZone)
    );
  }

  hashCode(): int {
    return this.rawOffset;
  }
}

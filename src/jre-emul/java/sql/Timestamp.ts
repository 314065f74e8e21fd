import { zeroPadded } from "../../gwtc/format/Digits.ts";
import type { JsArray } from "../../gwtc/js/JsArray.ts";
import { fractionNanos } from "../../gwtc/time/iso-text.ts";
import { clockText, dayParts, dayText, numbersIn } from "../../gwtc/util/sql-text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { Instant } from "../time/Instant.ts";
import { LocalDateTime } from "../time/LocalDateTime.ts";
import { Date } from "../util/Date.ts";

/** An instant to the nanosecond, for a database. The superclass holds the whole seconds. */
export class Timestamp extends Date {
  private nanos: int = 0;

  constructor(time: long) {
    super(time);
    this.setTime(time);
  }

  new$fields(year: int, month: int, day: int, hours: int, minutes: int, seconds: int, nanos: int): void {
    superConstructor(year, month, day, hours, minutes, seconds);
    this.setNanos(nanos);
  }

  static valueOf(text: string): Timestamp {
    if (text === null) throw new IllegalArgumentException("null string");
    const parts = reads<JsArray<string> | null>`/^(\S+) ([^:]+:[^:]*:[^:.]+)(?:\.(\d{1,9}))?$/.exec(${text.trim()})?.map((part) => part ?? "") ?? null`;
    const day = parts === null ? null : dayParts(parts.get(1));
    if (parts === null || day === null)
      throw new IllegalArgumentException("Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
    const time = numbersIn(parts.get(2), ":");
    return construct<Timestamp>().new$fields(
      day[0] - 1900,
      day[1] - 1,
      day[2],
      time[0],
      time[1],
      time[2],
      fractionNanos(parts.get(3)),
    );
  }

  static valueOf$local(local: LocalDateTime): Timestamp {
    return construct<Timestamp>().new$fields(
      local.getYear() - 1900,
      local.getMonthValue() - 1,
      local.getDayOfMonth(),
      local.getHour(),
      local.getMinute(),
      local.getSecond(),
      local.getNano(),
    );
  }

  static from(instant: Instant): Timestamp {
    const stamp = new Timestamp(Date.from(instant).getTime());
    stamp.nanos = instant.getNano();
    return stamp;
  }

  getTime(): long {
    return super.getTime() + long(this.nanos / 1000000);
  }

  setTime(time: long): void {
    const millis = Math.floorMod$mixed(time, 1000);
    super.setTime(time - long(millis));
    this.nanos = millis * 1000000;
  }

  getNanos(): int {
    return this.nanos;
  }

  setNanos(nanos: int): void {
    if (nanos < 0 || nanos > 999999999) throw new IllegalArgumentException("nanos > 999999999 or < 0");
    this.nanos = nanos;
  }

  compareTo(other: Date): int {
    return this.compareTo$stamp(other instanceof Timestamp ? (other as Timestamp) : new Timestamp(other.getTime()));
  }

  compareTo$stamp(other: Timestamp): int {
    return this.getTime() !== other.getTime()
      ? Long.compare(this.getTime(), other.getTime())
      : Integer.compare(this.nanos, other.nanos);
  }

  before$stamp(other: Timestamp): boolean {
    return this.compareTo$stamp(other) < 0;
  }

  after$stamp(other: Timestamp): boolean {
    return this.compareTo$stamp(other) > 0;
  }

  equals(other: unknown): boolean {
    return other instanceof Timestamp && this.equals$stamp(other as Timestamp);
  }

  equals$stamp(other: Timestamp | null): boolean {
    return other !== null && this.compareTo$stamp(other) === 0;
  }

  toInstant(): Instant {
    return Instant.ofEpochSecond(super.getTime() / 1000n, long(this.nanos));
  }

  toLocalDateTime(): LocalDateTime {
    return LocalDateTime.of$fields(
      this.getYear() + 1900,
      this.getMonth() + 1,
      this.getDate(),
      this.getHours(),
      this.getMinutes(),
      this.getSeconds(),
      this.nanos,
    );
  }

  toString(): string {
    const digits = zeroPadded(this.nanos, 9);
    const fraction = intrinsic<boolean>("gwtSemantics") ? digits : pure<string>`${digits}.replace(/(?!^)0+$/, "")`;
    return `${dayText(this)} ${clockText(this)}.${fraction}`;
  }
}

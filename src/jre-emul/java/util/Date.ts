import type { TimeArgument } from "../../gwtc/format/arguments.ts";
import type { ClockReading } from "../../gwtc/format/ClockReading.ts";
import { LocalClockReading } from "../../gwtc/format/LocalClockReading.ts";
import { zoneAbbreviation } from "../../gwtc/format/zone-names.ts";
import { DateFields } from "../../gwtc/util/DateFields.ts";
import { DefaultZone } from "../../gwtc/util/DefaultZone.ts";
import { parseDate } from "../../gwtc/util/parse-date.ts";
import type { Serializable } from "../io/Serializable.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import type { Cloneable } from "../lang/Cloneable.ts";
import type { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { Instant } from "../time/Instant.ts";
import { Locale } from "./Locale.ts";

/** An instant, to the millisecond. Its fields are those of the local time zone. */
export class Date {
  /** The fields as the setters left them. `setMonth(1); setDate(1)` on 31 January must not pass through March. */
  private pending: DateFields | null = null;

  constructor(private time: long = long(writes<double>`Date.now()`)) {}

  new$day(year: int, month: int, day: int): void {
    thisConstructor(year, month, day, 0, 0, 0);
  }

  new$time(year: int, month: int, day: int, hours: int, minutes: int, seconds: int = 0): void {
    this.time = long(new DateFields(year + 1900, month, day, hours, minutes, seconds, 0).asLocal());
  }

  new$text(text: string): void {
    this.time = Date.parse(text);
  }

  static UTC(year: int, month: int, day: int, hours: int, minutes: int, seconds: int): long {
    return long(new DateFields(year + 1900, month, day, hours, minutes, seconds, 0).asUtc());
  }

  static parse(text: string): long {
    if (!intrinsic<boolean>("gwtSemantics")) return long(parseDate(text));
    const time = reads<double>`Date.parse(${text})`;
    if (time !== time) throw new IllegalArgumentException();
    return long(time);
  }

  getTime(): long {
    this.pending = null;
    return this.time;
  }

  setTime(time: long): void {
    this.pending = null;
    this.time = time;
  }

  getYear(): int {
    return this.fields().yearOfEra() - 1900;
  }

  getMonth(): int {
    return this.fields().month;
  }

  getDate(): int {
    return this.fields().day;
  }

  getDay(): int {
    return this.fields().weekday();
  }

  getHours(): int {
    return this.fields().hours;
  }

  getMinutes(): int {
    return this.fields().minutes;
  }

  getSeconds(): int {
    return this.fields().seconds;
  }

  getTimezoneOffset(): int {
    return -int(DateFields.zoneOffset(double(this.time)) / 60000);
  }

  setYear(year: int): void {
    const fields = this.editable();
    fields.year = year + 1900;
    this.apply(fields);
  }

  setMonth(month: int): void {
    const fields = this.editable();
    fields.year += Math.floorDiv(month, 12);
    fields.month = Math.floorMod(month, 12);
    this.apply(fields);
  }

  setDate(day: int): void {
    const fields = this.editable();
    fields.day = day;
    this.apply(fields);
  }

  setHours(hours: int): void {
    const fields = this.editable();
    fields.hours = hours;
    this.apply(fields);
  }

  setMinutes(minutes: int): void {
    const fields = this.editable();
    fields.minutes = minutes;
    this.apply(fields);
  }

  setSeconds(seconds: int): void {
    const fields = this.editable();
    fields.seconds = seconds;
    this.apply(fields);
  }

  before(other: Date): boolean {
    return this.getTime() < other.getTime();
  }

  after(other: Date): boolean {
    return this.getTime() > other.getTime();
  }

  compareTo(other: Date): int {
    return Long.compare(this.getTime(), other.getTime());
  }

  equals(other: unknown): boolean {
    return other instanceof Date && this.getTime() === (other as Date).getTime();
  }

  hashCode(): int {
    return Long.hashCode$of(this.getTime());
  }

  clone(): unknown {
    this.pending = null;
    return intrinsic<unknown>("cloneObject", this);
  }

  toString(): string {
    const fields = this.fields();
    return `${abbreviation("SunMonTueWedThuFriSat", fields.weekday())} ${monthOf(fields)} ${twoDigits(fields.day)} ${clockOf(fields)} ${this.zoneText()} ${fields.yearOfEra()}`;
  }

  toGMTString(): string {
    const fields = DateFields.at(double(this.time));
    return `${fields.day} ${monthOf(fields)} ${fields.yearOfEra()} ${clockOf(fields)} GMT`;
  }

  toLocaleString(): string {
    if (intrinsic<boolean>("gwtSemantics")) return reads<string>`new Date(${double(this.time)}).toLocaleString()`;
    const fields = this.fields();
    const clock = `${((fields.hours + 11) % 12) + 1}${clockOf(fields).substring(2)}\u202f${fields.hours < 12 ? "AM" : "PM"}`;
    return `${monthOf(fields)} ${fields.day}, ${fields.yearOfEra()}, ${clock}`;
  }

  private zoneText(): string {
    if (DefaultZone.chosen !== null) return DefaultZone.chosen._shortNameAt(this.time, Locale.US);
    if (!intrinsic<boolean>("gwtSemantics")) return zoneAbbreviation(null, Math.max(0.0, double(this.time)), false);
    const behind = this.getTimezoneOffset();
    const minutes = behind > 0 ? behind : -behind;
    return `GMT${behind > 0 ? "-" : "+"}${minutes / 60}${twoDigits(minutes % 60)}`;
  }

  private fields(): DateFields {
    this.pending = null;
    return DateFields.local(double(this.time));
  }

  private editable(): DateFields {
    return this.pending !== null ? this.pending : this.fields();
  }

  private apply(fields: DateFields): void {
    this.pending = fields;
    this.time = long(fields.asLocal());
  }

  _clockReading(): ClockReading {
    return new LocalClockReading(this.getTime());
  }

  static from(instant: Instant): Date {
    try {
      return new Date(instant.toEpochMilli());
    } catch (e) {
      if (!(e instanceof ArithmeticException)) throw e;
      throw construct<IllegalArgumentException>().new$wrapping(e);
    }
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime());
  }

  /** For subclasses that refuse some of the getters. */
  _fields(): DateFields {
    return this.fields();
  }
}

export interface Date extends Serializable, Cloneable, Comparable<Date>, TimeArgument {}

function abbreviation(names: string, index: int): string {
  return names._slice(3 * index, 3 * index + 3);
}

function monthOf(fields: DateFields): string {
  return abbreviation("JanFebMarAprMayJunJulAugSepOctNovDec", fields.month);
}

function twoDigits(value: int): string {
  return `${value < 10 ? "0" : ""}${value}`;
}

function clockOf(fields: DateFields): string {
  return `${twoDigits(fields.hours)}:${twoDigits(fields.minutes)}:${twoDigits(fields.seconds)}`;
}

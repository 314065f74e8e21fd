import { clockText, numbersIn } from "../../gwtc/util/sql-text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Instant } from "../time/Instant.ts";
import { LocalTime } from "../time/LocalTime.ts";
import { Date } from "../util/Date.ts";

/** A time of day, for a database. */
export class Time extends Date {
  constructor(time: long) {
    super(time);
  }

  new$clock(hours: int, minutes: int, seconds: int): void {
    superConstructor(70, 0, 1, hours, minutes, seconds);
  }

  static valueOf(text: string): Time {
    if (!pure<boolean>`/^[^:]+:[^:]*:[^:]+$/.test(${text})`) throw new IllegalArgumentException();
    const parts = numbersIn(text, ":");
    return construct<Time>().new$clock(parts[0], parts[1], parts[2]);
  }

  static valueOf$local(time: LocalTime): Time {
    return construct<Time>().new$clock(time.getHour(), time.getMinute(), time.getSecond());
  }

  toLocalTime(): LocalTime {
    return LocalTime.of(this.getHours(), this.getMinutes(), this.getSeconds());
  }

  toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  toString(): string {
    return clockText(this);
  }

  getYear(): int {
    throw new IllegalArgumentException();
  }

  setYear(value: int): void {
    throw new IllegalArgumentException();
  }

  getMonth(): int {
    throw new IllegalArgumentException();
  }

  setMonth(value: int): void {
    throw new IllegalArgumentException();
  }

  getDate(): int {
    throw new IllegalArgumentException();
  }

  setDate(value: int): void {
    throw new IllegalArgumentException();
  }

  getDay(): int {
    throw new IllegalArgumentException();
  }
}

import { dayParts, dayText } from "../../gwtc/util/sql-text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Instant } from "../time/Instant.ts";
import { LocalDate } from "../time/LocalDate.ts";
import { Date as UtilDate } from "../util/Date.ts";

/** A day, for a database. */
export class Date extends UtilDate {
  constructor(time: long) {
    super(time);
  }

  new$day(year: int, month: int, day: int): void {
    superConstructor(year, month, day);
  }

  static valueOf(text: string): Date {
    const parts = dayParts(text);
    if (parts === null) throw new IllegalArgumentException();
    return construct<Date>().new$day(parts[0] - 1900, parts[1] - 1, parts[2]);
  }

  static valueOf$local(date: LocalDate): Date {
    return construct<Date>().new$day(date.getYear() - 1900, date.getMonthValue() - 1, date.getDayOfMonth());
  }

  toLocalDate(): LocalDate {
    return LocalDate.of(this.getYear() + 1900, this.getMonth() + 1, this.getDate());
  }

  toInstant(): Instant {
    throw new UnsupportedOperationException();
  }

  toString(): string {
    return dayText(this);
  }

  getHours(): int {
    throw new IllegalArgumentException();
  }

  setHours(value: int): void {
    throw new IllegalArgumentException();
  }

  getMinutes(): int {
    throw new IllegalArgumentException();
  }

  setMinutes(value: int): void {
    throw new IllegalArgumentException();
  }

  getSeconds(): int {
    throw new IllegalArgumentException();
  }

  setSeconds(value: int): void {
    throw new IllegalArgumentException();
  }
}

/** The Gregorian calendar, for all years. Days count from 1970, and a `double` holds them exactly. */
import { Math } from "../../java/lang/Math.ts";

export function isLeap(year: double): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** The month may be 13. */
export function daysBeforeMonth(month: int, isLeapYear: boolean): int {
  return month <= 2 ? 31 * (month - 1) : (153 * (month - 3) + 2) / 5 + (isLeapYear ? 60 : 59);
}

export function monthLength(year: int, month: int): int {
  return daysBeforeMonth(month + 1, isLeap(year)) - daysBeforeMonth(month, isLeap(year));
}

export function newYearsDay(year: double): double {
  const past = year - 1;
  return 365 * past + Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400) - 719162;
}

export function yearOfDay(day: double): double {
  let year = Math.floor(day / 365.2425) + 1971;
  while (newYearsDay(year) > day) year--;
  return year;
}

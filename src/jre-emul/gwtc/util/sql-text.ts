/** The texts of the classes of `java.sql`. */

import { Integer } from "../../java/lang/Integer.ts";
import { Date } from "../../java/util/Date.ts";
import { zeroPadded } from "../format/Digits.ts";
import { JsArray } from "../js/JsArray.ts";

export function dayText(date: Date): string {
  return `${zeroPadded(date._fields().yearOfEra(), 4)}-${zeroPadded(date._fields().month + 1, 2)}-${zeroPadded(date._fields().day, 2)}`;
}

export function clockText(date: Date): string {
  return `${zeroPadded(date._fields().hours, 2)}:${zeroPadded(date._fields().minutes, 2)}:${zeroPadded(date._fields().seconds, 2)}`;
}

/** The year, the month and the day, or null. */
export function dayParts(text: string | null): int[] | null {
  if (!pure<boolean>`/^\d{4}-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\d|3[01])$/.test(${text})`) return null;
  return numbersIn(text!, "-");
}

export function numbersIn(text: string, separator: string): int[] {
  const parts = reads<JsArray<string>>`${text}.split(${separator})`;
  return [Integer.parseInt(parts.get(0)), Integer.parseInt(parts.get(1)), Integer.parseInt(parts.get(2))] as int[];
}

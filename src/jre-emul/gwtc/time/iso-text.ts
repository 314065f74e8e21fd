/** Pieces of ISO 8601. */
import { Math } from "../../java/lang/Math.ts";
import { zeroPadded } from "../format/Digits.ts";

export function yearText(year: double): string {
  return `${year < 0 ? "-" : year > 9999 ? "+" : ""}${zeroPadded(Math.abs(year), 4)}`;
}

/** Empty for zero, and otherwise the point and three, six or nine digits. */
export function fractionText(nanos: int): string {
  return pure<string>`("." + ${zeroPadded(nanos, 9)}).replace(/\.?(000)*$/, "")`;
}

/** The nanoseconds that the digits after a point stand for. */
export function fractionNanos(digits: string): int {
  return pure<int>`+${digits}.padEnd(9, "0")`;
}

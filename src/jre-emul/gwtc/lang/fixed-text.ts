/** A number with a fixed count of decimals, as `%f` writes it. */

import { Double } from "../../java/lang/Double.ts";
import { Digits } from "../format/Digits.ts";
import { doubleToText } from "./floating-text.ts";

/** `decimals` is at least 1. */
export function toFixedText(value: double, decimals: int): string {
  if (!Double.isFinite(value)) return doubleToText(value);
  const digits = Digits.of(value);
  return `${digits.isNegative ? "-" : ""}${digits.fixed(decimals)}`;
}

/** A number with a fixed count of decimals, as `%f` writes it: the shortest decimal, rounded half up. */
import { Double } from "../../java/lang/Double.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { doubleToText } from "./floating-text.ts";

/** `decimals` is at least 1. */
export function toFixedText(value: double, decimals: int): string {
  if (!Double.isFinite(value)) return doubleToText(value);
  const parts = reads<JsArray<string>>`Math.abs(${value}).toExponential().replace(".", "").split("e")`;
  const kept = pure<int>`+${parts.get(1)}` + 1 + decimals;
  const digits = kept < 0 ? "0" : pure<string>`${parts.get(0)}.padEnd(${kept + 1}, "0").slice(0, ${kept + 1})`;
  const rounded = JsBigInt.parse(digits).add(JsBigInt.ofNumber(5)).divide(JsBigInt.ofNumber(10));
  const text = pure<string>`${rounded.toText(10)}.padStart(${decimals + 1}, "0")`;
  const point = text.length() - decimals;
  return `${Double.compare(value, 0) < 0 ? "-" : ""}${text.substring(0, point)}.${text.substring(point)}`;
}

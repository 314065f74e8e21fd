/** A locale's patterns and signs for numbers. The engine supplies all but those of US English. */

import { Locale } from "../../java/util/Locale.ts";

/** `style` is `decimal`, `percent` or `currency`. */
export function numberPattern(style: string, locale: Locale): string {
  const digits = style === "decimal" ? "#,##0.###" : style === "percent" ? "#,##0" : "#,##0.00";
  if (locale._intlTag() === "en-US")
    return style === "percent" ? `${digits}%` : style === "currency" ? `\u00a4${digits}` : digits;
  const positive = shapeOf(1, style, locale);
  const negative = shapeOf(-1, style, locale);
  return (negative.equals(`-${positive}`) ? positive : `${positive};${negative}`).replace("#", digits);
}

/** With `#` for the number. The marks of direction before a sign belong to the sign. */
function shapeOf(sample: int, style: string, locale: Locale): string {
  return pure<string>`new Intl.NumberFormat([${locale._intlTag()}, "en"], { style: ${style}, currency: "EUR" }).formatToParts(${sample}).map((part) => ({ literal: part.value, currency: "\xa4", percentSign: "%", minusSign: "-" })[part.type] ?? "#").join("").replace(/#+/, "#").replace(/[\u200e\u200f\u061c](?=-)/, "")`;
}

/** Such as `minusSign`, `nan` or `infinity`, which the text of that number must have. */
export function numberPart(type: string, sample: double, style: string, locale: Locale): string {
  return pure<string>`((parts) => ((at) => (${type} === "minusSign" && parts[at - 1]?.value || "") + parts[at].value)(parts.findIndex((part) => part.type === ${type})))(new Intl.NumberFormat([${locale._intlTag()}, "en"], { style: ${style}, currency: "EUR" }).formatToParts(${sample}))`;
}

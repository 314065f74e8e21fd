/** The names of months, days and eras, from the engine. A style is `long`, `short` or `narrow`. */

import { Locale } from "../../java/util/Locale.ts";
import { JsMap } from "../js/JsMap.ts";

const formats: JsMap<string, Object> = JsMap.create();

/** A part of a formatted date. The options are the members of a JSON object. */
export function intlPart(tag: string, options: string, time: double, type: string): string {
  const key = `${tag}${options}`;
  if (!formats.has(key))
    formats.set(
      key,
      reads<Object>`new Intl.DateTimeFormat([${tag}, "en"], JSON.parse(${`{"calendar":"gregory",${options}}`}))`,
    );
  return pure<string>`((parts) => (parts.find((part) => part.type === ${type}) ?? parts[0]).value)(${formats.get(key)}.formatToParts(${time}))`;
}

function nameOf(type: string, style: string, context: string, time: double, locale: Locale): string {
  const width = style === "long" && locale.getLanguage().isEmpty() ? "short" : style;
  return intlPart(locale._intlTag(), `"timeZone":"UTC","${type}":"${width}"${context}`, time, type);
}

export function monthName(month: int, style: string, standsAlone: boolean, locale: Locale): string {
  const time = (month - 0.5) * 30 * 86400000;
  const name = nameOf("month", style, standsAlone ? "" : ',"day":"numeric"', time, locale);
  if (style === "narrow" || !pure<boolean>`/^\d+$/.test(${name})`) return name;
  // Chinese, Japanese and Korean name a month by its number and a sign, which the engine gives as two parts.
  return pure<string>`new Date(${time}).toLocaleString(${locale._intlTag()}, { timeZone: "UTC", calendar: "gregory", month: ${style} })`;
}

/** Monday is 1. */
export function weekdayName(day: int, style: string, standsAlone: boolean, locale: Locale): string {
  return nameOf("weekday", style, standsAlone ? "" : ',"month":"long","day":"numeric"', (day + 3) * 86400000.0, locale);
}

export function amPmName(half: int, locale: Locale): string {
  return intlPart(
    locale._intlTag(),
    '"timeZone":"UTC","hour":"numeric","hour12":true',
    (6 + 12 * half) * 3600000.0,
    "dayPeriod",
  );
}

export function eraName(era: int, style: string, locale: Locale): string {
  if (locale.getLanguage().isEmpty()) return era === 0 ? "BCE" : "CE";
  return nameOf("era", style, ',"year":"numeric"', era === 0 ? -1e14 : 0, locale);
}

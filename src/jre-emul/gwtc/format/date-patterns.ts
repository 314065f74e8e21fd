/** A locale's patterns for dates and times, read from what the engine writes for a sample. */

import { Math } from "../../java/lang/Math.ts";
import { Locale } from "../../java/util/Locale.ts";
import { JsArray } from "../js/JsArray.ts";
import { monthName } from "./calendar-names.ts";

/** Saturday 5 April 2003, 06:07:08 in UTC. Each field has one digit, so that padding shows. */
const SAMPLE: double = 1049522828000.0;

/** A style is 0 for full to 3 for short, or -1 to leave that part out. */
export function localizedPattern(dateStyle: int, timeStyle: int, locale: Locale): string {
  if (dateStyle < 0 || timeStyle < 0) return enginePattern(dateStyle, timeStyle, locale);
  // The engine joins a long date and a time with a word such as "at". The JDK joins them as it does a medium one.
  const joined = enginePattern(Math.max(dateStyle, 2), 2, locale);
  return joined
    .replace(enginePattern(Math.max(dateStyle, 2), -1, locale), "{1}")
    .replace(enginePattern(-1, 2, locale), enginePattern(-1, timeStyle, locale))
    .replace("{1}", enginePattern(dateStyle, -1, locale));
}

function enginePattern(dateStyle: int, timeStyle: int, locale: Locale): string {
  const parts = reads<
    JsArray<JsArray<string>>
  >`((styles) => new Intl.DateTimeFormat([${locale._intlTag()}, "en"], { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", dateStyle: styles[${dateStyle}], timeStyle: styles[${timeStyle}] }))(["full", "long", "medium", "short"]).formatToParts(${SAMPLE}).map((part) => [part.type, part.value])`;
  const hasHalves = reads<boolean>`${parts}.some((part) => part[0] === "dayPeriod")`;
  let pattern = "";
  for (let i = 0; i < parts.length(); i++) {
    const type = parts.get(i).get(0);
    const text = parts.get(i).get(1);
    if (type === "year") pattern += text.length() === 2 ? "yy" : "y";
    else if (type === "month") pattern += monthLetters(text, dateStyle, locale);
    else if (type === "weekday") pattern += "EEEE";
    else if (type === "dayPeriod") pattern += "a";
    else if (type === "era") pattern += "G";
    else if (type === "timeZoneName") pattern += timeStyle === 0 ? "zzzz" : "z";
    else if (type === "literal")
      pattern += pure<string>`${text}.replaceAll("'", "''").replace(/\p{L}*[a-z]\p{L}*/giu, "'$&'")`;
    else pattern += (type === "hour" ? (hasHalves ? "h" : "H") : type._slice(0, 1)).repeat(text.length());
  }
  // Engines replace the narrow space that their data has here.
  return locale.getLanguage() === "en" ? pattern.replace("s a", "s\u202fa").replace("m a", "m\u202fa") : pattern;
}

function monthLetters(text: string, dateStyle: int, locale: Locale): string {
  if (pure<boolean>`/^\d+$/.test(${text})`) return "M".repeat(text.length());
  return dateStyle < 2 && text === monthName(4, "long", false, locale) ? "MMMM" : "MMM";
}

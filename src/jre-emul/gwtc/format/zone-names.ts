/** What time zones are called. A null zone is the local one. */
import { Math } from "../../java/lang/Math.ts";
import { Locale } from "../../java/util/Locale.ts";
import { intlPart } from "./calendar-names.ts";

/**
 * The zones that the JVM abbreviates, by their English names without the last words. Most take the initials of the full
 * name. The others have their standard abbreviation after a sign.
 */
const ABBREVIATED: string =
  "Greenwich Mean, British, Irish, Western European=WET, Central European=CET, Eastern European=EET, Moscow=MSK, " +
  "East Africa, Central Africa, South Africa, West Africa=WAT, Newfoundland, Atlantic, Eastern, Central, Mountain, " +
  "Pacific, Cuba, Alaska=AKST, Hawaii-Aleutian=HST, Yukon=MST, Mexican Pacific=MST, Israel, Pakistan=PKT, India, " +
  "China, Taiwan=CST, Taipei=CST, Hong Kong=HKT, Japan, Korean, Philippine, Western Indonesia=WIB, Central " +
  "Indonesia=WITA, Eastern Indonesia=WIT, Australian Western, Australian Central, Australian Eastern, New Zealand, " +
  "Chamorro=ChST, American Samoa=SST, Coordinated Universal=UTC";

/** A generic name is the same all year. */
export function longZoneName(zone: string | null, time: double, isGeneric: boolean, locale: Locale): string {
  return engineName(locale._intlTag(), zone, time, isGeneric ? "longGeneric" : "long");
}

export function shortZoneName(zone: string | null, time: double, isGeneric: boolean, locale: Locale): string {
  const own = engineName(locale._intlTag(), zone, time, isGeneric ? "shortGeneric" : "short");
  return locale.getLanguage() !== "en" && pure<boolean>`/^[A-Z]+$/.test(${own})`
    ? own
    : zoneAbbreviation(zone, time, isGeneric);
}

/** In English. A zone that has none shows its offset. */
export function zoneAbbreviation(zone: string | null, time: double, isGeneric: boolean): string {
  const name = engineName("en-US", zone, time, isGeneric ? "longGeneric" : "long");
  const stem = pure<string>`${name}.replace(/( Standard| Daylight| Summer)? Time$/, "")`;
  const standard = pure<
    string | null
  >`((row) => row ? row[1] ?? "" : null)(${ABBREVIATED}.split(", ").map((row) => row.split("=")).find((row) => row[0] === ${stem}))`;
  if (standard === null)
    return engineName("en-US", zone, time, "longOffset").replace("\u2212", "-").replace("+00:00", "");
  if (standard.isEmpty()) return pure<string>`${name}.replace(/[^A-Z]/g, "")`;
  if (!pure<boolean>`/Daylight|Summer/.test(${name})`) return standard;
  return pure<string>`${standard}.replace(/ST$|K$|T$/, (end) => ({ ST: "DT", K: "D", T: "ST" })[end])`;
}

function engineName(tag: string, zone: string | null, time: double, style: string): string {
  const options = `${zone === null ? "" : `"timeZone":"${zone}",`}"timeZoneName":"${style}"`;
  return intlPart(tag, options, Math.max(-8e15, Math.min(time, 8e15)), "timeZoneName");
}

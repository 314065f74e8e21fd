import { Locale } from "../../java/util/Locale.ts";
import { longZoneName, shortZoneName } from "../format/zone-names.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";
import { Parsing } from "./Part.ts";
import { Region } from "./Region.ts";
import { listedZoneIds } from "./zone-ids.ts";

/** Where several zones have one name, it means the first of these that has it. */
const PREFERRED: string =
  "America/New_York America/Chicago America/Denver America/Los_Angeles America/Juneau America/Halifax " +
  "America/St_Johns America/Sao_Paulo America/Argentina/Buenos_Aires Pacific/Honolulu Europe/Paris Atlantic/Canary " +
  "Europe/Athens Europe/Moscow Africa/Abidjan Europe/London Africa/Nairobi Africa/Lagos Africa/Maputo " +
  "Africa/Johannesburg Asia/Kolkata Asia/Jerusalem Asia/Karachi Asia/Dubai Asia/Riyadh Asia/Bangkok Asia/Shanghai " +
  "Asia/Hong_Kong Asia/Tokyo Asia/Seoul Asia/Jakarta Asia/Makassar Asia/Jayapura Australia/Perth Australia/Adelaide " +
  "Australia/Sydney Pacific/Auckland Pacific/Guam Pacific/Pago_Pago UTC";

const namesByStyle: JsMap<string, JsArray<NamedZone>> = JsMap.create();

/** A name that a parser may meet, with the zone that it stands for. */
export class NamedZone {
  private constructor(
    readonly name: string,
    readonly id: string,
    readonly isStandardTime: boolean,
  ) {}

  /** The longest name at a place in the text, or null. Asking the engine about every zone is slow, so that comes last. */
  static find(state: Parsing, at: int, isLong: boolean): NamedZone | null {
    const found = NamedZone.findAmong(NamedZone.namesOf(false, isLong, state.locale), state, at);
    return found !== null || !isLong
      ? found
      : NamedZone.findAmong(NamedZone.namesOf(true, true, state.locale), state, at);
  }

  private static findAmong(names: JsArray<NamedZone>, state: Parsing, at: int): NamedZone | null {
    let best: NamedZone | null = null;
    for (let i = 0; i < names.length(); i++) {
      const each = names.get(i);
      if (state.has(each.name, at) && (best === null || each.name.length() > best.name.length())) best = each;
    }
    return best;
  }

  private static namesOf(isEveryZone: boolean, isLong: boolean, locale: Locale): JsArray<NamedZone> {
    const key = `${isEveryZone} ${isLong} ${locale}`;
    if (namesByStyle.has(key)) return namesByStyle.get(key)!;
    const ids = isEveryZone ? listedZoneIds() : reads<JsArray<string>>`${PREFERRED}.split(" ")`;
    const names = JsArray.create<NamedZone>();
    for (let i = 0; i < ids.length(); i++) {
      const rules = Region.named(ids.get(i)).getRules();
      const isJanuaryStandard = rules._secondsAt(long(JANUARY)) <= rules._secondsAt(long(JULY));
      // The standard name, the one for daylight saving, and the generic one.
      for (let kind = 0; kind < 3; kind++) {
        const time = 1000.0 * ((kind === 1) === isJanuaryStandard ? JULY : JANUARY);
        const name = isLong
          ? longZoneName(ids.get(i), time, kind === 2, locale)
          : shortZoneName(ids.get(i), time, kind === 2, locale);
        if (!name.startsWith("GMT")) names.push(new NamedZone(name, ids.get(i), kind !== 1));
      }
    }
    namesByStyle.set(key, names);
    return names;
  }
}

/** Two seconds of 2024. */
const JANUARY: int = 1705320000;
const JULY: int = 1721044800;

import { Math } from "../../java/lang/Math.ts";
import { System } from "../../java/lang/System.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { Instant } from "../../java/time/Instant.ts";
import { LocalDateTime } from "../../java/time/LocalDateTime.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { TemporalAccessor } from "../../java/time/temporal/TemporalAccessor.ts";
import { ZoneId } from "../../java/time/ZoneId.ts";
import { ZoneRules } from "../../java/time/zone/ZoneRules.ts";
import { ZoneRulesException } from "../../java/time/zone/ZoneRulesException.ts";
import { Locale } from "../../java/util/Locale.ts";
import { intlPart } from "../format/calendar-names.ts";
import { longZoneName, shortZoneName } from "../format/zone-names.ts";
import { JsMap } from "../js/JsMap.ts";
import { DefaultZone } from "../util/DefaultZone.ts";
import { savingsIn } from "../util/NamedTimeZone.ts";

const regions: JsMap<string, Region> = JsMap.create();

/** A zone with a name. */
export class Region extends ZoneId {
  constructor(
    private readonly id: string,
    private readonly rules: ZoneRules,
  ) {
    super();
  }

  static local(): ZoneId {
    if (DefaultZone.chosen !== null) return DefaultZone.chosen.toZoneId();
    return ZoneId.of(reads<string>`new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC"`);
  }

  static named(id: string): Region {
    if (!pure<boolean>`/^[a-z][\w~/.+-]+$/i.test(${id})`)
      throw new DateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
    const region = Region.find(id);
    if (region === null) throw new ZoneRulesException(`Unknown time-zone ID: ${id}`);
    return region;
  }

  static find(id: string): Region | null {
    if (regions.has(id)) return regions.get(id);
    const known = pure<string>`(() => { try { return new Intl.DateTimeFormat("en", { timeZone: ${id} }).resolvedOptions().timeZone; } catch (error) { return ""; } })()`;
    // The engine also takes any case, and old abbreviations.
    const isLoose =
      (known !== id && known.equalsIgnoreCase(id)) ||
      pure<boolean>`/^[^A-Z]|^(?![CEMW]ET|PRC|ROK|UCT|UTC|GMT)...$/.test(${id})`;
    if (known.isEmpty() || isLoose) return null;
    const rules: ZoneRules = new NamedRules(known);
    const isFixed = pure<boolean>`/^(Etc\/|UTC$|GMT)/.test(${known})`;
    regions.set(id, new Region(id, isFixed ? rules.getOffset(Instant.EPOCH).getRules() : rules));
    return regions.get(id);
  }

  getId(): string {
    return this.id;
  }

  getRules(): ZoneRules {
    return this.rules;
  }

  _nameAt(temporal: TemporalAccessor, isLong: boolean, locale: Locale): string {
    if (pure<boolean>`/^(UT$|(UTC?|GMT)[-+]\d\d)/.test(${this.id})`) return this.id;
    if (pure<boolean>`/^(Etc\/)?(GMT[-+]?0?|Greenwich)$/.test(${this.id})`)
      return isLong ? longZoneName("Africa/Abidjan", 0, false, locale) : "GMT";
    const moment = this.momentOf(temporal);
    const time = moment === null ? double(System.currentTimeMillis()) : 1000 * double(moment.getEpochSecond());
    return isLong
      ? longZoneName(this.id, time, moment === null, locale)
      : shortZoneName(this.id, time, moment === null, locale);
  }

  private momentOf(temporal: TemporalAccessor): Instant | null {
    if (temporal.isSupported(ChronoField.INSTANT_SECONDS))
      return Instant.ofEpochSecond(temporal.getLong(ChronoField.INSTANT_SECONDS));
    if (!temporal.isSupported(ChronoField.EPOCH_DAY) || !temporal.isSupported(ChronoField.NANO_OF_DAY)) return null;
    const local = LocalDateTime.from(temporal);
    return local.toInstant(this.rules.getOffset$local(local));
  }
}

class NamedRules extends ZoneRules {
  constructor(private readonly id: string) {
    super(null);
  }

  _secondsAt(second: long): int {
    const near = withinRules(second);
    const name = intlPart(
      "en-US",
      `"timeZone":"${this.id}","timeZoneName":"longOffset"`,
      1000 * double(near),
      "timeZoneName",
    );
    const size = pure<int>`(${name}.match(/\d+/g) ?? []).reduce((sum, part, i) => sum + part * 60 ** (2 - i), 0)`;
    return name.indexOf("+") < 0 ? -size : size;
  }

  equals(other: unknown): boolean {
    return other instanceof NamedRules && (other as NamedRules).id === this.id;
  }

  hashCode(): int {
    return this.id.hashCode();
  }

  toString(): string {
    return `ZoneRules[${this.id}]`;
  }

  _savingsAt(instant: Instant): int {
    const second = instant.getEpochSecond();
    return savingsIn(Region.named(this.id), 1000n * withinRules(second)) / 1000;
  }
}

/** Far ahead, the rules repeat with the calendar, every 400 years. */
function withinRules(second: long): long {
  return second > 100000000000n ? (second % 12622780800n) + 12622780800n : Math.max$long(second, -100000000000n);
}

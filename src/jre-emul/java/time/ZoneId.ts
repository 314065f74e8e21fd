import { unobtainable } from "../../gwtc/time/failures.ts";
import { Region } from "../../gwtc/time/Region.ts";
import { shortIds } from "../../gwtc/time/short-ids.ts";
import { allZoneIds } from "../../gwtc/time/zone-ids.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Collections } from "../util/Collections.ts";
import { Locale } from "../util/Locale.ts";
import { Map } from "../util/Map.ts";
import { Objects } from "../util/Objects.ts";
import { Set } from "../util/Set.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { TextStyle } from "./format/TextStyle.ts";
import { Instant } from "./Instant.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { ZoneOffset } from "./ZoneOffset.ts";
import { ZoneRules } from "./zone/ZoneRules.ts";

/** A time zone: a fixed offset, or a region whose rules the engine knows. */
export abstract class ZoneId {
  static readonly SHORT_IDS: Map<string, string> = Collections.unmodifiableMap<string, string>(shortIds());

  /** @internal */
  constructor() {}

  static systemDefault(): ZoneId {
    return Region.local();
  }

  static getAvailableZoneIds(): Set<string> {
    return allZoneIds();
  }

  static of(id: string): ZoneId {
    if (id.length() <= 1 || id.startsWith("+") || id.startsWith("-")) return ZoneOffset.of(id);
    const prefix = pure<string>`/^(UTC|GMT|UT)(?=[-+]|$)|/.exec(${id})[0]`;
    if (prefix.isEmpty()) return Region.named(id);
    try {
      return ZoneId.ofOffset(prefix, id === prefix ? ZoneOffset.UTC : ZoneOffset.of(id.substring(prefix.length())));
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      throw construct<DateTimeException>().new$caused(`Invalid ID for offset-based ZoneId: ${id}`, e);
    }
  }

  static of$aliased(id: string, aliases: Map<string, string>): ZoneId {
    return ZoneId.of(aliases.getOrDefault(Objects._dereference(id), id));
  }

  static ofOffset(prefix: string, offset: ZoneOffset): ZoneId {
    if (prefix.isEmpty()) return Objects.requireNonNull(offset);
    if (prefix !== "GMT" && prefix !== "UTC" && prefix !== "UT")
      throw new IllegalArgumentException(`prefix should be GMT, UTC or UT, is: ${prefix}`);
    return new Region(offset.getTotalSeconds() === 0 ? prefix : `${prefix}${offset}`, offset.getRules());
  }

  static from(temporal: TemporalAccessor): ZoneId {
    const zone = temporal.query<ZoneId>(TemporalQueries.zone());
    if (zone === null) throw unobtainable("ZoneId", temporal, null);
    return zone;
  }

  abstract getId(): string;
  abstract getRules(): ZoneRules;

  normalized(): ZoneId {
    return this.getRules().isFixedOffset() ? this.getRules().getOffset(Instant.EPOCH) : this;
  }

  equals(other: unknown): boolean {
    return other instanceof ZoneId && (other as ZoneId).getId() === this.getId();
  }

  hashCode(): int {
    return this.getId().hashCode();
  }

  toString(): string {
    return this.getId();
  }

  /** What people call the zone at the temporal's instant. */
  _nameAt(temporal: TemporalAccessor, isLong: boolean, locale: Locale): string {
    return this.getId();
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return this._nameAt(ZoneOffset.UTC, style.asNormal() === TextStyle.FULL, Objects._dereference(locale));
  }
}
export interface ZoneId extends Serializable {}

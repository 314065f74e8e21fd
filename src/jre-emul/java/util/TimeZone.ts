import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Region } from "../../gwtc/time/Region.ts";
import { longIdOf, shortIds } from "../../gwtc/time/short-ids.ts";
import { allZoneIds } from "../../gwtc/time/zone-ids.ts";
import { DefaultZone } from "../../gwtc/util/DefaultZone.ts";
import { NamedTimeZone, nameOfRegion, offsetName } from "../../gwtc/util/NamedTimeZone.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { ZoneId } from "../time/ZoneId.ts";
import { Date } from "./Date.ts";
import { Locale } from "./Locale.ts";
import { Objects } from "./Objects.ts";
import { Stream } from "./stream/Stream.ts";
import { TreeSet } from "./TreeSet.ts";

/** The offset of local time from UTC, as a standard offset and daylight saving. */
export abstract class TimeZone {
  static readonly SHORT: int = 0;
  static readonly LONG: int = 1;

  private id: string | null = null;

  static getDefault(): TimeZone {
    return DefaultZone.chosen === null
      ? TimeZone.getTimeZone$zone(Region.local())
      : (DefaultZone.chosen.clone() as TimeZone);
  }

  static setDefault(zone: TimeZone | null): void {
    DefaultZone.chosen = zone === null ? null : (zone.clone() as TimeZone);
  }

  /** An id that is not known gives GMT. */
  static getTimeZone(id: string): TimeZone {
    const parts = reads<JsArray<string> | null>`/^GMT([-+])(\d\d?)(?::?(\d\d))?$/.exec(${Objects._dereference(id)}.replace(/(?<=^GMT.)(?=\d{3}$)/, "0"))?.map((part) => part ?? "0") ?? null`;
    if (parts !== null && Integer.parseInt(parts.get(2)) < 24 && Integer.parseInt(parts.get(3)) < 60) {
      const size = (Integer.parseInt(parts.get(2)) * 60 + Integer.parseInt(parts.get(3))) * 60000;
      const offset = parts.get(1) === "-" ? -size : size;
      return new NamedTimeZone(offset === 0 ? `GMT${parts.get(1)}00:00` : offsetName(offset), null, offset);
    }
    const region =
      parts !== null || !pure<boolean>`/^[a-z][\w~/.+-]+$/i.test(${id})` ? null : Region.find(longIdOf(id));
    return region === null ? new NamedTimeZone("GMT", Region.find("GMT"), 0) : new NamedTimeZone(id, region, 0);
  }

  static getTimeZone$zone(zone: ZoneId): TimeZone {
    return TimeZone.getTimeZone(
      pure<string>`${zone.getId()}.replace(/^(UTC?)?(?=[-+])/, "GMT").replace(/^(Z|UT)$/, "UTC")`,
    );
  }

  static getAvailableIDs(): string[] {
    const ids = construct<TreeSet<string>>().new$copy(allZoneIds());
    ids.addAll(shortIds().keySet());
    return ids.toArray$into(newArray<string>(0));
  }

  static getAvailableIDs$at(rawOffset: int): string[] {
    const ids = JsArray.create<string>();
    for (const id of TimeZone.getAvailableIDs())
      if (TimeZone.getTimeZone(id).getRawOffset() === rawOffset) ids.push(id);
    return ids.toArray(newArray<string>(0));
  }

  abstract getOffset(era: int, year: int, month: int, day: int, dayOfWeek: int, millis: int): int;

  abstract getRawOffset(): int;

  abstract setRawOffset(offset: int): void;

  abstract useDaylightTime(): boolean;

  abstract inDaylightTime(date: Date): boolean;

  getOffset$at(time: long): int {
    return this.getRawOffset() + this._savingsAt(time);
  }

  _savingsAt(time: long): int {
    return this.inDaylightTime(new Date(time)) ? this.getDSTSavings() : 0;
  }

  getDSTSavings(): int {
    return this.useDaylightTime() ? 3600000 : 0;
  }

  observesDaylightTime(): boolean {
    return this.useDaylightTime() || this.inDaylightTime(new Date());
  }

  getID(): string {
    return this.id!;
  }

  setID(id: string): void {
    this.id = Objects.requireNonNull(id);
  }

  toZoneId(): ZoneId {
    return ZoneId.of(longIdOf(this.getID()));
  }

  hasSameRules(other: TimeZone | null): boolean {
    return (
      other !== null &&
      this.getRawOffset() === other.getRawOffset() &&
      this.useDaylightTime() === other.useDaylightTime()
    );
  }

  /** @final */
  getDisplayName(locale: Locale = Locale.getDefault$category(Locale.Category.DISPLAY)): string {
    return this.getDisplayName$styled(false, TimeZone.LONG, locale);
  }

  getDisplayName$styled(
    isDaylight: boolean,
    style: int,
    locale: Locale = Locale.getDefault$category(Locale.Category.DISPLAY),
  ): string {
    if (style !== TimeZone.SHORT && style !== TimeZone.LONG)
      throw new IllegalArgumentException(`Illegal style: ${style}`);
    const region =
      this.id === null || this.id.startsWith("GMT+") || this.id.startsWith("GMT-")
        ? null
        : Region.find(longIdOf(this.id));
    if (region === null) return offsetName(this.getRawOffset() + (isDaylight ? this.getDSTSavings() : 0));
    return nameOfRegion(region, isDaylight, style === TimeZone.LONG, locale);
  }

  _shortNameAt(time: long, locale: Locale): string {
    return this.getDisplayName$styled(this._savingsAt(time) !== 0, TimeZone.SHORT, locale);
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  static availableIDs(): Stream<string> {
    return Stream.of$all<string>(...TimeZone.getAvailableIDs());
  }

  static availableIDs$at(rawOffset: int): Stream<string> {
    return Stream.of$all<string>(...TimeZone.getAvailableIDs$at(rawOffset));
  }
}
export interface TimeZone extends Serializable, Cloneable {}

import { amPmName, eraName, monthName, weekdayName } from "../../gwtc/format/calendar-names.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Arrays } from "../util/Arrays.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { TimeZone } from "../util/TimeZone.ts";

/** The names that a `SimpleDateFormat` writes. */
export class DateFormatSymbols {
  /** Each is asked of the engine when it is first needed. */
  private names: string[][] = newArray<string[]>(8);
  /** The program has set some. */
  _isOwn: boolean = false;

  constructor(private readonly locale: Locale = Locale._forFormats()) {
    Objects._dereference(locale);
  }

  /** @final */
  static getInstance(locale: Locale = Locale._forFormats()): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  /** The lists are those of the getters, in their order, and then those of months that stand alone. */
  _list(index: int): string[] {
    if (this.names[index] === null) {
      const names = newArray<string>(index < 2 ? 2 : index === 4 || index === 5 ? 8 : 13);
      for (let i = 0; i < names.length; i++) names[i] = this.nameIn(index, i);
      this.names[index] = names;
    }
    return this.names[index];
  }

  private nameIn(list: int, index: int): string {
    const width = list % 2 === 0 ? "long" : "short";
    if (list < 2) return list === 0 ? eraName(index, "short", this.locale) : amPmName(index, this.locale);
    if (list === 4 || list === 5)
      return index === 0 ? "" : weekdayName(((index + 5) % 7) + 1, width, false, this.locale);
    return index === 12 ? "" : monthName(index + 1, width, list > 5, this.locale);
  }

  private replace(index: int, names: string[]): void {
    this.names = this.names.clone();
    this.names[index] = names.clone();
    this._isOwn = true;
  }

  getEras(): string[] {
    return this._list(0).clone();
  }

  setEras(names: string[]): void {
    this.replace(0, names);
  }

  getAmPmStrings(): string[] {
    return this._list(1).clone();
  }

  setAmPmStrings(names: string[]): void {
    this.replace(1, names);
  }

  getMonths(): string[] {
    return this._list(2).clone();
  }

  setMonths(names: string[]): void {
    this.replace(2, names);
  }

  getShortMonths(): string[] {
    return this._list(3).clone();
  }

  setShortMonths(names: string[]): void {
    this.replace(3, names);
  }

  getWeekdays(): string[] {
    return this._list(4).clone();
  }

  setWeekdays(names: string[]): void {
    this.replace(4, names);
  }

  getShortWeekdays(): string[] {
    return this._list(5).clone();
  }

  setShortWeekdays(names: string[]): void {
    this.replace(5, names);
  }

  getLocalPatternChars(): string {
    return "GyMdkHmsSEDFwWahKzZ";
  }

  /** Each row has an id, and then the long and the short name in standard time and in daylight saving. */
  getZoneStrings(): string[][] {
    const ids = TimeZone.getAvailableIDs();
    const rows = newArray<string[]>(ids.length);
    for (let i = 0; i < ids.length; i++) rows[i] = this._namesOf(TimeZone.getTimeZone(ids[i]));
    return rows;
  }

  _namesOf(zone: TimeZone): string[] {
    const row = newArray<string>(5);
    row[0] = zone.getID();
    for (let i = 1; i < 5; i++) row[i] = zone.getDisplayName$styled(i > 2, i % 2, this.locale);
    return row;
  }

  clone(): unknown {
    return intrinsic<unknown>("cloneObject", this);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols)) return false;
    for (let i = 0; i < 6; i++)
      if (!Arrays.equals$of(this._list(i), (other as DateFormatSymbols)._list(i))) return false;
    return true;
  }

  hashCode(): int {
    return Arrays.hashCode$of(this._list(2));
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }
}
export interface DateFormatSymbols extends Serializable, Cloneable {}

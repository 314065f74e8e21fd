/** The pieces of a formatter that show an offset, a zone or an instant. */

import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Math } from "../../java/lang/Math.ts";
import { DateTimeException } from "../../java/time/DateTimeException.ts";
import { DateTimeFormatter } from "../../java/time/format/DateTimeFormatter.ts";
import { Parsed } from "../../java/time/format/Parsed.ts";
import { SignStyle } from "../../java/time/format/SignStyle.ts";
import { Instant } from "../../java/time/Instant.ts";
import { LocalDate } from "../../java/time/LocalDate.ts";
import { ChronoField } from "../../java/time/temporal/ChronoField.ts";
import { TemporalQueries } from "../../java/time/temporal/TemporalQueries.ts";
import { TemporalQuery } from "../../java/time/temporal/TemporalQuery.ts";
import { ZoneId } from "../../java/time/ZoneId.ts";
import { ZoneOffset } from "../../java/time/ZoneOffset.ts";
import { Objects } from "../../java/util/Objects.ts";
import { zeroPadded } from "../format/Digits.ts";
import { JsArray } from "../js/JsArray.ts";
import { FractionPart, NumberPart } from "./field-parts.ts";
import { fractionText } from "./iso-text.ts";
import { NamedZone } from "./NamedZone.ts";
import { Parsing, Part, Printing } from "./Part.ts";
import { Region } from "./Region.ts";
import { Literal, Sequence } from "./structure-parts.ts";

/** The pattern is like `+HH:MM:ss`, where lower case marks what is shown only if it is not zero. */
export class OffsetPart extends Part {
  constructor(
    private readonly pattern: string,
    private readonly zeroText: string,
    private readonly prefix: string = "",
  ) {
    super();
    Objects._dereference(zeroText);
    if (!pure<boolean>`/^\+HH?((:?)(mm(\2ss)?|MM(\2(ss|SS))?))?$/.test(${Objects._dereference(pattern)})`)
      throw new IllegalArgumentException(`Invalid zone offset pattern: ${pattern}`);
  }

  print(source: Printing): string | null {
    if (source.lacks(ChronoField.OFFSET_SECONDS)) return null;
    const offset = Math.toIntExact(source.temporal.getLong(ChronoField.OFFSET_SECONDS));
    const size = Math.abs(offset);
    const hasSeconds = this.has("SS") || (this.has("ss") && size % 60 !== 0);
    const hasMinutes = hasSeconds || this.has("MM") || (this.has("mm") && (size / 60) % 60 !== 0);
    if (size < (hasSeconds ? 1 : hasMinutes ? 60 : 3600)) return `${this.prefix}${this.zeroText}`;
    const colon = this.has(":") ? ":" : "";
    const minutes = hasMinutes ? `${colon}${zeroPadded((size / 60) % 60, 2)}` : "";
    const seconds = hasSeconds ? `${colon}${zeroPadded(size % 60, 2)}` : "";
    return `${this.prefix}${offset < 0 ? "-" : "+"}${zeroPadded(size / 3600, this.has("HH") ? 2 : 1)}${minutes}${seconds}`;
  }

  parse(state: Parsing, start: int): int {
    if (!state.has(this.prefix, start)) return ~start;
    const at = start + this.prefix.length();
    if (!this.zeroText.isEmpty() && state.has(this.zeroText, at))
      return state.store(ChronoField.OFFSET_SECONDS, 0n, at, at + this.zeroText.length());
    const hasColon =
      this.has(":") || (!state.isStrict && this.pattern.endsWith("H") && state.text.startsWith(":", at + 3));
    // The localized form, which has a prefix, takes any two digits.
    const isBounded = this.prefix.isEmpty();
    const pair = `(?:${hasColon ? ":" : ""}(${isBounded ? "[0-5]" : "\\d"}\\d)`;
    const seconds = !state.isStrict || this.has("ss") ? `${pair})?` : this.has("SS") ? `${pair})` : "()";
    const minutes =
      !state.isStrict || this.has("mm") ? `${pair}${seconds})?` : this.has("MM") ? `${pair}${seconds})` : "()()";
    const parts = reads<JsArray<string> | null>`new RegExp(${`^[-+](\\d\\d${this.has("HH") ? "" : "?"})${minutes}`}).exec(${state.text}.slice(${at}))`;
    if (parts === null) return this.zeroText.isEmpty() ? state.store(ChronoField.OFFSET_SECONDS, 0n, at, at) : ~start;
    if (isBounded && pure<boolean>`${parts}[1] > 23`)
      throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
    const size = long(pure<int>`${parts}[1] * 3600 + (${parts}[2] | 0) * 60 + (${parts}[3] | 0)`);
    return state.store(ChronoField.OFFSET_SECONDS, state.has("-", at) ? -size : size, at, at + parts.get(0).length());
  }

  private has(piece: string): boolean {
    return this.pattern.indexOf(piece) >= 0;
  }
}

export class ZonePart extends Part {
  constructor(private readonly query: TemporalQuery<ZoneId>) {
    super();
  }

  textOf(zone: ZoneId, source: Printing): string {
    return zone.getId();
  }

  print(source: Printing): string | null {
    const zone = source.temporal.query<ZoneId>(this.query);
    if (zone === null && source.optionalDepth === 0)
      throw new DateTimeException(`Unable to extract ZoneId from temporal ${source.temporal}`);
    return zone === null ? null : this.textOf(zone, source);
  }

  parse(state: Parsing, at: int): int {
    const offset = pure<string>`/^(UTC|GMT0?|UT)([-+]\d\d:\d\d(:\d\d)?)?|^[-+]\d\d:\d\d(:\d\d)?|/.exec(${state.text}.slice(${at}))[0]`;
    if (!offset.isEmpty()) return found(state, ZoneId.of(offset), at + offset.length());
    for (
      let id = pure<string>`/^[a-z][\w~/.+-]*|/i.exec(${state.text}.substr(${at}, 40))[0]`;
      id.length() > 1;
      id = id.substring(0, id.length() - 1)
    ) {
      const region = Region.find(id);
      if (region !== null) return found(state, region, at + id.length());
    }
    return state.has("Z", at) ? found(state, ZoneOffset.UTC, at + 1) : ~at;
  }
}

/** A zone's name. It also parses an id. */
export class ZoneNamePart extends ZonePart {
  constructor(
    private readonly isLong: boolean,
    private readonly isGeneric: boolean = false,
  ) {
    super(TemporalQueries.zone());
  }

  textOf(zone: ZoneId, source: Printing): string {
    return zone._nameAt(this.isGeneric ? ZoneOffset.UTC : source.temporal, this.isLong, source.locale);
  }

  parse(state: Parsing, at: int): int {
    const end = super.parse(state, at);
    const named = state.has("GMT", at) || state.has("UT", at) ? null : NamedZone.find(state, at, this.isLong);
    if (named === null || end > at + named.name.length()) return end;
    state.parsed.isStandardTime = named.isStandardTime;
    return found(state, Region.named(named.id), at + named.name.length());
  }
}

function found(state: Parsing, zone: ZoneId, end: int): int {
  state.parsed.zone = zone;
  return end;
}

export class InstantPart extends Part {
  /** -2 digits means groups of three, and -1 as many as are needed. */
  constructor(private readonly digits: int) {
    super();
  }

  print(source: Printing): string | null {
    if (source.lacks(ChronoField.INSTANT_SECONDS)) return null;
    const instant = Instant.ofEpochSecond(source.temporal.getLong(ChronoField.INSTANT_SECONDS));
    const nanos = source.temporal.isSupported(ChronoField.NANO_OF_SECOND)
      ? source.temporal.get(ChronoField.NANO_OF_SECOND)
      : 0;
    const fraction =
      this.digits === -2
        ? fractionText(nanos)
        : this.fraction().print(new Printing(instant.plusNanos(long(nanos)), source.locale));
    return `${instant._secondsText()}${fraction}Z`;
  }

  parse(state: Parsing, at: int): int {
    const outer = state.parsed;
    const inner = new Parsed();
    const parts = new Sequence(false);
    parts.parts.push(DateTimeFormatter.ISO_LOCAL_DATE._parts);
    for (const field of [
      ChronoField.HOUR_OF_DAY,
      ChronoField.MINUTE_OF_HOUR,
      ChronoField.SECOND_OF_MINUTE,
    ] as ChronoField[]) {
      parts.parts.push(new Literal(field === ChronoField.HOUR_OF_DAY ? "T" : ":"));
      parts.parts.push(new NumberPart(field, 2, 2, SignStyle.NOT_NEGATIVE));
    }
    parts.parts.push(this.fraction());
    parts.parts.push(new OffsetPart("+HH:MM:ss", "Z"));
    state.parsed = inner;
    const end = parts.parse(state, at);
    state.parsed = outer;
    if (end < 0) return end;
    const nanos = inner.take(ChronoField.NANO_OF_SECOND, 0n);
    const hour = int(inner.take(ChronoField.HOUR_OF_DAY, 0n));
    const minute = int(inner.take(ChronoField.MINUTE_OF_HOUR, 0n));
    const second = int(inner.take(ChronoField.SECOND_OF_MINUTE, 0n));
    const isEndOfDay = hour === 24 && minute === 0 && second === 0 && nanos === 0n;
    const isLeapSecond = hour === 23 && minute === 59 && second === 60;
    if (isLeapSecond) outer.hasLeapSecond = true;
    const year = inner.take(ChronoField.YEAR, 0n);
    try {
      const date = LocalDate.of(
        int(year % 400n),
        int(inner.take(ChronoField.MONTH_OF_YEAR, 0n)),
        int(inner.take(ChronoField.DAY_OF_MONTH, 0n)),
      );
      const local = isEndOfDay
        ? date.plusDays(1n).atStartOfDay()
        : date.atTime$fields(hour, minute, isLeapSecond ? 59 : second);
      const seconds =
        local.toEpochSecond(ZoneOffset.ofTotalSeconds(int(inner.take(ChronoField.OFFSET_SECONDS, 0n)))) +
        (year / 400n) * 12622780800n;
      return state.store(
        ChronoField.NANO_OF_SECOND,
        nanos,
        at,
        state.store(ChronoField.INSTANT_SECONDS, seconds, at, end),
      );
    } catch (e) {
      if (!(e instanceof DateTimeException)) throw e;
      return ~at;
    }
  }

  private fraction(): Part {
    return new FractionPart(
      ChronoField.NANO_OF_SECOND,
      Math.max(this.digits, 0),
      this.digits < 0 ? 9 : this.digits,
      ".",
    );
  }
}

import { zeroPadded } from "../../gwtc/format/Digits.ts";
import { JsMap } from "../../gwtc/js/JsMap.ts";
import { unobtainable } from "../../gwtc/time/failures.ts";
import { acceptsOther, readOther } from "../../gwtc/time/other-fields.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalField } from "./temporal/TemporalField.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneRules } from "./zone/ZoneRules.ts";

const offsets: JsMap<string, ZoneOffset> = JsMap.create();

/**
 * A distance from UTC, of up to 18 hours.
 * @final
 */
export class ZoneOffset extends ZoneId {
  static readonly UTC: ZoneOffset = ZoneOffset.ofTotalSeconds(0);
  static readonly MIN: ZoneOffset = ZoneOffset.ofTotalSeconds(-64800);
  static readonly MAX: ZoneOffset = ZoneOffset.ofTotalSeconds(64800);

  private constructor(private readonly seconds: int) {
    super();
  }

  static of(id: string): ZoneOffset {
    if (Objects._dereference(id) === "Z") return ZoneOffset.UTC;
    const text = id.length() === 2 ? `${id.charAt(0)}0${id.charAt(1)}` : id;
    if (!pure<boolean>`[3, 5, 6, 7, 9].includes(${text}.length)`) throw invalid("invalid format", id);
    const step = text.length() === 6 || text.length() === 9 ? 3 : 2;
    const parts: int[] = [0, 0, 0];
    for (let at = 1; at < text.length(); at += step) {
      if (step === 3 && at > 1 && text.charAt(at - 1) !== char(":"))
        throw invalid("colon not found when expected", text);
      if (!pure<boolean>`/^\d\d/.test(${text}.slice(${at}))`) throw invalid("non numeric characters found", text);
      parts[at / step] = pure<int>`+${text}.substr(${at}, 2)`;
    }
    if (!text.startsWith("+") && !text.startsWith("-")) throw invalid("plus/minus not found when expected", text);
    const sign = text.startsWith("-") ? -1 : 1;
    return ZoneOffset.ofHoursMinutesSeconds(sign * parts[0], sign * parts[1], sign * parts[2]);
  }

  static ofHours(hours: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, 0, 0);
  }

  static ofHoursMinutes(hours: int, minutes: int): ZoneOffset {
    return ZoneOffset.ofHoursMinutesSeconds(hours, minutes, 0);
  }

  static ofHoursMinutesSeconds(hours: int, minutes: int, seconds: int): ZoneOffset {
    checkPart("hours", hours, 18);
    if (hours > 0 ? minutes < 0 || seconds < 0 : hours < 0 && (minutes > 0 || seconds > 0)) {
      const sign = hours > 0 ? "positive" : "negative";
      throw new DateTimeException(`Zone offset minutes and seconds must be ${sign} because hours is ${sign}`);
    }
    if (double(minutes) * seconds < 0)
      throw new DateTimeException("Zone offset minutes and seconds must have the same sign");
    checkPart("minutes", minutes, 59);
    checkPart("seconds", seconds, 59);
    return ZoneOffset.ofTotalSeconds(3600 * hours + 60 * minutes + seconds);
  }

  static ofTotalSeconds(seconds: int): ZoneOffset {
    if (seconds < -64800 || seconds > 64800)
      throw new DateTimeException("Zone offset not in valid range: -18:00 to +18:00");
    if (seconds % 900 !== 0) return new ZoneOffset(seconds);
    if (!offsets.has(`${seconds}`)) offsets.set(`${seconds}`, new ZoneOffset(seconds));
    return offsets.get(`${seconds}`)!;
  }

  static from(temporal: TemporalAccessor): ZoneOffset {
    const offset = temporal.query<ZoneOffset>(TemporalQueries.offset());
    if (offset === null) throw unobtainable("ZoneOffset", temporal, null);
    return offset;
  }

  getTotalSeconds(): int {
    return this.seconds;
  }

  getId(): string {
    if (this.seconds === 0) return "Z";
    const size = Math.abs(this.seconds);
    const rest = size % 60 === 0 ? "" : `:${zeroPadded(size % 60, 2)}`;
    return `${this.seconds < 0 ? "-" : "+"}${zeroPadded(size / 3600, 2)}:${zeroPadded((size / 60) % 60, 2)}${rest}`;
  }

  getRules(): ZoneRules {
    return ZoneRules.of(this);
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? field === ChronoField.OFFSET_SECONDS : acceptsOther(field, this);
  }

  getLong(field: TemporalField): long {
    return field === ChronoField.OFFSET_SECONDS ? long(this.seconds) : readOther(field, this);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with$field(ChronoField.OFFSET_SECONDS, long(this.seconds));
  }

  compareTo(other: ZoneOffset): int {
    return other.seconds - this.seconds;
  }

  hashCode(): int {
    return this.seconds;
  }
}
export interface ZoneOffset extends TemporalAccessor, TemporalAdjuster, Comparable<ZoneOffset> {}

function invalid(reason: string, id: string): DateTimeException {
  return new DateTimeException(`Invalid ID for ZoneOffset, ${reason}: ${id}`);
}

function checkPart(name: string, value: int, limit: int): void {
  if (value < -limit || value > limit)
    throw new DateTimeException(
      `Zone offset ${name} not in valid range: value ${value} is not in the range -${limit} to ${limit}`,
    );
}

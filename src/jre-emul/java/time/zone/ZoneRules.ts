import { Serializable } from "../../io/Serializable.ts";
import { Math } from "../../lang/Math.ts";
import { List } from "../../util/List.ts";
import { Objects } from "../../util/Objects.ts";
import { Duration } from "../Duration.ts";
import { Instant } from "../Instant.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";

/** In seconds. No zone changes before 1840, none is planned to change but by a yearly rule after 2100, and none changes twice in five days. */
const FIRST_CHANGE: long = -4102444800n;
const LAST_IRREGULAR: long = 4102444800n;
const STEP: long = 432000n;
const TWO_YEARS: long = 63158400n;
const LAST_SECOND: long = 31556889830000000n;

/** The offsets of a zone over time. */
export class ZoneRules {
  /** @internal */
  constructor(private readonly fixed: ZoneOffset | null) {}

  static of(offset: ZoneOffset): ZoneRules {
    return new ZoneRules(Objects._dereference(offset));
  }

  isFixedOffset(): boolean {
    return this.fixed !== null;
  }

  getOffset(instant: Instant): ZoneOffset {
    return this.fixed !== null ? this.fixed : ZoneOffset.ofTotalSeconds(this._secondsAt(instant.getEpochSecond()));
  }

  getOffset$local(local: LocalDateTime): ZoneOffset {
    const transition = this.near(local);
    if (transition === null) return ZoneOffset.ofTotalSeconds(this._secondsAt(local.toEpochSecond(ZoneOffset.UTC)));
    const isPast = !local.isBefore(transition.getDateTimeBefore()) && !local.isBefore(transition.getDateTimeAfter());
    return isPast ? transition.getOffsetAfter() : transition.getOffsetBefore();
  }

  getValidOffsets(local: LocalDateTime): List<ZoneOffset> {
    const transition = this.getTransition(local);
    if (transition === null) return List.of<ZoneOffset>(this.getOffset$local(local));
    return transition.isGap()
      ? List.of<ZoneOffset>()
      : List.of<ZoneOffset>(transition.getOffsetBefore(), transition.getOffsetAfter());
  }

  isValidOffset(local: LocalDateTime, offset: ZoneOffset | null): boolean {
    return offset !== null && this.getValidOffsets(local).contains(offset);
  }

  getTransition(local: LocalDateTime): ZoneOffsetTransition | null {
    const transition = this.near(local);
    return transition !== null &&
      local.isBefore(transition.getDateTimeBefore()) !== local.isBefore(transition.getDateTimeAfter())
      ? transition
      : null;
  }

  equals(other: unknown): boolean {
    return other instanceof ZoneRules && Objects.equals$of(this.fixed, (other as ZoneRules).fixed);
  }

  hashCode(): int {
    return Objects.hashCode$of(this.fixed);
  }

  toString(): string {
    return `ZoneRules[currentStandardOffset=${this.fixed}]`;
  }

  _secondsAt(second: long): int {
    return this.fixed!.getTotalSeconds();
  }

  /** The change of offset within a day of a clock's reading. */
  private near(local: LocalDateTime): ZoneOffsetTransition | null {
    const second = local.toEpochSecond(ZoneOffset.UTC);
    return this.between(second - 86400n, second + 86400n);
  }

  /** The change after one second and up to another, found by bisection. */
  private between(from: long, to: long): ZoneOffsetTransition | null {
    let low = from;
    let high = to;
    const before = this._secondsAt(low);
    const after = this._secondsAt(high);
    if (before === after) return null;
    while (high - low > 1n) {
      const middle = low + (high - low) / 2n;
      if (this._secondsAt(middle) === before) low = middle;
      else high = middle;
    }
    return new ZoneOffsetTransition(
      Instant.ofEpochSecond(high),
      ZoneOffset.ofTotalSeconds(before),
      ZoneOffset.ofTotalSeconds(after),
    );
  }

  getDaylightSavings(instant: Instant): Duration {
    return Duration.ofSeconds(long(this._savingsAt(instant)));
  }

  isDaylightSavings(instant: Instant): boolean {
    return this._savingsAt(instant) !== 0;
  }

  getStandardOffset(instant: Instant): ZoneOffset {
    return ZoneOffset.ofTotalSeconds(this.getOffset(instant).getTotalSeconds() - this._savingsAt(instant));
  }

  nextTransition(instant: Instant): ZoneOffsetTransition | null {
    if (this.fixed !== null) return null;
    const start = Math.max$long(instant.getEpochSecond(), FIRST_CHANGE);
    const end = Math.min$long(Math.max$long(start, LAST_IRREGULAR) + TWO_YEARS, LAST_SECOND);
    for (let at = start; at < end; at += STEP) {
      const found = this.between(at, at + STEP);
      if (found !== null) return found;
    }
    return null;
  }

  previousTransition(instant: Instant): ZoneOffsetTransition | null {
    if (this.fixed !== null) return null;
    const start = Math.min$long(instant.getEpochSecond() - (instant.getNano() === 0 ? 1n : 0n), LAST_SECOND);
    for (
      let at = start;
      at > FIRST_CHANGE;
      at = at < start - TWO_YEARS ? Math.min$long(at - STEP, LAST_IRREGULAR) : at - STEP
    ) {
      const found = this.between(at - STEP, at);
      if (found !== null) return found;
    }
    return null;
  }

  _savingsAt(instant: Instant): int {
    return 0;
  }
}
export interface ZoneRules extends Serializable {}

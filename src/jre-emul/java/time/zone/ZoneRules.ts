import { Serializable } from "../../io/Serializable.ts";
import { List } from "../../util/List.ts";
import { Objects } from "../../util/Objects.ts";
import { Instant } from "../Instant.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import { ZoneOffsetTransition } from "./ZoneOffsetTransition.ts";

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

  /** The change of offset within a day of a clock's reading, found by bisection. */
  private near(local: LocalDateTime): ZoneOffsetTransition | null {
    let low = local.toEpochSecond(ZoneOffset.UTC) - 86400n;
    let high = low + 172800n;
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
}
export interface ZoneRules extends Serializable {}

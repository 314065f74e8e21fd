import { Serializable } from "../../io/Serializable.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../../util/Objects.ts";
import { Duration } from "../Duration.ts";
import { Instant } from "../Instant.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { ZoneOffset } from "../ZoneOffset.ts";

/**
 * A change of a zone's offset.
 * @final
 */
export class ZoneOffsetTransition {
  /** @internal */
  constructor(
    private readonly instant: Instant,
    private readonly before: ZoneOffset,
    private readonly after: ZoneOffset,
  ) {}

  static of(local: LocalDateTime, before: ZoneOffset, after: ZoneOffset): ZoneOffsetTransition {
    if (before.equals(Objects._dereference(after))) throw new IllegalArgumentException("Offsets must not be equal");
    if (local.getNano() !== 0) throw new IllegalArgumentException("Nano-of-second must be zero");
    return new ZoneOffsetTransition(local.toInstant(before), before, after);
  }

  getInstant(): Instant {
    return this.instant;
  }

  toEpochSecond(): long {
    return this.instant.getEpochSecond();
  }

  getDateTimeBefore(): LocalDateTime {
    return LocalDateTime.ofEpochSecond(this.toEpochSecond(), 0, this.before);
  }

  getDateTimeAfter(): LocalDateTime {
    return LocalDateTime.ofEpochSecond(this.toEpochSecond(), 0, this.after);
  }

  getOffsetBefore(): ZoneOffset {
    return this.before;
  }

  getOffsetAfter(): ZoneOffset {
    return this.after;
  }

  getDuration(): Duration {
    return Duration.ofSeconds(long(this.after.getTotalSeconds() - this.before.getTotalSeconds()));
  }

  isGap(): boolean {
    return this.after.getTotalSeconds() > this.before.getTotalSeconds();
  }

  isOverlap(): boolean {
    return !this.isGap();
  }

  isValidOffset(offset: ZoneOffset | null): boolean {
    return this.isOverlap() && (this.before.equals(offset) || this.after.equals(offset));
  }

  compareTo(other: ZoneOffsetTransition): int {
    return this.instant.compareTo(other.instant);
  }

  equals(other: unknown): boolean {
    return other instanceof ZoneOffsetTransition && `${other}` === this.toString();
  }

  hashCode(): int {
    return this.toString().hashCode();
  }

  toString(): string {
    return `Transition[${this.isGap() ? "Gap" : "Overlap"} at ${this.getDateTimeBefore()}${this.before} to ${this.after}]`;
  }
}
export interface ZoneOffsetTransition extends Comparable<ZoneOffsetTransition>, Serializable {}

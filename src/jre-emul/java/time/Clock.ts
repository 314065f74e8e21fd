import { NANOS_PER_SECOND } from "../../gwtc/time/arithmetic.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";
import { Duration } from "./Duration.ts";
import { Instant } from "./Instant.ts";
import { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

/** A source of the current instant, with a zone. The system's has milliseconds. */
export abstract class Clock {
  protected constructor() {}

  static systemUTC(): Clock {
    return Clock.system(ZoneOffset.UTC);
  }

  static systemDefaultZone(): Clock {
    return Clock.system(ZoneId.systemDefault());
  }

  static system(zone: ZoneId): Clock {
    return new PlainClock(null, Objects._dereference(zone));
  }

  static fixed(instant: Instant, zone: ZoneId): Clock {
    return new PlainClock(Objects._dereference(instant), Objects._dereference(zone));
  }

  static offset(base: Clock, offset: Duration): Clock {
    return offset.isZero() ? Objects.requireNonNull(base) : new DerivedClock(Objects._dereference(base), offset, false);
  }

  static tickMillis(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMillis(1n));
  }

  static tickSeconds(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofSeconds(1n));
  }

  static tickMinutes(zone: ZoneId): Clock {
    return Clock.tick(Clock.system(zone), Duration.ofMinutes(1n));
  }

  static tick(base: Clock, tick: Duration): Clock {
    if (tick.isNegative()) throw new IllegalArgumentException("Tick duration must not be negative");
    const nanos = tick.toNanos();
    if (nanos % 1000000n !== 0n && NANOS_PER_SECOND % nanos !== 0n)
      throw new IllegalArgumentException("Invalid tick duration");
    return nanos <= 1n ? Objects._dereference(base) : new DerivedClock(Objects._dereference(base), tick, true);
  }

  abstract getZone(): ZoneId;
  abstract withZone(zone: ZoneId): Clock;
  abstract instant(): Instant;

  millis(): long {
    return this.instant().toEpochMilli();
  }
}

class PlainClock extends Clock {
  constructor(
    private readonly stopped: Instant | null,
    private readonly zone: ZoneId,
  ) {
    super();
  }

  getZone(): ZoneId {
    return this.zone;
  }

  withZone(zone: ZoneId): Clock {
    return new PlainClock(this.stopped, Objects.requireNonNull(zone));
  }

  instant(): Instant {
    return this.stopped !== null ? this.stopped : Instant.now();
  }

  equals(other: unknown): boolean {
    return (
      other instanceof PlainClock &&
      Objects.equals$of((other as PlainClock).stopped, this.stopped) &&
      (other as PlainClock).zone.equals(this.zone)
    );
  }

  hashCode(): int {
    return Objects.hashCode$of(this.stopped) ^ this.zone.hashCode();
  }

  toString(): string {
    return this.stopped === null ? `SystemClock[${this.zone}]` : `FixedClock[${this.stopped},${this.zone}]`;
  }
}

class DerivedClock extends Clock {
  constructor(
    private readonly base: Clock,
    private readonly length: Duration,
    private readonly ticks: boolean,
  ) {
    super();
  }

  getZone(): ZoneId {
    return this.base.getZone();
  }

  withZone(zone: ZoneId): Clock {
    return new DerivedClock(this.base.withZone(zone), this.length, this.ticks);
  }

  instant(): Instant {
    const now = this.base.instant();
    if (!this.ticks) return now.plus(this.length);
    if (this.length.getNano() % 1000000 !== 0) return now.minusNanos(long(now.getNano() % this.length.getNano()));
    return Instant.ofEpochMilli(now.toEpochMilli() - Math.floorMod$long(now.toEpochMilli(), this.length.toMillis()));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof DerivedClock)) return false;
    const clock = other as DerivedClock;
    return clock.ticks === this.ticks && clock.base.equals(this.base) && clock.length.equals(this.length);
  }

  hashCode(): int {
    return this.base.hashCode() ^ this.length.hashCode();
  }

  toString(): string {
    return `${this.ticks ? "Tick" : "Offset"}Clock[${this.base},${this.length}]`;
  }
}

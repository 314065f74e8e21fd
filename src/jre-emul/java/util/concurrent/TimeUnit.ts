import { ArithmeticException } from "../../lang/ArithmeticException.ts";
import { Enum } from "../../lang/Enum.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Long } from "../../lang/Long.ts";
import { Thread } from "../../lang/Thread.ts";
import { Duration } from "../../time/Duration.ts";
import { ChronoUnit } from "../../time/temporal/ChronoUnit.ts";
import { Objects } from "../Objects.ts";

/**
 * A unit of time. A conversion that overflows gives the nearest `long`.
 * @enum
 */
export class TimeUnit extends Enum<TimeUnit> {
  static readonly NANOSECONDS = new TimeUnit(1n);
  static readonly MICROSECONDS = new TimeUnit(1000n);
  static readonly MILLISECONDS = new TimeUnit(1000000n);
  static readonly SECONDS = new TimeUnit(1000000000n);
  static readonly MINUTES = new TimeUnit(60000000000n);
  static readonly HOURS = new TimeUnit(3600000000000n);
  static readonly DAYS = new TimeUnit(86400000000000n);
  declare static values: () => TimeUnit[];

  private constructor(private readonly nanos: long) {
    super();
  }

  static of(unit: ChronoUnit): TimeUnit {
    for (const candidate of TimeUnit.values()) if (candidate.nanos === unit._nanos) return candidate;
    throw new IllegalArgumentException(`No TimeUnit equivalent for ${unit}`);
  }

  convert(amount: long, unit: TimeUnit): long {
    if (unit.nanos <= this.nanos) return amount / (this.nanos / unit.nanos);
    const factor = unit.nanos / this.nanos;
    if (amount > Long.MAX_VALUE / factor) return Long.MAX_VALUE;
    return amount < Long.MIN_VALUE / factor ? Long.MIN_VALUE : amount * factor;
  }

  convert$duration(duration: Duration): long {
    try {
      return duration._in(this.nanos);
    } catch (e) {
      if (!(e instanceof ArithmeticException)) throw e;
      return duration.isNegative() ? Long.MIN_VALUE : Long.MAX_VALUE;
    }
  }

  toNanos(amount: long): long {
    return TimeUnit.NANOSECONDS.convert(amount, this);
  }

  toMicros(amount: long): long {
    return TimeUnit.MICROSECONDS.convert(amount, this);
  }

  toMillis(amount: long): long {
    return TimeUnit.MILLISECONDS.convert(amount, this);
  }

  toSeconds(amount: long): long {
    return TimeUnit.SECONDS.convert(amount, this);
  }

  toMinutes(amount: long): long {
    return TimeUnit.MINUTES.convert(amount, this);
  }

  toHours(amount: long): long {
    return TimeUnit.HOURS.convert(amount, this);
  }

  toDays(amount: long): long {
    return TimeUnit.DAYS.convert(amount, this);
  }

  toChronoUnit(): ChronoUnit {
    return (
      [
        ChronoUnit.NANOS,
        ChronoUnit.MICROS,
        ChronoUnit.MILLIS,
        ChronoUnit.SECONDS,
        ChronoUnit.MINUTES,
        ChronoUnit.HOURS,
        ChronoUnit.DAYS,
      ] as ChronoUnit[]
    )[this.ordinal()];
  }

  /** @throws InterruptedException */
  sleep(amount: long): void {
    if (amount > 0n) Thread.sleep(this.toMillis(amount), this.extraNanos(amount));
  }

  /** @throws InterruptedException */
  timedWait(monitor: Object, amount: long): void {
    if (amount > 0n) Thread._await(Objects._dereference(monitor), this.toMillis(amount), this.extraNanos(amount));
  }

  /** @throws InterruptedException */
  timedJoin(thread: Thread, amount: long): void {
    if (amount > 0n) thread.join(this.toMillis(amount), this.extraNanos(amount));
  }

  private extraNanos(amount: long): int {
    return int(this.toNanos(amount) % 1000000n);
  }
}

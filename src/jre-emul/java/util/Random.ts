import { doubleStreamOf } from "../../gwtc/stream/DoublePipeline.ts";
import { intStreamOf } from "../../gwtc/stream/IntPipeline.ts";
import { longStreamOf } from "../../gwtc/stream/LongPipeline.ts";
import { counted } from "../../gwtc/stream/sources.ts";
import { Serializable } from "../io/Serializable.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { DoubleStream } from "./stream/DoubleStream.ts";
import { IntStream } from "./stream/IntStream.ts";
import { LongStream } from "./stream/LongStream.ts";

/** The 48-bit linear congruential generator that the JDK specifies, in two halves that a `double` multiplies exactly. */
export class Random {
  private high: int = 0;
  private low: int = 0;
  private spareGaussian: double = 0;
  private hasSpareGaussian: boolean = false;

  constructor(seed: long = long(Math.random() * 281474976710656.0)) {
    this.setSeed(seed);
  }

  setSeed(seed: long): void {
    this.high = (int(seed >> 24n) ^ 0x5de) & 0xffffff;
    this.low = (int(seed) ^ 0xece66d) & 0xffffff;
    this.hasSpareGaussian = false;
  }

  protected next(bits: int): int {
    const low = double(this.low) * 0xece66d + 0xb;
    this.high = (this.high * 0xece66d + this.low * 0x5de + int(low / 0x1000000)) & 0xffffff;
    this.low = (this.low * 0xece66d + 0xb) & 0xffffff;
    return ((this.high << 8) | (this.low >> 16)) >>> (32 - bits);
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextInt(): int {
    return this.next(32);
  }

  nextLong(): long {
    return (long(this.next(32)) << 32n) + long(this.next(32));
  }

  nextFloat(): float {
    return this.next(24) / float(0x1000000);
  }

  nextDouble(): double {
    return (this.next(26) * 134217728.0 + this.next(27)) / 9007199254740992.0;
  }

  nextBytes(bytes: byte[]): void {
    let word = 0;
    for (let i = 0; i < bytes.length; i++) {
      word = i % 4 === 0 ? this.nextInt() : word >> 8;
      bytes[i] = byte(word);
    }
  }

  nextInt$below(bound: int): int {
    checkBound(bound > 0, "bound must be positive");
    if (Integer.lowestOneBit(bound) === bound) return this.next(31) >> (31 - Integer.numberOfTrailingZeros(bound));
    // A draw from the last, incomplete multiple of the bound would favour the small results.
    let draw = this.next(31);
    while (draw - (draw % bound) > Integer.MAX_VALUE - bound + 1) draw = this.next(31);
    return draw % bound;
  }

  nextInt$between(origin: int, bound: int): int {
    checkBound(origin < bound, "bound must be greater than origin");
    const span = bound - origin;
    for (;;) {
      const draw = this.nextInt();
      if ((span & (span - 1)) === 0) return origin + (draw & (span - 1));
      if (span < 0 && draw >= origin && draw < bound) return draw;
      if (span > 0 && (draw >>> 1) - ((draw >>> 1) % span) <= Integer.MAX_VALUE - span + 1)
        return origin + ((draw >>> 1) % span);
    }
  }

  nextLong$below(bound: long): long {
    checkBound(bound > 0, "bound must be positive");
    return this.nextLong$between(0n, bound);
  }

  nextLong$between(origin: long, bound: long): long {
    checkBound(origin < bound, "bound must be greater than origin");
    const span = bound - origin;
    for (;;) {
      const draw = this.nextLong();
      if ((span & (span - 1n)) === 0n) return origin + (draw & (span - 1n));
      if (span < 0 && draw >= origin && draw < bound) return draw;
      if (span > 0 && ushr(draw, 1) - (ushr(draw, 1) % span) <= Long.MAX_VALUE - span + 1n)
        return origin + (ushr(draw, 1) % span);
    }
  }

  nextFloat$below(bound: float): float {
    checkBound(bound > 0 && Float.isFinite(bound), "bound must be finite and positive");
    return this.nextFloat$between(0, bound);
  }

  nextFloat$between(origin: float, bound: float): float {
    checkBound(origin < bound && Float.isFinite(origin) && Float.isFinite(bound), "bound must be greater than origin");
    const scale: float = Float.isFinite(bound - origin) ? 1 : 2;
    return Math.min(
      (this.nextFloat() * (bound / scale - origin / scale) + origin / scale) * scale,
      Math.nextDown$float(bound),
    );
  }

  nextDouble$below(bound: double): double {
    checkBound(bound > 0 && Double.isFinite(bound), "bound must be finite and positive");
    return this.nextDouble$between(0, bound);
  }

  nextDouble$between(origin: double, bound: double): double {
    checkBound(
      origin < bound && Double.isFinite(origin) && Double.isFinite(bound),
      "bound must be greater than origin",
    );
    const scale = Double.isFinite(bound - origin) ? 1 : 2;
    return Math.min(
      (this.nextDouble() * (bound / scale - origin / scale) + origin / scale) * scale,
      Math.nextDown(bound),
    );
  }

  /** The polar method, which yields two values at a time. */
  nextGaussian(): double {
    this.hasSpareGaussian = !this.hasSpareGaussian;
    if (!this.hasSpareGaussian) return this.spareGaussian;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  ints(count: long = Long.MAX_VALUE): IntStream {
    checkBound(count >= 0, "size must be non-negative");
    return intStreamOf(
      counted<Double>(
        double(count),
        lambda((i) => Double.valueOf(this.nextInt())),
      ),
    );
  }

  ints$between(origin: int, bound: int): IntStream {
    return this.ints$countBetween(Long.MAX_VALUE, origin, bound);
  }

  ints$countBetween(count: long, origin: int, bound: int): IntStream {
    checkBound(count >= 0, "size must be non-negative");
    checkBound(origin < bound, "bound must be greater than origin");
    return intStreamOf(
      counted<Double>(
        double(count),
        lambda((i) => Double.valueOf(this.nextInt$between(origin, bound))),
      ),
    );
  }

  longs(count: long = Long.MAX_VALUE): LongStream {
    checkBound(count >= 0, "size must be non-negative");
    return longStreamOf(
      counted<Long>(
        double(count),
        lambda((i) => Long.valueOf(this.nextLong())),
      ),
    );
  }

  longs$between(origin: long, bound: long): LongStream {
    return this.longs$countBetween(Long.MAX_VALUE, origin, bound);
  }

  longs$countBetween(count: long, origin: long, bound: long): LongStream {
    checkBound(count >= 0, "size must be non-negative");
    checkBound(origin < bound, "bound must be greater than origin");
    return longStreamOf(
      counted<Long>(
        double(count),
        lambda((i) => Long.valueOf(this.nextLong$between(origin, bound))),
      ),
    );
  }

  doubles(count: long = Long.MAX_VALUE): DoubleStream {
    checkBound(count >= 0, "size must be non-negative");
    return doubleStreamOf(
      counted<Double>(
        double(count),
        lambda((i) => Double.valueOf(this.nextDouble())),
      ),
    );
  }

  doubles$between(origin: double, bound: double): DoubleStream {
    return this.doubles$countBetween(Long.MAX_VALUE, origin, bound);
  }

  doubles$countBetween(count: long, origin: double, bound: double): DoubleStream {
    checkBound(count >= 0, "size must be non-negative");
    checkBound(origin < bound, "bound must be greater than origin");
    return doubleStreamOf(
      counted<Double>(
        double(count),
        lambda((i) => Double.valueOf(this.nextDouble$between(origin, bound))),
      ),
    );
  }
}

export interface Random extends Serializable {}

function checkBound(isValid: boolean, message: string): void {
  if (!isValid) throw new IllegalArgumentException(message);
}

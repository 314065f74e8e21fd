import { doubleStreamOf } from "../../../gwtc/stream/DoublePipeline.ts";
import { intStreamOf } from "../../../gwtc/stream/IntPipeline.ts";
import { longStreamOf } from "../../../gwtc/stream/LongPipeline.ts";
import { counted } from "../../../gwtc/stream/sources.ts";
import { Double } from "../../lang/Double.ts";
import { Float } from "../../lang/Float.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";
import { SplittableRandom } from "../SplittableRandom.ts";
import { DoubleStream } from "../stream/DoubleStream.ts";
import { IntStream } from "../stream/IntStream.ts";
import { LongStream } from "../stream/LongStream.ts";

/**
 * Random values of every kind, made from random longs.
 * @interface
 */
export abstract class RandomGenerator {
  abstract nextLong(): long;

  /** No program can tell its algorithm, since it takes no seed. */
  static getDefault(): RandomGenerator {
    return new SplittableRandom();
  }

  isDeprecated(): boolean {
    return false;
  }

  nextBoolean(): boolean {
    return this.nextInt() < 0;
  }

  nextInt(): int {
    return int(this.nextLong() >> 32n);
  }

  nextFloat(): float {
    return (this.nextInt() >>> 8) / float(0x1000000);
  }

  nextDouble(): double {
    return double(ushr(this.nextLong(), 11)) / 9007199254740992.0;
  }

  nextBytes(bytes: byte[]): void {
    let word = 0n;
    for (let i = 0; i < bytes.length; i++) {
      word = i % 8 === 0 ? this.nextLong() : word >> 8n;
      bytes[i] = byte(word);
    }
  }

  nextInt$below(bound: int): int {
    checkBound(bound > 0, "bound must be positive");
    return intBetween(this, 0, bound);
  }

  nextInt$between(origin: int, bound: int): int {
    checkBound(origin < bound, "bound must be greater than origin");
    return intBetween(this, origin, bound);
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

  nextGaussian(): double {
    return standardGaussian(this);
  }

  nextGaussian$scaled(mean: double, deviation: double): double {
    checkBound(!(deviation < 0), "standard deviation must be non-negative");
    return mean + deviation * standardGaussian(this);
  }

  nextExponential(): double {
    return -Math.log1p(-this.nextDouble());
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

  /** The step is the widest gap between the doubles of the interval, and every value is a multiple of it. */
  equiDoubles(left: double, right: double, hasLeft: boolean, hasRight: boolean): DoubleStream {
    const low = hasLeft ? left : Math.nextUp(left);
    const high = hasRight ? right : Math.nextDown(right);
    checkBound(
      Double.isFinite(left) && Double.isFinite(right) && low <= high,
      "the boundaries must be finite and the interval must not be empty",
    );
    const size = Math.max(Math.abs(left), Math.abs(right));
    const step = size === 0 ? Double.MIN_VALUE : size - Math.nextDown(size);
    const first = long(Math.ceil(low / step)) + (low > 0 && low / step === 0 ? 1n : 0n);
    const last = long(Math.floor(high / step)) - (high < 0 && high / step === 0 ? 1n : 0n);
    return DoubleStream.generate(lambda(() => double(first + this.nextLong$below(last - first + 1n)) * step));
  }
}

function checkBound(isValid: boolean, message: string): void {
  if (!isValid) throw new IllegalArgumentException(message);
}

function intBetween(source: RandomGenerator, origin: int, bound: int): int {
  const span = bound - origin;
  for (;;) {
    const draw = source.nextInt();
    if ((span & (span - 1)) === 0) return origin + (draw & (span - 1));
    if (span < 0 && draw >= origin && draw < bound) return draw;
    if (span > 0 && (draw >>> 1) - ((draw >>> 1) % span) <= Integer.MAX_VALUE - span + 1)
      return origin + ((draw >>> 1) % span);
  }
}

/** The Box-Muller transform. */
function standardGaussian(source: RandomGenerator): double {
  return Math.sqrt(-2 * Math.log1p(-source.nextDouble())) * Math.cos(Math.TAU * source.nextDouble());
}

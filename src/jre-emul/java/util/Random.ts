import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { StrictMath } from "../lang/StrictMath.ts";
import { RandomGenerator } from "./random/RandomGenerator.ts";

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
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if (Integer.lowestOneBit(bound) === bound) return this.next(31) >> (31 - Integer.numberOfTrailingZeros(bound));
    // A draw from the last, incomplete multiple of the bound would favour the small results.
    let draw = this.next(31);
    while (draw - (draw % bound) > Integer.MAX_VALUE - bound + 1) draw = this.next(31);
    return draw % bound;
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
      const scale = Math.sqrt((-2 * StrictMath.log(square)) / square);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }
}

export interface Random extends RandomGenerator, Serializable {}

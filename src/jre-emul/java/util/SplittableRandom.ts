import { Long } from "../lang/Long.ts";
import { Random } from "./Random.ts";
import { RandomGenerator } from "./random/RandomGenerator.ts";

const GOLDEN: long = -0x61c8864680b583ebn;

/**
 * SplitMix, from "Fast Splittable Pseudorandom Number Generators" by Steele, Lea and Flood.
 * @final
 */
export class SplittableRandom {
  private gamma: long = GOLDEN;

  constructor(private seed: long = new Random().nextLong()) {}

  nextLong(): long {
    return mixed(this.advance());
  }

  nextInt(): int {
    return int(stirred(stirred(this.advance(), 33, 0x62a9d9ed799705f5n), 28, -0x34db2f5a3773ca4dn) >> 32n);
  }

  split(): SplittableRandom {
    const child = new SplittableRandom(this.nextLong());
    const odd =
      stirred(stirred(stirred(this.advance(), 33, -0xae502812aa7333n), 33, -0x3b314601e57a13adn), 33, 1n) | 1n;
    // A step whose bits change too seldom gives poor values.
    child.gamma = Long.bitCount(odd ^ ushr(odd, 1)) < 24 ? odd ^ -0x5555555555555556n : odd;
    return child;
  }

  private advance(): long {
    this.seed += this.gamma;
    return this.seed;
  }
}
export interface SplittableRandom extends RandomGenerator {}

function stirred(bits: long, shift: int, factor: long): long {
  return (bits ^ ushr(bits, shift)) * factor;
}

function mixed(bits: long): long {
  return stirred(stirred(stirred(bits, 30, -0x40a7b892e31b1a47n), 27, -0x6b2fb644ecceee15n), 31, 1n);
}

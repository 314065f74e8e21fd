/** FIPS 180-4, sections 6.2 to 6.7. The constants are worked out from their definitions. */

import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { System } from "../../java/lang/System.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { encodeUtf8 } from "../lang/text.ts";
import { BlockDigest } from "./BlockDigest.ts";

const CUBE_ROOTS: long[] = rootsOfPrimes(80, 3);
const SHORT_CUBE_ROOTS: int[] = halves(CUBE_ROOTS, 0, 64, true, false);
const SQUARE_ROOTS: long[] = rootsOfPrimes(16, 2);

/** The first 64 bits of the fraction of each root. */
function rootsOfPrimes(count: int, degree: int): long[] {
  const roots = newArray<long>(count);
  let found = 0;
  for (let candidate = 2; found < count; candidate++) {
    let divisor = 2;
    while (candidate % divisor !== 0) divisor++;
    if (divisor < candidate) continue;
    const scaled = JsBigInt.ofNumber(candidate).shiftLeft(64 * degree);
    let root = JsBigInt.ofNumber(0);
    for (let bit = 67; bit >= 0; bit--) {
      const larger = root.or(JsBigInt.ofNumber(1).shiftLeft(bit));
      if (larger.pow(degree).compare(scaled) <= 0) root = larger;
    }
    roots[found++] = root.toLong();
  }
  return roots;
}

function halves(words: long[], from: int, count: int, hasHigh: boolean, hasLow: boolean): int[] {
  const result = newArray<int>(hasHigh && hasLow ? 2 * count : count);
  let at = 0;
  for (let i = from; i < from + count; i++) {
    if (hasHigh) result[at++] = int(words[i] >> 32n);
    if (hasLow) result[at++] = int(words[i]);
  }
  return result;
}

export class Sha256 extends BlockDigest {
  private readonly words: int[] = newArray<int>(64);

  constructor(algorithm: string, bits: int) {
    super(algorithm, bits / 8, halves(SQUARE_ROOTS, bits === 256 ? 0 : 8, 8, bits === 256, bits !== 256), false);
  }

  _fold(state: int[], block: int[]): void {
    const w = this.words;
    const v = state.clone();
    for (let t = 0; t < 64; t++) {
      w[t] =
        t < 16
          ? block[t]
          : w[t - 16] +
            w[t - 7] +
            (twist(w[t - 15], 7, 18) ^ (w[t - 15] >>> 3)) +
            (twist(w[t - 2], 17, 19) ^ (w[t - 2] >>> 10));
      // The eight variables move down by one place in each round.
      const a = v[-t & 7];
      const b = v[(1 - t) & 7];
      const c = v[(2 - t) & 7];
      const e = v[(4 - t) & 7];
      const choice = (e & v[(5 - t) & 7]) ^ (~e & v[(6 - t) & 7]);
      const sum = v[(7 - t) & 7] + (twist(e, 6, 11) ^ Integer.rotateRight(e, 25)) + choice + SHORT_CUBE_ROOTS[t] + w[t];
      v[(3 - t) & 7] += sum;
      v[(7 - t) & 7] = sum + (twist(a, 2, 13) ^ Integer.rotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
    }
    for (let i = 0; i < 8; i++) state[i] += v[i];
  }
}

function twist(word: int, first: int, second: int): int {
  return Integer.rotateRight(word, first) ^ Integer.rotateRight(word, second);
}

export class Sha512 extends BlockDigest {
  private readonly words: long[] = newArray<long>(80);

  constructor(algorithm: string, bits: int, initial: int[] = wideStart(bits)) {
    super(algorithm, bits / 8, initial, false);
  }

  _fold(state: int[], block: int[]): void {
    const w = this.words;
    const v = newArray<long>(8);
    for (let i = 0; i < 8; i++) v[i] = wideAt(state, i);
    for (let t = 0; t < 80; t++) {
      w[t] =
        t < 16
          ? wideAt(block, t)
          : w[t - 16] +
            w[t - 7] +
            (wideTwist(w[t - 15], 1, 8) ^ ushr(w[t - 15], 7)) +
            (wideTwist(w[t - 2], 19, 61) ^ ushr(w[t - 2], 6));
      const a = v[-t & 7];
      const b = v[(1 - t) & 7];
      const c = v[(2 - t) & 7];
      const e = v[(4 - t) & 7];
      const choice = (e & v[(5 - t) & 7]) ^ (~e & v[(6 - t) & 7]);
      const sum = v[(7 - t) & 7] + (wideTwist(e, 14, 18) ^ Long.rotateRight(e, 41)) + choice + CUBE_ROOTS[t] + w[t];
      v[(3 - t) & 7] += sum;
      v[(7 - t) & 7] = sum + (wideTwist(a, 28, 34) ^ Long.rotateRight(a, 39)) + ((a & b) ^ (a & c) ^ (b & c));
    }
    for (let i = 0; i < 8; i++) v[i] += wideAt(state, i);
    System.arraycopy(halves(v, 0, 8, true, true), 0, state, 0, 16);
  }
}

function wideTwist(word: long, first: int, second: int): long {
  return Long.rotateRight(word, first) ^ Long.rotateRight(word, second);
}

function wideAt(words: int[], index: int): long {
  return (long(words[2 * index]) << 32n) | (long(words[2 * index + 1]) & 0xffffffffn);
}

/** That of a truncated hash is itself a hash, of its name (section 5.3.6). */
function wideStart(bits: int): int[] {
  const start = halves(SQUARE_ROOTS, bits === 384 ? 8 : 0, 8, true, true);
  if (bits > 256) return start;
  for (let i = 0; i < 16; i++) start[i] ^= 0xa5a5a5a5;
  const hash = new Sha512("", 512, start).digest$last(encodeUtf8(`SHA-512/${bits}`));
  for (let i = 0; i < 64; i++) start[i >> 2] = (start[i >> 2] << 8) | (hash[i] & 0xff);
  return start;
}

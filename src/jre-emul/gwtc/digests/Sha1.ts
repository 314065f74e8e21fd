import { Integer } from "../../java/lang/Integer.ts";
import { BlockDigest } from "./BlockDigest.ts";

/** FIPS 180-4, section 6.1. */
export class Sha1 extends BlockDigest {
  private readonly words: int[] = newArray<int>(80);

  constructor(algorithm: string) {
    super(algorithm, 20, [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476, 0xc3d2e1f0] as int[], false);
  }

  _fold(state: int[], block: int[]): void {
    const w = this.words;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    let e = state[4];
    for (let t = 0; t < 80; t++) {
      w[t] = t < 16 ? block[t] : Integer.rotateLeft(w[t - 3] ^ w[t - 8] ^ w[t - 14] ^ w[t - 16], 1);
      const mixed = t < 20 ? (b & c) ^ (~b & d) : t >= 40 && t < 60 ? (b & c) ^ (b & d) ^ (c & d) : b ^ c ^ d;
      const constant = t < 20 ? 0x5a827999 : t < 40 ? 0x6ed9eba1 : t < 60 ? 0x8f1bbcdc : 0xca62c1d6;
      const next = Integer.rotateLeft(a, 5) + mixed + e + constant + w[t];
      e = d;
      d = c;
      c = Integer.rotateLeft(b, 30);
      b = a;
      a = next;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
  }
}

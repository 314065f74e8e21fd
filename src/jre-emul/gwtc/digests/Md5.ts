import { Integer } from "../../java/lang/Integer.ts";
import { BlockDigest } from "./BlockDigest.ts";

const SINES: int[] = sines();
const ROTATIONS: int[] = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

/** RFC 1321. */
export class Md5 extends BlockDigest {
  constructor(algorithm: string) {
    super(algorithm, 16, [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476] as int[], true);
  }

  _fold(state: int[], block: int[]): void {
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let i = 0; i < 64; i++) {
      const round = i >> 4;
      const mixed =
        round === 0 ? (b & c) | (~b & d) : round === 1 ? (b & d) | (c & ~d) : round === 2 ? b ^ c ^ d : c ^ (b | ~d);
      const word = round === 0 ? i : round === 1 ? 5 * i + 1 : round === 2 ? 3 * i + 5 : 7 * i;
      const next = b + Integer.rotateLeft(a + mixed + SINES[i] + block[word & 15], ROTATIONS[4 * round + (i & 3)]);
      a = d;
      d = c;
      c = b;
      b = next;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
  }
}

function sines(): int[] {
  const table = newArray<int>(64);
  for (let i = 0; i < 64; i++) table[i] = pure<int>`Math.abs(Math.sin(${i + 1})) * 2 ** 32 | 0`;
  return table;
}

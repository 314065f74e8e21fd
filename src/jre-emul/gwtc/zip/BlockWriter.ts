import { Math } from "../../java/lang/Math.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import {
  canonicalCodes,
  distanceBase,
  distanceExtraBits,
  distanceSymbol,
  END_OF_BLOCK,
  FIXED_DISTANCES,
  FIXED_LITERALS,
  LENGTHS_ORDER,
  lengthBase,
  lengthExtraBits,
  lengthSymbol,
  repeatExtraBits,
} from "./deflate-codes.ts";
import { HuffmanCode } from "./HuffmanCode.ts";

const MOST_TOKENS: int = 16383;
export const MOST_STORED: int = 65535;

/** Gathers literals and matches, and writes them as the shortest of RFC 1951's three kinds of block. */
export class BlockWriter {
  private output: byte[] = newArray<byte>(1024);
  private taken: int = 0;
  private produced: int = 0;
  private bits: int = 0;
  private bitCount: int = 0;
  /** A literal, or a length with its distance above the ninth bit. */
  private readonly tokens: int[] = newArray<int>(MOST_TOKENS + 1);
  private tokenCount: int = 0;
  /** How many bytes the tokens stand for. */
  covered: int = 0;

  isFull(): boolean {
    return this.tokenCount >= MOST_TOKENS;
  }

  hasOutput(): boolean {
    return this.taken < this.produced;
  }

  addLiteral(value: byte): void {
    this.tokens[this.tokenCount++] = value & 0xff;
    this.covered++;
  }

  addMatch(length: int, distance: int): void {
    this.tokens[this.tokenCount++] = (distance << 9) | length;
    this.covered += length;
  }

  drainInto(target: ByteBuffer): int {
    const count = Math.min(target.remaining(), this.produced - this.taken);
    target.put$range(this.output, this.taken, count);
    this.taken += count;
    if (this.taken === this.produced) {
      this.taken = 0;
      this.produced = 0;
    }
    return count;
  }

  put(value: int, count: int): void {
    this.bits |= value << this.bitCount;
    for (this.bitCount += count; this.bitCount >= 8; this.bitCount -= 8) {
      if (this.produced === this.output.length) this.output = Arrays.copyOf(this.output, 2 * this.produced);
      this.output[this.produced++] = byte(this.bits);
      this.bits >>>= 8;
    }
  }

  align(): void {
    this.put(0, -this.bitCount & 7);
  }

  writeStored(data: byte[], end: int, count: int, isLast: boolean): void {
    this.put(isLast ? 1 : 0, 3);
    this.align();
    this.put(count, 16);
    this.put(count ^ 0xffff, 16);
    for (let at = end - count; at < end; at++) this.put(data[at] & 0xff, 8);
  }

  /** The bytes that the tokens stand for lie before `end`, as far as a stored block could hold them. */
  writeBlock(data: byte[], end: int, isLast: boolean): void {
    const literalCounts = newArray<int>(286);
    const distanceCounts = newArray<int>(30);
    const extraBits = this.count(literalCounts, distanceCounts);
    const literals = new HuffmanCode(literalCounts, 15);
    const distances = new HuffmanCode(distanceCounts, 15);
    const description = new Description(literals, distances);
    const fixedSize =
      (extraBits + costOf(literalCounts, FIXED_LITERALS) + costOf(distanceCounts, FIXED_DISTANCES) + 10) >> 3;
    const ownSize =
      (extraBits +
        description.cost() +
        costOf(literalCounts, literals.lengths) +
        costOf(distanceCounts, distances.lengths) +
        10) >>
      3;
    if (this.covered + 4 <= Math.min(fixedSize, ownSize) && this.covered <= MOST_STORED)
      this.writeStored(data, end, this.covered, isLast);
    else if (fixedSize <= ownSize) {
      this.put(isLast ? 3 : 2, 3);
      this.writeTokens(FIXED_LITERALS, FIXED_DISTANCES);
    } else {
      this.put(isLast ? 5 : 4, 3);
      description.writeTo(this);
      this.writeTokens(literals.lengths, distances.lengths);
    }
    this.tokenCount = 0;
    this.covered = 0;
  }

  /** Gives the number of extra bits. */
  private count(literalCounts: int[], distanceCounts: int[]): int {
    let extraBits = 0;
    literalCounts[END_OF_BLOCK] = 1;
    for (let i = 0; i < this.tokenCount; i++) {
      const token = this.tokens[i];
      const symbol = token < 256 ? token : lengthSymbol(token & 511);
      literalCounts[symbol]++;
      if (token < 256) continue;
      distanceCounts[distanceSymbol(token >> 9)]++;
      extraBits += lengthExtraBits(symbol) + distanceExtraBits(distanceSymbol(token >> 9));
    }
    return extraBits;
  }

  private writeTokens(literalLengths: int[], distanceLengths: int[]): void {
    const literalCodes = canonicalCodes(literalLengths);
    const distanceCodes = canonicalCodes(distanceLengths);
    for (let i = 0; i < this.tokenCount; i++) {
      const token = this.tokens[i];
      const symbol = token < 256 ? token : lengthSymbol(token & 511);
      this.put(literalCodes[symbol], literalLengths[symbol]);
      if (token < 256) continue;
      const far = distanceSymbol(token >> 9);
      this.put((token & 511) - lengthBase(symbol), lengthExtraBits(symbol));
      this.put(distanceCodes[far], distanceLengths[far]);
      this.put((token >> 9) - distanceBase(far), distanceExtraBits(far));
    }
    this.put(literalCodes[END_OF_BLOCK], literalLengths[END_OF_BLOCK]);
  }
}

function costOf(counts: int[], lengths: int[]): int {
  let bits = 0;
  for (let i = 0; i < counts.length; i++) bits += counts[i] * lengths[i];
  return bits;
}

/** The lengths of a block's own codes, as runs in a third code (section 3.2.7). */
class Description {
  /** Each is a symbol, with its extra bits above the fifth. */
  private readonly items: int[] = newArray<int>(316);
  private itemCount: int = 0;
  private readonly counts: int[] = newArray<int>(19);
  private readonly lengths: int[];
  private listed: int = 19;

  constructor(
    private readonly literals: HuffmanCode,
    private readonly distances: HuffmanCode,
  ) {
    this.addRuns(literals);
    this.addRuns(distances);
    this.lengths = new HuffmanCode(this.counts, 7).lengths;
    while (this.listed > 4 && this.lengths[LENGTHS_ORDER[this.listed - 1]] === 0) this.listed--;
  }

  cost(): int {
    return (
      14 +
      3 * this.listed +
      costOf(this.counts, this.lengths) +
      2 * this.counts[16] +
      3 * this.counts[17] +
      7 * this.counts[18]
    );
  }

  writeTo(out: BlockWriter): void {
    out.put(this.literals.size - 257, 5);
    out.put(this.distances.size - 1, 5);
    out.put(this.listed - 4, 4);
    for (let i = 0; i < this.listed; i++) out.put(this.lengths[LENGTHS_ORDER[i]], 3);
    const codes = canonicalCodes(this.lengths);
    for (let i = 0; i < this.itemCount; i++) {
      const symbol = this.items[i] & 31;
      out.put(codes[symbol], this.lengths[symbol]);
      out.put(this.items[i] >> 5, repeatExtraBits(symbol));
    }
  }

  private addRuns(code: HuffmanCode): void {
    for (let at = 0; at < code.size; ) {
      const value = code.lengths[at];
      const canRepeat = value === 0 || (at > 0 && code.lengths[at - 1] === value);
      let run = 1;
      while (canRepeat && run < (value === 0 ? 138 : 6) && at + run < code.size && code.lengths[at + run] === value)
        run++;
      if (run < 3) this.add(value, 0);
      else if (run > 10) this.add(18, run - 11);
      else this.add(value === 0 ? 17 : 16, run - 3);
      at += run < 3 ? 1 : run;
    }
  }

  private add(symbol: int, extra: int): void {
    this.items[this.itemCount++] = (extra << 5) | symbol;
    this.counts[symbol]++;
  }
}

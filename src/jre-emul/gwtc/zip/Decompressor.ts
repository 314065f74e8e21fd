import { Math } from "../../java/lang/Math.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { DataFormatException } from "../../java/util/zip/DataFormatException.ts";
import {
  canonicalCodes,
  distanceBase,
  distanceExtraBits,
  END_OF_BLOCK,
  FIXED_DISTANCES,
  FIXED_LITERALS,
  LENGTHS_ORDER,
  lengthBase,
  lengthExtraBits,
  repeatExtraBits,
  WINDOW,
} from "./deflate-codes.ts";

const BLOCK_HEADER: int = 0;
const STORED_SIZE: int = 1;
const STORED: int = 2;
const TABLE_SIZES: int = 3;
const LENGTHS_CODE: int = 4;
const LENGTHS: int = 5;
const SYMBOL: int = 6;
const LITERAL: int = 7;
const DISTANCE: int = 8;
const COPY: int = 9;
const ENDED: int = 10;

/** Reads the blocks of RFC 1951. It can stop after any byte of input or output, and takes no byte that it does not need. */
export class Decompressor {
  source: ByteBuffer = ByteBuffer.allocate(0);
  private bits: int = 0;
  private bitCount: int = 0;
  private step: int = BLOCK_HEADER;
  private isLast: boolean = false;
  private readonly window: byte[] = newArray<byte>(WINDOW);
  private written: int = 0;
  private isWindowFull: boolean = false;
  /** What the step has to do: a number of bytes or of lengths, or a literal. */
  private amount: int = 0;
  private distance: int = 0;
  /** A symbol whose extra bits have not come yet, or -1. */
  private symbol: int = -1;
  private literalCount: int = 0;
  private lengths: int[] = newArray<int>(0);
  private lengthCount: int = 0;
  private codeLengths: int[] = newArray<int>(0);
  private literals: int[] = newArray<int>(0);
  private distances: int[] = newArray<int>(0);

  hasEnded(): boolean {
    return this.step === ENDED;
  }

  /** Whether that many bits, at most 24, can be taken. */
  has(count: int): boolean {
    for (; this.bitCount < count; this.bitCount += 8) {
      if (!this.source.hasRemaining()) return false;
      this.bits |= (this.source.get() & 0xff) << this.bitCount;
    }
    return true;
  }

  take(count: int): int {
    const value = this.bits & ((1 << count) - 1);
    this.bits >>>= count;
    this.bitCount -= count;
    return value;
  }

  remember(value: byte): byte {
    this.window[this.written] = value;
    this.written = (this.written + 1) & (WINDOW - 1);
    if (this.written === 0) this.isWindowFull = true;
    return value;
  }

  /** @throws DataFormatException */
  run(target: ByteBuffer): void {
    while (this.advance(target)) {}
  }

  /** @throws DataFormatException */
  private advance(target: ByteBuffer): boolean {
    switch (this.step) {
      case BLOCK_HEADER:
        return this.readBlockHeader();
      case STORED_SIZE:
        return this.readStoredSize();
      case STORED:
        for (; this.amount > 0 && target.hasRemaining() && this.has(8); this.amount--)
          target.put(this.remember(byte(this.take(8))));
        return this.amount === 0 && this.endBlock();
      case TABLE_SIZES:
        return this.readTableSizes();
      case LENGTHS_CODE:
        return this.readLengthsCode();
      case LENGTHS:
        return this.readLengths();
      case SYMBOL:
        return this.readSymbol();
      case LITERAL:
        if (!target.hasRemaining()) return false;
        target.put(this.remember(byte(this.amount)));
        return this.goTo(SYMBOL);
      case DISTANCE:
        return this.readDistance();
      case COPY:
        for (; this.amount > 0 && target.hasRemaining(); this.amount--)
          target.put(this.remember(this.window[(this.written - this.distance) & (WINDOW - 1)]));
        return this.amount === 0 && this.goTo(SYMBOL);
      default:
        return false;
    }
  }

  private goTo(step: int): boolean {
    this.step = step;
    this.symbol = -1;
    return true;
  }

  private endBlock(): boolean {
    if (this.isLast) this.take(this.bitCount);
    return this.goTo(this.isLast ? ENDED : BLOCK_HEADER);
  }

  /** @throws DataFormatException */
  private readBlockHeader(): boolean {
    if (!this.has(3)) return false;
    if ((this.bits & 6) === 6) throw new DataFormatException("invalid block type");
    this.isLast = this.take(1) === 1;
    const type = this.take(2);
    if (type === 2) return this.goTo(TABLE_SIZES);
    if (type === 0) {
      this.take(this.bitCount);
      return this.goTo(STORED_SIZE);
    }
    this.literals = lookupOf(FIXED_LITERALS, "literal/lengths");
    this.distances = lookupOf(FIXED_DISTANCES, "distances");
    return this.goTo(SYMBOL);
  }

  /** @throws DataFormatException */
  private readStoredSize(): boolean {
    if (this.symbol < 0 && this.has(16)) this.symbol = this.take(16);
    if (!this.has(16)) return false;
    this.amount = this.symbol;
    if ((this.bits ^ this.amount) !== 0xffff) throw new DataFormatException("invalid stored block lengths");
    this.take(16);
    return this.goTo(STORED);
  }

  /** @throws DataFormatException */
  private readTableSizes(): boolean {
    if (!this.has(14)) return false;
    if ((this.bits & 31) > 29 || ((this.bits >> 5) & 31) > 29)
      throw new DataFormatException("too many length or distance symbols");
    this.literalCount = this.take(5) + 257;
    this.lengths = newArray<int>(this.literalCount + this.take(5) + 1);
    this.amount = this.take(4) + 4;
    this.codeLengths = newArray<int>(19);
    this.lengthCount = 0;
    return this.goTo(LENGTHS_CODE);
  }

  /** @throws DataFormatException */
  private readLengthsCode(): boolean {
    while (this.lengthCount < this.amount) {
      if (!this.has(3)) return false;
      this.codeLengths[LENGTHS_ORDER[this.lengthCount++]] = this.take(3);
    }
    this.literals = lookupOf(this.codeLengths, "code lengths");
    this.lengthCount = 0;
    return this.goTo(LENGTHS);
  }

  /** @throws DataFormatException */
  private readLengths(): boolean {
    for (; this.lengthCount < this.lengths.length; this.symbol = -1) {
      if (!this.decode(this.literals)) return false;
      if (this.symbol < 16 || this.symbol === NO_SYMBOL) {
        this.lengths[this.lengthCount++] = this.symbol === NO_SYMBOL ? 0 : this.symbol;
        continue;
      }
      if (!this.has(repeatExtraBits(this.symbol))) return false;
      const end = this.lengthCount + (this.symbol === 18 ? 11 : 3) + this.take(repeatExtraBits(this.symbol));
      if (end > this.lengths.length || (this.symbol === 16 && this.lengthCount === 0))
        throw new DataFormatException("invalid bit length repeat");
      const value = this.symbol === 16 ? this.lengths[this.lengthCount - 1] : 0;
      while (this.lengthCount < end) this.lengths[this.lengthCount++] = value;
    }
    if (this.lengths[END_OF_BLOCK] === 0) throw new DataFormatException("invalid code -- missing end-of-block");
    this.literals = lookupOf(Arrays.copyOf(this.lengths, this.literalCount), "literal/lengths");
    this.distances = lookupOf(Arrays.copyOfRange(this.lengths, this.literalCount, this.lengths.length), "distances");
    return this.goTo(SYMBOL);
  }

  /** @throws DataFormatException */
  private readSymbol(): boolean {
    if (!this.decode(this.literals)) return false;
    if (this.symbol === END_OF_BLOCK) return this.endBlock();
    if (this.symbol > 285) throw new DataFormatException("invalid literal/length code");
    this.amount = this.symbol;
    if (this.symbol < END_OF_BLOCK) return this.goTo(LITERAL);
    if (!this.has(lengthExtraBits(this.symbol))) return false;
    this.amount = lengthBase(this.symbol) + this.take(lengthExtraBits(this.symbol));
    return this.goTo(DISTANCE);
  }

  /** @throws DataFormatException */
  private readDistance(): boolean {
    if (!this.decode(this.distances)) return false;
    if (this.symbol > 29) throw new DataFormatException("invalid distance code");
    if (!this.has(distanceExtraBits(this.symbol))) return false;
    this.distance = distanceBase(this.symbol) + this.take(distanceExtraBits(this.symbol));
    if (this.distance > this.written && !this.isWindowFull)
      throw new DataFormatException("invalid distance too far back");
    return this.goTo(COPY);
  }

  /** Reads `symbol`, unless it has been read. */
  private decode(lookup: int[]): boolean {
    while (this.symbol < 0) {
      const entry = lookup[this.bits & (lookup.length - 1)];
      if ((entry & 15) <= this.bitCount) {
        this.take(entry & 15);
        this.symbol = entry >> 4;
      } else if (!this.has(this.bitCount + 1)) return false;
    }
    return true;
  }
}

const NO_SYMBOL: int = 999;

/**
 * For each value of the next bits: the symbol, and in the low four bits the length of its code.
 * @throws DataFormatException
 */
function lookupOf(lengths: int[], name: string): int[] {
  let longest = 1;
  let used = 0;
  for (const length of lengths) {
    longest = Math.max(longest, length);
    if (length > 0) used += WINDOW >> length;
  }
  const isLoneCode = used === WINDOW / 2 && longest === 1 && name !== "code lengths";
  if (used !== WINDOW && used !== 0 && !isLoneCode) throw new DataFormatException(`invalid ${name} set`);
  const lookup = newArray<int>(1 << longest);
  const codes = canonicalCodes(lengths);
  lookup[0] = (NO_SYMBOL << 4) | 1;
  lookup[1] = lookup[0];
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    if (lengths[symbol] === 0) continue;
    for (let at = codes[symbol]; at < lookup.length; at += 1 << lengths[symbol])
      lookup[at] = (symbol << 4) | lengths[symbol];
  }
  return lookup;
}

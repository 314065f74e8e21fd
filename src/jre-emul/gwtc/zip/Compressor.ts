import { Math } from "../../java/lang/Math.ts";
import { System } from "../../java/lang/System.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { Deflater } from "../../java/util/zip/Deflater.ts";
import { BlockWriter, MOST_STORED } from "./BlockWriter.ts";
import { WINDOW } from "./deflate-codes.ts";

const SHORTEST: int = 3;
const LONGEST: int = 258;

/** Unless the data ends, a position is only looked at when this much follows it. */
const MARGIN: int = 262;
const FARTHEST: int = WINDOW - MARGIN;

/** For each level: the match that shortens the next search, the one that is taken at once, the one that ends a search, and how many places are tried. */
const EFFORTS: int[] = [
  0, 0, 0, 0, 4, 4, 8, 4, 4, 5, 16, 8, 4, 6, 32, 32, 4, 4, 16, 16, 8, 16, 32, 32, 8, 16, 128, 128, 8, 32, 128, 256, 32,
  128, 258, 1024, 32, 258, 258, 4096,
];

/** Finds repeats by chains of hashes, as RFC 1951 suggests in section 4. Its limits are zlib's, so that streams have the JVM's bytes. */
export class Compressor {
  readonly out: BlockWriter = new BlockWriter();
  level: int = 6;
  strategy: int = Deflater.DEFAULT_STRATEGY;
  private readonly data: byte[] = newArray<byte>(4 * WINDOW);
  private end: int = 0;
  private at: int = 0;
  /** The positions before this one are in the chains, or were passed over. */
  private hashed: int = 0;
  /** The latest position with each hash, and the one before each position. Zero ends a chain. */
  private readonly latest: int[] = newArray<int>(WINDOW);
  private readonly earlier: int[] = newArray<int>(WINDOW);
  private distance: int = 0;
  /** What starts one byte back, and waits to see if a longer match follows: nothing (0), a literal, or a match. */
  private heldLength: int = 0;
  private heldDistance: int = 0;

  preset(bytes: byte[], offset: int, count: int): void {
    const kept = Math.min(count, WINDOW);
    this.makeRoom();
    System.arraycopy(bytes, offset + count - kept, this.data, this.end, kept);
    this.end += kept;
    this.at = this.end;
  }

  /** Takes a part of the source. */
  accept(source: ByteBuffer): void {
    this.makeRoom();
    const count = Math.min(source.remaining(), WINDOW);
    source.get$range(this.data, this.end, count);
    this.end += count;
    this.scan(this.end - MARGIN + 1);
  }

  /** Ends the block with the last byte so far. */
  endBlock(isLast: boolean): void {
    this.scan(this.end);
    if (this.heldLength > 0) this.out.addLiteral(this.data[this.at - 1]);
    this.heldLength = 0;
    // The last two positions get their hashes when more data comes, even if a match has passed over them.
    this.hashed = Math.max(0, Math.min(this.hashed, this.end - 2));
    if (isLast || this.out.covered > 0) this.writeBlock(isLast);
  }

  /** Nothing later will refer to what has been written. */
  forget(): void {
    Arrays.fill(this.latest, 0);
    this.end = 0;
    this.at = 0;
    this.hashed = 0;
  }

  private makeRoom(): void {
    if (this.end <= 3 * WINDOW) return;
    System.arraycopy(this.data, WINDOW, this.data, 0, this.end - WINDOW);
    this.end -= WINDOW;
    this.at -= WINDOW;
    this.hashed = Math.max(this.hashed - WINDOW, 0);
    for (let i = 0; i < WINDOW; i++) {
      this.latest[i] = Math.max(this.latest[i] - WINDOW, 0);
      this.earlier[i] = Math.max(this.earlier[i] - WINDOW, 0);
    }
  }

  private writeBlock(isLast: boolean): void {
    if (this.level > 0) {
      this.out.writeBlock(this.data, this.heldLength > 0 ? this.at - 1 : this.at, isLast);
      return;
    }
    this.out.writeStored(this.data, this.at, this.out.covered, isLast);
    this.out.covered = 0;
  }

  private scan(limit: int): void {
    while (this.at < limit) {
      if (this.level === 0) this.store();
      else if (this.strategy === Deflater.HUFFMAN_ONLY) this.out.addLiteral(this.data[this.at++]);
      else if (this.level < 4) this.takeFirst();
      else this.takeLonger();
      if (this.out.isFull()) this.writeBlock(false);
    }
  }

  private store(): void {
    if (this.out.covered === MOST_STORED) this.writeBlock(false);
    this.out.covered++;
    this.at++;
  }

  private takeFirst(): void {
    const length = this.search(SHORTEST - 1);
    if (length < SHORTEST) {
      this.out.addLiteral(this.data[this.at++]);
      return;
    }
    this.out.addMatch(length, this.distance);
    this.at += length;
    if (length > EFFORTS[4 * this.level + 1] || this.end - this.at < SHORTEST) this.hashed = this.at;
  }

  private takeLonger(): void {
    const held = Math.max(this.heldLength, SHORTEST - 1);
    let length = held < EFFORTS[4 * this.level + 1] ? this.search(held) : held;
    if (this.strategy === Deflater.FILTERED ? length <= 5 : length === SHORTEST && this.distance > 4096) length = 1;
    if (held >= SHORTEST && length <= held) {
      this.out.addMatch(held, this.heldDistance);
      this.at += held - 1;
      this.heldLength = 0;
      return;
    }
    if (this.heldLength > 0) this.out.addLiteral(this.data[this.at - 1]);
    this.heldLength = length;
    this.heldDistance = this.distance;
    this.at++;
  }

  /** The length of the longest match that is better than `known`, or else `known`. It sets `distance`. */
  private search(known: int): int {
    const data = this.data;
    const at = this.at;
    const most = Math.min(LONGEST, this.end - at);
    if (most < SHORTEST) return known;
    for (; this.hashed <= at; this.hashed++) {
      const hash =
        (((data[this.hashed] & 0xff) << 10) ^ ((data[this.hashed + 1] & 0xff) << 5) ^ (data[this.hashed + 2] & 0xff)) &
        (WINDOW - 1);
      this.earlier[this.hashed & (WINDOW - 1)] = this.latest[hash];
      this.latest[hash] = this.hashed;
    }
    const enough = Math.min(EFFORTS[4 * this.level + 2], most);
    let tries = EFFORTS[4 * this.level + 3] >> (known >= EFFORTS[4 * this.level] ? 2 : 0);
    let best = known;
    let from = this.earlier[at & (WINDOW - 1)];
    for (let reach = FARTHEST; from > 0 && at - from <= reach && tries-- > 0 && best < most; reach = FARTHEST - 1) {
      if (data[from + best] === data[at + best]) {
        let length = 0;
        while (length < most && data[from + length] === data[at + length]) length++;
        if (length > best) {
          best = length;
          this.distance = at - from;
          if (length >= enough) break;
        }
      }
      from = this.earlier[from & (WINDOW - 1)];
    }
    return best;
  }
}

import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { NegativeArraySizeException } from "../lang/NegativeArraySizeException.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { LongBuffer } from "../nio/LongBuffer.ts";
import { Arrays } from "./Arrays.ts";
import { Objects } from "./Objects.ts";
import { IntStream } from "./stream/IntStream.ts";

/** A growing array of bits, in words of 32. */
export class BitSet {
  private words: int[];

  constructor(capacity: int = 64) {
    if (capacity < 0) throw new NegativeArraySizeException(`nbits < 0: ${capacity}`);
    this.words = newArray<int>(wordsFor(capacity));
  }

  static valueOf(longs: long[]): BitSet {
    const set = new BitSet(64 * longs.length);
    for (let i = 0; i < longs.length; i++) {
      set.words[2 * i] = int(longs[i]);
      set.words[2 * i + 1] = int(longs[i] >> 32n);
    }
    return set.trimmed();
  }

  static valueOf$bytes(bytes: byte[]): BitSet {
    const set = new BitSet(8 * bytes.length);
    for (let i = 0; i < bytes.length; i++) set.words[i >> 2] |= (bytes[i] & 0xff) << (8 * i);
    return set.trimmed();
  }

  toLongArray(): long[] {
    const longs = newArray<long>(wordsFor(this.length()) >> 1);
    for (let i = 0; i < longs.length; i++) longs[i] = Long._ofHalves(this.words[2 * i + 1], this.words[2 * i]);
    return longs;
  }

  toByteArray(): byte[] {
    const bytes = newArray<byte>((this.length() + 7) >>> 3);
    for (let i = 0; i < bytes.length; i++) bytes[i] = byte(this.words[i >> 2] >> (8 * i));
    return bytes;
  }

  get(index: int): boolean {
    checkBit(index, "bitIndex");
    return (this.word(index >> 5) & (1 << index)) !== 0;
  }

  get$range(from: int, to: int): BitSet {
    checkBits(from, to);
    const part = new BitSet(Math.max(0, Math.min(to, this.length()) - from));
    for (let i = this.nextSetBit(from); i >= 0 && i < to; i = this.nextSetBit(i + 1)) part.set(i - from);
    return part;
  }

  set(index: int): void {
    checkBit(index, "bitIndex");
    this.reserve(index);
    this.words[index >> 5] |= 1 << index;
  }

  set$to(index: int, value: boolean): void {
    if (value) this.set(index);
    else this.clear$at(index);
  }

  set$range(from: int, to: int): void {
    this.change(from, to, true, true);
  }

  set$rangeTo(from: int, to: int, value: boolean): void {
    this.change(from, to, true, value);
  }

  clear(): void {
    Arrays.fill(this.words, 0);
  }

  clear$at(index: int): void {
    checkBit(index, "bitIndex");
    if (index >> 5 < this.words.length) this.words[index >> 5] &= ~(1 << index);
  }

  clear$range(from: int, to: int): void {
    this.change(from, to, true, false);
  }

  flip(index: int): void {
    this.set$to(index, !this.get(index));
  }

  flip$range(from: int, to: int): void {
    this.change(from, to, false, true);
  }

  nextSetBit(from: int): int {
    return this.next(from, 0);
  }

  nextClearBit(from: int): int {
    const index = this.next(from, -1);
    return index >= 0 ? index : Math.max(from, 32 * this.words.length);
  }

  previousSetBit(from: int): int {
    return this.previous(from, 0);
  }

  previousClearBit(from: int): int {
    return this.previous(from, -1);
  }

  length(): int {
    return this.previous(32 * this.words.length - 1, 0) + 1;
  }

  size(): int {
    return 32 * this.words.length;
  }

  isEmpty(): boolean {
    return this.next(0, 0) < 0;
  }

  cardinality(): int {
    let count = 0;
    for (const word of this.words) count += Integer.bitCount(word);
    return count;
  }

  intersects(other: BitSet): boolean {
    for (let i = 0; i < other.words.length; i++) if ((this.word(i) & other.words[i]) !== 0) return true;
    return false;
  }

  and(other: BitSet): void {
    Objects._dereference(other);
    for (let i = 0; i < this.words.length; i++) this.words[i] &= other.word(i);
  }

  andNot(other: BitSet): void {
    Objects._dereference(other);
    for (let i = 0; i < this.words.length; i++) this.words[i] &= ~other.word(i);
  }

  or(other: BitSet): void {
    this.reserve(other.length() - 1);
    for (let i = 0; i < this.words.length; i++) this.words[i] |= other.word(i);
  }

  xor(other: BitSet): void {
    this.reserve(other.length() - 1);
    for (let i = 0; i < this.words.length; i++) this.words[i] ^= other.word(i);
  }

  stream(): IntStream {
    return IntStream.iterate$while(
      this.nextSetBit(0),
      lambda((i) => i >= 0),
      lambda((i) => (i === Integer.MAX_VALUE ? -1 : this.nextSetBit(i + 1))),
    );
  }

  clone(): unknown {
    const copy = intrinsic<BitSet>("cloneObject", this);
    copy.words = this.words.clone();
    return copy;
  }

  equals(other: unknown): boolean {
    return other instanceof BitSet && Arrays.equals$of(this.toByteArray(), (other as BitSet).toByteArray());
  }

  hashCode(): int {
    const longs = this.toLongArray();
    let hash = 1234n;
    for (let i = 0; i < longs.length; i++) hash ^= longs[i] * long(i + 1);
    return Long.hashCode$of(hash);
  }

  toString(): string {
    let text = "";
    for (let i = this.nextSetBit(0); i >= 0; i = i === Integer.MAX_VALUE ? -1 : this.nextSetBit(i + 1))
      text += text.isEmpty() ? `${i}` : `, ${i}`;
    return `{${text}}`;
  }

  private word(index: int): int {
    return index < this.words.length ? this.words[index] : 0;
  }

  private trimmed(): BitSet {
    this.words = Arrays.copyOf(this.words, wordsFor(this.length()));
    return this;
  }

  private reserve(index: int): void {
    if (index >> 5 >= this.words.length)
      this.words = Arrays.copyOf(this.words, Math.max(2 * this.words.length, wordsFor(index + 1)));
  }

  /** Clears the range if asked, and then flips it if asked. */
  private change(from: int, to: int, clears: boolean, flips: boolean): void {
    checkBits(from, to);
    if (from === to) return;
    if (flips) this.reserve(to - 1);
    const last = (to - 1) >> 5;
    for (let i = from >> 5; i <= last && i < this.words.length; i++) {
      const mask = (i === from >> 5 ? -1 << from : -1) & (i === last ? -1 >>> -to : -1);
      if (clears) this.words[i] &= ~mask;
      if (flips) this.words[i] ^= mask;
    }
  }

  /** `inversion` is 0 to look for a set bit, and -1 to look for a clear one. */
  private next(from: int, inversion: int): int {
    checkBit(from, "fromIndex");
    for (let i = from >> 5, mask = -1 << from; i < this.words.length; i++, mask = -1) {
      const bits = (this.words[i] ^ inversion) & mask;
      if (bits !== 0) return 32 * i + Integer.numberOfTrailingZeros(bits);
    }
    return -1;
  }

  private previous(from: int, inversion: int): int {
    if (from < -1) throw new IndexOutOfBoundsException(`fromIndex < -1: ${from}`);
    for (let i = from >> 5, mask = -1 >>> ~from; i >= 0; i--, mask = -1) {
      const bits = (this.word(i) ^ inversion) & mask;
      if (bits !== 0) return 32 * i + 31 - Integer.numberOfLeadingZeros(bits);
    }
    return -1;
  }

  static valueOf$byteBuffer(bytes: ByteBuffer): BitSet {
    return BitSet.valueOf$bytes(bytes.duplicate()._rest());
  }

  static valueOf$longBuffer(longs: LongBuffer): BitSet {
    return BitSet.valueOf(longs.duplicate()._rest());
  }
}
export interface BitSet extends Cloneable, Serializable {}

/** Always an even number, since `size` counts in words of 64. */
function wordsFor(bits: int): int {
  return 2 * ((bits + 63) >>> 6);
}

function checkBit(index: int, name: string): void {
  if (index < 0) throw new IndexOutOfBoundsException(`${name} < 0: ${index}`);
}

function checkBits(from: int, to: int): void {
  checkBit(from, "fromIndex");
  checkBit(to, "toIndex");
  if (from > to) throw new IndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
}

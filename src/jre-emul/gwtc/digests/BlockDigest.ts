import { ArrayIndexOutOfBoundsException } from "../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { Cloneable } from "../../java/lang/Cloneable.ts";
import { DigestException } from "../../java/security/DigestException.ts";
import { MessageDigest } from "../../java/security/MessageDigest.ts";

/** A hash that folds blocks of 16 words into a state, and ends the message with its length (FIPS 180-4, section 5). */
export abstract class BlockDigest extends MessageDigest {
  /** Words of 32 bits. Two of them hold one of 64, with the high half first. */
  private state: int[];
  private block: int[];
  private total: long = 0n;
  private filled: int = 0;

  constructor(
    algorithm: string,
    private readonly size: int,
    private readonly initial: int[],
    private readonly isLittleEndian: boolean,
  ) {
    super(algorithm);
    this.state = initial.clone();
    this.block = newArray<int>(initial.length > 8 ? 32 : 16);
  }

  abstract _fold(state: int[], block: int[]): void;

  protected engineGetDigestLength(): int {
    return this.size;
  }

  protected engineUpdate(value: byte): void {
    this.total++;
    this.add(value);
  }

  protected engineUpdate$range(bytes: byte[], offset: int, count: int): void {
    if (count !== 0 && (offset | count) < 0)
      throw new ArrayIndexOutOfBoundsException(
        `Range [${offset}, ${offset} + ${count}) out of bounds for length ${bytes.length}`,
      );
    this.total += long(count);
    for (let i = 0; i < count; i++) this.add(bytes[offset + i]);
  }

  protected engineDigest(): byte[] {
    const blockSize = 4 * this.block.length;
    this.add(0x80);
    while (this.filled !== blockSize - blockSize / 8) this.add(0);
    while (this.filled !== blockSize - 8) this.add(0);
    for (let i = 0; i < 8; i++) this.add(int((this.total * 8n) >> long(8 * (this.isLittleEndian ? i : 7 - i))));
    const digest = newArray<byte>(this.size);
    for (let i = 0; i < digest.length; i++) digest[i] = byte(this.state[i >> 2] >> this.shiftOf(i));
    this.engineReset();
    return digest;
  }

  /** @throws DigestException */
  protected engineDigest$into(target: byte[], offset: int, count: int): int {
    if (count < this.size)
      throw new DigestException(`Length must be at least ${this.size} for ${this.getAlgorithm()}digests`);
    return super.engineDigest$into(target, offset, count);
  }

  protected engineReset(): void {
    this.state = this.initial.clone();
    this.total = 0n;
    this.filled = 0;
  }

  clone(): unknown {
    const copy = intrinsic<BlockDigest>("cloneObject", this);
    copy.state = this.state.clone();
    copy.block = this.block.clone();
    return copy;
  }

  private shiftOf(index: int): int {
    return 8 * (this.isLittleEndian ? index & 3 : ~index & 3);
  }

  private add(value: int): void {
    const at = this.filled++;
    this.block[at >> 2] = ((at & 3) === 0 ? 0 : this.block[at >> 2]) | ((value & 0xff) << this.shiftOf(at));
    if (this.filled < 4 * this.block.length) return;
    this._fold(this.state, this.block);
    this.filled = 0;
  }
}
export interface BlockDigest extends Cloneable {}

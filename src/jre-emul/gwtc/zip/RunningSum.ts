import { ArrayIndexOutOfBoundsException } from "../../java/lang/ArrayIndexOutOfBoundsException.ts";
import { Checksum } from "../../java/util/zip/Checksum.ts";

/** Fails as the classes of `java.util.zip` do. */
export function checkBytes(bytes: byte[], offset: int, count: int): void {
  if ((offset | count) < 0 || count > bytes.length - offset)
    throw new ArrayIndexOutOfBoundsException(
      `Range [${offset}, ${offset} + ${count}) out of bounds for length ${bytes.length}`,
    );
}

/** A checksum whose state is its value. */
export abstract class RunningSum {
  private sum: int;

  constructor(private readonly initial: int) {
    this.sum = initial;
  }

  abstract _step(sum: int, value: int): int;

  update(value: int): void {
    this.sum = this._step(this.sum, value & 0xff);
  }

  update$range(bytes: byte[], offset: int, count: int): void {
    checkBytes(bytes, offset, count);
    for (let i = 0; i < count; i++) this.sum = this._step(this.sum, bytes[offset + i] & 0xff);
  }

  getValue(): long {
    return long(this.sum) & 0xffffffffn;
  }

  reset(): void {
    this.sum = this.initial;
  }
}
export interface RunningSum extends Checksum {}

/** The remainder of each byte, for a polynomial with its lowest term in the highest bit. */
export function crcTable(polynomial: int): int[] {
  const table = newArray<int>(256);
  for (let i = 0; i < 256; i++) {
    table[i] = i;
    for (let bit = 0; bit < 8; bit++) table[i] = (table[i] >>> 1) ^ (-(table[i] & 1) & polynomial);
  }
  return table;
}

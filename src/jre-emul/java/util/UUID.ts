import { Md5 } from "../../gwtc/digests/Md5.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";

/**
 * An identifier of 128 bits.
 * @final
 */
export class UUID {
  constructor(
    private readonly high: long,
    private readonly low: long,
  ) {}

  static randomUUID(): UUID {
    return new UUID((randomLong() & ~0xf000n) | 0x4000n, ushr(randomLong(), 2) | Long.MIN_VALUE);
  }

  static fromString(text: string): UUID {
    if (text.length() > 36) throw new IllegalArgumentException("UUID string too large");
    const parts = reads<JsArray<string>>`${text}.split("-")`;
    if (parts.length() !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    return new UUID(
      (bits(parts.get(0), 32) << 32n) | (bits(parts.get(1), 16) << 16n) | bits(parts.get(2), 16),
      (bits(parts.get(3), 16) << 48n) | bits(parts.get(4), 48),
    );
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  version(): int {
    return (int(this.high) >> 12) & 15;
  }

  variant(): int {
    const top = int(ushr(this.low, 61));
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  timestamp(): long {
    this.requireTime();
    return ((this.high & 0xfffn) << 48n) | ((this.high & 0xffff0000n) << 16n) | ushr(this.high, 32);
  }

  clockSequence(): int {
    this.requireTime();
    return int(this.low >> 48n) & 0x3fff;
  }

  node(): long {
    this.requireTime();
    return this.low & 0xffffffffffffn;
  }

  compareTo(other: UUID): int {
    return this.high !== other.high ? Long.compare(this.high, other.high) : Long.compare(this.low, other.low);
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other as UUID) === 0;
  }

  hashCode(): int {
    return Long.hashCode$of(this.high ^ this.low);
  }

  toString(): string {
    return pure<string>`(${Long.toHexString(this.high)}.padStart(16, "0") + ${Long.toHexString(this.low)}.padStart(16, "0")).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")`;
  }

  private requireTime(): void {
    if (this.version() !== 1) throw new UnsupportedOperationException("Not a time-based UUID");
  }

  static nameUUIDFromBytes(name: byte[]): UUID {
    const hash = ByteBuffer.wrap(new Md5("MD5").digest$last(name));
    return new UUID((hash.getLong() & ~0xf000n) | 0x3000n, (hash.getLong() & 0x3fffffffffffffffn) | Long.MIN_VALUE);
  }
}
export interface UUID extends Serializable, Comparable<UUID> {}

function randomLong(): long {
  return writes<JsBigInt>`crypto.getRandomValues(new BigInt64Array(1))[0]`.toLong();
}

function bits(hex: string, count: int): long {
  return Long.parseLong(hex, 16) & ushr(-1n, 64 - count);
}

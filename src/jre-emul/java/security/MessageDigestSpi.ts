import { Cloneable } from "../lang/Cloneable.ts";
import { CloneNotSupportedException } from "../lang/CloneNotSupportedException.ts";
import { System } from "../lang/System.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { DigestException } from "./DigestException.ts";

/** What an algorithm for digests implements. */
export abstract class MessageDigestSpi {
  protected abstract engineUpdate(value: byte): void;
  protected abstract engineUpdate$range(bytes: byte[], offset: int, count: int): void;
  protected abstract engineDigest(): byte[];
  protected abstract engineReset(): void;

  protected engineGetDigestLength(): int {
    return 0;
  }

  protected engineUpdate$buffer(source: ByteBuffer): void {
    const bytes = source._rest();
    this.engineUpdate$range(bytes, 0, bytes.length);
  }

  /** @throws DigestException */
  protected engineDigest$into(target: byte[], offset: int, count: int): int {
    const digest = this.engineDigest();
    if (count < digest.length) throw new DigestException("partial digests not returned");
    System.arraycopy(digest, 0, target, offset, digest.length);
    return digest.length;
  }

  /** @throws CloneNotSupportedException */
  clone(): unknown {
    if (!is<Cloneable>(this)) throw new CloneNotSupportedException();
    return intrinsic<unknown>("cloneObject", this);
  }
}

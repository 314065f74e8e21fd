import { Md5 } from "../../gwtc/digests/Md5.ts";
import { Sha1 } from "../../gwtc/digests/Sha1.ts";
import { Sha256, Sha512 } from "../../gwtc/digests/sha2.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { Objects } from "../util/Objects.ts";
import { MessageDigestSpi } from "./MessageDigestSpi.ts";
import { NoSuchAlgorithmException } from "./NoSuchAlgorithmException.ts";

/** A cryptographic hash of the bytes that it is given. */
export abstract class MessageDigest extends MessageDigestSpi {
  protected constructor(private readonly algorithm: string) {
    super();
  }

  /** @throws NoSuchAlgorithmException */
  static getInstance(algorithm: string): MessageDigest {
    const name = Objects.requireNonNull$message(algorithm, "null algorithm name").toUpperCase();
    if (name === "MD5") return new Md5(algorithm);
    if (name === "SHA" || name === "SHA1" || name === "SHA-1") return new Sha1(algorithm);
    const size = pure<int>`+(/^SHA-?(?:512\/(?=2))?(224|256|384|512)$/.exec(${name})?.[1] ?? 0)`;
    if (size > 0) return size > 256 || name.contains("/") ? new Sha512(algorithm, size) : new Sha256(algorithm, size);
    if (pure<boolean>`/^(MD2|SHA3-(224|256|384|512)|SHAKE(128(-256)?|256(-512)?)|(OID\.)?\d[\d.]+)$/.test(${name})`)
      throw new UnsupportedOperationException(`The digest ${algorithm} is not supported`);
    throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
  }

  /** Takes the same time wherever the arrays differ. */
  static isEqual(one: byte[] | null, other: byte[] | null): boolean {
    if (one === null || other === null) return one === other;
    if (other.length === 0) return one.length === 0;
    let difference = one.length ^ other.length;
    for (let i = 0; i < one.length; i++) difference |= one[i] ^ other[i % other.length];
    return difference === 0;
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  getDigestLength(): int {
    return this.engineGetDigestLength();
  }

  update(value: byte): void {
    this.engineUpdate(value);
  }

  update$all(bytes: byte[]): void {
    this.engineUpdate$range(bytes, 0, bytes.length);
  }

  update$range(bytes: byte[] | null, offset: int, count: int): void {
    if (bytes === null) throw new IllegalArgumentException("No input buffer given");
    if (bytes.length - offset < count) throw new IllegalArgumentException("Input buffer too short");
    this.engineUpdate$range(bytes, offset, count);
  }

  update$buffer(source: ByteBuffer): void {
    this.engineUpdate$buffer(Objects.requireNonNull(source));
  }

  digest(): byte[] {
    return this.engineDigest();
  }

  digest$last(bytes: byte[]): byte[] {
    this.update$all(bytes);
    return this.digest();
  }

  /** @throws DigestException */
  digest$into(target: byte[] | null, offset: int, count: int): int {
    if (target === null) throw new IllegalArgumentException("No output buffer given");
    if (target.length - offset < count)
      throw new IllegalArgumentException("Output buffer too small for specified offset and length");
    return this.engineDigest$into(target, offset, count);
  }

  reset(): void {
    this.engineReset();
  }

  toString(): string {
    return `${this.algorithm} Message Digest`;
  }
}

import { unsignedView } from "../../gwtc/lang/text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Objects } from "../util/Objects.ts";
import { Random } from "../util/Random.ts";
import { NoSuchAlgorithmException } from "./NoSuchAlgorithmException.ts";

/** Random numbers from the host's `crypto`. A seed could only add to its entropy, and is not needed. */
export class SecureRandom extends Random {
  private algorithm: string = "NativePRNG";
  /** On the JVM, a seed decides all the values of a `SHA1PRNG` that has given none yet. */
  private followsSeed: boolean = false;

  constructor() {
    super(0n);
  }

  new$seeded(seed: byte[]): void {
    thisConstructor();
    Objects.requireNonNull(seed);
  }

  /** @throws NoSuchAlgorithmException */
  static getInstance(algorithm: string): SecureRandom {
    Objects.requireNonNull$message(algorithm, "null algorithm name");
    if (!pure<boolean>`/^(SHA1PRNG|DRBG|NativePRNG((Non)?Blocking)?)$/i.test(${algorithm})`)
      throw new NoSuchAlgorithmException(`${algorithm} SecureRandom not available`);
    const random = new SecureRandom();
    random.algorithm = algorithm;
    random.followsSeed = algorithm.equalsIgnoreCase("SHA1PRNG");
    return random;
  }

  /** @throws NoSuchAlgorithmException */
  static getInstanceStrong(): SecureRandom {
    return SecureRandom.getInstance("NativePRNGBlocking");
  }

  static getSeed(count: int): byte[] {
    return new SecureRandom().generateSeed(count);
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  setSeed(seed: long): void {
    if (seed !== 0n) this.checkUnseeded();
  }

  setSeed$bytes(seed: byte[]): void {
    Objects.requireNonNull(seed);
    this.checkUnseeded();
  }

  generateSeed(count: int): byte[] {
    if (count < 0) throw new IllegalArgumentException("numBytes cannot be negative");
    const seed = newArray<byte>(count);
    fill(seed);
    return seed;
  }

  nextBytes(bytes: byte[]): void {
    this.followsSeed = false;
    fill(Objects.requireNonNull(bytes));
  }

  /** @final */
  protected next(bits: int): int {
    const bytes = newArray<byte>((bits + 7) / 8);
    this.nextBytes(bytes);
    let value = 0;
    for (const each of bytes) value = (value << 8) | (each & 0xff);
    return value >>> (8 * bytes.length - bits);
  }

  private checkUnseeded(): void {
    if (this.followsSeed) throw new UnsupportedOperationException("gwtc's SHA1PRNG cannot give the values of a seed");
  }
}

/** The host gives at most 65,536 bytes at a time. */
function fill(bytes: byte[]): void {
  for (let at = 0; at < bytes.length; at += 65536)
    writes`crypto.getRandomValues(${unsignedView(bytes, at, Math.min(65536, bytes.length - at))})`;
}

import { FilterInputStream } from "../io/FilterInputStream.ts";
import { InputStream } from "../io/InputStream.ts";
import { MessageDigest } from "./MessageDigest.ts";

/** Gives the bytes that are read to a digest. */
export class DigestInputStream extends FilterInputStream {
  private isOn: boolean = true;

  constructor(
    source: InputStream,
    protected digest: MessageDigest,
  ) {
    super(source);
  }

  getMessageDigest(): MessageDigest {
    return this.digest;
  }

  setMessageDigest(digest: MessageDigest): void {
    this.digest = digest;
  }

  on(isOn: boolean): void {
    this.isOn = isOn;
  }

  /** @throws IOException */
  read(): int {
    const value = super.read();
    if (this.isOn && value >= 0) this.digest.update(byte(value));
    return value;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    const got = super.read$range(bytes, offset, count);
    if (this.isOn && got >= 0) this.digest.update$range(bytes, offset, got);
    return got;
  }
}

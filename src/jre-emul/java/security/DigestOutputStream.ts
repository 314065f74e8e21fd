import { FilterOutputStream } from "../io/FilterOutputStream.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { MessageDigest } from "./MessageDigest.ts";

/** Gives the bytes that are written to a digest. */
export class DigestOutputStream extends FilterOutputStream {
  private isOn: boolean = true;

  constructor(
    out: OutputStream,
    protected digest: MessageDigest,
  ) {
    super(out);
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
  write(value: int): void {
    super.write(value);
    if (this.isOn) this.digest.update(byte(value));
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.out!.write$range(bytes, offset, count);
    if (this.isOn) this.digest.update$range(bytes, offset, count);
  }
}

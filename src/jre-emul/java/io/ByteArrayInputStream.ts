import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { InputStream } from "./InputStream.ts";

/** Reads an array. */
export class ByteArrayInputStream extends InputStream {
  protected pos: int = 0;
  protected mark$field: int = 0;
  protected count: int;

  constructor(protected buf: byte[]) {
    super();
    this.count = buf.length;
  }

  new$range(bytes: byte[], offset: int, length: int): void {
    thisConstructor(bytes);
    this.pos = this.mark$field = offset;
    this.count = Math.min(offset + length, bytes.length);
  }

  read(): int {
    return this.pos < this.count ? this.buf[this.pos++] & 0xff : -1;
  }

  read$range(bytes: byte[], offset: int, length: int): int {
    checkSpan(offset, length, bytes.length);
    if (this.pos >= this.count) return -1;
    const got = Math.min(length, this.count - this.pos);
    System.arraycopy(this.buf, this.pos, bytes, offset, got);
    this.pos += got;
    return got;
  }

  readAllBytes(): byte[] {
    const rest = newArray<byte>(Math.max(0, this.count - this.pos));
    this.read$range(rest, 0, rest.length);
    return rest;
  }

  readNBytes$range(bytes: byte[], offset: int, length: int): int {
    return Math.max(0, this.read$range(bytes, offset, length));
  }

  skip(wanted: long): long {
    const left = long(this.count - this.pos);
    const skipped = wanted < 0n ? 0n : wanted < left ? wanted : left;
    this.pos += int(skipped);
    return skipped;
  }

  available(): int {
    return this.count - this.pos;
  }

  markSupported(): boolean {
    return true;
  }

  mark(limit: int): void {
    this.mark$field = this.pos;
  }

  reset(): void {
    this.pos = this.mark$field;
  }
}

import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";

/** Reads ahead, and can go back to a mark. */
export class BufferedInputStream extends FilterInputStream {
  protected buf: byte[] | null;
  protected count: int = 0;
  protected pos: int = 0;
  protected markpos: int = -1;
  protected marklimit: int = 0;

  constructor(source: InputStream, size: int = 8192) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.buf = newArray<byte>(size);
  }

  /** @throws IOException */
  read(): int {
    return this.hasByte() ? this.buffer()[this.pos++] & 0xff : -1;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, length: int): int {
    this.buffer();
    checkSpan(offset, length, bytes.length);
    let done = 0;
    while (done < length && (done === 0 || this.available() > 0) && this.hasByte()) {
      const got = Math.min(length - done, this.count - this.pos);
      System.arraycopy(this.buf, this.pos, bytes, offset + done, got);
      this.pos += got;
      done += got;
    }
    return done === 0 && length > 0 ? -1 : done;
  }

  /** @throws IOException */
  skip(wanted: long): long {
    if (wanted <= 0n || !this.hasByte()) return 0n;
    const skipped = wanted < long(this.count - this.pos) ? int(wanted) : this.count - this.pos;
    this.pos += skipped;
    return long(skipped);
  }

  /** @throws IOException */
  available(): int {
    this.buffer();
    return this.count - this.pos + this.in$field!.available();
  }

  markSupported(): boolean {
    return true;
  }

  mark(limit: int): void {
    this.markpos = this.pos;
    this.marklimit = limit;
  }

  /** @throws IOException */
  reset(): void {
    this.buffer();
    if (this.markpos < 0) throw new IOException("Resetting to invalid mark");
    this.pos = this.markpos;
  }

  /** @throws IOException */
  close(): void {
    if (this.buf === null) return;
    this.buf = null;
    this.in$field!.close();
  }

  private buffer(): byte[] {
    if (this.buf === null) throw new IOException("Stream closed");
    return this.buf;
  }

  private hasByte(): boolean {
    const old = this.buffer();
    if (this.pos < this.count) return true;
    if (this.pos - this.markpos >= Math.max(this.marklimit, old.length)) this.markpos = -1;
    const kept = this.markpos < 0 ? 0 : this.pos - this.markpos;
    const fresh = kept < old.length ? old : newArray<byte>(kept * 2);
    System.arraycopy(old, this.pos - kept, fresh, 0, kept);
    this.buf = fresh;
    this.markpos = Math.min(this.markpos, 0);
    this.pos = this.count = kept;
    this.count += Math.max(0, this.in$field!.read$range(fresh, kept, fresh.length - kept));
    return this.pos < this.count;
  }
}

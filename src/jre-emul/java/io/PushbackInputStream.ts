import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { Objects } from "../util/Objects.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";

/** A stream to which bytes can be given back. */
export class PushbackInputStream extends FilterInputStream {
  protected buf: byte[] | null;
  protected pos: int;

  constructor(source: InputStream, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.buf = newArray<byte>(size);
    this.pos = size;
  }

  /** @throws IOException */
  read(): int {
    return this.held() > 0 ? this.buf![this.pos++] & 0xff : super.read();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    const near = Math.min(this.held(), count);
    checkSpan(offset, count, Objects.requireNonNull(bytes).length);
    System.arraycopy(this.buf, this.pos, bytes, offset, near);
    this.pos += near;
    const more = near < count ? super.read$range(bytes, offset + near, count - near) : 0;
    return near === 0 ? more : near + Math.max(more, 0);
  }

  /** @throws IOException */
  unread(value: int): void {
    this.makeRoom(1);
    this.buf![--this.pos] = byte(value);
  }

  /** @throws IOException */
  unread$all(bytes: byte[]): void {
    this.unread$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  unread$range(bytes: byte[], offset: int, count: int): void {
    this.makeRoom(count);
    System.arraycopy(bytes, offset, this.buf, this.pos - count, count);
    this.pos -= count;
  }

  /** @throws IOException */
  available(): int {
    return int(Math.min$long(long(this.held()) + long(super.available()), long(Integer.MAX_VALUE)));
  }

  /** @throws IOException */
  skip(count: long): long {
    const near = Math.min$long(count, long(this.held()));
    if (count <= 0n) return 0n;
    this.pos += int(near);
    return near === count ? near : near + super.skip(count - near);
  }

  markSupported(): boolean {
    return false;
  }

  /** A stream that supports no mark ignores it. */
  mark(limit: int): void {}

  /** @throws IOException */
  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  /** @throws IOException */
  close(): void {
    if (this.in$field === null) return;
    this.in$field.close();
    this.in$field = null;
    this.buf = null;
  }

  /** @throws IOException */
  private held(): int {
    if (this.in$field === null) throw new IOException("Stream closed");
    return this.buf!.length - this.pos;
  }

  /** @throws IOException */
  private makeRoom(count: int): void {
    this.held();
    if (count > this.pos) throw new IOException("Push back buffer is full");
  }
}

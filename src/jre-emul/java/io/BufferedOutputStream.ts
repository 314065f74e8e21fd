import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { System } from "../lang/System.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import { OutputStream } from "./OutputStream.ts";

/** Holds bytes back until there are many, or until it is flushed. */
export class BufferedOutputStream extends FilterOutputStream {
  protected buf: byte[];
  protected count: int = 0;

  constructor(out: OutputStream, size: int = 8192) {
    super(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.buf = newArray<byte>(size);
  }

  /** @throws IOException */
  write(value: int): void {
    if (this.count === this.buf.length) this.drain();
    this.buf[this.count++] = byte(value);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, length: int): void {
    if (length > this.buf.length - this.count || length === this.buf.length) this.drain();
    if (length >= this.buf.length) {
      this.out!.write$range(bytes, offset, length);
      return;
    }
    System.arraycopy(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }

  /** @throws IOException */
  flush(): void {
    this.drain();
    this.out!.flush();
  }

  private drain(): void {
    if (this.count > 0) this.out!.write$range(this.buf, 0, this.count);
    this.count = 0;
  }
}

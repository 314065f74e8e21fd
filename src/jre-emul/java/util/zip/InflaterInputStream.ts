import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { EOFException } from "../../io/EOFException.ts";
import { FilterInputStream } from "../../io/FilterInputStream.ts";
import { InputStream } from "../../io/InputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { PushbackInputStream } from "../../io/PushbackInputStream.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../Objects.ts";
import { DataFormatException } from "./DataFormatException.ts";
import { Inflater } from "./Inflater.ts";
import { ZipException } from "./ZipException.ts";

/** Expands what is read. */
export class InflaterInputStream extends FilterInputStream {
  protected buf: byte[];
  protected len: int = 0;
  _ownsInflater: boolean = false;
  private isClosed: boolean = false;
  private isAtEnd: boolean = false;

  constructor(
    source: InputStream,
    protected inf: Inflater,
    size: int = 512,
  ) {
    super(Objects.requireNonNull(source));
    Objects.requireNonNull(inf);
    if (size <= 0) throw new IllegalArgumentException("buffer size <= 0");
    this.buf = newArray<byte>(size);
  }

  new$plain(source: InputStream): void {
    thisConstructor(source, new Inflater());
    this._ownsInflater = true;
  }

  /** @throws IOException */
  read(): int {
    return this._readOne();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    this._checkOpen();
    checkSpan(offset, count, Objects.requireNonNull(bytes).length);
    if (count === 0) return 0;
    try {
      for (;;) {
        const got = this.inf.inflate$range(bytes, offset, count);
        this.isAtEnd = got === 0 && (this.inf.finished() || this.inf.needsDictionary());
        if (got > 0 || this.isAtEnd) return got > 0 ? got : -1;
        if (this.inf.needsInput()) this.fill();
      }
    } catch (e) {
      if (!(e instanceof DataFormatException)) throw e;
      throw new ZipException(e.getMessage());
    }
  }

  /** @throws IOException */
  available(): int {
    this._checkOpen();
    return this.isAtEnd ? 0 : 1;
  }

  /** @throws IOException */
  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("negative skip length");
    this._checkOpen();
    return this._discard(count);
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
    if (this.isClosed) return;
    this.isClosed = true;
    if (this._ownsInflater) this.inf.end();
    super.close();
  }

  /** @throws IOException */
  protected fill(): void {
    this._checkOpen();
    this.len = this.in$field!.read$range(this.buf, 0, this.buf.length);
    if (this.len < 0) throw new EOFException("Unexpected end of ZLIB input stream");
    this.inf.setInput$range(this.buf, 0, this.len);
  }

  /** @throws IOException */
  _checkOpen(): void {
    if (this.isClosed) throw new IOException("Stream closed");
  }

  /**
   * Gives what the inflater has not used back to a source that is a `PushbackInputStream`, and resets it.
   * @throws IOException
   */
  _endMember(): void {
    const left = this.inf.getRemaining();
    if (left > 0) (this.in$field as PushbackInputStream).unread$range(this.buf, this.len - left, left);
    this.inf.reset();
  }
}

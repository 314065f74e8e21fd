import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { FilterInputStream } from "../../io/FilterInputStream.ts";
import { InputStream } from "../../io/InputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../Objects.ts";
import { Deflater } from "./Deflater.ts";

/** Compresses what is read. */
export class DeflaterInputStream extends FilterInputStream {
  protected readonly buf: byte[];
  private ownsDeflater: boolean = false;

  constructor(
    source: InputStream,
    protected readonly def: Deflater,
    size: int = 512,
  ) {
    super(Objects.requireNonNull$message(source, "Null input"));
    Objects.requireNonNull$message(def, "Null deflater");
    if (size < 1) throw new IllegalArgumentException("Buffer size < 1");
    this.buf = newArray<byte>(size);
  }

  new$plain(source: InputStream): void {
    thisConstructor(source, new Deflater());
    this.ownsDeflater = true;
  }

  /** @throws IOException */
  read(): int {
    return this._readOne();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    const source = this.open();
    checkSpan(offset, count, bytes.length);
    let done = 0;
    while (done < count && !this.def.finished()) {
      if (this.def.needsInput()) {
        const got = source.read$range(this.buf, 0, this.buf.length);
        if (got < 0) this.def.finish();
        else this.def.setInput$range(this.buf, 0, got);
      }
      done += this.def.deflate$range(bytes, offset + done, count - done);
    }
    return done === 0 && count > 0 ? -1 : done;
  }

  /** @throws IOException */
  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("negative skip length");
    this.open();
    return this._discard(count);
  }

  /** @throws IOException */
  available(): int {
    this.open();
    return this.def.finished() ? 0 : 1;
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
    const source = this.in$field;
    if (source === null) return;
    this.in$field = null;
    if (this.ownsDeflater) this.def.end();
    source.close();
  }

  /** @throws IOException */
  private open(): InputStream {
    if (this.in$field === null) throw new IOException("Stream closed");
    return this.in$field;
  }
}

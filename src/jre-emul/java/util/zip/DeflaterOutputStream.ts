import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { FilterOutputStream } from "../../io/FilterOutputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../Objects.ts";
import { Deflater } from "./Deflater.ts";

/** Compresses what is written. */
export class DeflaterOutputStream extends FilterOutputStream {
  protected buf: byte[];
  _ownsDeflater: boolean = false;
  _isShut: boolean = false;

  constructor(
    out: OutputStream,
    protected def: Deflater,
    size: int = 512,
    private readonly flushesDeflater: boolean = false,
  ) {
    super(Objects.requireNonNull(out));
    Objects.requireNonNull(def);
    if (size <= 0) throw new IllegalArgumentException("buffer size <= 0");
    this.buf = newArray<byte>(size);
  }

  new$flushing(out: OutputStream, deflater: Deflater, flushesDeflater: boolean): void {
    thisConstructor(out, deflater, 512, flushesDeflater);
  }

  new$plain(out: OutputStream, flushesDeflater: boolean = false): void {
    thisConstructor(out, new Deflater(), 512, flushesDeflater);
    this._ownsDeflater = true;
  }

  /** @throws IOException */
  write(value: int): void {
    this.write$range([byte(value)] as byte[], 0, 1);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    if (this.def.finished()) throw new IOException("write beyond end of stream");
    checkSpan(offset, count, bytes.length);
    this.def.setInput$range(bytes, offset, count);
    while (!this.def.needsInput()) this.deflate();
  }

  /** @throws IOException */
  finish(): void {
    this.def.finish();
    while (!this.def.finished()) this.deflate();
  }

  /** @throws IOException */
  flush(): void {
    for (let got = this.buf.length; this.flushesDeflater && !this.def.finished() && got === this.buf.length; ) {
      got = this.def.deflate$range(this.buf, 0, this.buf.length, Deflater.SYNC_FLUSH);
      this.out!.write$range(this.buf, 0, got);
    }
    this.out!.flush();
  }

  /** @throws IOException */
  close(): void {
    if (this._isShut) return;
    try {
      this.finish();
    } finally {
      this._isShut = true;
      if (this._ownsDeflater) this.def.end();
      this.out!.close();
    }
  }

  /** @throws IOException */
  protected deflate(): void {
    const got = this.def.deflate$range(this.buf, 0, this.buf.length);
    if (got > 0) this.out!.write$range(this.buf, 0, got);
  }
}

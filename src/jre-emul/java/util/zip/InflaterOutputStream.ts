import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { FilterOutputStream } from "../../io/FilterOutputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Objects } from "../Objects.ts";
import { DataFormatException } from "./DataFormatException.ts";
import { Inflater } from "./Inflater.ts";
import { ZipException } from "./ZipException.ts";

/** Expands what is written. */
export class InflaterOutputStream extends FilterOutputStream {
  protected readonly buf: byte[];
  private ownsInflater: boolean = false;
  private isShut: boolean = false;

  constructor(
    out: OutputStream,
    protected readonly inf: Inflater,
    size: int = 512,
  ) {
    super(Objects.requireNonNull$message(out, "Null output"));
    Objects.requireNonNull$message(inf, "Null inflater");
    if (size < 1) throw new IllegalArgumentException("Buffer size < 1");
    this.buf = newArray<byte>(size);
  }

  new$plain(out: OutputStream): void {
    thisConstructor(out, new Inflater());
    this.ownsInflater = true;
  }

  /** @throws IOException */
  write(value: int): void {
    this.write$range([byte(value)] as byte[], 0, 1);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.checkOpen();
    checkSpan(offset, count, bytes.length);
    this.inf.setInput$range(bytes, offset, count);
    try {
      for (let got = this.inf.inflate(this.buf); got > 0; got = this.inf.inflate(this.buf))
        this.out!.write$range(this.buf, 0, got);
    } catch (e) {
      if (!(e instanceof DataFormatException)) throw e;
      throw new ZipException(e.getMessage());
    }
    if (this.inf.needsDictionary()) throw new ZipException("ZLIB dictionary missing");
  }

  /** @throws IOException */
  flush(): void {
    this.checkOpen();
    super.flush();
  }

  /** @throws IOException */
  finish(): void {
    this.flush();
    if (this.ownsInflater) this.inf.end();
  }

  /** @throws IOException */
  close(): void {
    if (this.isShut) return;
    try {
      this.finish();
    } finally {
      this.isShut = true;
      this.out!.close();
    }
  }

  /** @throws IOException */
  private checkOpen(): void {
    if (this.isShut) throw new IOException("Stream closed");
  }
}

import { readLittle } from "../../../gwtc/zip/little-endian.ts";
import { InputStream } from "../../io/InputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { PushbackInputStream } from "../../io/PushbackInputStream.ts";
import { Math } from "../../lang/Math.ts";
import { Objects } from "../Objects.ts";
import { CheckedInputStream } from "./CheckedInputStream.ts";
import { CRC32 } from "./CRC32.ts";
import { Deflater } from "./Deflater.ts";
import { Inflater } from "./Inflater.ts";
import { InflaterInputStream } from "./InflaterInputStream.ts";
import { ZipException } from "./ZipException.ts";

/** Reads the format of RFC 1952. Several members read as one. */
export class GZIPInputStream extends InflaterInputStream {
  static readonly GZIP_MAGIC: int = 0x8b1f;
  protected crc: CRC32 = new CRC32();
  protected eos: boolean = false;

  /** @throws IOException */
  constructor(source: InputStream, size: int = 512) {
    super(new PushbackInputStream(Objects.requireNonNull(source), Math.max(size, 1)), new Inflater(true), size);
    this._ownsInflater = true;
    this.readHeader();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    this._checkOpen();
    while (!this.eos) {
      const got = super.read$range(bytes, offset, count);
      if (got >= 0) {
        this.crc.update$range(bytes, offset, got);
        return got;
      }
      this.readTrailer();
    }
    return -1;
  }

  /** @throws IOException */
  private readHeader(): void {
    this.crc.reset();
    const source = new CheckedInputStream(this.in$field!, this.crc);
    if (int(readLittle(source, 2)) !== GZIPInputStream.GZIP_MAGIC) throw new ZipException("Not in GZIP format");
    if (int(readLittle(source, 1)) !== Deflater.DEFLATED) throw new ZipException("Unsupported compression method");
    const flags = int(readLittle(source, 7));
    if ((flags & 4) !== 0) source.skipNBytes(readLittle(source, 2));
    // The name and the comment.
    for (let flag = 8; flag <= 16; flag *= 2) while ((flags & flag) !== 0 && readLittle(source, 1) !== 0n) {}
    if ((flags & 2) !== 0 && (this.crc.getValue() & 0xffffn) !== readLittle(source, 2))
      throw new ZipException("Corrupt GZIP header");
    this.crc.reset();
  }

  /** @throws IOException */
  private readTrailer(): void {
    const size = this.inf.getBytesWritten() & 0xffffffffn;
    this._endMember();
    if (readLittle(this.in$field!, 4) !== this.crc.getValue() || readLittle(this.in$field!, 4) !== size)
      throw new ZipException("Corrupt GZIP trailer");
    try {
      this.readHeader();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      // Whatever follows the last member is no part of the data.
      this.eos = true;
    }
  }
}

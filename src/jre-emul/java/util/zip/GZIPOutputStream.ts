import { writeLittle } from "../../../gwtc/zip/little-endian.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { CRC32 } from "./CRC32.ts";
import { Deflater } from "./Deflater.ts";
import { DeflaterOutputStream } from "./DeflaterOutputStream.ts";

/** Writes the format of RFC 1952. */
export class GZIPOutputStream extends DeflaterOutputStream {
  protected crc: CRC32 = new CRC32();

  /** @throws IOException */
  constructor(out: OutputStream, size: int = 512, flushesDeflater: boolean = false) {
    super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), size, flushesDeflater);
    this._ownsDeflater = true;
    // Deflated, with no flags and no time, from an unknown system.
    writeLittle(out, 0x088b1fn, 8);
    writeLittle(out, 0xff00n, 2);
  }

  /** @throws IOException */
  new$plainFlushing(out: OutputStream, flushesDeflater: boolean): void {
    thisConstructor(out, 512, flushesDeflater);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    super.write$range(bytes, offset, count);
    this.crc.update$range(bytes, offset, count);
  }

  /** @throws IOException */
  finish(): void {
    if (this.def.finished()) return;
    super.finish();
    writeLittle(this.out!, this.crc.getValue(), 4);
    writeLittle(this.out!, this.def.getBytesRead(), 4);
  }
}

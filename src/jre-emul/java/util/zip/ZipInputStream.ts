import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { readLittle } from "../../../gwtc/zip/little-endian.ts";
import { EOFException } from "../../io/EOFException.ts";
import { InputStream } from "../../io/InputStream.ts";
import { PushbackInputStream } from "../../io/PushbackInputStream.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";
import { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { ByteOrder } from "../../nio/ByteOrder.ts";
import { Charset } from "../../nio/charset/Charset.ts";
import { StandardCharsets } from "../../nio/charset/StandardCharsets.ts";
import { Objects } from "../Objects.ts";
import { CRC32 } from "./CRC32.ts";
import { Inflater } from "./Inflater.ts";
import { InflaterInputStream } from "./InflaterInputStream.ts";
import { ZipEntry } from "./ZipEntry.ts";
import { ZipException } from "./ZipException.ts";

const HAS_DESCRIPTOR: int = 8;

/** Reads the entries of a ZIP archive in turn, by their own headers. */
export class ZipInputStream extends InflaterInputStream {
  private readonly crc: CRC32 = new CRC32();
  private entry: ZipEntry | null = null;
  private flags: int = 0;
  private storedLeft: long = 0n;
  private hasEndedEntry: boolean = false;

  constructor(
    source: InputStream,
    private readonly charset: Charset = StandardCharsets.UTF_8,
  ) {
    super(new PushbackInputStream(Objects.requireNonNull$message(source, "in is null"), 512), new Inflater(true), 512);
    Objects.requireNonNull$message(charset, "charset is null");
    this._ownsInflater = true;
  }

  /** @throws IOException */
  getNextEntry(): ZipEntry | null {
    this.closeEntry();
    const header = ByteBuffer.wrap(this.in$field!.readNBytes(30)).order$set(ByteOrder.LITTLE_ENDIAN);
    if (header.remaining() < 30 || header.getInt() !== 0x04034b50) return null;
    this.flags = header.getChar$at(6);
    const name = this.readExactly(header.getChar$at(26));
    const entry = this.createZipEntry(
      ((this.flags & 0x800) !== 0 ? StandardCharsets.UTF_8 : this.charset)._decode(name, 0, name.length),
    );
    const method = int(header.getChar$at(8));
    if ((this.flags & 1) !== 0) throw new ZipException("encrypted ZIP entry not supported");
    if (method !== ZipEntry.STORED && method !== ZipEntry.DEFLATED)
      throw new ZipException("invalid compression method");
    entry.setMethod(method);
    entry._dosTime = unsignedAt(header, 10);
    if (header.getChar$at(28) > 0) entry.setExtra(this.readExactly(header.getChar$at(28)));
    const wide = entry._extraField(1);
    if ((this.flags & HAS_DESCRIPTOR) !== 0) {
      if (method === ZipEntry.STORED) throw new ZipException("only DEFLATED entries can have EXT descriptor");
    } else if (wide !== null && wide.remaining() >= 16) {
      const size = wide.getLong();
      entry._measured(unsignedAt(header, 14), wide.getLong(), size);
    } else entry._measured(unsignedAt(header, 14), unsignedAt(header, 18), unsignedAt(header, 22));
    this.storedLeft = entry.getSize();
    this.crc.reset();
    this.hasEndedEntry = false;
    this.entry = entry;
    return entry;
  }

  /** @throws IOException */
  closeEntry(): void {
    this._checkOpen();
    this._discard(Long.MAX_VALUE);
    this.hasEndedEntry = true;
  }

  /** @throws IOException */
  available(): int {
    this._checkOpen();
    return this.hasEndedEntry ? 0 : 1;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    this._checkOpen();
    checkSpan(offset, count, bytes.length);
    if (count === 0) return 0;
    const entry = this.entry;
    if (entry === null) return -1;
    const isStored = entry.getMethod() === ZipEntry.STORED;
    const got = isStored ? this.readStored(bytes, offset, count) : super.read$range(bytes, offset, count);
    if (got >= 0) this.crc.update$range(bytes, offset, got);
    else {
      this.entry = null;
      this.hasEndedEntry = true;
    }
    if (isStored && this.storedLeft === 0n)
      entry._verify(this.crc.getValue(), entry.getCompressedSize(), entry.getSize());
    else if (got < 0) this.endDeflated(entry);
    return got;
  }

  protected createZipEntry(name: string): ZipEntry {
    return new ZipEntry(name);
  }

  /** @throws IOException */
  private readExactly(count: int): byte[] {
    const bytes = this.in$field!.readNBytes(count);
    if (bytes.length < count) throw new EOFException();
    return bytes;
  }

  /** @throws IOException */
  private readStored(bytes: byte[], offset: int, count: int): int {
    if (this.storedLeft === 0n) return -1;
    const got = this.in$field!.read$range(bytes, offset, int(Math.min$long(long(count), this.storedLeft)));
    if (got < 0) throw new ZipException("unexpected EOF");
    this.storedLeft -= long(got);
    return got;
  }

  /** @throws IOException */
  private endDeflated(entry: ZipEntry): void {
    const compressedSize = this.inf.getBytesRead();
    const size = this.inf.getBytesWritten();
    this._endMember();
    if ((this.flags & HAS_DESCRIPTOR) !== 0) {
      const source = this.in$field!;
      const width = entry._extraField(1) === null ? 4 : 8;
      // The descriptor's signature is optional.
      const first = readLittle(source, 4);
      entry._measured(
        first === 0x08074b50n ? readLittle(source, 4) : first,
        readLittle(source, width),
        readLittle(source, width),
      );
    }
    entry._verify(this.crc.getValue(), compressedSize, size);
  }
}

function unsignedAt(header: ByteBuffer, index: int): long {
  return long(header.getInt$at(index)) & 0xffffffffn;
}

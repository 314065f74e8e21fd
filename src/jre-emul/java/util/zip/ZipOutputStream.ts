import { checkSpan } from "../../../gwtc/lang/bounds.ts";
import { writeLittle } from "../../../gwtc/zip/little-endian.ts";
import { ByteArrayOutputStream } from "../../io/ByteArrayOutputStream.ts";
import { IOException } from "../../io/IOException.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Math } from "../../lang/Math.ts";
import { System } from "../../lang/System.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { ByteOrder } from "../../nio/ByteOrder.ts";
import { Charset } from "../../nio/charset/Charset.ts";
import { StandardCharsets } from "../../nio/charset/StandardCharsets.ts";
import { HashSet } from "../HashSet.ts";
import { Objects } from "../Objects.ts";
import { Set } from "../Set.ts";
import { CRC32 } from "./CRC32.ts";
import { Deflater } from "./Deflater.ts";
import { DeflaterOutputStream } from "./DeflaterOutputStream.ts";
import { ZipEntry } from "./ZipEntry.ts";
import { ZipException } from "./ZipException.ts";

const HAS_DESCRIPTOR: int = 8;
const IS_UTF8: int = 0x800;

/** Writes a ZIP archive of less than 4 GB and 65,535 entries. */
export class ZipOutputStream extends DeflaterOutputStream {
  static readonly STORED: int = 0;
  static readonly DEFLATED: int = 8;
  private readonly directory: ByteArrayOutputStream = new ByteArrayOutputStream();
  private readonly names: Set<string> = new HashSet<string>();
  private readonly crc: CRC32 = new CRC32();
  private entry: ZipEntry | null = null;
  private flags: int = 0;
  private entryOffset: long = 0n;
  private storedSize: long = 0n;
  private offset: long = 0n;
  private method: int = ZipOutputStream.DEFLATED;
  private comment: string | null = null;
  private isFinished: boolean = false;

  constructor(
    out: OutputStream,
    private readonly charset: Charset = StandardCharsets.UTF_8,
  ) {
    super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true));
    Objects.requireNonNull$message(charset, "charset is null");
    this._ownsDeflater = true;
  }

  setComment(comment: string | null): void {
    if (this.encoded(comment).length > 0xffff) throw new IllegalArgumentException("ZIP file comment too long");
    this.comment = comment;
  }

  setMethod(method: int): void {
    if (method !== ZipEntry.STORED && method !== ZipEntry.DEFLATED)
      throw new IllegalArgumentException("invalid compression method");
    this.method = method;
  }

  setLevel(level: int): void {
    this.def.setLevel(level);
  }

  /** @throws IOException */
  putNextEntry(entry: ZipEntry): void {
    this.closeEntry();
    if (entry._dosTime === -1n) entry.setTime(System.currentTimeMillis());
    if (entry.getMethod() < 0) entry.setMethod(this.method);
    const isStored = entry.getMethod() === ZipEntry.STORED;
    if (isStored) completeStored(entry);
    if (!this.names.add(entry.getName())) throw new ZipException(`duplicate entry: ${entry.getName()}`);
    const isKnown =
      isStored ||
      (entry._isCompressedSizeGiven && (entry.getSize() | entry.getCompressedSize() | entry.getCrc()) >= 0n);
    this.flags = (isKnown ? 0 : HAS_DESCRIPTOR) | (this.charset === StandardCharsets.UTF_8 ? IS_UTF8 : 0);
    const header = new ByteArrayOutputStream();
    writeLittle(header, 0x04034b50n, 4);
    this.describe(header, entry, isKnown);
    this.appendNames(header, entry);
    this.entryOffset = this.offset;
    this.emit(header);
    this.entry = entry;
  }

  /** @throws IOException */
  closeEntry(): void {
    this.checkOpen();
    const entry = this.entry;
    if (entry === null) return;
    const isStored = entry.getMethod() === ZipEntry.STORED;
    if (!isStored) super.finish();
    const compressedSize = isStored ? this.storedSize : this.def.getBytesWritten();
    const size = isStored ? this.storedSize : this.def.getBytesRead();
    this.offset += compressedSize;
    if ((this.flags & HAS_DESCRIPTOR) === 0) entry._verify(this.crc.getValue(), compressedSize, size);
    else {
      entry._measured(this.crc.getValue(), compressedSize, size);
      const descriptor = new ByteArrayOutputStream();
      writeLittle(descriptor, 0x08074b50n, 4);
      writeSizes(descriptor, entry);
      this.emit(descriptor);
    }
    if (Math.max$long(this.offset, size) >= 0xffffffffn || this.names.size() >= 0xffff)
      throw new UnsupportedOperationException("gwtc does not write ZIP64");
    this.list(entry);
    if (!isStored) this.def.reset();
    this.crc.reset();
    this.storedSize = 0n;
    this.entry = null;
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.checkOpen();
    checkSpan(offset, count, bytes.length);
    if (count === 0) return;
    if (this.entry === null) throw new ZipException("no current ZIP entry");
    if (this.entry.getMethod() === ZipEntry.DEFLATED) super.write$range(bytes, offset, count);
    else {
      this.storedSize += long(count);
      if (this.storedSize > this.entry.getSize()) throw new ZipException("attempt to write past end of STORED entry");
      this.out!.write$range(bytes, offset, count);
    }
    this.crc.update$range(bytes, offset, count);
  }

  /** @throws IOException */
  finish(): void {
    this.closeEntry();
    if (this.isFinished) return;
    const end = this.directory;
    const size = long(end.size());
    const comment = this.encoded(this.comment);
    writeLittle(end, 0x06054b50n, 8);
    writeLittle(end, long(this.names.size()), 2);
    writeLittle(end, long(this.names.size()), 2);
    writeLittle(end, size, 4);
    writeLittle(end, this.offset, 4);
    writeLittle(end, long(comment.length), 2);
    end.write$all(comment);
    this.emit(end);
    this.isFinished = true;
  }

  /** @throws IOException */
  private checkOpen(): void {
    if (this._isShut) throw new IOException("Stream closed");
  }

  private encoded(text: string | null): byte[] {
    return text === null ? newArray<byte>(0) : this.charset._encode(text);
  }

  /** @throws IOException */
  private emit(record: ByteArrayOutputStream): void {
    record.writeTo(this.out!);
    this.offset += long(record.size());
  }

  /**
   * What an entry's own header and the directory both have.
   * @throws IOException
   */
  private describe(record: OutputStream, entry: ZipEntry, hasSizes: boolean): void {
    writeLittle(record, versionOf(entry), 2);
    writeLittle(record, long(this.flags), 2);
    writeLittle(record, long(entry.getMethod()), 2);
    writeLittle(record, entry._dosTime, 4);
    if (hasSizes) writeSizes(record, entry);
    else record.write$all(newArray<byte>(12));
    writeLittle(record, long(this.encoded(entry.getName()).length), 2);
    writeLittle(record, long(extraOf(entry).length), 2);
  }

  /** @throws IOException */
  private appendNames(record: OutputStream, entry: ZipEntry): void {
    record.write$all(this.encoded(entry.getName()));
    record.write$all(extraOf(entry));
  }

  /** @throws IOException */
  private list(entry: ZipEntry): void {
    const comment = this.encoded(entry.getComment());
    const commentSize = Math.min(comment.length, 0xffff);
    writeLittle(this.directory, 0x02014b50n, 4);
    writeLittle(this.directory, versionOf(entry), 2);
    this.describe(this.directory, entry, true);
    writeLittle(this.directory, long(commentSize), 2);
    writeLittle(this.directory, 0n, 8);
    writeLittle(this.directory, this.entryOffset, 4);
    this.appendNames(this.directory, entry);
    this.directory.write$range(comment, 0, commentSize);
  }
}

function versionOf(entry: ZipEntry): long {
  return entry.getMethod() === ZipEntry.STORED ? 10n : 20n;
}

/** A time before 1980 needs a field of its own. */
function extraOf(entry: ZipEntry): byte[] {
  const own = entry.getExtra() === null ? newArray<byte>(0) : entry.getExtra()!;
  if (entry._dosTime !== 0x210000n || entry.getTimeLocal()!.getYear() >= 1980 || entry._extraField(0x5455) !== null)
    return own;
  const fields = ByteBuffer.allocate(9 + own.length).order$set(ByteOrder.LITTLE_ENDIAN);
  return fields
    .putInt(0x55455)
    .put(byte(1))
    .putInt(int(Math.floorDiv$long(entry.getTime(), 1000n)))
    .put$all(own)
    .array();
}

/** @throws IOException */
function writeSizes(record: OutputStream, entry: ZipEntry): void {
  writeLittle(record, entry.getCrc(), 4);
  writeLittle(record, entry.getCompressedSize(), 4);
  writeLittle(record, entry.getSize(), 4);
}

/** @throws ZipException */
function completeStored(entry: ZipEntry): void {
  const size = Math.max$long(entry.getSize(), entry.getCompressedSize());
  if ((entry.getSize() | entry.getCompressedSize()) >= 0n && entry.getSize() !== entry.getCompressedSize())
    throw new ZipException("STORED entry where compressed != uncompressed size");
  if ((size | entry.getCrc()) < 0n) throw new ZipException("STORED entry missing size, compressed size, or crc-32");
  entry._measured(entry.getCrc(), size, size);
}

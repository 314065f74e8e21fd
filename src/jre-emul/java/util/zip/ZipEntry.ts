import { Cloneable } from "../../lang/Cloneable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Long } from "../../lang/Long.ts";
import { Math } from "../../lang/Math.ts";
import { ByteBuffer } from "../../nio/ByteBuffer.ts";
import { ByteOrder } from "../../nio/ByteOrder.ts";
import { Instant } from "../../time/Instant.ts";
import { LocalDate } from "../../time/LocalDate.ts";
import { LocalDateTime } from "../../time/LocalDateTime.ts";
import { ZoneId } from "../../time/ZoneId.ts";
import { ZoneOffset } from "../../time/ZoneOffset.ts";
import { Objects } from "../Objects.ts";
import { ZipException } from "./ZipException.ts";

/** A file or a folder in a ZIP archive. -1 stands for a number that is not known. */
export class ZipEntry {
  static readonly STORED: int = 0;
  static readonly DEFLATED: int = 8;
  private name: string;
  /** A date and a time in the fields of MS-DOS. */
  _dosTime: long = -1n;
  /** The time where it is known more exactly. */
  private millis: long = -1n;
  private crc: long = -1n;
  private size: long = -1n;
  private compressedSize: long = -1n;
  _isCompressedSizeGiven: boolean = false;
  private method: int = -1;
  private extra: byte[] | null = null;
  private comment: string | null = null;

  constructor(name: string) {
    if (Objects.requireNonNull$message(name, "name").length() > 0xffff)
      throw new IllegalArgumentException("entry name too long");
    this.name = name;
  }

  new$copy(other: ZipEntry): void {
    this.name = Objects.requireNonNull$message(other, "entry").name;
    this._dosTime = other._dosTime;
    this.millis = other.millis;
    this.crc = other.crc;
    this.size = other.size;
    this.compressedSize = other.compressedSize;
    this._isCompressedSizeGiven = other._isCompressedSizeGiven;
    this.method = other.method;
    this.extra = other.extra;
    this.comment = other.comment;
  }

  getName(): string {
    return this.name;
  }

  isDirectory(): boolean {
    return this.name.endsWith("/");
  }

  getTime(): long {
    if (this.millis !== -1n || this._dosTime === -1n) return this.millis;
    return this.dosFields().toInstant(offsetOf(this.dosFields())).toEpochMilli();
  }

  setTime(millis: long): void {
    const time = LocalDateTime.ofInstant(Instant.ofEpochMilli(millis), ZoneId.systemDefault());
    const day = (Math.min(time.getYear() - 1980, 127) << 9) | (time.getMonthValue() << 5) | time.getDayOfMonth();
    const clock = (time.getHour() << 11) | (time.getMinute() << 5) | (time.getSecond() >> 1);
    this._dosTime = day < 0 ? 0x210000n : (long(day) << 16n) | long(clock);
    this.millis = millis;
  }

  getTimeLocal(): LocalDateTime | null {
    if (this.millis !== -1n) return LocalDateTime.ofInstant(Instant.ofEpochMilli(this.millis), ZoneId.systemDefault());
    return this._dosTime === -1n ? null : this.dosFields();
  }

  setTimeLocal(time: LocalDateTime): void {
    this.setTime(time.toInstant(offsetOf(time)).toEpochMilli());
  }

  getSize(): long {
    return this.size;
  }

  setSize(size: long): void {
    if (size < 0n) throw new IllegalArgumentException("invalid entry size");
    this.size = size;
  }

  getCompressedSize(): long {
    return this.compressedSize;
  }

  setCompressedSize(size: long): void {
    this.compressedSize = size;
    this._isCompressedSizeGiven = true;
  }

  getCrc(): long {
    return this.crc;
  }

  setCrc(crc: long): void {
    if (crc < 0n || crc > 0xffffffffn) throw new IllegalArgumentException("invalid entry crc-32");
    this.crc = crc;
  }

  getMethod(): int {
    return this.method;
  }

  setMethod(method: int): void {
    if (method !== ZipEntry.STORED && method !== ZipEntry.DEFLATED)
      throw new IllegalArgumentException("invalid compression method");
    this.method = method;
  }

  getExtra(): byte[] | null {
    return this.extra;
  }

  setExtra(extra: byte[] | null): void {
    if (extra !== null && extra.length > 0xffff) throw new IllegalArgumentException("invalid extra field length");
    this.extra = extra;
    const stamp = this._extraField(0x5455);
    if (stamp !== null && stamp.remaining() >= 5 && (stamp.get() & 1) !== 0) this.millis = 1000n * long(stamp.getInt());
  }

  getComment(): string | null {
    return this.comment;
  }

  setComment(comment: string | null): void {
    this.comment = comment;
  }

  clone(): unknown {
    const copy = intrinsic<ZipEntry>("cloneObject", this);
    if (this.extra !== null) copy.extra = this.extra.clone();
    return copy;
  }

  hashCode(): int {
    return this.name.hashCode();
  }

  toString(): string {
    return this.getName();
  }

  _measured(crc: long, compressedSize: long, size: long): void {
    this.crc = crc;
    this.compressedSize = compressedSize;
    this.size = size;
  }

  /**
   * Fails unless the entry's numbers are these.
   * @throws ZipException
   */
  _verify(crc: long, compressedSize: long, size: long): void {
    if (this.size !== size) throw new ZipException(`invalid entry size (expected ${this.size} but got ${size} bytes)`);
    if (this.compressedSize !== compressedSize)
      throw new ZipException(
        `invalid entry compressed size (expected ${this.compressedSize} but got ${compressedSize} bytes)`,
      );
    if (this.crc !== crc)
      throw new ZipException(
        `invalid entry CRC (expected 0x${Long.toHexString(this.crc)} but got 0x${Long.toHexString(crc)})`,
      );
  }

  _extraField(tag: int): ByteBuffer | null {
    if (this.extra === null) return null;
    for (const rest = ByteBuffer.wrap(this.extra).order$set(ByteOrder.LITTLE_ENDIAN); rest.remaining() >= 4; ) {
      const found = rest.getChar();
      const end = rest.getChar() + rest.position();
      if (end > rest.limit()) break;
      if (found === tag) return rest.limit$set(end);
      rest.position$set(end);
    }
    return null;
  }

  /** Fields that are out of range carry over. */
  private dosFields(): LocalDateTime {
    const time = this._dosTime;
    return LocalDate.of(1980 + int(time >> 25n), 1, 1)
      .plusMonths(((time >> 21n) & 15n) - 1n)
      .plusDays(((time >> 16n) & 31n) - 1n)
      .atStartOfDay()
      .plusSeconds(3600n * ((time >> 11n) & 31n) + 60n * ((time >> 5n) & 63n) + 2n * (time & 31n));
  }
}
export interface ZipEntry extends Cloneable {}

function offsetOf(time: LocalDateTime): ZoneOffset {
  return ZoneId.systemDefault().getRules().getOffset$local(time);
}

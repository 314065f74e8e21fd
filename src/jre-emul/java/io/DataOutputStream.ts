import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { ByteArrayOutputStream } from "./ByteArrayOutputStream.ts";
import { DataOutput } from "./DataOutput.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import { OutputStream } from "./OutputStream.ts";
import { UTFDataFormatException } from "./UTFDataFormatException.ts";

/** Writes primitive values to a stream. */
export class DataOutputStream extends FilterOutputStream {
  protected written: int = 0;

  constructor(out: OutputStream) {
    super(out);
  }

  size(): int {
    return this.written;
  }

  /** @throws IOException */
  write(value: int): void {
    this.writeByte(value);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.out!.write$range(bytes, offset, count);
    this.written += count;
  }

  /** @throws IOException */
  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  /** @throws IOException */
  writeByte(value: int): void {
    this.out!.write(value);
    this.written++;
  }

  /** @throws IOException */
  writeShort(value: int): void {
    this.writeByte((value >> 8) & 0xff);
    this.writeByte(value & 0xff);
  }

  /** @throws IOException */
  writeChar(value: int): void {
    this.writeShort(value);
  }

  /** @throws IOException */
  writeInt(value: int): void {
    this.writeShort(value >> 16);
    this.writeShort(value);
  }

  /** @throws IOException */
  writeLong(value: long): void {
    this.writeInt(int(value >> 32n));
    this.writeInt(int(value));
  }

  /** @throws IOException */
  writeFloat(value: float): void {
    this.writeInt(Float.floatToIntBits(value));
  }

  /** @throws IOException */
  writeDouble(value: double): void {
    this.writeLong(Double.doubleToLongBits(value));
  }

  /** @throws IOException */
  writeBytes(value: string): void {
    for (let i = 0; i < value.length(); i++) this.writeByte(byte(value._at(i)));
  }

  /** @throws IOException */
  writeChars(value: string): void {
    for (let i = 0; i < value.length(); i++) this.writeShort(value._at(i));
  }

  /** @throws IOException */
  writeUTF(value: string): void {
    const bytes = DataOutputStream._bytesOf(value);
    if (bytes.size() > 0xffff) throw new UTFDataFormatException(`encoded string too long: ${bytes.size()} bytes`);
    this.writeShort(bytes.size());
    bytes.writeTo(this);
  }

  /** In modified UTF-8. */
  static _bytesOf(value: string): ByteArrayOutputStream {
    const bytes = new ByteArrayOutputStream();
    for (let i = 0; i < value.length(); i++) {
      const code = int(value._at(i));
      const more = code >= 0x800 ? 2 : code >= 0x80 || code === 0 ? 1 : 0;
      bytes.write(more === 0 ? code : (more === 1 ? 0xc0 : 0xe0) | (code >> (6 * more)));
      for (let shift = 6 * more - 6; shift >= 0; shift -= 6) bytes.write(0x80 | ((code >> shift) & 0x3f));
    }
    return bytes;
  }
}
export interface DataOutputStream extends DataOutput {}

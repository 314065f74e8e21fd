import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { Math } from "../lang/Math.ts";
import { DataInput } from "./DataInput.ts";
import { EOFException } from "./EOFException.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import { InputStream } from "./InputStream.ts";
import { UTFDataFormatException } from "./UTFDataFormatException.ts";

/** Reads primitive values from a stream. */
export class DataInputStream extends FilterInputStream {
  /** `readLine` has read this byte to see whether it is a line feed. */
  private ahead: int = -1;

  constructor(source: InputStream) {
    super(source);
  }

  /** @throws IOException */
  read(): int {
    const value = this.ahead < 0 ? super.read() : this.ahead;
    this.ahead = -1;
    return value;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    if (this.ahead < 0 || count <= 0) return super.read$range(bytes, offset, count);
    checkSpan(offset, count, bytes.length);
    bytes[offset] = byte(this.read());
    return 1 + Math.max(0, super.read$range(bytes, offset + 1, count - 1));
  }

  /** @throws IOException */
  readFully(bytes: byte[]): void {
    this.readFully$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  readFully$range(bytes: byte[], offset: int, count: int): void {
    if (this.readNBytes$range(bytes, offset, count) < count) throw new EOFException();
  }

  /** @throws IOException */
  skipBytes(count: int): int {
    return this.readNBytes(Math.max(count, 0)).length;
  }

  /** @throws IOException */
  readUnsignedByte(): int {
    const value = this.read();
    if (value < 0) throw new EOFException();
    return value;
  }

  /** @throws IOException */
  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  /** @throws IOException */
  readByte(): byte {
    return byte(this.readUnsignedByte());
  }

  /** @throws IOException */
  readShort(): short {
    return short(this.readUnsignedShort());
  }

  /** @throws IOException */
  readUnsignedShort(): int {
    return (this.readUnsignedByte() << 8) | this.readUnsignedByte();
  }

  /** @throws IOException */
  readChar(): char {
    return char(this.readUnsignedShort());
  }

  /** @throws IOException */
  readInt(): int {
    return (this.readUnsignedShort() << 16) | this.readUnsignedShort();
  }

  /** @throws IOException */
  readLong(): long {
    return (long(this.readInt()) << 32n) | (long(this.readInt()) & 0xffffffffn);
  }

  /** @throws IOException */
  readFloat(): float {
    return Float.intBitsToFloat(this.readInt());
  }

  /** @throws IOException */
  readDouble(): double {
    return Double.longBitsToDouble(this.readLong());
  }

  /** @throws IOException */
  readLine(): string | null {
    let line = "";
    let code = this.read();
    if (code < 0) return null;
    for (; code >= 0 && code !== 10 && code !== 13; code = this.read()) line += char(code);
    if (code === 13) this.ahead = this.read();
    if (this.ahead === 10) this.ahead = -1;
    return line;
  }

  /** @throws IOException */
  readUTF(): string {
    return DataInputStream.readUTF$from(this);
  }

  /** @throws IOException */
  static readUTF$from(source: DataInput): string {
    return DataInputStream._readText(source, source.readUnsignedShort());
  }

  /** @throws IOException */
  static _readText(source: DataInput, length: int): string {
    const bytes = newArray<byte>(length);
    source.readFully$range(bytes, 0, length);
    let text = "";
    for (let i = 0; i < bytes.length; ) {
      const lead = bytes[i++] & 0xff;
      const more = lead < 0x80 ? 0 : lead >> 5 === 6 ? 1 : lead >> 4 === 14 ? 2 : -1;
      if (more < 0) throw new UTFDataFormatException(`malformed input around byte ${i - 1}`);
      if (i + more > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
      let code = more === 0 ? lead : lead & (0x3f >> more);
      for (const end = i + more; i < end; i++) {
        if ((bytes[i] & 0xc0) !== 0x80) throw new UTFDataFormatException(`malformed input around byte ${i}`);
        code = (code << 6) | (bytes[i] & 0x3f);
      }
      text += char(code);
    }
    return text;
  }
}
export interface DataInputStream extends DataInput {}

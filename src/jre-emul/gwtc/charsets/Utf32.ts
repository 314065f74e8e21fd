import { Character } from "../../java/lang/Character.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { Charset } from "../../java/nio/charset/Charset.ts";
import { BuiltInCharset, decoded, INCOMPLETE, malformed } from "./BuiltInCharset.ts";

/** Four bytes for each code point. Its name says whether it writes a byte-order mark, and whether it obeys one. */
export class Utf32 extends BuiltInCharset {
  constructor(
    name: string,
    private readonly isLittleEndian: boolean,
    /** False for the rest of a stream, where a mark is a character like any other. */
    private readonly isAtStart: boolean,
  ) {
    super(name, name);
  }

  _encode(text: string): byte[] {
    const mark = this.isAtStart && this.name().endsWith("BOM") && !text.isEmpty() ? "\ufeff" : "";
    const whole = pure<string>`${mark} + ${text}.replace(/\p{Cs}/gu, "\ufffd")`;
    const bytes = newArray<byte>(4 * whole.codePointCount(0, whole.length()));
    let at = 0;
    for (let i = 0; i < whole.length(); i += Character.charCount(whole.codePointAt(i)))
      for (let part = 0; part < 4; part++) bytes[at++] = byte(whole.codePointAt(i) >> this.shiftOf(part));
    return bytes;
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    if (this.isAtStart) {
      const text = this.rest(bytes, offset)._decode(bytes, offset, count);
      return text.startsWith("\ufeff") ? text.substring(1) : text;
    }
    let text = "";
    for (let at = offset; at + 3 < offset + count; at += 4) {
      let c = 0;
      for (let part = 0; part < 4; part++) c |= (bytes[at + part] & 0xff) << this.shiftOf(part);
      text += Character._text(Character.isValidCodePoint(c) ? c : 0xfffd);
    }
    return count % 4 === 0 ? text : `${text}\ufffd`;
  }

  _wholeLength(bytes: byte[], count: int): int {
    return count & ~3;
  }

  _after(bytes: byte[]): Charset {
    return this.isAtStart ? this.rest(bytes, 0) : this;
  }

  private rest(bytes: byte[], at: int): Charset {
    const isMarkedLittle =
      at + 3 < bytes.length && bytes[at] === -1 && bytes[at + 1] === -2 && (bytes[at + 2] | bytes[at + 3]) === 0;
    return new Utf32(this.name(), this.isLittleEndian || (this.name() === "UTF-32" && isMarkedLittle), false);
  }

  private shiftOf(part: int): int {
    return 8 * (this.isLittleEndian ? part : 3 - part);
  }

  _width(): int {
    return 4;
  }

  _readsMark(): boolean {
    return true;
  }

  _writesMark(): boolean {
    return this.name().endsWith("BOM");
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    for (let part = 0; part < 4; part++) bytes[part] = byte(codePoint >> this.shiftOf(part));
    return 4;
  }

  _decodeOne(source: ByteBuffer): int {
    if (source.remaining() < 4) return INCOMPLETE;
    let c = 0;
    for (let part = 0; part < 4; part++) c |= source._peek(part) << this.shiftOf(part);
    return Character.isValidCodePoint(c) ? decoded(c, 4) : malformed(4);
  }
}

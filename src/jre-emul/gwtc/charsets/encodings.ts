import { Character } from "../../java/lang/Character.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { Charset } from "../../java/nio/charset/Charset.ts";
import { StandardCharsets } from "../../java/nio/charset/StandardCharsets.ts";
import { charsToString, decodeUtf8, encodeUtf8 } from "../lang/text.ts";
import { BuiltInCharset, decoded, INCOMPLETE, malformed } from "./BuiltInCharset.ts";

/** The conversions of the standard charsets. */
export class Utf8 extends BuiltInCharset {
  constructor() {
    super("UTF-8", "UTF8");
  }

  _encode(text: string): byte[] {
    return encodeUtf8(text);
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    return decodeUtf8(bytes, offset, count);
  }

  _wholeLength(bytes: byte[], count: int): int {
    for (let back = 1; back <= 3 && back <= count; back++) {
      const value = bytes[count - back] & 0xff;
      if (value < 0x80) break;
      if (value >= 0xc0) return back < (value >= 0xf0 ? 4 : value >= 0xe0 ? 3 : 2) ? count - back : count;
    }
    return count;
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    const more = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    bytes[0] = byte(more === 0 ? codePoint : (-0x80 >> more) | (codePoint >> (6 * more)));
    for (let i = 1; i <= more; i++) bytes[i] = byte(0x80 | ((codePoint >> (6 * (more - i))) & 0x3f));
    return more + 1;
  }

  _decodeOne(source: ByteBuffer): int {
    const lead = source._peek(0);
    if (lead < 0x80) return decoded(lead, 1);
    if (lead < 0xc2 || lead > 0xf4) return malformed(1);
    const width = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let codePoint = lead & (0x7f >> width);
    for (let i = 1; i < width; i++) {
      if (i === source.remaining()) return INCOMPLETE;
      const next = source._peek(i);
      const isOutOfRange =
        i === 1 && (lead === 0xe0 ? next < 0xa0 : lead === 0xf0 ? next < 0x90 : lead === 0xf4 && next > 0x8f);
      if (next >> 6 !== 2 || isOutOfRange) return malformed(i);
      codePoint = (codePoint << 6) | (next & 0x3f);
    }
    return codePoint >> 11 === 0x1b ? malformed(3) : decoded(codePoint, width);
  }
}

export class SingleByte extends BuiltInCharset {
  constructor(
    name: string,
    historicalName: string,
    private readonly limit: int,
  ) {
    super(name, historicalName);
  }

  _encode(text: string): byte[] {
    const narrow = pure<string>`${text}.replace(/[^\0-\uffff]/gu, "?")`;
    const bytes = newArray<byte>(narrow.length());
    for (let i = 0; i < bytes.length; i++) bytes[i] = byte(narrow._at(i) < this.limit ? narrow._at(i) : char("?"));
    return bytes;
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    const chars = newArray<char>(count);
    for (let i = 0; i < count; i++)
      chars[i] = char((bytes[offset + i] & 0xff) < this.limit ? bytes[offset + i] & 0xff : 0xfffd);
    return charsToString(chars, 0, count);
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    bytes[0] = byte(codePoint);
    return codePoint < this.limit ? 1 : 0;
  }

  _decodeOne(source: ByteBuffer): int {
    return source._peek(0) < this.limit ? decoded(source._peek(0), 1) : malformed(1);
  }
}

export class Utf16 extends BuiltInCharset {
  constructor(
    name: string,
    historicalName: string,
    /** Which byte of two is the high one. */
    private readonly high: int,
  ) {
    super(name, historicalName);
  }

  _encode(text: string): byte[] {
    const whole = pure<string>`${text}.replace(/\p{Cs}/gu, "\ufffd")`;
    const bytes = newArray<byte>(whole.length() * 2);
    for (let i = 0; i < whole.length(); i++) {
      bytes[2 * i + this.high] = byte(whole._at(i) >> 8);
      bytes[2 * i + 1 - this.high] = byte(whole._at(i));
    }
    return bytes;
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    let units = "";
    for (let at = offset; at + 1 < offset + count; at += 2) {
      units += `${char((bytes[at + this.high] << 8) | (bytes[at + 1 - this.high] & 0xff))}`;
    }
    // An odd byte at the end is malformed too. A high surrogate takes with it whatever follows in place of a low one.
    const text = count % 2 === 0 ? units : `${units}${char(0xd800)}`;
    return pure<string>`${text}.replace(/[\ud800-\udbff].?|[\udc00-\udfff]/gs, (found) => /\p{Cs}/u.test(found) ? "\ufffd" : found)`;
  }

  _wholeLength(bytes: byte[], count: int): int {
    const even = count & ~1;
    return even > 0 && (bytes[even - 2 + this.high] & 0xfc) === 0xd8 ? even - 2 : even;
  }

  _width(): int {
    return 2;
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    const units = Character.toChars(codePoint);
    for (let i = 0; i < units.length; i++) {
      bytes[2 * i + this.high] = byte(units[i] >> 8);
      bytes[2 * i + 1 - this.high] = byte(units[i]);
    }
    return 2 * units.length;
  }

  _decodeOne(source: ByteBuffer): int {
    if (source.remaining() < 2) return INCOMPLETE;
    const first = this.unitAt(source, 0);
    if (!Character.isHighSurrogate(first)) return Character.isLowSurrogate(first) ? malformed(2) : decoded(first, 2);
    if (source.remaining() < 4) return INCOMPLETE;
    const second = this.unitAt(source, 2);
    return Character.isLowSurrogate(second) ? decoded(Character.toCodePoint(first, second), 4) : malformed(4);
  }

  private unitAt(source: ByteBuffer, at: int): char {
    return char((source._peek(at + this.high) << 8) | source._peek(at + 1 - this.high));
  }
}

export class MarkedUtf16 extends BuiltInCharset {
  constructor(
    name: string,
    historicalName: string,
    /** The order that it writes, and that it reads where there is no mark. */
    private readonly usual: Charset,
  ) {
    super(name, historicalName);
  }

  _encode(text: string): byte[] {
    return this.usual._encode(text.isEmpty() ? text : `\ufeff${text}`);
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    const text = this.orderAt(bytes, offset)._decode(bytes, offset, count);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  _wholeLength(bytes: byte[], count: int): int {
    return this.orderAt(bytes, 0)._wholeLength(bytes, count);
  }

  _after(bytes: byte[]): Charset {
    return this.orderAt(bytes, 0);
  }

  private orderAt(bytes: byte[], offset: int): Charset {
    const mark = offset + 1 < bytes.length ? char((bytes[offset] << 8) | (bytes[offset + 1] & 0xff)) : char(0);
    return mark === 0xfffe ? StandardCharsets.UTF_16LE : mark === 0xfeff ? StandardCharsets.UTF_16BE : this.usual;
  }

  _width(): int {
    return 2;
  }

  _readsMark(): boolean {
    return true;
  }

  _writesMark(): boolean {
    return true;
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    return (this.usual as BuiltInCharset)._encodeOne(codePoint, bytes);
  }

  _decodeOne(source: ByteBuffer): int {
    return (this.usual as BuiltInCharset)._decodeOne(source);
  }
}

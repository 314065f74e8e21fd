import { Charset } from "../../java/nio/charset/Charset.ts";
import { StandardCharsets } from "../../java/nio/charset/StandardCharsets.ts";
import { charsToString, decodeUtf8, encodeUtf8 } from "../lang/text.ts";

/** The conversions of the standard charsets. */
export class Utf8 extends Charset {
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
}

export class SingleByte extends Charset {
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
}

export class Utf16 extends Charset {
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
}

export class MarkedUtf16 extends Charset {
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
}

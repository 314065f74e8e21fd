import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { copyElements } from "../lang/array-copy.ts";
import { charsToString } from "../lang/text.ts";
import { BuiltInCharset, decoded, INCOMPLETE, malformed, unmappable } from "./BuiltInCharset.ts";
import { codeTable, substitutes, UNMAPPED } from "./code-tables.ts";

/** A charset with one or two bytes for a character. */
export class TableCharset extends BuiltInCharset {
  private readonly characters: char[];
  /** The code of each character, or 0. */
  private readonly codes: char[] = newArray<char>(0x10000);
  private readonly isFirstOfTwo: boolean[] = newArray<boolean>(256);

  constructor(name: string, historicalName: string) {
    super(name, historicalName);
    this.characters = codeTable(name);
    for (let code = 1; code < this.characters.length; code++) {
      const c = this.characters[code];
      if (c === UNMAPPED) continue;
      // Windows has some characters twice. It writes the first code, unless that is in the rows 0xed and 0xee.
      if (this.codes[c] === 0 || (this.codes[c] >= 0xed00 && this.codes[c] < 0xef00)) this.codes[c] = char(code);
      if (code > 0xff) this.isFirstOfTwo[code >> 8] = true;
    }
    const pairs = substitutes(name);
    for (let i = 0; i < pairs.length(); i += 2) this.codes[pairs._at(i)] = pairs._at(i + 1);
  }

  _encode(text: string): byte[] {
    const narrow = pure<string>`${text}.replace(/[^\0-\uffff]/gu, "?")`;
    const bytes = newArray<byte>(2 * narrow.length());
    let count = 0;
    for (let i = 0; i < narrow.length(); i++) {
      const code = this.codes[narrow._at(i)];
      if (code > 0xff) bytes[count++] = byte(code >> 8);
      bytes[count++] = byte(code === 0 && narrow._at(i) !== 0 ? char("?") : code);
    }
    const used = newArray<byte>(count);
    copyElements(bytes, 0, used, 0, count);
    return used;
  }

  _decode(bytes: byte[], offset: int, count: int): string {
    const chars = newArray<char>(count);
    let length = 0;
    for (let at = offset; at < offset + count; ) {
      const width = this.widthAt(bytes, at, offset + count);
      const first = bytes[at] & 0xff;
      chars[length++] = this.characters[width === 1 ? first : (first << 8) | (bytes[at + 1] & 0xff)];
      at += width;
    }
    return charsToString(chars, 0, length);
  }

  _wholeLength(bytes: byte[], count: int): int {
    let at = 0;
    while (at < count - 1) at += this.widthAt(bytes, at, count);
    return at < count && this.characters[bytes[at] & 0xff] === UNMAPPED && this.characters.length > 256 ? at : count;
  }

  /** A pair that means nothing is one error, unless its second byte can begin a character. */
  private widthAt(bytes: byte[], at: int, end: int): int {
    const first = bytes[at] & 0xff;
    if (!this.isFirstOfTwo[first] || at + 1 === end) return 1;
    const second = bytes[at + 1] & 0xff;
    if (this.characters[(first << 8) | second] !== UNMAPPED) return 2;
    return this.isFirstOfTwo[second] || this.characters[second] !== UNMAPPED ? 1 : 2;
  }

  _width(): int {
    return this.characters.length > 256 ? 2 : 1;
  }

  _encodeOne(codePoint: int, bytes: byte[]): int {
    const code = codePoint > 0xffff ? 0 : int(this.codes[codePoint]);
    bytes[0] = byte(code > 0xff ? code >> 8 : code);
    bytes[1] = byte(code);
    return code > 0xff ? 2 : code > 0 || codePoint === 0 ? 1 : 0;
  }

  _decodeOne(source: ByteBuffer): int {
    const first = source._peek(0);
    if (this.characters[first] !== UNMAPPED) return decoded(this.characters[first], 1);
    if (this._width() === 1) return unmappable(1);
    if (source.remaining() < 2) return INCOMPLETE;
    const second = source._peek(1);
    if (this.widthAt([byte(first), byte(second)] as byte[], 0, 2) === 1) return malformed(1);
    const c = this.characters[(first << 8) | second];
    return c === UNMAPPED ? unmappable(2) : decoded(c, 2);
  }
}

import { Character } from "../../java/lang/Character.ts";
import { ByteBuffer } from "../../java/nio/ByteBuffer.ts";
import { CharBuffer } from "../../java/nio/CharBuffer.ts";
import { Charset } from "../../java/nio/charset/Charset.ts";
import { CharsetDecoder } from "../../java/nio/charset/CharsetDecoder.ts";
import { CharsetEncoder } from "../../java/nio/charset/CharsetEncoder.ts";
import { CoderResult } from "../../java/nio/charset/CoderResult.ts";
import { Arrays } from "../../java/util/Arrays.ts";
import { Objects } from "../../java/util/Objects.ts";
import { aliasesOf } from "./charset-names.ts";

/** What `_decodeOne` gives where the bytes end within a character. */
export const INCOMPLETE: int = 0;

export function decoded(codePoint: int, width: int): int {
  return (width << 24) | codePoint;
}

export function malformed(width: int): int {
  return -width;
}

export function unmappable(width: int): int {
  return -width - 8;
}

/** A charset of the JDK. It converts whole texts by itself, so only a program that asks for a coder carries one. */
export abstract class BuiltInCharset extends Charset {
  constructor(name: string, historicalName: string) {
    super(name, historicalName);
  }

  /** Writes the bytes of a code point that is no surrogate, and gives their number: 0 if it has none. */
  abstract _encodeOne(codePoint: int, bytes: byte[]): int;
  /** Looks at the character at the buffer's position, which is before its limit. */
  abstract _decodeOne(source: ByteBuffer): int;

  /** The usual number of bytes for a character. */
  _width(): int {
    return 1;
  }

  /** Whether a byte-order mark at the start is read as one. */
  _readsMark(): boolean {
    return false;
  }

  _writesMark(): boolean {
    return false;
  }

  _isUnicode(): boolean {
    return this.name().contains("UTF");
  }

  newDecoder(): CharsetDecoder {
    return new Decoder(this);
  }

  newEncoder(): CharsetEncoder {
    const width = float(this._width());
    const isUtf8 = this.name() === "UTF-8";
    const bytes = newArray<byte>(4);
    const count = this._encodeOne(this._isUnicode() && !isUtf8 ? 0xfffd : 63, bytes);
    return new Encoder(
      this,
      isUtf8 ? float(1.1) : width,
      isUtf8 ? float(3) : this._writesMark() ? 2 * width : width,
      Arrays.copyOf(bytes, count),
    );
  }

  contains(other: Charset): boolean {
    return (
      this.equals(Objects._dereference(other)) ||
      other.name() === "US-ASCII" ||
      (this._isUnicode() && other instanceof BuiltInCharset)
    );
  }

  _aliases(): string[] {
    return aliasesOf(this.name());
  }

  _streamDecoder(): CharsetDecoder | null {
    return null;
  }

  _streamEncoder(): CharsetEncoder | null {
    return null;
  }
}

class Decoder extends CharsetDecoder {
  /** Null until the place of the mark has been read. */
  private current: BuiltInCharset | null = null;

  constructor(private readonly whole: BuiltInCharset) {
    super(whole, float(1) / whole._width(), float(1));
  }

  protected implReset(): void {
    this.current = null;
  }

  protected decodeLoop(source: ByteBuffer, target: CharBuffer): CoderResult {
    if (this.current === null && !this.start(source)) return CoderResult.UNDERFLOW;
    while (source.hasRemaining()) {
      const found = this.current!._decodeOne(source);
      if (found === INCOMPLETE) break;
      if (found < -8) return CoderResult.unmappableForLength(-found - 8);
      if (found < 0) return CoderResult.malformedForLength(-found);
      const codePoint = found & 0xffffff;
      if (target.remaining() < Character.charCount(codePoint)) return CoderResult.OVERFLOW;
      if (codePoint > 0xffff) target.put(Character.highSurrogate(codePoint)).put(Character.lowSurrogate(codePoint));
      else target.put(char(codePoint));
      source._position += found >> 24;
    }
    return CoderResult.UNDERFLOW;
  }

  private start(source: ByteBuffer): boolean {
    if (!this.whole._readsMark()) {
      this.current = this.whole;
      return true;
    }
    const first = newArray<byte>(this.whole._width());
    if (source.remaining() < first.length) return false;
    source.get$allAt(source.position(), first);
    this.current = this.whole._after(first) as BuiltInCharset;
    if (this.current._decodeOne(source) === decoded(0xfeff, first.length)) source._position += first.length;
    return true;
  }
}

class Encoder extends CharsetEncoder {
  private readonly bytes: byte[] = newArray<byte>(4);
  private isAtStart: boolean = true;

  constructor(
    private readonly whole: BuiltInCharset,
    average: float,
    most: float,
    replacement: byte[],
  ) {
    super(whole, average, most, replacement);
  }

  canEncode(c: char): boolean {
    return !Character.isSurrogate(c) && this.whole._encodeOne(c, this.bytes) > 0;
  }

  protected implReset(): void {
    this.isAtStart = true;
  }

  protected encodeLoop(source: CharBuffer, target: ByteBuffer): CoderResult {
    if (this.isAtStart && source.hasRemaining()) {
      if (this.whole._writesMark() && !this.emit(this.whole._encodeOne(0xfeff, this.bytes), target))
        return CoderResult.OVERFLOW;
      this.isAtStart = false;
    }
    while (source.hasRemaining()) {
      if (source.remaining() === 1 && Character.isHighSurrogate(source.charAt(0))) break;
      const codePoint = Character.codePointAt(source, 0);
      if (codePoint >> 11 === 0x1b) return CoderResult.malformedForLength(1);
      const count = this.whole._encodeOne(codePoint, this.bytes);
      if (count === 0) return CoderResult.unmappableForLength(Character.charCount(codePoint));
      if (!this.emit(count, target)) return CoderResult.OVERFLOW;
      source._position += Character.charCount(codePoint);
    }
    return CoderResult.UNDERFLOW;
  }

  private emit(count: int, target: ByteBuffer): boolean {
    if (target.remaining() < count) return false;
    for (let i = 0; i < count; i++) target.put(this.bytes[i]);
    return true;
  }
}

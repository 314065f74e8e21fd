import { Coder } from "../../../gwtc/charsets/Coder.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import { Charset } from "./Charset.ts";
import { CoderResult } from "./CoderResult.ts";
import { CodingErrorAction } from "./CodingErrorAction.ts";

/** Turns bytes into characters, a part at a time. */
export abstract class CharsetDecoder extends Coder<ByteBuffer, CharBuffer> {
  private substitute: string = "\ufffd";

  protected constructor(charset: Charset, averageCharsPerByte: float, maxCharsPerByte: float) {
    super(charset, averageCharsPerByte, maxCharsPerByte, "CharsPerByte");
  }

  protected abstract decodeLoop(source: ByteBuffer, target: CharBuffer): CoderResult;

  averageCharsPerByte(): float {
    return this._average;
  }

  maxCharsPerByte(): float {
    return this._most;
  }

  replacement(): string {
    return this.substitute;
  }

  replaceWith(replacement: string | null): CharsetDecoder {
    if (replacement === null) throw new IllegalArgumentException("Null replacement");
    if (replacement.isEmpty()) throw new IllegalArgumentException("Empty replacement");
    if (replacement.length() > this._most) throw new IllegalArgumentException("Replacement too long");
    this.substitute = replacement;
    this.implReplaceWith(replacement);
    return this;
  }

  /** A hook for subclasses. */
  protected implReplaceWith(replacement: string): void {}

  onMalformedInput(action: CodingErrorAction): CharsetDecoder {
    this._setAction(true, action);
    return this;
  }

  onUnmappableCharacter(action: CodingErrorAction): CharsetDecoder {
    this._setAction(false, action);
    return this;
  }

  decode(source: ByteBuffer, target: CharBuffer, isLast: boolean): CoderResult {
    return this._convert(source, target, isLast);
  }

  /** @throws CharacterCodingException */
  decode$all(source: ByteBuffer): CharBuffer {
    return this._convertAll(source);
  }

  flush(target: CharBuffer): CoderResult {
    return this._flush(target);
  }

  protected implFlush(target: CharBuffer): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  reset(): CharsetDecoder {
    this._reset();
    return this;
  }

  isAutoDetecting(): boolean {
    return false;
  }

  isCharsetDetected(): boolean {
    throw new UnsupportedOperationException();
  }

  detectedCharset(): Charset {
    throw new UnsupportedOperationException();
  }

  _lenient(): CharsetDecoder {
    return this.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  _loop(source: ByteBuffer, target: CharBuffer): CoderResult {
    return this.decodeLoop(source, target);
  }

  _flushInto(target: CharBuffer): CoderResult {
    return this.implFlush(target);
  }

  _replace(target: CharBuffer): boolean {
    if (target.remaining() < this.substitute.length()) return false;
    target.put$text(this.substitute);
    return true;
  }

  _enlarged(written: CharBuffer | null, size: int): CharBuffer {
    const larger = CharBuffer.allocate(size);
    return written === null ? larger : larger.put$buffer(written.flip());
  }
}

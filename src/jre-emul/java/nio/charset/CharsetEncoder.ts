import { Coder } from "../../../gwtc/charsets/Coder.ts";
import { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import { CharacterCodingException } from "./CharacterCodingException.ts";
import { Charset } from "./Charset.ts";
import { CoderResult } from "./CoderResult.ts";
import { CodingErrorAction } from "./CodingErrorAction.ts";

/** Turns characters into bytes, a part at a time. */
export abstract class CharsetEncoder extends Coder<CharBuffer, ByteBuffer> {
  private substitute: byte[];

  protected constructor(
    charset: Charset,
    averageBytesPerChar: float,
    maxBytesPerChar: float,
    replacement: byte[] = [byte(63)] as byte[],
  ) {
    super(charset, averageBytesPerChar, maxBytesPerChar, "BytesPerChar");
    this.substitute = replacement;
    this.replaceWith(replacement);
  }

  protected abstract encodeLoop(source: CharBuffer, target: ByteBuffer): CoderResult;

  averageBytesPerChar(): float {
    return this._average;
  }

  maxBytesPerChar(): float {
    return this._most;
  }

  replacement(): byte[] {
    return this.substitute.clone();
  }

  replaceWith(replacement: byte[] | null): CharsetEncoder {
    if (replacement === null) throw new IllegalArgumentException("Null replacement");
    if (replacement.length === 0) throw new IllegalArgumentException("Empty replacement");
    if (replacement.length > this._most) throw new IllegalArgumentException("Replacement too long");
    if (!this.isLegalReplacement(replacement)) throw new IllegalArgumentException("Illegal replacement");
    this.substitute = replacement.clone();
    this.implReplaceWith(this.substitute);
    return this;
  }

  /** A hook for subclasses. */
  protected implReplaceWith(replacement: byte[]): void {}

  isLegalReplacement(replacement: byte[]): boolean {
    const decoder = this.charset().newDecoder();
    const room = CharBuffer.allocate(int(replacement.length * decoder.maxCharsPerByte()));
    return !decoder.decode(ByteBuffer.wrap(replacement), room, true).isError();
  }

  onMalformedInput(action: CodingErrorAction): CharsetEncoder {
    this._setAction(true, action);
    return this;
  }

  onUnmappableCharacter(action: CodingErrorAction): CharsetEncoder {
    this._setAction(false, action);
    return this;
  }

  encode(source: CharBuffer, target: ByteBuffer, isLast: boolean): CoderResult {
    return this._convert(source, target, isLast);
  }

  /** @throws CharacterCodingException */
  encode$all(source: CharBuffer): ByteBuffer {
    return this._convertAll(source);
  }

  flush(target: ByteBuffer): CoderResult {
    return this._flush(target);
  }

  protected implFlush(target: ByteBuffer): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  reset(): CharsetEncoder {
    this._reset();
    return this;
  }

  canEncode(c: char): boolean {
    return this.canEncode$text(`${c}`);
  }

  canEncode$text(text: CharSequence): boolean {
    this._checkIdle();
    const onMalformed = this._onMalformed;
    const onUnmappable = this._onUnmappable;
    try {
      this.onMalformedInput(CodingErrorAction.REPORT).onUnmappableCharacter(CodingErrorAction.REPORT);
      this._convertAll(CharBuffer.wrap$text(text.toString()));
      return true;
    } catch (e) {
      if (!(e instanceof CharacterCodingException)) throw e;
      return false;
    } finally {
      this.onMalformedInput(onMalformed).onUnmappableCharacter(onUnmappable).reset();
    }
  }

  _lenient(): CharsetEncoder {
    return this.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
  }

  _loop(source: CharBuffer, target: ByteBuffer): CoderResult {
    return this.encodeLoop(source, target);
  }

  _flushInto(target: ByteBuffer): CoderResult {
    return this.implFlush(target);
  }

  _replace(target: ByteBuffer): boolean {
    if (target.remaining() < this.substitute.length) return false;
    target.put$all(this.substitute);
    return true;
  }

  _enlarged(written: ByteBuffer | null, size: int): ByteBuffer {
    const larger = ByteBuffer.allocate(size);
    return written === null ? larger : larger.put$buffer(written.flip());
  }
}

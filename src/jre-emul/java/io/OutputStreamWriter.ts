import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { Character } from "../lang/Character.ts";
import { CharBuffer } from "../nio/CharBuffer.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { CharsetEncoder } from "../nio/charset/CharsetEncoder.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";
import { IOException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";
import { Writer } from "./Writer.ts";

/** Encodes text into a stream. It holds the text back until there is much, or until it is flushed. */
export class OutputStreamWriter extends Writer {
  private out: OutputStream | null;
  private held: string = "";
  private current: Charset;
  private encoder: CharsetEncoder | null;

  constructor(
    out: OutputStream,
    private readonly charset: Charset = StandardCharsets.UTF_8,
  ) {
    super();
    this.out = Objects.requireNonNull(out);
    this.current = Objects.requireNonNull$message(charset, "charset");
    this.encoder = charset._streamEncoder();
  }

  new$encoding(out: OutputStream, encoder: CharsetEncoder): void {
    thisConstructor(out, Objects.requireNonNull$message(encoder, "charset encoder").charset());
    this.encoder = encoder;
  }

  /** @throws UnsupportedEncodingException */
  new$named(out: OutputStream, charsetName: string): void {
    thisConstructor(out, Charset._forEncoding(charsetName));
  }

  getEncoding(): string | null {
    return this.out === null ? null : this.charset._historicalName;
  }

  /** @throws IOException */
  write$range(chars: char[], offset: int, count: int): void {
    this.open();
    checkSpan(offset, count, chars.length);
    this.held += charsToString(chars, offset, offset + count);
    // An encoder may refuse the text, and must do so now.
    if (this.encoder !== null) this.encode(this.encoder, false);
    else if (this.held.length() >= 8192) this.drain(false);
  }

  /** @throws IOException */
  flush(): void {
    this.drain(false);
    this.open().flush();
  }

  /** @throws IOException */
  close(): void {
    const out = this.out;
    if (out === null) return;
    try {
      this.drain(true);
      out.flush();
    } finally {
      this.out = null;
      out.close();
    }
  }

  private open(): OutputStream {
    if (this.out === null) throw new IOException("Stream closed");
    return this.out;
  }

  /** The first half of a surrogate pair waits for its second, unless this is the end. */
  private drain(isLast: boolean): void {
    if (this.encoder !== null) {
      if (isLast) this.encode(this.encoder, true);
      return;
    }
    let end = this.held.length();
    if (!isLast && end > 0 && Character.isHighSurrogate(this.held._at(end - 1))) end--;
    if (end === 0) return;
    const bytes = this.current._encode(this.held._slice(0, end));
    this.held = this.held.substring(end);
    this.current = this.current._after(bytes);
    this.open().write$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  private encode(encoder: CharsetEncoder, isLast: boolean): void {
    const source = CharBuffer.wrap$text(this.held);
    this.held = "";
    const bytes = encoder._convertPart(source, isLast);
    this.held = source.toString();
    this.open().write$range(bytes.array(), 0, bytes.limit());
  }
}

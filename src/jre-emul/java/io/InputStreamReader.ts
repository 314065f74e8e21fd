import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { CharsetDecoder } from "../nio/charset/CharsetDecoder.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";
import { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";

/** Decodes the bytes of a stream. */
export class InputStreamReader extends Reader {
  private source: InputStream | null;
  private readonly bytes: byte[] = newArray<byte>(8192);
  /** The first bytes of a character whose last have not come yet. */
  private held: int = 0;
  private text: string = "";
  private next: int = 0;
  private current: Charset;
  private decoder: CharsetDecoder | null;

  constructor(
    source: InputStream,
    private readonly charset: Charset = StandardCharsets.UTF_8,
  ) {
    super();
    this.source = Objects._dereference(source);
    this.current = Objects.requireNonNull$message(charset, "charset");
    this.decoder = charset._streamDecoder();
  }

  new$decoding(source: InputStream, decoder: CharsetDecoder): void {
    thisConstructor(source, Objects.requireNonNull$message(decoder, "charset decoder").charset());
    this.decoder = decoder;
  }

  /** @throws UnsupportedEncodingException */
  new$named(source: InputStream, charsetName: string): void {
    thisConstructor(source, Charset._forEncoding(charsetName));
  }

  getEncoding(): string | null {
    return this.source === null ? null : this.charset._historicalName;
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    this.open();
    checkSpan(offset, count, chars.length);
    while (count > 0 && this.next === this.text.length()) if (!this.decodeMore()) return -1;
    const got = Math.min(count, this.text.length() - this.next);
    this.text.getChars(this.next, this.next + got, chars, offset);
    this.next += got;
    return got;
  }

  /** @throws IOException */
  ready(): boolean {
    return this.open().available() > 0 || this.next < this.text.length();
  }

  /** @throws IOException */
  close(): void {
    const source = this.source;
    this.source = null;
    if (source !== null) source.close();
  }

  private open(): InputStream {
    if (this.source === null) throw new IOException("Stream closed");
    return this.source;
  }

  private decodeMore(): boolean {
    const got = this.open().read$range(this.bytes, this.held, this.bytes.length - this.held);
    const count = this.held + Math.max(got, 0);
    if (count === 0) return got === 0;
    const whole =
      this.decoder === null ? this.decodeWhole(count, got < 0) : this.decodeBy(this.decoder, count, got < 0);
    this.next = 0;
    this.held = count - whole;
    System.arraycopy(this.bytes, whole, this.bytes, 0, this.held);
    return true;
  }

  /** Gives the number of bytes that it has used. */
  private decodeWhole(count: int, isLast: boolean): int {
    const whole = isLast ? count : this.current._wholeLength(this.bytes, count);
    this.text = this.current._decode(this.bytes, 0, whole);
    if (whole > 0) this.current = this.current._after(this.bytes);
    return whole;
  }

  /** @throws IOException */
  private decodeBy(decoder: CharsetDecoder, count: int, isLast: boolean): int {
    const source = ByteBuffer.wrap$range(this.bytes, 0, count);
    this.text = decoder._convertPart(source, isLast).toString();
    if (isLast) decoder.reset();
    return source.position();
  }
}

import { encodeUtf8 } from "../../gwtc/lang/text.ts";
import { Appendable } from "../lang/Appendable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { String } from "../lang/String.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Formatter } from "../util/Formatter.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import { IOException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";

/** Prints values as text. It remembers an `IOException` instead of throwing it. */
export class PrintStream extends FilterOutputStream {
  private autoFlush: boolean = false;
  /** Null for UTF-8. */
  private encoding: Charset | null = null;
  /** It differs from `encoding` once a byte-order mark is written. */
  private named: Charset | null = null;
  private hasFailed: boolean = false;

  /**
   * For a subclass that has no stream under it.
   * @internal
   */
  constructor() {
    super(null);
  }

  new$over(out: OutputStream, autoFlush: boolean = false): void {
    superConstructor(Objects.requireNonNull$message(out, "Null output stream"));
    this.autoFlush = autoFlush;
  }

  new$encoding(out: OutputStream, autoFlush: boolean, charset: Charset): void {
    thisConstructor(out, autoFlush);
    this.encoding = Objects.requireNonNull$message(charset, "charset");
    this.named = charset;
  }

  /** @throws UnsupportedEncodingException */
  new$named(out: OutputStream, autoFlush: boolean, charsetName: string): void {
    thisConstructor(out, autoFlush, Charset._forEncoding(charsetName));
  }

  _writeText(text: string): void {
    const bytes = this.encoding === null ? encodeUtf8(text) : this.encoding._encode(text);
    if (this.encoding !== null && bytes.length > 0) this.encoding = this.encoding._after(bytes);
    this.write$range(bytes, 0, bytes.length);
  }

  _writeLine(text: string): void {
    this.print(text);
    this._writeText("\n");
  }

  print(value: string | Object | boolean | char | int | long | float | double | null): void {
    this._writeText(`${value}`);
  }

  print$chars(chars: char[]): void {
    this._writeText(String.valueOf$chars(chars));
  }

  println(value: string | Object | boolean | char | int | long | float | double | null): void {
    this._writeLine(`${value}`);
  }

  println$chars(chars: char[]): void {
    this._writeLine(String.valueOf$chars(chars));
  }

  println$empty(): void {
    this._writeText("\n");
  }

  append(value: CharSequence | char | null): PrintStream {
    this.print(`${value}`);
    return this;
  }

  append$range(text: CharSequence | null, start: int, end: int): PrintStream {
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  write(value: int): void {
    try {
      this.open().write(value);
      if (this.autoFlush && value === char("\n")) this.open().flush();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.setError();
    }
  }

  write$range(bytes: byte[], offset: int, count: int): void {
    try {
      this.open().write$range(bytes, offset, count);
      if (this.autoFlush) this.open().flush();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.setError();
    }
  }

  writeBytes(bytes: byte[]): void {
    this.write$range(bytes, 0, bytes.length);
  }

  flush(): void {
    try {
      this.open().flush();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.setError();
    }
  }

  close(): void {
    const out = this.out;
    if (out === null) return;
    this.out = null;
    try {
      out.close();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.setError();
    }
  }

  checkError(): boolean {
    if (this.out !== null) this.flush();
    return this.hasFailed || (this.out instanceof PrintStream && (this.out as PrintStream).checkError());
  }

  protected setError(): void {
    this.hasFailed = true;
  }

  protected clearError(): void {
    this.hasFailed = false;
  }

  private open(): OutputStream {
    if (this.out === null) throw new IOException("Stream closed");
    return this.out;
  }

  printf(pattern: string, ...values: unknown[]): PrintStream {
    return this.format(pattern, ...values);
  }

  printf$in(locale: Locale | null, pattern: string, ...values: unknown[]): PrintStream {
    return this.format$in(locale, pattern, ...values);
  }

  format(pattern: string, ...values: unknown[]): PrintStream {
    return this.format$in(Locale._forFormats(), pattern, ...values);
  }

  format$in(locale: Locale | null, pattern: string, ...values: unknown[]): PrintStream {
    new Formatter(this, locale).format(pattern, ...values);
    return this;
  }

  charset(): Charset {
    return this.named === null ? StandardCharsets.UTF_8 : this.named;
  }
}

export interface PrintStream extends Appendable {}

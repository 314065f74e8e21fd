import { TimeFormatRun } from "../../gwtc/format/FormatRun.ts";
import { BufferedWriter } from "../io/BufferedWriter.ts";
import { Closeable } from "../io/Closeable.ts";
import { Flushable } from "../io/Flushable.ts";
import { IOException } from "../io/IOException.ts";
import { OutputStream } from "../io/OutputStream.ts";
import { OutputStreamWriter } from "../io/OutputStreamWriter.ts";
import { PrintStream } from "../io/PrintStream.ts";
import { Appendable } from "../lang/Appendable.ts";
import { StringBuilder } from "../lang/StringBuilder.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { FormatterClosedException } from "./FormatterClosedException.ts";
import { Locale } from "./Locale.ts";
import { Objects } from "./Objects.ts";

/**
 * Writes values as a format string says.
 * @final
 */
export class Formatter {
  private target: Appendable | null;
  private failure: IOException | null = null;

  constructor(
    target: Appendable | null = null,
    private readonly ownLocale: Locale | null = Locale._forFormats(),
  ) {
    this.target = target !== null ? target : new StringBuilder();
  }

  new$localized(locale: Locale | null): void {
    thisConstructor(new StringBuilder(), locale);
  }

  new$printing(out: PrintStream): void {
    thisConstructor(Objects.requireNonNull(out), Locale._forFormats());
  }

  new$stream(out: OutputStream): void {
    thisConstructor(out, StandardCharsets.UTF_8, Locale._forFormats());
  }

  new$encoding(out: OutputStream, charset: Charset, locale: Locale | null): void {
    thisConstructor(new BufferedWriter(new OutputStreamWriter(out, charset)), locale);
  }

  /** @throws UnsupportedEncodingException */
  new$named(out: OutputStream, charsetName: string, locale: Locale | null = Locale._forFormats()): void {
    thisConstructor(out, Charset._forEncoding(charsetName), locale);
  }

  locale(): Locale | null {
    this.out();
    return this.ownLocale;
  }

  out(): Appendable {
    if (this.target === null) throw new FormatterClosedException();
    return this.target;
  }

  ioException(): IOException | null {
    return this.failure;
  }

  format(pattern: string, ...values: unknown[]): Formatter {
    return this.format$in(this.ownLocale, pattern, ...values);
  }

  format$in(locale: Locale | null, pattern: string, ...values: unknown[]): Formatter {
    this.out();
    new TimeFormatRun(this, locale).write(pattern, values);
    return this;
  }

  flush(): void {
    try {
      if (this.out() instanceof Flushable) (this.target as unknown as Flushable).flush();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.failure = e;
    }
  }

  close(): void {
    const target = this.target;
    this.target = null;
    try {
      if (target instanceof Closeable) (target as unknown as Closeable).close();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.failure = e;
    }
  }

  toString(): string {
    return this.out().toString();
  }

  _append(text: string): void {
    try {
      this.out().append(text);
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.failure = e;
    }
  }
}
export interface Formatter extends Closeable, Flushable {}

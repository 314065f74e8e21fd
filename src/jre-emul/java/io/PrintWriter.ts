import { CharSequence } from "../lang/CharSequence.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Formatter } from "../util/Formatter.ts";
import { Consumer } from "../util/function/Consumer.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { IOException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";
import { OutputStreamWriter } from "./OutputStreamWriter.ts";
import { Writer } from "./Writer.ts";

/** Prints values as text. It remembers an `IOException` instead of throwing it. */
export class PrintWriter extends Writer {
  protected out: Writer | null;
  private hasFailed: boolean = false;

  constructor(
    out: Writer,
    private readonly autoFlush: boolean = false,
  ) {
    super();
    this.out = Objects.requireNonNull(out);
  }

  new$stream(out: OutputStream, autoFlush: boolean = false, charset: Charset = StandardCharsets.UTF_8): void {
    thisConstructor(new OutputStreamWriter(out, charset), autoFlush);
  }

  write(code: int): void {
    this.attempt(lambda((out) => out.write(code)));
  }

  write$all(chars: char[]): void {
    this.write$range(chars, 0, chars.length);
  }

  write$range(chars: char[], offset: int, count: int): void {
    this.attempt(lambda((out) => out.write$range(chars, offset, count)));
  }

  write$text(text: string): void {
    this.write$part(text, 0, text.length());
  }

  write$part(text: string, offset: int, count: int): void {
    this.attempt(lambda((out) => out.write$part(text, offset, count)));
  }

  print(value: string | Object | boolean | char | int | long | float | double | null): void {
    this.write$text(`${value}`);
  }

  print$chars(chars: char[]): void {
    this.write$all(chars);
  }

  println(value: string | Object | boolean | char | int | long | float | double | null): void {
    this.print(value);
    this.println$empty();
  }

  println$chars(chars: char[]): void {
    this.print$chars(chars);
    this.println$empty();
  }

  println$empty(): void {
    this.attempt(lambda((out) => out.write$text("\n")));
    this._flushIfAutomatic();
  }

  append(value: CharSequence | char | null): PrintWriter {
    this.write$text(`${value}`);
    return this;
  }

  append$range(text: CharSequence | null, start: int, end: int): PrintWriter {
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  flush(): void {
    this.attempt(lambda((out) => out.flush()));
  }

  close(): void {
    if (this.out !== null) this.attempt(lambda((out) => out.close()));
    this.out = null;
  }

  checkError(): boolean {
    if (this.out !== null) this.flush();
    return this.hasFailed || (this.out instanceof PrintWriter && (this.out as PrintWriter).checkError());
  }

  protected setError(): void {
    this.hasFailed = true;
  }

  protected clearError(): void {
    this.hasFailed = false;
  }

  _flushIfAutomatic(): void {
    if (this.autoFlush) this.attempt(lambda((out) => out.flush()));
  }

  private attempt(action: Consumer<Writer>): void {
    try {
      if (this.out === null) this.hasFailed = true;
      else action.accept(this.out);
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.hasFailed = true;
    }
  }

  printf(pattern: string, ...values: unknown[]): PrintWriter {
    return this.format(pattern, ...values);
  }

  printf$in(locale: Locale | null, pattern: string, ...values: unknown[]): PrintWriter {
    return this.format$in(locale, pattern, ...values);
  }

  format(pattern: string, ...values: unknown[]): PrintWriter {
    return this.format$in(Locale._forFormats(), pattern, ...values);
  }

  format$in(locale: Locale | null, pattern: string, ...values: unknown[]): PrintWriter {
    new Formatter(this, locale).format(pattern, ...values);
    this._flushIfAutomatic();
    return this;
  }
}

import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { Writer } from "./Writer.ts";

/** Collects text. */
export class StringWriter extends Writer {
  private readonly text: StringBuffer = new StringBuffer();

  constructor(size: int = 16) {
    super();
    if (size < 0) throw new IllegalArgumentException("Negative buffer size");
  }

  write(code: int): void {
    this.text._append(`${char(code)}`);
  }

  write$range(chars: char[], offset: int, count: int): void {
    checkSpan(offset, count, chars.length);
    this.text._append(charsToString(chars, offset, offset + count));
  }

  write$text(text: string | null): void {
    this.text._append(`${text}`);
  }

  write$part(text: string, offset: int, count: int): void {
    this.text.append$range(text, offset, offset + count);
  }

  append(value: CharSequence | char | null): StringWriter {
    this.write$text(`${value}`);
    return this;
  }

  append$range(text: CharSequence | null, start: int, end: int): StringWriter {
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  getBuffer(): StringBuffer {
    return this.text;
  }

  toString(): string {
    return this.text.toString();
  }

  /** Nothing is held back. */
  flush(): void {}

  /** @throws IOException */
  close(): void {}
}

import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { Arrays } from "../util/Arrays.ts";
import { Writer } from "./Writer.ts";

/** Collects characters in an array that grows. */
export class CharArrayWriter extends Writer {
  protected buf: char[];
  protected count: int = 0;

  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = newArray<char>(size);
  }

  write(code: int): void {
    super.write(code);
  }

  write$range(chars: char[], offset: int, length: int): void {
    checkSpan(offset, length, chars.length);
    if (this.count + length > this.buf.length)
      this.buf = Arrays.copyOf(this.buf, Math.max(this.count + length, this.count * 2));
    System.arraycopy(chars, offset, this.buf, this.count, length);
    this.count += length;
  }

  write$part(text: string, offset: int, length: int): void {
    super.write$part(text, offset, length);
  }

  append(value: CharSequence | char | null): CharArrayWriter {
    this.write$text(`${value}`);
    return this;
  }

  append$range(text: CharSequence | null, start: int, end: int): CharArrayWriter {
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  /** @throws IOException */
  writeTo(out: Writer): void {
    out.write$range(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toCharArray(): char[] {
    return Arrays.copyOf(this.buf, this.count);
  }

  toString(): string {
    return charsToString(this.buf, 0, this.count);
  }

  /** Nothing is held back. */
  flush(): void {}

  close(): void {}
}

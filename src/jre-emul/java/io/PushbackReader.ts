import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { FilterReader } from "./FilterReader.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";

/** A reader to which characters can be given back. */
export class PushbackReader extends FilterReader {
  /** The next character to read is the last. Null once closed. */
  private returned: char[] | null;
  private count: int = 0;

  constructor(source: Reader, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.returned = newArray<char>(size);
  }

  /** @throws IOException */
  read(): int {
    const returned = this.open();
    return this.count > 0 ? returned[--this.count] : super.read();
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    const returned = this.open();
    checkSpan(offset, count, chars.length);
    let done = 0;
    for (; done < count && this.count > 0; done++) chars[offset + done] = returned[--this.count];
    const more = done < count ? super.read$range(chars, offset + done, count - done) : 0;
    return done === 0 ? more : done + Math.max(more, 0);
  }

  /** @throws IOException */
  unread(code: int): void {
    this.unread$range([char(code)] as char[], 0, 1);
  }

  /** @throws IOException */
  unread$all(chars: char[]): void {
    this.unread$range(chars, 0, chars.length);
  }

  /** @throws IOException */
  unread$range(chars: char[], offset: int, count: int): void {
    const returned = this.open();
    if (count > returned.length - this.count) throw new IOException("Pushback buffer overflow");
    checkSpan(offset, count, chars.length);
    for (let i = offset + count - 1; i >= offset; i--) returned[this.count++] = chars[i];
  }

  /** @throws IOException */
  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip value is negative");
    this.open();
    const near = Math.min$long(count, long(this.count));
    this.count -= int(near);
    return near === count ? near : near + super.skip(count - near);
  }

  /** @throws IOException */
  ready(): boolean {
    this.open();
    return this.count > 0 || super.ready();
  }

  markSupported(): boolean {
    return false;
  }

  /** @throws IOException */
  mark(limit: int): void {
    throw new IOException("mark/reset not supported");
  }

  /** @throws IOException */
  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  /** @throws IOException */
  close(): void {
    super.close();
    this.returned = null;
  }

  /** @throws IOException */
  private open(): char[] {
    if (this.returned === null) throw new IOException("Stream closed");
    return this.returned;
  }
}

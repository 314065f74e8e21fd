import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Objects } from "../util/Objects.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";

/** Reads a string. */
export class StringReader extends Reader {
  private text: string | null;
  private next: int = 0;
  private marked: int = 0;

  constructor(text: string) {
    super();
    this.text = Objects.requireNonNull(text);
  }

  /** @throws IOException */
  read(): int {
    return this.next < this.open().length() ? int(this.open().charAt(this.next++)) : -1;
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    const got = Math.min(count, this.open().length() - this.next);
    checkSpan(offset, count, chars.length);
    this.open().getChars(this.next, this.next + got, chars, offset);
    this.next += got;
    return got === 0 && count > 0 ? -1 : got;
  }

  /** @throws IOException */
  skip(count: long): long {
    const left = long(this.open().length() - this.next);
    if (left === 0n) return 0n;
    const skipped = count > left ? int(left) : count < long(-this.next) ? -this.next : int(count);
    this.next += skipped;
    return long(skipped);
  }

  /** @throws IOException */
  ready(): boolean {
    return this.open() !== null;
  }

  markSupported(): boolean {
    return true;
  }

  /** @throws IOException */
  mark(limit: int): void {
    if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    this.open();
    this.marked = this.next;
  }

  /** @throws IOException */
  reset(): void {
    this.open();
    this.next = this.marked;
  }

  close(): void {
    this.text = null;
  }

  private open(): string {
    if (this.text === null) throw new IOException("Stream closed");
    return this.text;
  }
}

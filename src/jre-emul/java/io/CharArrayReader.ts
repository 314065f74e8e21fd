import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { System } from "../lang/System.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";

/** Reads an array. */
export class CharArrayReader extends Reader {
  protected buf: char[] | null;
  protected pos: int = 0;
  protected markedPos: int = 0;
  protected count: int;

  constructor(chars: char[], offset: int, length: int) {
    super();
    if (offset < 0 || offset > chars.length || length < 0) throw new IllegalArgumentException();
    this.buf = chars;
    this.pos = this.markedPos = offset;
    this.count = offset + Math.min(length, chars.length - offset);
  }

  new$whole(chars: char[]): void {
    thisConstructor(chars, 0, chars.length);
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, length: int): int {
    const got = this.ready() ? Math.min(length, this.count - this.pos) : 0;
    checkSpan(offset, length, chars.length);
    System.arraycopy(this.buf, this.pos, chars, offset, got);
    this.pos += got;
    return got === 0 && length > 0 ? -1 : got;
  }

  /** @throws IOException */
  skip(count: long): long {
    this.ready();
    const skipped = Math.clamp(count, 0, this.count - this.pos);
    this.pos += skipped;
    return long(skipped);
  }

  /** @throws IOException */
  ready(): boolean {
    if (this.buf === null) throw new IOException("Stream closed");
    return this.pos < this.count;
  }

  markSupported(): boolean {
    return true;
  }

  /** @throws IOException */
  mark(limit: int): void {
    this.ready();
    this.markedPos = this.pos;
  }

  /** @throws IOException */
  reset(): void {
    this.ready();
    this.pos = this.markedPos;
  }

  close(): void {
    this.buf = null;
  }
}

import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Readable } from "../lang/Readable.ts";
import { CharBuffer } from "../nio/CharBuffer.ts";
import { List } from "../util/List.ts";
import { Objects } from "../util/Objects.ts";
import { Closeable } from "./Closeable.ts";
import { IOException } from "./IOException.ts";
import { StringReader } from "./StringReader.ts";
import { StringWriter } from "./StringWriter.ts";
import { Writer } from "./Writer.ts";

/** A source of characters. */
export abstract class Reader {
  protected lock: Object;

  protected constructor() {
    this.lock = this;
  }

  protected new$locking(lock: Object): void {
    this.lock = Objects.requireNonNull(lock);
  }

  static nullReader(): Reader {
    return new NoChars();
  }

  /** @throws IOException */
  abstract read$range(chars: char[], offset: int, count: int): int;

  /** @throws IOException */
  abstract close(): void;

  /** @throws IOException */
  read(): int {
    const one = newArray<char>(1);
    return this.read$range(one, 0, 1) < 0 ? -1 : int(one[0]);
  }

  /** @throws IOException */
  read$all(chars: char[]): int {
    return this.read$range(chars, 0, chars.length);
  }

  /** @throws IOException */
  read$buffer(target: CharBuffer): int {
    const chars = newArray<char>(target.remaining());
    const got = this.read$range(chars, 0, chars.length);
    if (got > 0) target.put$range(chars, 0, got);
    return got;
  }

  /** @throws IOException */
  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip value is negative");
    let done = 0n;
    while (done < count && this.read() >= 0) done++;
    return done;
  }

  /** @throws IOException */
  transferTo(out: Writer): long {
    Objects.requireNonNull$message(out, "out");
    const block = newArray<char>(8192);
    let done = 0n;
    for (let got = this.read$all(block); got >= 0; got = this.read$all(block)) {
      out.write$range(block, 0, got);
      done += long(got);
    }
    return done;
  }

  /** @throws IOException */
  ready(): boolean {
    return false;
  }

  markSupported(): boolean {
    return false;
  }

  /** @throws IOException */
  mark(limit: int): void {
    throw new IOException("mark() not supported");
  }

  /** @throws IOException */
  reset(): void {
    throw new IOException("reset() not supported");
  }

  static of(text: CharSequence): Reader {
    return new StringReader(Objects.requireNonNull(text).toString());
  }

  /** @throws IOException */
  readAllAsString(): string {
    const all = new StringWriter();
    this.transferTo(all);
    return all.toString();
  }

  /** @throws IOException */
  readAllLines(): List<string> {
    return this.readAllAsString().lines().toList();
  }
}
export interface Reader extends Readable, Closeable {}

class NoChars extends Reader {
  private isClosed: boolean = false;

  constructor() {
    super();
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    checkSpan(offset, count, chars.length);
    this.ready();
    return count === 0 ? 0 : -1;
  }

  /** @throws IOException */
  skip(count: long): long {
    this.ready();
    return 0n;
  }

  /** @throws IOException */
  ready(): boolean {
    if (this.isClosed) throw new IOException("Stream closed");
    return false;
  }

  close(): void {
    this.isClosed = true;
  }
}

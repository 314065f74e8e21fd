import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Supplier } from "../util/function/Supplier.ts";
import { Objects } from "../util/Objects.ts";
import { Stream } from "../util/stream/Stream.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";
import { UncheckedIOException } from "./UncheckedIOException.ts";

const LINE_FEED: int = 10;
const RETURN: int = 13;

/** Reads ahead, by lines if need be, and can go back to a mark. */
export class BufferedReader extends Reader {
  private source: Reader | null;
  private readonly block: char[];
  private text: string = "";
  private next: int = 0;
  private marked: int = -1;
  private markLimit: int = 0;
  /** The last line ended in a carriage return, so a line feed that follows belongs to it. */
  private afterReturn: boolean = false;
  private markedAfterReturn: boolean = false;

  constructor(source: Reader, size: int = 8192) {
    super();
    this.source = Objects.requireNonNull(source);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
    this.block = newArray<char>(size);
  }

  /** @throws IOException */
  read(): int {
    return this.hasChar() ? int(this.text._at(this.next++)) : -1;
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    this.open();
    checkSpan(offset, count, chars.length);
    let done = 0;
    while (done < count && (done === 0 || this.ready()) && this.hasChar())
      chars[offset + done++] = this.text._at(this.next++);
    return done === 0 && count > 0 ? -1 : done;
  }

  /** @throws IOException */
  readLine(): string | null {
    if (!this.hasChar()) return null;
    let line = "";
    do {
      const start = this.next;
      while (this.next < this.text.length()) {
        const code = int(this.text._at(this.next++));
        if (code !== LINE_FEED && code !== RETURN) continue;
        this.afterReturn = code === RETURN;
        return line + this.text._slice(start, this.next - 1);
      }
      line += this.text._slice(start, this.next);
    } while (this.hasChar());
    return line;
  }

  lines(): Stream<string> {
    const read: Supplier<string | null> = lambda(() => {
      try {
        return this.readLine();
      } catch (e) {
        if (!(e instanceof IOException)) throw e;
        throw new UncheckedIOException(e);
      }
    });
    return Stream.generate<string>(read as Supplier<string>).takeWhile(lambda((line) => line !== null));
  }

  /** @throws IOException */
  ready(): boolean {
    const hasMore = this.open().ready() || this.next < this.text.length();
    if (!hasMore || !this.afterReturn || (this.next === this.text.length() && !this.fill())) return hasMore;
    this.dropLineFeed();
    return this.ready();
  }

  markSupported(): boolean {
    return true;
  }

  /** @throws IOException */
  mark(limit: int): void {
    if (limit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    this.open();
    this.marked = this.next;
    this.markLimit = limit;
    this.markedAfterReturn = this.afterReturn;
  }

  /** @throws IOException */
  reset(): void {
    this.open();
    if (this.marked < 0) throw new IOException(this.marked === -1 ? "Stream not marked" : "Mark invalid");
    this.next = this.marked;
    this.afterReturn = this.markedAfterReturn;
  }

  /** @throws IOException */
  close(): void {
    const source = this.source;
    this.source = null;
    if (source !== null) source.close();
  }

  private open(): Reader {
    if (this.source === null) throw new IOException("Stream closed");
    return this.source;
  }

  private dropLineFeed(): void {
    if (int(this.text._at(this.next)) === LINE_FEED) this.next++;
    this.afterReturn = false;
  }

  private hasChar(): boolean {
    this.open();
    if (this.next === this.text.length() && !this.fill()) return false;
    if (!this.afterReturn) return true;
    this.dropLineFeed();
    return this.hasChar();
  }

  private fill(): boolean {
    if (this.marked >= 0 && this.next - this.marked >= this.markLimit) this.marked = -2;
    let got = 0;
    while (got === 0) got = this.open().read$range(this.block, 0, this.block.length);
    const kept = this.marked < 0 ? "" : this.text.substring(this.marked);
    this.text = kept + charsToString(this.block, 0, got);
    this.next = kept.length();
    this.marked = Math.min(this.marked, 0);
    return got > 0;
  }
}

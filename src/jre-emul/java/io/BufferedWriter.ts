import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { charsToString } from "../../gwtc/lang/text.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Objects } from "../util/Objects.ts";
import { IOException } from "./IOException.ts";
import { Writer } from "./Writer.ts";

/** Holds text back until there is much, or until it is flushed. */
export class BufferedWriter extends Writer {
  private out: Writer | null;
  private held: string = "";

  constructor(
    out: Writer,
    private readonly size: int = 8192,
  ) {
    super();
    this.out = Objects.requireNonNull(out);
    if (size <= 0) throw new IllegalArgumentException("Buffer size <= 0");
  }

  /** @throws IOException */
  write(code: int): void {
    this.open();
    if (this.held.length() >= this.size) this.drain();
    this.held += `${char(code)}`;
  }

  /** @throws IOException */
  write$range(chars: char[], offset: int, count: int): void {
    checkSpan(offset, count, chars.length);
    if (count < this.size) {
      this.hold(charsToString(chars, offset, offset + count));
      return;
    }
    this.drain();
    this.open().write$range(chars, offset, count);
  }

  /** @throws IOException */
  write$part(text: string, offset: int, count: int): void {
    this.hold(count > 0 ? text.substring(offset, offset + count) : "");
  }

  /** @throws IOException */
  newLine(): void {
    this.write$text("\n");
  }

  /** @throws IOException */
  flush(): void {
    this.drain();
    this.open().flush();
  }

  /** @throws IOException */
  close(): void {
    const out = this.out;
    if (out === null) return;
    try {
      this.drain();
    } finally {
      this.out = null;
      out.close();
    }
  }

  private open(): Writer {
    if (this.out === null) throw new IOException("Stream closed");
    return this.out;
  }

  private hold(text: string): void {
    this.open();
    this.held += text;
    while (this.held.length() >= this.size) this.drain();
  }

  /** Passes on one buffer's worth at most. */
  private drain(): void {
    const chars = this.held._slice(0, this.size).toCharArray();
    this.held = this.held.substring(chars.length);
    if (chars.length > 0) this.open().write$range(chars, 0, chars.length);
  }
}

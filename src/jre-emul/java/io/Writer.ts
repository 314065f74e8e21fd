import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Appendable } from "../lang/Appendable.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { Objects } from "../util/Objects.ts";
import { Closeable } from "./Closeable.ts";
import { Flushable } from "./Flushable.ts";
import { IOException } from "./IOException.ts";

/** A target of characters. */
export abstract class Writer {
  protected lock: Object;

  protected constructor() {
    this.lock = this;
  }

  protected new$locking(lock: Object): void {
    this.lock = Objects.requireNonNull(lock);
  }

  /** @throws IOException */
  abstract write$range(chars: char[], offset: int, count: int): void;

  /** @throws IOException */
  abstract flush(): void;

  /** @throws IOException */
  abstract close(): void;

  /** @throws IOException */
  write(code: int): void {
    this.write$range([char(code)] as char[], 0, 1);
  }

  /** @throws IOException */
  write$all(chars: char[]): void {
    this.write$range(chars, 0, chars.length);
  }

  /** @throws IOException */
  write$text(text: string): void {
    this.write$part(text, 0, text.length());
  }

  /** @throws IOException */
  write$part(text: string, offset: int, count: int): void {
    this.write$range(text.substring(offset, offset + count).toCharArray(), 0, count);
  }

  /** @throws IOException */
  append(value: CharSequence | char | null): Writer {
    this.write$text(`${value}`);
    return this;
  }

  /** @throws IOException */
  append$range(text: CharSequence | null, start: int, end: int): Writer {
    return this.append((text === null ? "null" : text).subSequence(start, end));
  }

  static nullWriter(): Writer {
    return new (class extends Writer {
      private isClosed: boolean = false;

      constructor() {
        super();
      }

      /** @throws IOException */
      write$range(chars: char[], offset: int, count: int): void {
        checkSpan(offset, count, chars.length);
        this.flush();
      }

      /** @throws IOException */
      write$part(text: string, offset: int, count: int): void {
        checkSpan(offset, count, text.length());
        this.flush();
      }

      /** @throws IOException */
      append$range(text: CharSequence | null, start: int, end: int): Writer {
        this.flush();
        if (text !== null) Objects.checkFromToIndex(start, end, text.length());
        return this;
      }

      /** @throws IOException */
      flush(): void {
        if (this.isClosed) throw new IOException("Stream closed");
      }

      close(): void {
        this.isClosed = true;
      }
    })();
  }
}

export interface Writer extends Appendable, Closeable, Flushable {}

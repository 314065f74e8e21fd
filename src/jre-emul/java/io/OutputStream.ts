import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Closeable } from "./Closeable.ts";
import { Flushable } from "./Flushable.ts";
import { IOException } from "./IOException.ts";

/** A target of bytes. */
export abstract class OutputStream {
  /** @throws IOException */
  abstract write(value: int): void;

  /** @throws IOException */
  write$all(bytes: byte[]): void {
    this.write$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    checkSpan(offset, count, bytes.length);
    for (let i = 0; i < count; i++) this.write(bytes[offset + i]);
  }

  /** @throws IOException */
  flush(): void {}

  /** @throws IOException */
  close(): void {}

  static nullOutputStream(): OutputStream {
    return new (class extends OutputStream {
      private isClosed: boolean = false;

      /** @throws IOException */
      write(value: int): void {
        if (this.isClosed) throw new IOException("Stream closed");
      }

      /** @throws IOException */
      write$range(bytes: byte[], offset: int, count: int): void {
        checkSpan(offset, count, bytes.length);
        this.write(0);
      }

      close(): void {
        this.isClosed = true;
      }
    })();
  }
}

export interface OutputStream extends Closeable, Flushable {}

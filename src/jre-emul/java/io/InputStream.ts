import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Objects } from "../util/Objects.ts";
import { ByteArrayOutputStream } from "./ByteArrayOutputStream.ts";
import { Closeable } from "./Closeable.ts";
import { EOFException } from "./EOFException.ts";
import { IOException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";

const BLOCK: int = 8192;

/** A source of bytes. */
export abstract class InputStream {
  static nullInputStream(): InputStream {
    return new NoBytes();
  }

  /** @throws IOException */
  abstract read(): int;

  /** @throws IOException */
  read$all(bytes: byte[]): int {
    return this.read$range(bytes, 0, bytes.length);
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    checkSpan(offset, count, bytes.length);
    for (let i = 0; i < count; i++) {
      const value = this.read();
      if (value < 0) return i === 0 ? -1 : i;
      bytes[offset + i] = byte(value);
    }
    return count;
  }

  /** @throws IOException */
  readAllBytes(): byte[] {
    return this.readNBytes(Integer.MAX_VALUE);
  }

  /** @throws IOException */
  readNBytes(count: int): byte[] {
    if (count < 0) throw new IllegalArgumentException("len < 0");
    const all = new ByteArrayOutputStream();
    this.copy(all, long(count));
    return all.toByteArray();
  }

  /** @throws IOException */
  readNBytes$range(bytes: byte[], offset: int, count: int): int {
    checkSpan(offset, count, bytes.length);
    let done = 0;
    while (done < count) {
      const got = this.read$range(bytes, offset + done, count - done);
      if (got < 0) break;
      done += got;
    }
    return done;
  }

  /** @throws IOException */
  transferTo(out: OutputStream): long {
    return this.copy(Objects.requireNonNull$message(out, "out"), Long.MAX_VALUE);
  }

  /** @throws IOException */
  skip(count: long): long {
    return this.copy(null, count);
  }

  /** @throws IOException */
  skipNBytes(count: long): void {
    for (let left = count; left > 0n; ) {
      const skipped = this.skip(left);
      if (skipped <= 0n && this.read() < 0) throw new EOFException();
      left -= skipped > 0n ? skipped : 1n;
    }
  }

  /** @throws IOException */
  available(): int {
    return 0;
  }

  markSupported(): boolean {
    return false;
  }

  /** A stream that supports no mark ignores it. */
  mark(limit: int): void {}

  /** @throws IOException */
  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  /** @throws IOException */
  close(): void {}

  private copy(out: OutputStream | null, most: long): long {
    const block = newArray<byte>(BLOCK);
    let done = 0n;
    while (done < most) {
      const got = this.read$range(block, 0, most - done < long(BLOCK) ? int(most - done) : BLOCK);
      if (got < 0) break;
      if (out !== null) out.write$range(block, 0, got);
      done += long(got);
    }
    return done;
  }

  /**
   * Skips by reading.
   * @throws IOException
   */
  _discard(count: long): long {
    return this.copy(null, count);
  }

  /**
   * For a stream whose `read` of one byte rests on that of many.
   * @throws IOException
   */
  _readOne(): int {
    const one = newArray<byte>(1);
    return this.read$range(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }
}
export interface InputStream extends Closeable {}

class NoBytes extends InputStream {
  private isClosed: boolean = false;

  /** @throws IOException */
  read(): int {
    this.available();
    return -1;
  }

  /** @throws IOException */
  available(): int {
    if (this.isClosed) throw new IOException("Stream closed");
    return 0;
  }

  close(): void {
    this.isClosed = true;
  }
}

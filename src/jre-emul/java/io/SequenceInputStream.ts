import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { Arrays } from "../util/Arrays.ts";
import { Collections } from "../util/Collections.ts";
import { Enumeration } from "../util/Enumeration.ts";
import { Objects } from "../util/Objects.ts";
import { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";

/** The bytes of several streams, one after another. Each is closed at its end. */
export class SequenceInputStream extends InputStream {
  private current: InputStream | null = null;

  constructor(private readonly rest: Enumeration<Extends<InputStream>>) {
    super();
    this.advance();
  }

  new$pair(first: InputStream, second: InputStream): void {
    thisConstructor(Collections.enumeration<InputStream>(Arrays.asList<InputStream>(first, second)));
  }

  /** @throws IOException */
  available(): int {
    return this.current === null ? 0 : this.current.available();
  }

  /** @throws IOException */
  read(): int {
    for (; this.current !== null; this.leave()) {
      const value = this.current.read();
      if (value !== -1) return value;
    }
    return -1;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    if (this.current === null) return -1;
    checkSpan(offset, count, Objects.requireNonNull(bytes).length);
    if (count === 0) return 0;
    for (; this.current !== null; this.leave()) {
      const got = this.current.read$range(bytes, offset, count);
      if (got > 0) return got;
    }
    return -1;
  }

  /** @throws IOException */
  close(): void {
    let failure: IOException | null = null;
    for (; this.current !== null; this.advance()) {
      try {
        this.current.close();
      } catch (e) {
        if (!(e instanceof IOException)) throw e;
        if (failure === null) failure = e;
        else failure.addSuppressed(e);
      }
    }
    if (failure !== null) throw failure;
  }

  /** @throws IOException */
  private leave(): void {
    this.current!.close();
    this.advance();
  }

  private advance(): void {
    this.current = this.rest.hasMoreElements() ? Objects.requireNonNull<InputStream>(this.rest.nextElement()) : null;
  }
}

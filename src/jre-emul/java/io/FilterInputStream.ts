import { InputStream } from "./InputStream.ts";

/** A stream that takes its bytes from another. */
export class FilterInputStream extends InputStream {
  protected in$field: InputStream | null;

  protected constructor(source: InputStream | null) {
    super();
    this.in$field = source;
  }

  /** @throws IOException */
  read(): int {
    return this.in$field!.read();
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    return this.in$field!.read$range(bytes, offset, count);
  }

  /** @throws IOException */
  skip(count: long): long {
    return this.in$field!.skip(count);
  }

  /** @throws IOException */
  available(): int {
    return this.in$field!.available();
  }

  markSupported(): boolean {
    return this.in$field!.markSupported();
  }

  mark(limit: int): void {
    this.in$field!.mark(limit);
  }

  /** @throws IOException */
  reset(): void {
    this.in$field!.reset();
  }

  /** @throws IOException */
  close(): void {
    this.in$field!.close();
  }
}

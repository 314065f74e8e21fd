import { Objects } from "../util/Objects.ts";
import { Reader } from "./Reader.ts";

/** A reader that takes its characters from another. */
export abstract class FilterReader extends Reader {
  protected in$field: Reader;

  protected constructor(source: Reader) {
    super();
    this.lock = this.in$field = Objects.requireNonNull(source);
  }

  /** @throws IOException */
  read(): int {
    return this.in$field.read();
  }

  /** @throws IOException */
  read$range(chars: char[], offset: int, count: int): int {
    return this.in$field.read$range(chars, offset, count);
  }

  /** @throws IOException */
  skip(count: long): long {
    return this.in$field.skip(count);
  }

  /** @throws IOException */
  ready(): boolean {
    return this.in$field.ready();
  }

  markSupported(): boolean {
    return this.in$field.markSupported();
  }

  /** @throws IOException */
  mark(limit: int): void {
    this.in$field.mark(limit);
  }

  /** @throws IOException */
  reset(): void {
    this.in$field.reset();
  }

  /** @throws IOException */
  close(): void {
    this.in$field.close();
  }
}

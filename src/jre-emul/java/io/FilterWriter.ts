import { Objects } from "../util/Objects.ts";
import { Writer } from "./Writer.ts";

/** A writer that passes its characters on to another. */
export abstract class FilterWriter extends Writer {
  protected constructor(protected out: Writer) {
    super();
    this.lock = Objects.requireNonNull(out);
  }

  /** @throws IOException */
  write(code: int): void {
    this.out.write(code);
  }

  /** @throws IOException */
  write$range(chars: char[], offset: int, count: int): void {
    this.out.write$range(chars, offset, count);
  }

  /** @throws IOException */
  write$part(text: string, offset: int, count: int): void {
    this.out.write$part(text, offset, count);
  }

  /** @throws IOException */
  flush(): void {
    this.out.flush();
  }

  /** @throws IOException */
  close(): void {
    this.out.close();
  }
}

import { OutputStream } from "./OutputStream.ts";

/** A stream that passes its bytes on to another. */
export class FilterOutputStream extends OutputStream {
  private isClosed: boolean = false;

  constructor(protected out: OutputStream | null) {
    super();
  }

  /** @throws IOException */
  write(value: int): void {
    this.out!.write(value);
  }

  /** @throws IOException */
  flush(): void {
    this.out!.flush();
  }

  /** @throws IOException */
  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    try {
      this.flush();
    } finally {
      this.out!.close();
    }
  }
}

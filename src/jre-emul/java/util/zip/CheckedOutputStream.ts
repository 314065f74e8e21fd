import { FilterOutputStream } from "../../io/FilterOutputStream.ts";
import { OutputStream } from "../../io/OutputStream.ts";
import { Checksum } from "./Checksum.ts";

/** Gives the bytes that are written to a checksum. */
export class CheckedOutputStream extends FilterOutputStream {
  constructor(
    out: OutputStream,
    private readonly checksum: Checksum,
  ) {
    super(out);
  }

  getChecksum(): Checksum {
    return this.checksum;
  }

  /** @throws IOException */
  write(value: int): void {
    super.write(value);
    this.checksum.update(value);
  }

  /** @throws IOException */
  write$range(bytes: byte[], offset: int, count: int): void {
    this.out!.write$range(bytes, offset, count);
    this.checksum.update$range(bytes, offset, count);
  }
}

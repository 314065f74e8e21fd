import { FilterInputStream } from "../../io/FilterInputStream.ts";
import { InputStream } from "../../io/InputStream.ts";
import { Checksum } from "./Checksum.ts";

/** Gives the bytes that are read to a checksum. */
export class CheckedInputStream extends FilterInputStream {
  constructor(
    source: InputStream,
    private readonly checksum: Checksum,
  ) {
    super(source);
  }

  getChecksum(): Checksum {
    return this.checksum;
  }

  /** @throws IOException */
  read(): int {
    const value = super.read();
    if (value >= 0) this.checksum.update(value);
    return value;
  }

  /** @throws IOException */
  read$range(bytes: byte[], offset: int, count: int): int {
    const got = super.read$range(bytes, offset, count);
    if (got >= 0) this.checksum.update$range(bytes, offset, got);
    return got;
  }

  /** @throws IOException */
  skip(count: long): long {
    return this._discard(count);
  }
}

import { UnsupportedOperationException } from "../../java/lang/UnsupportedOperationException.ts";
import { Charset } from "../../java/nio/charset/Charset.ts";
import type { CharsetDecoder } from "../../java/nio/charset/CharsetDecoder.ts";
import type { CharsetEncoder } from "../../java/nio/charset/CharsetEncoder.ts";

/** A charset without a table. Libraries look some up when they start, and hardly ever use them. */
export class RefusedCharset extends Charset {
  constructor(name: string) {
    super(name, name);
  }

  contains(_other: Charset): boolean {
    throw this.refusal();
  }

  newDecoder(): CharsetDecoder {
    throw this.refusal();
  }

  newEncoder(): CharsetEncoder {
    throw this.refusal();
  }

  private refusal(): UnsupportedOperationException {
    return new UnsupportedOperationException(`The charset ${this.name()} is not supported`);
  }
}

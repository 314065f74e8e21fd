import { RunningSum } from "../../../gwtc/zip/RunningSum.ts";

/** The checksum of RFC 1950. */
export class Adler32 extends RunningSum {
  constructor() {
    super(1);
  }

  _step(sum: int, value: int): int {
    const low = ((sum & 0xffff) + value) % 65521;
    return ((((sum >>> 16) + low) % 65521) << 16) | low;
  }
}

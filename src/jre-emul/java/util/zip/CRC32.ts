import { crcTable, RunningSum } from "../../../gwtc/zip/RunningSum.ts";

const TABLE: int[] = crcTable(0xedb88320);

/** The cyclic redundancy check of ZIP and gzip. */
export class CRC32 extends RunningSum {
  constructor() {
    super(0);
  }

  _step(sum: int, value: int): int {
    return ~(TABLE[(~sum ^ value) & 0xff] ^ (~sum >>> 8));
  }
}

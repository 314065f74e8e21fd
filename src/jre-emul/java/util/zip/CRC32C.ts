import { crcTable, RunningSum } from "../../../gwtc/zip/RunningSum.ts";

const TABLE: int[] = crcTable(0x82f63b78);

/**
 * Castagnoli's cyclic redundancy check.
 * @final
 */
export class CRC32C extends RunningSum {
  constructor() {
    super(0);
  }

  _step(sum: int, value: int): int {
    return ~(TABLE[(~sum ^ value) & 0xff] ^ (~sum >>> 8));
  }
}

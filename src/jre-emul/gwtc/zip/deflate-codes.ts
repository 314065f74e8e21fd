/** The alphabets and the codes of RFC 1951, section 3.2. */
import { Integer } from "../../java/lang/Integer.ts";

export const WINDOW: int = 32768;
export const END_OF_BLOCK: int = 256;

/** The order in which a block gives the lengths of the code for lengths. */
export const LENGTHS_ORDER: int[] = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];
export const FIXED_LITERALS: int[] = fixedLengths(288);
export const FIXED_DISTANCES: int[] = fixedLengths(32);

function fixedLengths(count: int): int[] {
  const lengths = newArray<int>(count);
  for (let i = 0; i < count; i++) lengths[i] = count === 32 ? 5 : i < 144 || i >= 280 ? 8 : i < 256 ? 9 : 7;
  return lengths;
}

export function lengthExtraBits(symbol: int): int {
  return symbol < 265 || symbol === 285 ? 0 : (symbol - 261) >> 2;
}

export function lengthBase(symbol: int): int {
  if (symbol === 285) return 258;
  return symbol < 261 ? symbol - 254 : ((4 | ((symbol - 261) & 3)) << lengthExtraBits(symbol)) + 3;
}

export function lengthSymbol(length: int): int {
  if (length < 11 || length === 258) return length === 258 ? 285 : length + 254;
  const extra = 29 - Integer.numberOfLeadingZeros(length - 3);
  return 257 + 4 * extra + ((length - 3) >> extra);
}

export function distanceExtraBits(symbol: int): int {
  return symbol < 4 ? 0 : (symbol >> 1) - 1;
}

export function distanceBase(symbol: int): int {
  return symbol < 2 ? symbol + 1 : ((2 | (symbol & 1)) << distanceExtraBits(symbol)) + 1;
}

export function distanceSymbol(distance: int): int {
  if (distance < 5) return distance - 1;
  const extra = 30 - Integer.numberOfLeadingZeros(distance - 1);
  return 2 * extra + ((distance - 1) >> extra);
}

/** Of the symbols from 16 up in the code for lengths. */
export function repeatExtraBits(symbol: int): int {
  return symbol < 16 ? 0 : symbol === 18 ? 7 : symbol - 14;
}

/** The code of each symbol, with its first bit lowest. */
export function canonicalCodes(lengths: int[]): int[] {
  const codes = newArray<int>(lengths.length);
  let next = 0;
  for (let length = 1; length <= 15; length++) {
    for (let symbol = 0; symbol < lengths.length; symbol++)
      if (lengths[symbol] === length) codes[symbol] = Integer.reverse(next++) >>> (32 - length);
    next <<= 1;
  }
  return codes;
}

/**
 * The parts of a double. The Javadoc defines `StrictMath` by the results of fdlibm 5.3, so the functions in this folder
 * have its intervals, its coefficients and its order of operations. Each interval ends at a value of the high word.
 */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";

export const LN2_HIGH: double = 0.6931471803691238;
export const LN2_LOW: double = 1.9082149292705877e-10;

/** The high word, without the sign. */
export function magnitude(x: double): int {
  return Double._word(x, 0) & 0x7fffffff;
}

export function fromWords(high: int, low: int): double {
  return Double._ofWords(high, low);
}

/** The leading 21 bits, whose products are exact. */
export function head(x: double): double {
  return fromWords(Double._word(x, 0), 0);
}

export function withExponent(x: double, exponent: int): double {
  return fromWords((Double._word(x, 0) & 0xfffff) | ((exponent + 1023) << 20), Double._word(x, 4));
}

/** Also right for a subnormal number. */
export function exponentOf(x: double): int {
  return x < Double.MIN_NORMAL ? Math.getExponent(x * 18014398509481984.0) - 54 : Math.getExponent(x);
}

/** The number from 1 to 2 that has the same digits. */
export function significandOf(x: double): double {
  return withExponent(x < Double.MIN_NORMAL ? x * 18014398509481984.0 : x, 0);
}

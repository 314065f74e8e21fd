/** Powers of ten and rounded division. */

import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { Math } from "../../java/lang/Math.ts";
import { RoundingMode } from "../../java/math/RoundingMode.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { big } from "./number-theory.ts";

const powers: JsArray<JsBigInt> = JsArray.create();

/** The smaller ones are kept, since each rounding needs some. */
function tenTo(exponent: int): JsBigInt {
  if (exponent > 500) return big(10).pow(exponent);
  while (powers.length() <= exponent) powers.push(big(10).pow(powers.length()));
  return powers.get(exponent);
}

export function timesTenTo(value: JsBigInt, exponent: double): JsBigInt {
  if (exponent === 0 || value.sign() === 0) return value;
  checkSize(exponent * 3.33);
  return value.multiply(tenTo(int(exponent)));
}

/** Engines end at 2^30 bits, or earlier. */
export function checkSize(bits: double): void {
  if (bits >= 1073741824) throw new ArithmeticException("BigInteger would overflow supported range");
}

/** From the count of bits, since decimal text takes quadratic time. */
export function digitCount(value: JsBigInt): int {
  const size = value.abs();
  const least = Math.max(int(size.bitLength() * 0.3010299956639812), 1);
  return size.compare(tenTo(least)) < 0 ? least : least + 1;
}

export function divideRounding(dividend: JsBigInt, divisor: JsBigInt, mode: RoundingMode): JsBigInt {
  const quotient = dividend.divide(divisor);
  const rest = dividend.subtract(quotient.multiply(divisor));
  if (rest.sign() === 0) return quotient;
  const sign = dividend.sign() * divisor.sign();
  return mode._roundsAway(sign, rest.shiftLeft(1).abs().compare(divisor.abs()), quotient.isOdd())
    ? quotient.add(big(sign))
    : quotient;
}

/** Drops so many of the last digits. */
export function dropDigits(value: JsBigInt, count: double, mode: RoundingMode): JsBigInt {
  return divideRounding(value, timesTenTo(big(1), count > 1000 ? Math.min(count, digitCount(value) + 1) : count), mode);
}

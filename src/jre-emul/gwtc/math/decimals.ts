/** Powers of ten and rounded division. */
import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { Math } from "../../java/lang/Math.ts";
import { RoundingMode } from "../../java/math/RoundingMode.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { big } from "./number-theory.ts";

export function timesTenTo(value: JsBigInt, exponent: double): JsBigInt {
  if (exponent === 0 || value.sign() === 0) return value;
  checkSize(exponent * 3.33);
  return value.multiply(big(10).pow(int(exponent)));
}

/** Engines end at 2^30 bits, or earlier. */
export function checkSize(bits: double): void {
  if (bits >= 1073741824) throw new ArithmeticException("BigInteger would overflow supported range");
}

export function digitCount(value: JsBigInt): int {
  return value.abs().toText(10).length();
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

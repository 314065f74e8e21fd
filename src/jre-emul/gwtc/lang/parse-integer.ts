/** Reads integers as `Integer` and `Long` spell them: a sign, then digits of any script, and nothing else. */
import { Character } from "../../java/lang/Character.ts";
import { NumberFormatException } from "../../java/lang/NumberFormatException.ts";
import { JsBigInt } from "../js/JsBigInt.ts";

export function badNumber(text: string, radix: int): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

/** The index of the first digit. */
function skipSign(text: string | null, radix: int): int {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
  const start = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
  if (start === text.length()) throw badNumber(text, radix);
  return start;
}

function digitAt(text: string, index: int, radix: int): int {
  const digit = Character.digit(text._at(index), radix);
  if (digit < 0) throw badNumber(text, radix);
  return digit;
}

/** Exact up to 2^53. */
export function parseSmallInteger(given: string, radix: int): double {
  // In GWT, a number that JSNI has passed off as a string is parsed too.
  const text = intrinsic<boolean>("gwtSemantics")
    ? pure<string>`typeof ${given} == "number" ? "" + ${given} : ${given}`
    : given;
  let value = 0.0;
  for (let i = skipSign(text, radix); i < text.length(); i++) value = value * radix + digitAt(text, i, radix);
  return text.startsWith("-") ? -value : value;
}

export function parseLargeInteger(text: string, radix: int): JsBigInt {
  let value = JsBigInt.ofNumber(0);
  for (let i = skipSign(text, radix); i < text.length(); i++) {
    value = value.multiply(JsBigInt.ofNumber(radix)).add(JsBigInt.ofNumber(digitAt(text, i, radix)));
  }
  return text.startsWith("-") ? value.negate() : value;
}

export function rejectMinus(text: string | null): void {
  if (text !== null && text.startsWith("-"))
    throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
}

/** The radix that the prefix of a literal stands for: `0x`, `#` or `0`. */
export function prefixRadix(text: string): int {
  if (text.isEmpty()) throw new NumberFormatException("Zero length string");
  if (pure<boolean>`/^[-+]?(0x|#)/i.test(${text})`) return 16;
  return pure<boolean>`/^[-+]?0./s.test(${text})` ? 8 : 10;
}

export function withoutPrefix(text: string): string {
  if (pure<boolean>`/^[-+]?(0x|#|0)[-+]/i.test(${text})`)
    throw new NumberFormatException("Sign character in wrong position");
  return pure<string>`${text}.replace(/^\+/, "").replace(/(?<=^-?)(0x|#|0(?=.))/is, "")`;
}

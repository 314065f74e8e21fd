/** A `BigDecimal` from text and as text. */

import { Character } from "../../java/lang/Character.ts";
import { Math } from "../../java/lang/Math.ts";
import { NumberFormatException } from "../../java/lang/NumberFormatException.ts";
import { BigDecimal } from "../../java/math/BigDecimal.ts";
import { Objects } from "../../java/util/Objects.ts";
import { Digits } from "../format/Digits.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { digitCount } from "./decimals.ts";

export function parseDecimal(input: string): BigDecimal {
  const text = pure<boolean>`/^[\0-\x7f]*$/.test(${Objects._dereference(input)})` ? input : asciiDigits(input);
  const parts = reads<JsArray<string>>`/^([-+]?)(\d*)\.?(\d*)(?:e(.*)|(.?))/is.exec(${text}).map((part) => part ?? "")`;
  const stray = parts.get(5);
  const exponent = parts.get(4);
  const digits = `${parts.get(2)}${parts.get(3)}`;
  if (text.isEmpty() || (stray.isEmpty() && pure<boolean>`/^[^e]*e[-+]?$/i.test(${text})`))
    throw new NumberFormatException();
  if (stray === ".") throw new NumberFormatException("Character array contains more than one decimal point.");
  if (!stray.isEmpty())
    throw new NumberFormatException(
      `Character ${stray} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  if (!pure<boolean>`/^[-+]?\d*$/.test(${exponent})`) throw new NumberFormatException("Not a digit.");
  if (pure<boolean>`Math.abs(${exponent}) >= 1e10`)
    throw new NumberFormatException("Too many nonzero exponent digits.");
  if (digits.isEmpty()) throw new NumberFormatException("No digits found.");
  const scale = parts.get(3).length() - pure<double>`+${exponent}`;
  if (int(scale) !== scale) throw new NumberFormatException("Exponent overflow.");
  return new BigDecimal(JsBigInt.parse(`${parts.get(1)}${digits}`), int(scale));
}

function asciiDigits(text: string): string {
  let result = "";
  for (const unit of text.toCharArray()) result += Character.isDigit(unit) ? `${Character.digit(unit, 10)}` : `${unit}`;
  return result;
}

export function plainText(unscaled: JsBigInt, scale: int): string {
  if (scale <= 0) return unscaled.sign() === 0 ? "0" : `${unscaled.toText(10)}${"0".repeat(-scale)}`;
  const digits = pure<string>`${unscaled.abs().toText(10)}.padStart(${scale + 1}, "0")`;
  const point = digits.length() - scale;
  return `${unscaled.sign() < 0 ? "-" : ""}${digits.substring(0, point)}.${digits.substring(point)}`;
}

/** With an exponent where one is needed, which is a multiple of `step`. */
export function exponentText(unscaled: JsBigInt, scale: int, step: int): string {
  const leading = digitCount(unscaled) - 1.0 - scale;
  if (scale >= 0 && leading >= -6) return plainText(unscaled, scale);
  const exponent = step * (unscaled.sign() === 0 ? Math.ceil(leading / step) : Math.floor(leading / step));
  const mantissa = plainText(unscaled, int(scale + exponent));
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? "+" : ""}${pure<string>`"" + ${exponent}`}`;
}

/** The digits of a `BigDecimal`. The JVM does not pad the exponent of one that rounds to ten digits at scale 0. */
export class DecimalDigits extends Digits {
  private readonly count: int;

  constructor(isNegative: boolean, text: string, exponent: int) {
    super(isNegative, text, exponent);
    this.count = text.length();
  }

  scientific(decimals: int): string {
    const text = super.scientific(decimals);
    return Math.min(this.count, decimals + 1) === 10 ? pure<string>`${text}.replace(/\+09$/, "+9")` : text;
  }
}

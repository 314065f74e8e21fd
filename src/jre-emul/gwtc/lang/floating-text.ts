/** Exact conversions between floating-point numbers and their text. */
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { Math } from "../../java/lang/Math.ts";
import { NumberFormatException } from "../../java/lang/NumberFormatException.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { badNumber } from "./parse-integer.ts";

/** The shortest decimal that reads back as the value; of at least two digits, so `4.9E-324` and not `5.0E-324`. */
export function doubleToText(value: double): string {
  return intrinsic<boolean>("gwtSemantics") ? pure<string>`"" + ${value}` : asOnJvm(value);
}

function asOnJvm(value: double): string {
  const size = Math.abs(value);
  if (size >= 0.001 && size < 1e7) return pure<string>`${value} % 1 ? "" + ${value} : ${value} + ".0"`;
  if (value === 0) return 1 / value < 0 ? "-0.0" : "0.0";
  const shortest = pure<string>`${value}.toExponential()`;
  return pure<string>`(${shortest}.includes(".") ? ${shortest} : ${value}.toExponential(1)).replace(/e\+?/, "E")`;
}

export function floatToText(value: float): string {
  return doubleToText(shortestDecimal(value));
}

/** The `double` nearest to the shortest decimal that reads back as this `float`. */
export function shortestDecimal(value: float): double {
  if (value === 0 || !Double.isFinite(value)) return value;
  const size = Math.abs(value);
  // A normal float keeps any six digits, so a shorter decimal shows up there with zeros after it.
  for (let decimals = size < Float.MIN_NORMAL ? 1 : 5; ; decimals++) {
    const nearest = pure<string>`${size}.toExponential(${decimals})`;
    // JavaScript rounds a tie up, and Java to the even digit.
    const text = isTie(size, decimals) && pure<boolean>`/[13579]e/.test(${nearest})` ? adjacent(nearest, -1) : nearest;
    if (decimalToFloat(text) === size) return pure<double>`Math.sign(${value}) * ${text}`;
    // Floats are twice as far apart above a power of two as below it, so a farther decimal may fit there.
    if (pure<boolean>`Math.log2(${size}) % 1 === 0` && decimalToFloat(adjacent(text, 1)) === size)
      return pure<double>`Math.sign(${value}) * ${adjacent(text, 1)}`;
  }
}

function isTie(value: double, decimals: int): boolean {
  const fits = pure<boolean>`+${value}.toExponential(${decimals + 1}) === ${value}`;
  return fits && pure<boolean>`/^50*e/.test(${value}.toExponential(99).slice(${decimals + 2}))`;
}

/** Changes the last digit of `d.ddde+n` by one. */
function adjacent(text: string, step: int): string {
  return pure<string>`${text}.replace(/.*(?=e)/, (digits) => (+digits + ${step} / 10 ** (digits.length - 2)).toFixed(digits.length - 2))`;
}

/** Rounds an unsigned decimal once. Going through `double` would round twice. */
function decimalToFloat(text: string): float {
  const wide = pure<double>`+${text}`;
  const below = float(wide * (1 - 2.220446049250313e-16));
  const above = float(wide * (1 + 2.220446049250313e-16));
  if (below === above) return below;
  const order = compareExactly(text, wide);
  const half = (below + Math.min(double(above), 3.402823669209385e38)) / 2;
  if (order === 0 || wide !== half) return float(wide);
  return order < 0 ? below : above;
}

/** The value is a multiple of 2^-256, as every `double` within the range of `float` is. */
function compareExactly(text: string, value: double): int {
  const parts = reads<JsArray<string>>`/^(\d*)\.?(\d*)e?(.*)/i.exec(${text})`;
  const exponent = pure<int>`+${parts.get(3)}` - parts.get(2).length();
  const decimal = JsBigInt.parse(`${parts.get(1)}${parts.get(2)}`).shiftLeft(256);
  const binary = JsBigInt.ofNumber(value * 1.157920892373162e77);
  const scale = pure<JsBigInt>`BigInt(10) ** BigInt(${Math.abs(exponent)})`;
  return exponent < 0 ? decimal.compare(binary.multiply(scale)) : decimal.multiply(scale).compare(binary);
}

export function parseFloating(input: string, isFloat: boolean): double {
  if (!isFloat && pure<boolean>`/^-?\d+(\.\d+)?$/.test(${input})`) return pure<double>`+${input}`;
  const text = input.trim();
  if (text.isEmpty()) throw new NumberFormatException("empty String");
  if (pure<boolean>`/^[-+]?(NaN|Infinity)$/.test(${text})`) return pure<double>`+${text}`;
  const sign = text.startsWith("-") ? -1 : 1;
  const decimal = reads<JsArray<string> | null>`/^[-+]?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)[fd]?$/i.exec(${text})`;
  if (decimal !== null) return sign * (isFloat ? decimalToFloat(decimal.get(1)) : pure<double>`+${decimal.get(1)}`);
  const hex = reads<JsArray<string> | null>`/^[-+]?0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([-+]?\d+)[fd]?$/i.exec(${text})`;
  if (hex === null) {
    throw pure<boolean>`/^[-+]?\d*\.\d*\./.test(${text})`
      ? new NumberFormatException("multiple points")
      : badNumber(text, 10);
  }
  const exponent = int(Math.max(-1e9, Math.min(1e9, pure<double>`+${hex.get(3)}`))) - 4 * hex.get(2).length();
  return sign * roundBinary(JsBigInt.parse(`0x${hex.get(1)}${hex.get(2)}`), exponent, isFloat);
}

/** The `float` or `double` nearest to `mantissa * 2^exponent`, for a mantissa that is not negative. */
export function roundBinary(mantissa: JsBigInt, exponent: int, isFloat: boolean): double {
  const bits = mantissa.toText(2);
  const unit = Math.max(exponent + bits.length() - (isFloat ? 24 : 53), isFloat ? -149 : -1074);
  const kept = bits.length() - (unit - exponent);
  if (mantissa.sign() === 0 || kept < 0) return 0;
  let units = mantissa.shiftLeft(exponent - unit).toDouble();
  if (bits.startsWith("1", kept) && (units % 2 === 1 || bits.lastIndexOf("1") > kept)) units++;
  const result = Math.scalb(units, unit);
  return isFloat ? float(result) : result;
}

/** `minExponent` is that of the smallest normal number of the value's type. */
export function toHexText(value: double, minExponent: int): string {
  if (!Double.isFinite(value)) return doubleToText(value);
  const exponent = value === 0 ? 0 : Math.max(Math.getExponent(value), minExponent);
  const digits = pure<string>`${Math.scalb(Math.abs(value), -exponent)}.toString(16)`;
  return `${value < 0 || 1 / value < 0 ? "-" : ""}0x${digits}${digits.length() === 1 ? ".0" : ""}p${exponent}`;
}

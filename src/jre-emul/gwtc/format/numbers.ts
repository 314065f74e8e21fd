/** The conversions of numbers. */
import { Byte } from "../../java/lang/Byte.ts";
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { Number } from "../../java/lang/Number.ts";
import { Short } from "../../java/lang/Short.ts";
import { DecimalArgument, IntegerArgument } from "./arguments.ts";
import { Digits } from "./Digits.ts";
import { NumberSymbols } from "./NumberSymbols.ts";
import { Specifier } from "./Specifier.ts";

export function convertInteger(specifier: Specifier, value: unknown, symbols: NumberSymbols): string {
  const radix = specifier.isAnyOf("d") ? 10 : specifier.isAnyOf("x") ? 16 : 8;
  const text =
    value instanceof IntegerArgument
      ? (value as IntegerArgument)._signedDigits(radix)
      : boxDigits(specifier, value, radix);
  const isNegative = text.startsWith("-");
  const digits = isNegative ? text._slice(1, text.length()) : text;
  if (radix === 10)
    return signed(specifier, isNegative, "", symbols.localize(digits, specifier.has(",")), symbols.zero);
  return signed(specifier, isNegative, specifier.has("#") ? (radix === 8 ? "0" : "0x") : "", digits, char("0"));
}

function boxDigits(specifier: Specifier, value: unknown, radix: int): string {
  const bits =
    value instanceof Integer
      ? 32
      : value instanceof Long
        ? 64
        : value instanceof Short
          ? 16
          : value instanceof Byte
            ? 8
            : 0;
  if (bits === 0) throw specifier.mismatch(value);
  if (radix === 10) return `${value}`;
  specifier.refuse("+ (");
  return pure<string>`BigInt.asUintN(${bits}, BigInt(${`${value}`})).toString(${radix})`;
}

export function convertDecimal(specifier: Specifier, value: unknown, symbols: NumberSymbols): string {
  if (value instanceof DecimalArgument && !specifier.isAnyOf("a"))
    return convertDigits(specifier, (value as DecimalArgument)._digits(), symbols);
  if (!(value instanceof Double || value instanceof Float)) throw specifier.mismatch(value);
  const number = (value as Number).doubleValue();
  if (number !== number) return "NaN";
  if (!Double.isFinite(number)) return signed(specifier, number < 0, "", "Infinity", char(0));
  if (!specifier.isAnyOf("a")) return convertDigits(specifier, Digits.of(number), symbols);
  const digits = hexDigits(Math.abs(number), specifier.precision);
  // The JVM fills to the width before it adds the zeros that the precision asks for.
  const unfilled = pure<string>`${digits}.replace(/(\.\w+?)0*p/, "$1p")`;
  return signed(specifier, number < 0 || 1 / number < 0, "0x", unfilled, char("0")).replace(unfilled, digits);
}

function convertDigits(specifier: Specifier, digits: Digits, symbols: NumberSymbols): string {
  const precision = specifier.precision < 0 ? 6 : specifier.precision;
  let text: string;
  if (specifier.isAnyOf("g")) {
    const count = Math.max(precision, 1);
    const exponent = digits.round(count).exponent;
    const isFixed = digits.isZero() ? exponent === 0 : exponent >= -4 && exponent < count;
    text = isFixed ? digits.fixed(count - exponent - 1) : digits.scientific(count - 1);
  } else text = specifier.isAnyOf("e") ? digits.scientific(precision) : digits.fixed(precision);
  if (!specifier.has("#")) text = pure<string>`${text}.replace(/\.(?!\d)/, "")`;
  return signed(specifier, digits.isNegative, "", symbols.localize(text, specifier.has(",")), symbols.zero);
}

/** With a precision under 13, the value is normalized and rounded half to even. */
function hexDigits(value: double, precision: int): string {
  const decimals = precision === 0 ? 1 : precision;
  let exponent = value === 0 ? 0 : Math.max(Math.getExponent(value), Double.MIN_EXPONENT);
  let mantissa = Math.scalb(value, -exponent);
  if (decimals > 0 && decimals < 13 && value !== 0) {
    for (; mantissa < 1; exponent--) mantissa *= 2;
    mantissa = Math.scalb(Math.rint(Math.scalb(mantissa, 4 * decimals)), -4 * decimals);
    if (mantissa === 2) {
      mantissa = 1;
      exponent++;
    }
  }
  const digits = pure<string>`${mantissa}.toString(16).padEnd(2, ".").padEnd(${Math.max(decimals, 1) + 2}, "0")`;
  return `${digits}p${exponent}`;
}

/** A `zero` of 0 means that the text cannot be filled with zeros. */
function signed(specifier: Specifier, isNegative: boolean, prefix: string, digits: string, zero: char): string {
  const close = isNegative && specifier.has("(") ? ")" : "";
  const positive = specifier.has("+") ? "+" : specifier.has(" ") ? " " : "";
  const open = `${isNegative ? (close.isEmpty() ? "-" : "(") : positive}${prefix}`;
  const width = specifier.has("0") && zero !== 0 ? specifier.width - open.length() - close.length() : 0;
  return `${open}${pure<string>`${digits}.padStart(${width}, ${`${zero}`})`}${close}`;
}

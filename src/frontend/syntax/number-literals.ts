/** The exact values of numeric literals (JLS 3.10.1, 3.10.2). */
import { type Feature, JavaSyntaxError, type LiteralValue } from "./tokens.ts";

const DIGITS = "\\d(?:[\\d_]*\\d)?";
const HEX_DIGITS = "[\\da-f](?:[\\da-f_]*[\\da-f])?";
const INTEGER = new RegExp(`^(?:0x${HEX_DIGITS}|0b[01](?:[01_]*[01])?|${DIGITS})l?$`);
const DECIMAL_FLOAT = new RegExp(`^(?=\\.?\\d)(${DIGITS})?(?:\\.(${DIGITS})?)?(?:e([+-]?${DIGITS}))?([fd])?$`);
const HEX_FLOAT = new RegExp(`^0x(?=\\.?[\\da-f])(${HEX_DIGITS})?(?:\\.(${HEX_DIGITS})?)?p([+-]?${DIGITS})([fd])?$`);

/** Matches as much as could belong to a number, so that a malformed one is reported whole. */
export const NUMBER_EXTENT = /0[xX](?:[pP][+-]|[\w.])*|[\d_]*(?:\.[\d_]*)?(?:[eE][+-]|\w)*/y;

export function numberLiteral(source: string, pos: number): LiteralValue {
  if (/^[1-9]\d{0,8}$|^0$/.test(source)) return { type: "int", value: Number(source) };
  const text = source.toLowerCase();
  const value = INTEGER.test(text) ? integer(text.replaceAll("_", ""), pos) : floatingPoint(text, pos);
  const feature = featureOf(text);
  return feature === null ? value : { ...value, feature };
}

function featureOf(text: string): Feature | null {
  if (text.includes("_")) return { name: "underscores in numbers", level: 8 };
  if (text.startsWith("0b")) return { name: "binary literals", level: 8 };
  return text.includes("p") ? { name: "hexadecimal floating-point literals", level: 5 } : null;
}

function integer(text: string, pos: number): LiteralValue {
  const isLong = text.endsWith("l");
  const digits = isLong ? text.slice(0, -1) : text;
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits))
    throw new JavaSyntaxError(pos, `${text} begins with 0 but is not an octal number`);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const bits = isLong ? 64 : 32;
  const isDecimal = !/^0./.test(digits);
  const limit = isDecimal ? 1n << BigInt(bits - 1) : (1n << BigInt(bits)) - 1n;
  if (magnitude > limit) throw new JavaSyntaxError(pos, `${digits} is too large for ${isLong ? "a long" : "an int"}`);
  const value = BigInt.asIntN(bits, magnitude);
  const needsMinus = isDecimal && magnitude === limit;
  return isLong ? { type: "long", value, needsMinus } : { type: "int", value: Number(value), needsMinus };
}

function floatingPoint(text: string, pos: number): LiteralValue {
  const isHex = text.startsWith("0x");
  const match = (isHex ? HEX_FLOAT : DECIMAL_FLOAT).exec(text);
  if (match === null) throw new JavaSyntaxError(pos, `${text} is not a well-formed number`);
  const [whole = "", fraction = "", exponent = "", suffix] = match.slice(1).map((part) => part?.replaceAll("_", ""));
  const type = suffix === "f" ? "float" : "double";
  const digits = BigInt(`${isHex ? "0x" : ""}${whole}${fraction}`);
  if (digits === 0n) return { type, value: 0 };
  const reach = 1100 + 4 * text.length;
  const power = Math.max(-reach, Math.min(reach, Number(exponent) - fraction.length * (isHex ? 4 : 1)));
  const scale = (isHex ? 2n : 10n) ** BigInt(Math.abs(power));
  const value = power >= 0 ? roundRatio(digits * scale, 1n, type) : roundRatio(digits, scale, type);
  if (value === 0 || value === Infinity) {
    throw new JavaSyntaxError(pos, `${text} is too ${value === 0 ? "small" : "large"} for a ${type}`);
  }
  return { type, value };
}

/** Rounds a positive ratio once, to nearest even. Going through a double would round a float twice. */
function roundRatio(numerator: bigint, denominator: bigint, type: "float" | "double"): number {
  const [precision, smallest] = type === "float" ? [24, -149] : [53, -1074];
  const divide = (exponent: number): [bigint, bigint] =>
    exponent < 0 ? [numerator << BigInt(-exponent), denominator] : [numerator, denominator << BigInt(exponent)];
  let exponent = Math.max(smallest, numerator.toString(2).length - denominator.toString(2).length - precision);
  let [top, bottom] = divide(exponent);
  if (top / bottom >= 1n << BigInt(precision)) [top, bottom] = divide(++exponent);
  let significand = top / bottom;
  const twiceRest = (top % bottom) * 2n;
  if (twiceRest > bottom || (twiceRest === bottom && significand % 2n === 1n)) significand++;
  const half = exponent >> 1;
  const value = Number(significand) * 2 ** half * 2 ** (exponent - half);
  return type === "float" ? Math.fround(value) : value;
}

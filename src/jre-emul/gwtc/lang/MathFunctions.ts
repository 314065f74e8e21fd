import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { Double } from "../../java/lang/Double.ts";
import { Float } from "../../java/lang/Float.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { JsBigInt } from "../js/JsBigInt.ts";
import { nearestPower } from "../math/nearest-power.ts";
import { roundBinary } from "./floating-text.ts";
import { IntegerFunctions } from "./IntegerFunctions.ts";

/** The floating-point functions of `Math`. `StrictMath` hides those whose last bit is up to the engine. */
export class MathFunctions extends IntegerFunctions {
  static readonly E: double = 2.718281828459045;
  static readonly PI: double = 3.141592653589793;
  static readonly TAU: double = 6.283185307179586;

  static sin(x: double): double {
    return pure<double>`Math.sin(${x})`;
  }

  static cos(x: double): double {
    return pure<double>`Math.cos(${x})`;
  }

  static tan(x: double): double {
    return pure<double>`Math.tan(${x})`;
  }

  static asin(x: double): double {
    return pure<double>`Math.asin(${x})`;
  }

  static acos(x: double): double {
    return pure<double>`Math.acos(${x})`;
  }

  static atan(x: double): double {
    return pure<double>`Math.atan(${x})`;
  }

  static sinh(x: double): double {
    return pure<double>`Math.sinh(${x})`;
  }

  static cosh(x: double): double {
    return pure<double>`Math.cosh(${x})`;
  }

  static tanh(x: double): double {
    return pure<double>`Math.tanh(${x})`;
  }

  static exp(x: double): double {
    return pure<double>`Math.exp(${x})`;
  }

  static expm1(x: double): double {
    return pure<double>`Math.expm1(${x})`;
  }

  static log(x: double): double {
    return pure<double>`Math.log(${x})`;
  }

  static log10(x: double): double {
    return pure<double>`Math.log10(${x})`;
  }

  static log1p(x: double): double {
    return pure<double>`Math.log1p(${x})`;
  }

  static sqrt(x: double): double {
    return pure<double>`Math.sqrt(${x})`;
  }

  static cbrt(x: double): double {
    return pure<double>`Math.cbrt(${x})`;
  }

  static ceil(x: double): double {
    return pure<double>`Math.ceil(${x})`;
  }

  static floor(x: double): double {
    return pure<double>`Math.floor(${x})`;
  }

  static atan2(y: double, x: double): double {
    return pure<double>`Math.atan2(${y}, ${x})`;
  }

  static hypot(x: double, y: double): double {
    // The plain formula is exact for small integers, where the engine's scaled one is not.
    const squares = x * x + y * y;
    return squares > 1e-290 && squares < 1e290 ? Math.sqrt(squares) : pure<double>`Math.hypot(${x}, ${y})`;
  }

  static pow(x: double, y: double): double {
    return nearestPower(x, y);
  }

  static random(): double {
    return writes<double>`Math.random()`;
  }

  static toRadians(degrees: double): double {
    return degrees * (Math.PI / 180);
  }

  static toDegrees(radians: double): double {
    return radians * (180 / Math.PI);
  }

  static abs<P extends float | double>(x: P): P {
    return pure<P>`Math.abs(${x})`;
  }

  static max<P extends int | float | double>(a: P, b: P): P {
    return pure<P>`Math.max(${a}, ${b})`;
  }

  static min<P extends int | float | double>(a: P, b: P): P {
    return pure<P>`Math.min(${a}, ${b})`;
  }

  static abs$$int(x: int): int {
    return x < 0 ? -x : x;
  }

  static abs$long(x: long): long {
    return x < 0 ? -x : x;
  }

  static max$long(a: long, b: long): long {
    return a > b ? a : b;
  }

  static min$long(a: long, b: long): long {
    return a < b ? a : b;
  }

  static signum<P extends float | double>(x: P): P {
    return pure<P>`Math.sign(${x})`;
  }

  static clamp$floating<P extends float | double>(value: P, min: P, max: P): P {
    if (min !== min) throw new IllegalArgumentException("min is NaN");
    if (max !== max) throw new IllegalArgumentException("max is NaN");
    if (Double.compare(min, max) > 0) throw new IllegalArgumentException(`${min} > ${max}`);
    return Math.min(max, Math.max(value, min));
  }

  static round(x: double): long {
    return long(pure<double>`Math.round(${x})`);
  }

  static round$float(x: float): int {
    return int(pure<double>`Math.round(${x})`);
  }

  static rint(x: double): double {
    const up = pure<double>`Math.round(${x})`;
    return up - x === 0.5 && up % 2 !== 0 ? up - 1 : up;
  }

  static IEEEremainder(x: double, y: double): double {
    const size = Math.abs(y);
    // The remainder by twice the divisor also tells whether the quotient is odd.
    let rest = Math.abs(x % (2 * size));
    if (rest !== rest || size === Double.POSITIVE_INFINITY) return x % y;
    const isOdd = rest >= size;
    if (isOdd) rest -= size;
    if (rest > size - rest || (isOdd && rest === size - rest)) rest -= size;
    return Math.copySign(1.0, x) * rest;
  }

  static copySign<P extends float | double>(size: P, sign: P): P {
    return pure<P>`${sign} < 0 || 1 / ${sign} < 0 ? -Math.abs(${size}) : Math.abs(${size})`;
  }

  static getExponent(x: double): int {
    return ((Double._word(x, 0) >> 20) & 0x7ff) - 1023;
  }

  static getExponent$float(x: float): int {
    return ((Float.floatToRawIntBits(x) >> 23) & 0xff) - 127;
  }

  static ulp(x: double): double {
    return Double.isFinite(x) ? Math.scalb(1.0, Math.max(Math.getExponent(x), -1022) - 52) : Math.abs(x);
  }

  static ulp$float(x: float): float {
    return Float.isFinite(x) ? float(Math.scalb(1.0, Math.max(Math.getExponent$float(x), -126) - 23)) : Math.abs(x);
  }

  static scalb(x: double, exponent: int): double {
    let rest = Math.max(-2200, Math.min(2200, exponent));
    // The small step comes first, so that only the last one can round.
    let result = x * powerOfTwo(rest % 1000);
    for (rest -= rest % 1000; rest !== 0; rest -= Integer.signum(rest) * 1000)
      result *= powerOfTwo(Integer.signum(rest) * 1000);
    return result;
  }

  static scalb$float(x: float, exponent: int): float {
    return float(Math.scalb(x, exponent));
  }

  static nextUp(x: double): double {
    if (x !== x || x === Double.POSITIVE_INFINITY) return x;
    return x === 0 ? Double.MIN_VALUE : Double.longBitsToDouble(Double.doubleToRawLongBits(x) + (x > 0 ? 1n : -1n));
  }

  static nextUp$float(x: float): float {
    if (x !== x || x === Float.POSITIVE_INFINITY) return x;
    return x === 0 ? Float.MIN_VALUE : Float.intBitsToFloat(Float.floatToRawIntBits(x) + (x > 0 ? 1 : -1));
  }

  static nextDown(x: double): double {
    return -Math.nextUp(-x);
  }

  static nextDown$float(x: float): float {
    return -Math.nextUp$float(-x);
  }

  static nextAfter(x: double, goal: double): double {
    if (x === goal || goal !== goal) return goal;
    return x < goal ? Math.nextUp(x) : Math.nextDown(x);
  }

  static nextAfter$float(x: float, goal: double): float {
    if (x === goal || goal !== goal) return float(goal);
    return x < goal ? Math.nextUp$float(x) : Math.nextDown$float(x);
  }

  static fma(a: double, b: double, c: double): double {
    return fusedMultiplyAdd(a, b, c, false);
  }

  static fma$float(a: float, b: float, c: float): float {
    return float(fusedMultiplyAdd(a, b, c, true));
  }

  static powExact(base: int, exponent: int): int {
    return int(exactPower(JsBigInt.of(long(base)), exponent, 31, "integer"));
  }

  static powExact$long(base: long, exponent: int): long {
    return exactPower(JsBigInt.of(base), exponent, 63, "long");
  }

  static unsignedPowExact(base: int, exponent: int): int {
    return int(exactPower(JsBigInt.of(long(base) & 0xffffffffn), exponent, 32, "unsigned integer"));
  }

  static unsignedPowExact$long(base: long, exponent: int): long {
    return exactPower(JsBigInt.ofUnsigned(base), exponent, 64, "unsigned long");
  }

  static unsignedMultiplyExact(a: int, b: int): int {
    return int(fitted(JsBigInt.ofUnsigned((long(a) & 0xffffffffn) * (long(b) & 0xffffffffn)), 32, "unsigned integer"));
  }

  static unsignedMultiplyExact$mixed(a: long, b: int): long {
    return MathFunctions.unsignedMultiplyExact$long(a, long(b) & 0xffffffffn);
  }

  static unsignedMultiplyExact$long(a: long, b: long): long {
    return fitted(JsBigInt.ofUnsigned(a).multiply(JsBigInt.ofUnsigned(b)), 64, "unsigned long");
  }
}

function powerOfTwo(exponent: int): double {
  return Double._ofWords((exponent + 1023) << 20, 0);
}

/** The value in units of 2^-1075. */
function inSmallestUnits(x: double): JsBigInt {
  const exponent = Math.getExponent(x) - 52;
  return JsBigInt.ofNumber(Math.scalb(x, -exponent)).shiftLeft(exponent + 1075);
}

function fusedMultiplyAdd(a: double, b: double, c: double, isFloat: boolean): double {
  if (!Double.isFinite(a) || !Double.isFinite(b) || a === 0 || b === 0) return a * b + c;
  if (!Double.isFinite(c)) return c;
  const exact = inSmallestUnits(a).multiply(inSmallestUnits(b)).add(inSmallestUnits(c).shiftLeft(1075));
  return exact.sign() < 0 ? -roundBinary(exact.negate(), -2150, isFloat) : roundBinary(exact, -2150, isFloat);
}

function exactPower(base: JsBigInt, exponent: int, bits: int, type: string): long {
  if (exponent < 0) throw new ArithmeticException("negative exponent");
  // Beyond 64, only its parity matters.
  return fitted(base.pow(exponent > 66 ? 66 + (exponent & 1) : exponent), bits, type);
}

function fitted(value: JsBigInt, bits: int, type: string): long {
  if (value.bitLength() > bits) throw new ArithmeticException(`${type} overflow`);
  return value.toLong();
}

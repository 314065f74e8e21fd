import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Long } from "../../java/lang/Long.ts";
import { Math } from "../../java/lang/Math.ts";
import { JsBigInt } from "../js/JsBigInt.ts";

/** The exact and the rounding integer arithmetic that `Math` and `StrictMath` share. */
export class IntegerFunctions {
  static _checkDivisor(isZero: boolean): void {
    if (isZero) throw new ArithmeticException("/ by zero");
  }

  static addExact(a: int, b: int): int {
    return exactInt(double(a) + b);
  }

  static subtractExact(a: int, b: int): int {
    return exactInt(double(a) - b);
  }

  static multiplyExact(a: int, b: int): int {
    return exactInt(double(a) * b);
  }

  static divideExact(a: int, b: int): int {
    Math._checkDivisor(b === 0);
    return b === -1 ? Math.negateExact(a) : a / b;
  }

  static incrementExact(a: int): int {
    return Math.addExact(a, 1);
  }

  static decrementExact(a: int): int {
    return Math.addExact(a, -1);
  }

  static negateExact(a: int): int {
    return Math.subtractExact(0, a);
  }

  static toIntExact(a: long): int {
    return exactInt(double(a));
  }

  static absExact(a: int): int {
    if (a === Integer.MIN_VALUE)
      throw new ArithmeticException("Overflow to represent absolute value of Integer.MIN_VALUE");
    return Math.abs(a);
  }

  static addExact$long(a: long, b: long): long {
    return exactLong(JsBigInt.of(a).add(JsBigInt.of(b)));
  }

  static subtractExact$long(a: long, b: long): long {
    return exactLong(JsBigInt.of(a).add(JsBigInt.of(b).negate()));
  }

  static multiplyExact$long(a: long, b: long | int): long {
    return exactLong(JsBigInt.of(a).multiply(JsBigInt.of(long(b))));
  }

  static divideExact$long(a: long, b: long): long {
    Math._checkDivisor(b === 0n);
    return b === -1n ? Math.negateExact$long(a) : a / b;
  }

  static incrementExact$long(a: long): long {
    return Math.addExact$long(a, 1n);
  }

  static decrementExact$long(a: long): long {
    return Math.addExact$long(a, -1n);
  }

  static negateExact$long(a: long): long {
    return Math.subtractExact$long(0n, a);
  }

  static absExact$long(a: long): long {
    if (a === Long.MIN_VALUE) throw new ArithmeticException("Overflow to represent absolute value of Long.MIN_VALUE");
    return Math.abs$long(a);
  }

  static multiplyFull(a: int, b: int): long {
    return long(a) * long(b);
  }

  static multiplyHigh(a: long, b: long): long {
    return JsBigInt.of(a).multiply(JsBigInt.of(b)).shiftLeft(-64).toLong();
  }

  static unsignedMultiplyHigh(a: long, b: long): long {
    return JsBigInt.ofUnsigned(a).multiply(JsBigInt.ofUnsigned(b)).shiftLeft(-64).toLong();
  }

  static floorDiv(a: int, b: int): int {
    Math._checkDivisor(b === 0);
    return pure<int>`Math.floor(${a} / ${b}) | 0`;
  }

  static ceilDiv(a: int, b: int): int {
    Math._checkDivisor(b === 0);
    return pure<int>`Math.ceil(${a} / ${b}) | 0`;
  }

  static floorMod(a: int, b: int): int {
    return a - Math.floorDiv(a, b) * b;
  }

  static ceilMod(a: int, b: int): int {
    return a - Math.ceilDiv(a, b) * b;
  }

  static floorDivExact(a: int, b: int): int {
    return b === -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
  }

  static ceilDivExact(a: int, b: int): int {
    return b === -1 ? Math.negateExact(a) : Math.ceilDiv(a, b);
  }

  static floorDiv$long(a: long, b: long | int): long {
    Math._checkDivisor(long(b) === 0n);
    const quotient = a / long(b);
    return a < 0 !== b < 0 && quotient * long(b) !== a ? quotient - 1n : quotient;
  }

  static ceilDiv$long(a: long, b: long | int): long {
    Math._checkDivisor(long(b) === 0n);
    const quotient = a / long(b);
    return a < 0 === b < 0 && quotient * long(b) !== a ? quotient + 1n : quotient;
  }

  static floorMod$long(a: long, b: long): long {
    return a - Math.floorDiv$long(a, b) * b;
  }

  static ceilMod$long(a: long, b: long): long {
    return a - Math.ceilDiv$long(a, b) * b;
  }

  static floorMod$mixed(a: long, b: int): int {
    return int(Math.floorMod$long(a, long(b)));
  }

  static ceilMod$mixed(a: long, b: int): int {
    return int(Math.ceilMod$long(a, long(b)));
  }

  static floorDivExact$long(a: long, b: long): long {
    return b === -1n ? Math.negateExact$long(a) : Math.floorDiv$long(a, b);
  }

  static ceilDivExact$long(a: long, b: long): long {
    return b === -1n ? Math.negateExact$long(a) : Math.ceilDiv$long(a, b);
  }

  static clamp(value: long, min: int, max: int): int {
    return int(Math.clamp$long(value, long(min), long(max)));
  }

  static clamp$long(value: long, min: long, max: long): long {
    if (min > max) throw new IllegalArgumentException(`${min} > ${max}`);
    return Math.min$long(max, Math.max$long(value, min));
  }
}

function exactInt(value: double): int {
  if (value !== int(value)) throw new ArithmeticException("integer overflow");
  return int(value);
}

function exactLong(value: JsBigInt): long {
  if (!value.fitsInLong()) throw new ArithmeticException("long overflow");
  return value.toLong();
}

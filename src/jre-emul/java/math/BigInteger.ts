import { IntegerArgument } from "../../gwtc/format/arguments.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { checkSpan } from "../../gwtc/lang/bounds.ts";
import { roundBinary } from "../../gwtc/lang/floating-text.ts";
import { parseLargeInteger } from "../../gwtc/lang/parse-integer.ts";
import { checkSize } from "../../gwtc/math/decimals.ts";
import {
  big,
  gcd,
  isProbablyPrime,
  modularInverse,
  modularPower,
  squareRoot,
  trailingZeroBits,
} from "../../gwtc/math/number-theory.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Number } from "../lang/Number.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { Objects } from "../util/Objects.ts";
import { Random } from "../util/Random.ts";

/** A whole number of any size, in a JavaScript `bigint`. */
export class BigInteger extends Number {
  static readonly ZERO: BigInteger = new BigInteger(big(0));
  static readonly ONE: BigInteger = new BigInteger(big(1));
  static readonly TWO: BigInteger = new BigInteger(big(2));
  static readonly TEN: BigInteger = new BigInteger(big(10));

  /** @internal */
  constructor(readonly _value: JsBigInt) {
    super();
  }

  new$text(text: string, radix: int = 10): void {
    thisConstructor(parse(text, radix));
  }

  new$bytes(bytes: byte[]): void {
    thisConstructor(bytes, 0, bytes.length);
  }

  new$someBytes(bytes: byte[], offset: int, count: int): void {
    if (bytes.length === 0) throw new NumberFormatException("Zero length BigInteger");
    thisConstructor(pure<JsBigInt>`BigInt.asIntN(${8 * count}, ${unsigned(bytes, offset, count)})`);
  }

  new$magnitude(sign: int, bytes: byte[]): void {
    thisConstructor(sign, bytes, 0, bytes.length);
  }

  new$someMagnitude(sign: int, bytes: byte[], offset: int, count: int): void {
    if (sign < -1 || sign > 1) throw new NumberFormatException("Invalid signum value");
    const magnitude = unsigned(bytes, offset, count);
    if (sign === 0 && magnitude.sign() !== 0) throw new NumberFormatException("signum-magnitude mismatch");
    thisConstructor(sign < 0 ? magnitude.negate() : magnitude);
  }

  new$random(bits: int, random: Random): void {
    thisConstructor(randomBits(bits, random));
  }

  new$prime(bits: int, certainty: int, random: Random): void {
    thisConstructor(randomPrime(bits, certainty, random));
  }

  static valueOf(value: long): BigInteger {
    if (value === 0n) return BigInteger.ZERO;
    if (value === 1n) return BigInteger.ONE;
    if (value === 2n) return BigInteger.TWO;
    return value === 10n ? BigInteger.TEN : new BigInteger(JsBigInt.of(value));
  }

  static probablePrime(bits: int, random: Random): BigInteger {
    return of(randomPrime(bits, 100, random));
  }

  add(other: BigInteger): BigInteger {
    return other.signum() === 0 ? this : this.signum() === 0 ? other : of(this._value.add(other._value));
  }

  subtract(other: BigInteger): BigInteger {
    return other.signum() === 0 ? this : of(this._value.subtract(other._value));
  }

  multiply(other: BigInteger): BigInteger {
    return of(this._value.multiply(other._value));
  }

  parallelMultiply(other: BigInteger): BigInteger {
    return this.multiply(other);
  }

  divide(other: BigInteger): BigInteger {
    return of(this._value.divide(divisor(other)));
  }

  remainder(other: BigInteger): BigInteger {
    return of(this._value.remainder(divisor(other)));
  }

  divideAndRemainder(other: BigInteger): BigInteger[] {
    return [this.divide(other), this.remainder(other)] as BigInteger[];
  }

  mod(other: BigInteger): BigInteger {
    return of(this._value.mod(modulus(other)));
  }

  modInverse(other: BigInteger): BigInteger {
    return of(modularInverse(this._value, modulus(other)));
  }

  modPow(exponent: BigInteger, other: BigInteger): BigInteger {
    const base = exponent.signum() < 0 ? this.modInverse(other) : this;
    return of(modularPower(base._value, exponent._value.abs(), modulus(other)));
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    checkSize((this._value.abs().bitLength() - 1.0) * exponent);
    return of(this._value.pow(exponent));
  }

  sqrt(): BigInteger {
    if (this.signum() < 0) throw new ArithmeticException("Negative BigInteger");
    return of(squareRoot(this._value));
  }

  sqrtAndRemainder(): BigInteger[] {
    const root = this.sqrt();
    return [root, this.subtract(root.multiply(root))] as BigInteger[];
  }

  gcd(other: BigInteger): BigInteger {
    return of(gcd(this._value, other._value));
  }

  abs(): BigInteger {
    return this.signum() < 0 ? this.negate() : this;
  }

  negate(): BigInteger {
    return of(this._value.negate());
  }

  signum(): int {
    return this._value.sign();
  }

  min(other: BigInteger): BigInteger {
    return this.compareTo(other) < 0 ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.compareTo(other) > 0 ? this : other;
  }

  shiftLeft(distance: int): BigInteger {
    if (distance === 0 || this.signum() === 0) return this;
    checkSize(distance);
    return of(this._value.shiftLeft(distance));
  }

  shiftRight(distance: int): BigInteger {
    return this.shiftLeft(distance === Integer.MIN_VALUE ? Integer.MAX_VALUE : -distance);
  }

  and(other: BigInteger): BigInteger {
    return of(this._value.and(other._value));
  }

  or(other: BigInteger): BigInteger {
    return of(this._value.or(other._value));
  }

  xor(other: BigInteger): BigInteger {
    return of(this._value.xor(other._value));
  }

  not(): BigInteger {
    return of(this._value.not());
  }

  andNot(other: BigInteger): BigInteger {
    return of(this._value.and(other._value.not()));
  }

  testBit(index: int): boolean {
    return this._value.shiftLeft(-bitAddress(index)).isOdd();
  }

  setBit(index: int): BigInteger {
    return this.testBit(index) ? this : this.flipBit(index);
  }

  clearBit(index: int): BigInteger {
    return this.testBit(index) ? this.flipBit(index) : this;
  }

  flipBit(index: int): BigInteger {
    return this.xor(BigInteger.ONE.shiftLeft(bitAddress(index)));
  }

  getLowestSetBit(): int {
    return trailingZeroBits(this._value);
  }

  bitLength(): int {
    return this._value.bitLength();
  }

  bitCount(): int {
    return pure<int>`${this.signum() < 0 ? this._value.not() : this._value}.toString(2).replaceAll("0", "").length`;
  }

  isProbablePrime(certainty: int): boolean {
    return certainty <= 0 || isProbablyPrime(this._value.abs(), certainty);
  }

  nextProbablePrime(): BigInteger {
    if (this.signum() < 0) throw new ArithmeticException(`start < 0: ${this}`);
    let candidate = this._value.add(big(1));
    while (!isProbablyPrime(candidate, 100)) candidate = candidate.add(big(1));
    return of(candidate);
  }

  compareTo(other: BigInteger): int {
    return this._value.compare(other._value);
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && this._value.compare((other as BigInteger)._value) === 0;
  }

  hashCode(): int {
    const hex = this._value.abs().toText(16);
    let hash = 0;
    for (let end = ((hex.length() - 1) % 8) + 1; end <= hex.length(); end += 8) {
      hash = 31 * hash + pure<int>`parseInt(${hex}.substring(${end - 8}, ${end}), 16) | 0`;
    }
    return hash * this.signum();
  }

  toString(): string {
    return this._value.toText(10);
  }

  toString$radix(radix: int): string {
    return this._value.toText(radix < 2 || radix > 36 ? 10 : radix);
  }

  toByteArray(): byte[] {
    const bytes = newArray<byte>(this.bitLength() / 8 + 1);
    const hex = pure<string>`BigInt.asUintN(${8 * bytes.length}, ${this._value}).toString(16).padStart(${2 * bytes.length}, "0")`;
    for (let i = 0; i < bytes.length; i++) bytes[i] = byte(pure<int>`parseInt(${hex}.substr(${2 * i}, 2), 16)`);
    return bytes;
  }

  intValue(): int {
    return this._value.toInt();
  }

  longValue(): long {
    return this._value.toLong();
  }

  floatValue(): float {
    return float(this.signum() * roundBinary(this._value.abs(), 0, true));
  }

  doubleValue(): double {
    return this._value.toDouble();
  }

  longValueExact(): long {
    return this.fitting(64, "long").longValue();
  }

  intValueExact(): int {
    return this.fitting(32, "int").intValue();
  }

  shortValueExact(): short {
    return this.fitting(16, "short").shortValue();
  }

  byteValueExact(): byte {
    return this.fitting(8, "byte").byteValue();
  }

  _signedDigits(radix: int): string {
    return this._value.toText(radix);
  }

  private fitting(bits: int, type: string): BigInteger {
    if (this.bitLength() >= bits) throw new ArithmeticException(`BigInteger out of ${type} range`);
    return this;
  }
}
export interface BigInteger extends Comparable<BigInteger>, IntegerArgument {}

function of(value: JsBigInt): BigInteger {
  return value.sign() === 0 ? BigInteger.ZERO : new BigInteger(value);
}

function divisor(number: BigInteger): JsBigInt {
  if (number.signum() === 0) throw new ArithmeticException("BigInteger divide by zero");
  return number._value;
}

function modulus(number: BigInteger): JsBigInt {
  if (number.signum() <= 0) throw new ArithmeticException("BigInteger: modulus not positive");
  return number._value;
}

function bitAddress(index: int): int {
  if (index < 0) throw new ArithmeticException("Negative bit address");
  return index;
}

function parse(text: string, radix: int): JsBigInt {
  Objects._dereference(text);
  if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
  if (pure<boolean>`/.[-+]/s.test(${text})`) throw new NumberFormatException("Illegal embedded sign character");
  if (pure<boolean>`/^[-+]?$/.test(${text})`) throw new NumberFormatException("Zero length BigInteger");
  return radix === 10 && pure<boolean>`/^[-+]?\d+$/.test(${text})`
    ? JsBigInt.parse(text)
    : parseLargeInteger(text, radix);
}

function unsigned(bytes: byte[], offset: int, count: int): JsBigInt {
  checkSpan(offset, count, bytes.length);
  let hex = "0x0";
  for (let i = offset; i < offset + count; i++) hex += pure<string>`${(bytes[i] & 0xff) + 0x100}.toString(16).slice(1)`;
  return JsBigInt.parse(hex);
}

function randomBits(bits: int, random: Random): JsBigInt {
  if (bits < 0) throw new IllegalArgumentException("numBits must be non-negative");
  const bytes = newArray<byte>((bits + 7) >>> 3);
  if (bits > 0) random.nextBytes(bytes);
  return pure<JsBigInt>`BigInt.asUintN(${bits}, ${unsigned(bytes, 0, bytes.length)})`;
}

function randomPrime(bits: int, certainty: int, random: Random): JsBigInt {
  if (bits < 2) throw new ArithmeticException("bitLength < 2");
  while (true) {
    const candidate = randomBits(bits - 1, random).or(big(1).shiftLeft(bits - 1));
    if (isProbablyPrime(candidate, certainty)) return candidate;
  }
}

/**
 * A JavaScript `bigint`.
 * @overlay
 */
export class JsBigInt {
  static of(value: long): JsBigInt {
    return intrinsic<JsBigInt>("longToBigInt", value);
  }

  static ofUnsigned(value: long): JsBigInt {
    return pure<JsBigInt>`BigInt.asUintN(64, ${JsBigInt.of(value)})`;
  }

  /** The value must be an integer. */
  static ofNumber(value: double): JsBigInt {
    return pure<JsBigInt>`BigInt(${value})`;
  }

  /** The text must be a valid literal. */
  static parse(text: string): JsBigInt {
    return pure<JsBigInt>`BigInt(${text})`;
  }

  /** The low 64 bits. */
  toLong(): long {
    return intrinsic<long>("bigIntToLong", this);
  }

  toDouble(): double {
    return pure<double>`Number(${this})`;
  }

  toText(radix: int): string {
    return pure<string>`${this}.toString(${radix})`;
  }

  fitsInLong(): boolean {
    return pure<boolean>`BigInt.asIntN(64, ${this}) === ${this}`;
  }

  add(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} + ${other}`;
  }

  multiply(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} * ${other}`;
  }

  divide(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} / ${other}`;
  }

  remainder(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} % ${other}`;
  }

  negate(): JsBigInt {
    return pure<JsBigInt>`-${this}`;
  }

  /** A negative distance shifts to the right. */
  shiftLeft(distance: int): JsBigInt {
    return pure<JsBigInt>`${this} << BigInt(${distance})`;
  }

  compare(other: JsBigInt): int {
    return pure<int>`(${this} > ${other}) - (${this} < ${other})`;
  }

  sign(): int {
    return pure<int>`(${this} > 0) - (${this} < 0)`;
  }

  subtract(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} - ${other}`;
  }

  abs(): JsBigInt {
    return this.sign() < 0 ? this.negate() : this;
  }

  pow(exponent: int): JsBigInt {
    return pure<JsBigInt>`${this} ** BigInt(${exponent})`;
  }

  and(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} & ${other}`;
  }

  or(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} | ${other}`;
  }

  xor(other: JsBigInt): JsBigInt {
    return pure<JsBigInt>`${this} ^ ${other}`;
  }

  not(): JsBigInt {
    return pure<JsBigInt>`~${this}`;
  }

  /** The low 32 bits. */
  toInt(): int {
    return pure<int>`Number(BigInt.asIntN(32, ${this}))`;
  }

  isOdd(): boolean {
    return (this.toInt() & 1) !== 0;
  }

  /** The remainder from 0 up, for a positive modulus. */
  mod(modulus: JsBigInt): JsBigInt {
    const rest = this.remainder(modulus);
    return rest.sign() < 0 ? rest.add(modulus) : rest;
  }

  /** Without the sign bit of two's complement. */
  bitLength(): int {
    const hex = (this.sign() < 0 ? this.not() : this).toText(16);
    return 4 * hex.length() + 28 - pure<int>`Math.clz32(parseInt(${hex}[0], 16))`;
  }
}

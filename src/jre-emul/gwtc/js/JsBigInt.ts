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
}

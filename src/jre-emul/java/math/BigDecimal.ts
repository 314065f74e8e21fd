import { DecimalArgument } from "../../gwtc/format/arguments.ts";
import { Digits } from "../../gwtc/format/Digits.ts";
import { JsBigInt } from "../../gwtc/js/JsBigInt.ts";
import { DecimalDigits, exponentText, parseDecimal, plainText } from "../../gwtc/math/decimal-text.ts";
import { digitCount, divideRounding, dropDigits, timesTenTo } from "../../gwtc/math/decimals.ts";
import { big, squareRoot } from "../../gwtc/math/number-theory.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Number } from "../lang/Number.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { String } from "../lang/String.ts";
import { Objects } from "../util/Objects.ts";
import { BigInteger } from "./BigInteger.ts";
import { MathContext } from "./MathContext.ts";
import { RoundingMode } from "./RoundingMode.ts";

/** A whole number of any size, times a power of ten. Scales are reckoned as `double`s, which cannot overflow. */
export class BigDecimal extends Number {
  static readonly ZERO: BigDecimal = new BigDecimal(big(0), 0);
  static readonly ONE: BigDecimal = new BigDecimal(big(1), 0);
  static readonly TWO: BigDecimal = new BigDecimal(big(2), 0);
  static readonly TEN: BigDecimal = new BigDecimal(big(10), 0);
  static readonly ROUND_UP: int = 0;
  static readonly ROUND_DOWN: int = 1;
  static readonly ROUND_CEILING: int = 2;
  static readonly ROUND_FLOOR: int = 3;
  static readonly ROUND_HALF_UP: int = 4;
  static readonly ROUND_HALF_DOWN: int = 5;
  static readonly ROUND_HALF_EVEN: int = 6;
  static readonly ROUND_UNNECESSARY: int = 7;

  /** @internal */
  constructor(
    private readonly units: JsBigInt,
    private readonly places: int,
  ) {
    super();
  }

  private new$copy(other: BigDecimal, context: MathContext | null): void {
    const value = context === null ? other : other.round(context);
    thisConstructor(value.units, value.places);
  }

  new$text(text: string): void {
    thisConstructor(parseDecimal(text), null);
  }

  new$roundedText(text: string, context: MathContext): void {
    thisConstructor(parseDecimal(text), Objects._dereference(context));
  }

  new$chars(chars: char[], context: MathContext = MathContext.UNLIMITED): void {
    thisConstructor(chars, 0, chars.length, context);
  }

  new$someChars(chars: char[], offset: int, count: int, context: MathContext = MathContext.UNLIMITED): void {
    if (offset < 0 || count < 0 || count > chars.length - offset)
      throw new NumberFormatException("Bad offset or len arguments for char[] input.");
    thisConstructor(String.valueOf$span(chars, offset, count), context);
  }

  new$whole(value: int | long): void {
    thisConstructor(JsBigInt.of(long(value)), 0);
  }

  new$roundedWhole(value: int | long, context: MathContext): void {
    thisConstructor(BigDecimal.valueOf(long(value)), Objects._dereference(context));
  }

  new$binary(value: double, context: MathContext = MathContext.UNLIMITED): void {
    thisConstructor(exactly(value), Objects._dereference(context));
  }

  new$big(value: BigInteger, scale: int = 0): void {
    thisConstructor(value._value, scale);
  }

  new$roundedBig(value: BigInteger, context: MathContext): void {
    thisConstructor(value, 0, context);
  }

  new$roundedScaled(value: BigInteger, scale: int, context: MathContext): void {
    thisConstructor(new BigDecimal(value._value, scale), Objects._dereference(context));
  }

  static valueOf(unscaled: long, scale: int = 0): BigDecimal {
    if (scale === 0 && unscaled === 0n) return BigDecimal.ZERO;
    if (scale === 0 && unscaled === 1n) return BigDecimal.ONE;
    return scale === 0 && unscaled === 10n ? BigDecimal.TEN : new BigDecimal(JsBigInt.of(unscaled), scale);
  }

  static valueOf$double(value: double): BigDecimal {
    return parseDecimal(`${finite(value)}`);
  }

  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.places, other.places);
    return new BigDecimal(this.unitsAt(scale).add(other.unitsAt(scale)), scale);
  }

  add$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    const digits = context.getPrecision();
    if (digits === 0) return this.add(other);
    return this.beside(other, digits).add(other.beside(this, digits)).round(context);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  subtract$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    return this.add$rounded(other.negate(), context);
  }

  multiply(other: BigDecimal): BigDecimal {
    return of(this.units.multiply(other.units), double(this.places) + other.places);
  }

  multiply$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    return this.multiply(other).round(context);
  }

  divide(other: BigDecimal): BigDecimal {
    this.checkDivisor(other);
    const preferred = double(this.places) - other.places;
    // The quotient ends within as many more places as the divisor has factors of 2 or of 5.
    const extra = other.units.abs().bitLength();
    const dividend = timesTenTo(this.units, extra);
    if (dividend.remainder(other.units).sign() !== 0)
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
    return stripped(dividend.divide(other.units), preferred + extra, preferred);
  }

  divide$by(other: BigDecimal, mode: RoundingMode): BigDecimal {
    return this.divide$to(other, this.places, mode);
  }

  divide$byNumber(other: BigDecimal, mode: int): BigDecimal {
    return this.divide$to(other, this.places, modeOf(mode));
  }

  divide$toByNumber(other: BigDecimal, scale: int, mode: int): BigDecimal {
    return this.divide$to(other, scale, modeOf(mode));
  }

  divide$to(other: BigDecimal, scale: int, mode: RoundingMode): BigDecimal {
    Objects._dereference(mode);
    if (other.signum() === 0)
      throw new ArithmeticException(this.units.fitsInLong() ? "/ by zero" : "BigInteger divide by zero");
    return new BigDecimal(this.quotientAt(other, scale, mode), scale);
  }

  divide$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    if (context.getPrecision() === 0 || this.signum() === 0) return this.divide(other);
    this.checkDivisor(other);
    const startsLower = this.leading().compareTo(other.leading()) < 0;
    const scale = context.getPrecision() - (this.magnitude() - other.magnitude()) - (startsLower ? 0 : 1);
    const units = this.quotientAt(other, scale, context.getRoundingMode());
    const quotient = of(units, scale).round(context);
    const isExact = quotient.multiply(other).compareTo(this) === 0;
    return isExact ? stripped(quotient.units, quotient.places, double(this.places) - other.places) : quotient;
  }

  divideToIntegralValue(other: BigDecimal): BigDecimal {
    this.checkDivisor(other);
    const preferred = double(this.places) - other.places;
    if (this.abs().compareTo(other.abs()) < 0) return of(big(0), preferred);
    const whole = this.quotientAt(other, 0, RoundingMode.DOWN);
    return preferred > 0 ? of(timesTenTo(whole, preferred), preferred) : stripped(whole, 0, preferred);
  }

  divideToIntegralValue$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    const whole = this.divideToIntegralValue(other);
    if (context.getPrecision() === 0) return whole;
    if (whole.stripTrailingZeros().precision() > context.getPrecision())
      throw new ArithmeticException("Division impossible");
    return whole.round(context);
  }

  remainder(other: BigDecimal): BigDecimal {
    return this.divideAndRemainder(other)[1];
  }

  remainder$rounded(other: BigDecimal, context: MathContext): BigDecimal {
    return this.divideAndRemainder(other, context)[1];
  }

  divideAndRemainder(other: BigDecimal, context: MathContext = MathContext.UNLIMITED): BigDecimal[] {
    const whole = this.divideToIntegralValue$rounded(other, context);
    return [whole, this.subtract(whole.multiply(other))] as BigDecimal[];
  }

  sqrt(context: MathContext): BigDecimal {
    if (this.signum() < 0) throw new ArithmeticException("Attempted square root of negative BigDecimal");
    const preferred = this.places / 2;
    if (this.signum() === 0) return of(this.units, preferred);
    const extra = 2 * context.getPrecision() + 2 + (this.places & 1);
    const square = timesTenTo(this.units, extra);
    const root = squareRoot(square);
    const scale = (double(this.places) + extra) / 2;
    const isExact = root.multiply(root).compare(square) === 0;
    // A last digit of 1 stands for the rest of a root that does not end here.
    const precise = isExact ? stripped(root, scale, preferred) : of(timesTenTo(root, 1).add(big(1)), scale + 1);
    const mustBeExact = context.getPrecision() === 0 || context.getRoundingMode() === RoundingMode.UNNECESSARY;
    const isTooLong = context.getPrecision() > 0 && precise.stripTrailingZeros().precision() > context.getPrecision();
    if (mustBeExact && (!isExact || isTooLong)) throw new ArithmeticException("Computed square root not exact.");
    const result = precise.round(context);
    return stripped(result.units, result.places, preferred);
  }

  pow(exponent: int): BigDecimal {
    if (exponent < 0 || exponent > 999999999) throw new ArithmeticException("Invalid operation");
    const scale = of(this.units, double(this.places) * exponent).places;
    return new BigDecimal(this.unscaledValue().pow(exponent)._value, scale);
  }

  /** As ANSI X3.274 has it: each product keeps a few digits more than the result. */
  pow$rounded(exponent: int, context: MathContext): BigDecimal {
    if (context.getPrecision() === 0) return this.pow(exponent);
    if (exponent === 0) return BigDecimal.ONE;
    const count = big(exponent).abs();
    if (digitCount(count) > Math.min(9, context.getPrecision())) throw new ArithmeticException("Invalid operation");
    const working = new MathContext(context.getPrecision() + digitCount(count) + 1, context.getRoundingMode());
    let power = BigDecimal.ONE;
    for (const bit of count.toText(2).toCharArray()) {
      power = power.multiply$rounded(power, working);
      if (bit === char("1")) power = power.multiply$rounded(this, working);
    }
    return (exponent < 0 ? BigDecimal.ONE.divide$rounded(power, working) : power).round(context);
  }

  abs(): BigDecimal {
    return this.signum() < 0 ? this.negate() : this;
  }

  abs$rounded(context: MathContext): BigDecimal {
    return this.abs().round(context);
  }

  negate(): BigDecimal {
    return new BigDecimal(this.units.negate(), this.places);
  }

  negate$rounded(context: MathContext): BigDecimal {
    return this.negate().round(context);
  }

  plus(): BigDecimal {
    return this;
  }

  plus$rounded(context: MathContext): BigDecimal {
    return this.round(context);
  }

  signum(): int {
    return this.units.sign();
  }

  scale(): int {
    return this.places;
  }

  precision(): int {
    return digitCount(this.units);
  }

  unscaledValue(): BigInteger {
    return new BigInteger(this.units);
  }

  round(context: MathContext): BigDecimal {
    const excess = context.getPrecision() === 0 ? 0 : this.precision() - context.getPrecision();
    if (excess <= 0) return this;
    const scale = checkScale(double(this.places) - excess);
    return new BigDecimal(dropDigits(this.units, excess, context.getRoundingMode()), scale).round(context);
  }

  setScale(scale: int, mode: RoundingMode = RoundingMode.UNNECESSARY): BigDecimal {
    Objects._dereference(mode);
    if (scale === this.places) return this;
    return new BigDecimal(
      scale > this.places ? this.unitsAt(scale) : dropDigits(this.units, double(this.places) - scale, mode),
      scale,
    );
  }

  setScale$byNumber(scale: int, mode: int): BigDecimal {
    return this.setScale(scale, modeOf(mode));
  }

  movePointLeft(count: int): BigDecimal {
    return this.withPoint(double(this.places) + count);
  }

  movePointRight(count: int): BigDecimal {
    return this.withPoint(double(this.places) - count);
  }

  scaleByPowerOfTen(exponent: int): BigDecimal {
    return of(this.units, double(this.places) - exponent);
  }

  stripTrailingZeros(): BigDecimal {
    return this.signum() === 0 ? BigDecimal.ZERO : stripped(this.units, this.places, -1e18);
  }

  ulp(): BigDecimal {
    return new BigDecimal(big(1), this.places);
  }

  compareTo(other: BigDecimal): int {
    if (this.places === other.places || this.signum() * other.signum() <= 0) return this.units.compare(other.units);
    if (this.magnitude() !== other.magnitude())
      return this.magnitude() > other.magnitude() ? this.signum() : -this.signum();
    return this.subtract(other).signum();
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof BigDecimal &&
      (other as BigDecimal).places === this.places &&
      (other as BigDecimal).units.compare(this.units) === 0
    );
  }

  hashCode(): int {
    return 31 * this.unscaledValue().hashCode() + this.places;
  }

  toString(): string {
    return exponentText(this.units, this.places, 1);
  }

  toEngineeringString(): string {
    return exponentText(this.units, this.places, 3);
  }

  toPlainString(): string {
    return plainText(this.units, this.places);
  }

  toBigInteger(): BigInteger {
    return this.setScale(0, RoundingMode.DOWN).unscaledValue();
  }

  toBigIntegerExact(): BigInteger {
    return this.setScale(0).unscaledValue();
  }

  longValue(): long {
    return this.places <= -64 ? 0n : this.toBigInteger().longValue();
  }

  intValue(): int {
    return int(this.longValue());
  }

  floatValue(): float {
    return Float.parseFloat(this.toString());
  }

  doubleValue(): double {
    return pure<double>`+${this.toString()}`;
  }

  longValueExact(): long {
    return this.fitting(64).longValue();
  }

  intValueExact(): int {
    return this.fitting(32).intValue();
  }

  shortValueExact(): short {
    return this.fitting(16).shortValue();
  }

  byteValueExact(): byte {
    return this.fitting(8).byteValue();
  }

  _digits(): Digits {
    return new DecimalDigits(this.signum() < 0, this.units.abs().toText(10), int(this.magnitude() - 1));
  }

  private fitting(bits: int): BigInteger {
    const whole = this.signum() !== 0 && this.magnitude() > 19 ? null : this.toBigIntegerExact();
    if (whole === null || whole.bitLength() >= bits) throw new ArithmeticException("Overflow");
    return whole;
  }

  /** How many digits come before the point. */
  private magnitude(): double {
    return double(this.precision()) - this.places;
  }

  /** The digits as a fraction below 1. */
  private leading(): BigDecimal {
    return new BigDecimal(this.units.abs(), this.precision());
  }

  private unitsAt(scale: int): JsBigInt {
    return timesTenTo(this.units, double(scale) - this.places);
  }

  private quotientAt(divisor: BigDecimal, scale: double, mode: RoundingMode): JsBigInt {
    const shift = scale - this.places + divisor.places;
    return divideRounding(
      timesTenTo(this.units, Math.max(shift, 0)),
      timesTenTo(divisor.units, Math.max(-shift, 0)),
      mode,
    );
  }

  /** This, or, if it is too small to do more than steer the rounding of its sum with the other, a shorter stand-in. */
  private beside(other: BigDecimal, digits: int): BigDecimal {
    const scale = Math.max(other.places, digits - other.magnitude()) + 3;
    return other.signum() !== 0 && -this.magnitude() > scale ? of(big(this.signum()), scale) : this;
  }

  private withPoint(scale: double): BigDecimal {
    const moved = of(this.units, scale);
    return scale < 0 ? moved.setScale(0) : moved;
  }

  private checkDivisor(divisor: BigDecimal): void {
    if (divisor.signum() === 0)
      throw new ArithmeticException(this.signum() === 0 ? "Division undefined" : "Division by zero");
  }
}
export interface BigDecimal extends Comparable<BigDecimal>, DecimalArgument {}

/** Zero takes the nearest scale that exists. */
function of(units: JsBigInt, scale: double): BigDecimal {
  return new BigDecimal(units, units.sign() === 0 ? int(scale) : checkScale(scale));
}

function checkScale(scale: double): int {
  if (int(scale) !== scale) throw new ArithmeticException(scale > 0 ? "Underflow" : "Overflow");
  return int(scale);
}

/** Drops zeros from the end, down to the preferred scale at most. */
function stripped(units: JsBigInt, scale: double, preferred: double): BigDecimal {
  if (units.sign() === 0) return of(units, preferred);
  const text = units.toText(10);
  let end = text.length();
  while (text.length() - end < scale - preferred && text._at(end - 1) === char("0")) end--;
  return of(JsBigInt.parse(text._slice(0, end)), scale - (text.length() - end));
}

function modeOf(mode: int): RoundingMode {
  if (mode < 0 || mode > 7) throw new IllegalArgumentException("Invalid rounding mode");
  return RoundingMode.valueOf$number(mode);
}

function finite(value: double): double {
  if (!Double.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
  return value;
}

function exactly(value: double): BigDecimal {
  let whole = finite(value);
  let scale = 0;
  for (; whole % 1 !== 0; scale++) whole *= 2;
  return new BigDecimal(big(whole).multiply(big(5).pow(scale)), scale);
}

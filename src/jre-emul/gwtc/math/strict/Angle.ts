import { Math } from "../../../java/lang/Math.ts";
import { JsBigInt } from "../../js/JsBigInt.ts";
import { magnitude } from "./words.ts";

/** An angle as a number of quarter turns, and a rest of at most an eighth of a turn in two parts. */
export class Angle {
  quarters: int = 0;
  high: double = 0;
  low: double = 0;

  /** The argument is finite and not negative. */
  constructor(x: double) {
    if (magnitude(x) <= 0x3fe921fb) this.high = x;
    else if (magnitude(x) <= 0x413921fb) this.subtractQuarters(x);
    else this.divideExactly(x);
  }

  /** A quarter turn is known in pieces of 33 bits. One more is used each time that the rest has lost many bits. */
  private subtractQuarters(x: double): void {
    const count = int(x * 0.6366197723675814 + 0.5);
    const isNearMultiple = count >= 32 || magnitude(x) === magnitude(count * (Math.PI / 2));
    let rest = x - count * 1.5707963267341256;
    let tail = count * 6.077100506506192e-11;
    for (let piece = 0; piece < 2 && isNearMultiple; piece++) {
      const lost = Math.getExponent(x) - Math.getExponent(rest - tail);
      if (count === 1 ? piece > 0 : lost <= 16 + 33 * piece) break;
      const before = rest;
      const part = count * (piece === 0 ? 6.077100506303966e-11 : 2.0222662487111665e-21);
      rest = before - part;
      tail = count * (piece === 0 ? 2.0222662487959506e-21 : 8.4784276603689e-32) - (before - rest - part);
    }
    this.quarters = count;
    this.high = rest - tail;
    this.low = rest - this.high - tail;
  }

  private divideExactly(x: double): void {
    const exponent = Math.getExponent(x) - 52;
    const turns = JsBigInt.ofNumber(Math.scalb(x, -exponent))
      .shiftLeft(exponent + 2 * BITS)
      .divide(QUARTER_TURN);
    const count = turns.add(JsBigInt.ofNumber(1).shiftLeft(BITS - 1)).shiftLeft(-BITS);
    const fraction = turns.subtract(count.shiftLeft(BITS));
    this.quarters = count.toInt();
    // Back to radians by long multiplication in base 2^24. Where its columns begin decides how their sum is rounded.
    let place = ((exponent + 29) % 24) + 24;
    while (fraction.abs().bitLength() <= BITS + place) place -= 24;
    const columns = newArray<double>(5);
    for (let column = 4; column >= 0; column--) {
      for (let i = 0; i <= column; i++)
        columns[column] += digitAt(QUARTER_TURN, -23 - 24 * i) * digitAt(fraction.abs(), place - 24 * (column - i));
      this.high += columns[column];
    }
    this.low = columns[0] - this.high + columns[1] + columns[2] + columns[3] + columns[4];
    this.high *= fraction.sign();
    this.low *= fraction.sign();
  }
}

/** What the 24 bits from 2^place up are worth, in a number of units of 2^-BITS. */
function digitAt(units: JsBigInt, place: int): double {
  return Math.scalb(double(units.shiftLeft(-BITS - place).toInt() & 0xffffff), place);
}

const BITS: int = 1300;

/** In units of 2^-BITS, by Machin's formula. */
const QUARTER_TURN: JsBigInt = arccotangent(5).shiftLeft(3).subtract(arccotangent(239).shiftLeft(1));

function arccotangent(n: int): JsBigInt {
  let sum = JsBigInt.ofNumber(0);
  let power = JsBigInt.ofNumber(1).shiftLeft(BITS).divide(JsBigInt.ofNumber(n));
  for (let odd = 1; power.sign() !== 0; odd += 2) {
    sum = sum.add(power.divide(JsBigInt.ofNumber(odd)));
    power = power.divide(JsBigInt.ofNumber(-n * n));
  }
  return sum;
}

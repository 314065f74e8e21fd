/** The sine, cosine and tangent of `StrictMath`. */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";
import { Angle } from "./Angle.ts";
import { head, magnitude } from "./words.ts";

export function strictSin(x: double): double {
  if (!Double.isFinite(x)) return Double.NaN;
  if (magnitude(x) <= 0x3fe921fb) return smallSine(x, 0, false);
  return x < 0 ? -sineOf(new Angle(-x), 0) : sineOf(new Angle(x), 0);
}

export function strictCos(x: double): double {
  return Double.isFinite(x) ? sineOf(new Angle(Math.abs(x)), 1) : Double.NaN;
}

export function strictTan(x: double): double {
  if (!Double.isFinite(x)) return Double.NaN;
  if (magnitude(x) < 0x3e300000) return x;
  const angle = new Angle(Math.abs(x));
  const sign = Math.copySign(1.0, angle.high);
  const size = smallTangent(sign * angle.high, sign * angle.low, (angle.quarters & 1) !== 0);
  return x < 0 ? -sign * size : sign * size;
}

function sineOf(angle: Angle, moreQuarters: int): double {
  const quarters = angle.quarters + moreQuarters;
  const size = (quarters & 1) === 0 ? smallSine(angle.high, angle.low, true) : smallCosine(angle.high, angle.low);
  return (quarters & 2) === 0 ? size : -size;
}

function smallSine(x: double, low: double, isReduced: boolean): double {
  if (magnitude(x) < 0x3e400000) return x;
  const z = x * x;
  const cube = z * x;
  const third = -0.16666666666666632;
  const higher =
    0.00833333333332249 +
    z *
      (-0.0001984126982985795 + z * (2.7557313707070068e-6 + z * (-2.5050760253406863e-8 + z * 1.58969099521155e-10)));
  return isReduced ? x - (z * (0.5 * low - cube * higher) - low - cube * third) : x + cube * (third + z * higher);
}

function smallCosine(x: double, low: double): double {
  const size = magnitude(x);
  if (size < 0x3e400000) return 1;
  const z = x * x;
  const higher =
    z *
    (0.0416666666666666 +
      z *
        (-0.001388888888887411 +
          z *
            (2.480158728947673e-5 +
              z * (-2.7557314351390663e-7 + z * (2.087572321298175e-9 + z * -1.1359647557788195e-11)))));
  // Taking this from both terms keeps their difference exact.
  const share = size < 0x3fd33333 ? 0.0 : size > 0x3fe90000 ? 0.28125 : head(Math.abs(x)) / 4;
  return 1 - share - (0.5 * z - share - (z * higher - x * low));
}

/** The tangent of a positive angle, or of that angle plus a quarter turn. */
function smallTangent(high: double, tail: double, isTurned: boolean): double {
  if (magnitude(high) < 0x3e300000) return isTurned ? negativeReciprocal(high, tail) : high;
  const isSteep = magnitude(high) >= 0x3fe59428;
  const x = isSteep ? Math.PI / 4 - high + (3.061616997868383e-17 - tail) : high;
  const low = isSteep ? 0.0 : tail;
  const z = x * x;
  const w = z * z;
  const even =
    0.13333333333320124 +
    w *
      (0.021869488294859542 +
        w *
          (0.0035920791075913124 +
            w * (0.0005880412408202641 + w * (7.817944429395571e-5 + w * -1.8558637485527546e-5))));
  const odd =
    z *
    (0.05396825397622605 +
      w *
        (0.0088632398235993 +
          w *
            (0.0014562094543252903 +
              w * (0.0002464631348184699 + w * (7.140724913826082e-5 + w * 2.590730518636337e-5)))));
  const cube = z * x;
  const rest = low + z * (cube * (even + odd) + low) + 0.3333333333333341 * cube;
  const tangent = x + rest;
  if (!isSteep) return isTurned ? negativeReciprocal(x, rest) : tangent;
  const unit = isTurned ? -1.0 : 1.0;
  return unit - 2 * (x - ((tangent * tangent) / (tangent + unit) - rest));
}

function negativeReciprocal(x: double, rest: double): double {
  const leading = head(x + rest);
  const quotient = -1 / (x + rest);
  const guess = head(quotient);
  return guess + quotient * (1 + guess * leading + guess * (rest - (leading - x)));
}

/** The exponential and hyperbolic functions of `StrictMath`. */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";
import { LN2_HIGH, LN2_LOW, magnitude } from "./words.ts";

const OVERFLOW: double = 709.782712893384;

/** The multiple of ln 2 that is taken from an argument. */
function doublings(x: double): int {
  if (magnitude(x) <= 0x3fd62e42) return 0;
  if (magnitude(x) < 0x3ff0a2b2) return x < 0 ? -1 : 1;
  return int(1.4426950408889634 * x + (x < 0 ? -0.5 : 0.5));
}

/** The `c` for which `exp(r)` is `1 + r + r * c / (2 - c)`. */
export function exponentialTerm(r: double): double {
  const z = r * r;
  return (
    r -
    z *
      (0.16666666666666602 +
        z *
          (-0.0027777777777015593 +
            z * (6.613756321437934e-5 + z * (-1.6533902205465252e-6 + z * 4.1381367970572385e-8))))
  );
}

export function strictExp(x: double): double {
  if (x > OVERFLOW) return Double.POSITIVE_INFINITY;
  if (x < -745.1332191019411) return 0;
  if (magnitude(x) < 0x3e300000) return 1 + x;
  const k = doublings(x);
  const high = x - k * LN2_HIGH;
  const low = k * LN2_LOW;
  const r = high - low;
  const c = exponentialTerm(r);
  return Math.scalb(1 - (low - (r * c) / (2 - c) - high), k);
}

export function strictExpm1(x: double): double {
  if (x > OVERFLOW) return Double.POSITIVE_INFINITY;
  if (x < 0 && magnitude(x) >= 0x4043687a) return -1;
  if (magnitude(x) < 0x3c900000) return x;
  const k = doublings(x);
  const high = x - k * LN2_HIGH;
  const r = high - k * LN2_LOW;
  const lost = high - r - k * LN2_LOW;
  const z = r * (0.5 * r);
  const ratio =
    1 +
    z *
      (-0.03333333333333313 +
        z *
          (0.0015873015872548146 +
            z * (-7.93650757867488e-5 + z * (4.008217827329362e-6 + z * -2.0109921818362437e-7))));
  const t = 3 - ratio * (0.5 * r);
  const term = z * ((ratio - t) / (6 - r * t));
  if (k === 0) return r - (r * term - z);
  const lack = r * (term - lost) - lost - z;
  if (k === -1) return 0.5 * (r - lack) - 0.5;
  if (k === 1) return r < -0.25 ? -2 * (lack - (r + 0.5)) : 1 + 2 * (r - lack);
  if (k < 0 || k > 56) return Math.scalb(1 - (lack - r), k) - 1;
  const unit = Math.scalb(1.0, -k);
  return Math.scalb(k < 20 ? 1 - unit - (lack - r) : r - (lack + unit) + 1, k);
}

/** Half of `exp(x)`, also just past where that overflows. */
function halfExponential(x: double): double {
  if (magnitude(x) < 0x40862e42) return 0.5 * strictExp(x);
  const root = strictExp(0.5 * x);
  return 0.5 * root * root;
}

export function strictSinh(x: double): double {
  if (magnitude(x) < 0x3e300000) return x;
  if (magnitude(x) >= 0x40360000) return Math.copySign(halfExponential(Math.abs(x)), x);
  const t = strictExpm1(Math.abs(x));
  return Math.copySign(0.5, x) * (Math.abs(x) < 1 ? 2 * t - (t * t) / (t + 1) : t + t / (t + 1));
}

export function strictCosh(x: double): double {
  if (magnitude(x) >= 0x40360000) return halfExponential(Math.abs(x));
  if (magnitude(x) >= 0x3fd62e43) {
    const power = strictExp(Math.abs(x));
    return 0.5 * power + 0.5 / power;
  }
  const t = strictExpm1(Math.abs(x));
  return 1 + (t * t) / (2 * (1 + t));
}

export function strictTanh(x: double): double {
  if (x !== x || magnitude(x) < 0x3c800000) return x;
  if (magnitude(x) >= 0x40360000) return Math.copySign(1.0, x);
  const size = Math.abs(x);
  const t = strictExpm1(size >= 1 ? 2 * size : -2 * size);
  return Math.copySign(size >= 1 ? 1 - 2 / (t + 2) : -t / (t + 2), x);
}

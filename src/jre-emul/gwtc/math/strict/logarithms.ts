/** The logarithms of `StrictMath`. Each works on `f`, where the argument is `2^k * (1 + f)` and `1 + f` is near 1. */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";
import { exponentOf, LN2_HIGH, LN2_LOW, magnitude, significandOf, withExponent } from "./words.ts";

const SERIES_1: double = 0.6666666666666735;
const SERIES_2: double = 0.3999999999940942;
const SERIES_3: double = 0.2857142874366239;
const SERIES_4: double = 0.22222198432149784;
const SERIES_5: double = 0.1818357216161805;
const SERIES_6: double = 0.15313837699209373;
const SERIES_7: double = 0.14798198605116586;

export function strictLog(x: double): double {
  if (!(x > 0) || x === Double.POSITIVE_INFINITY) return Math.log(x);
  const significand = significandOf(x);
  const digits = magnitude(significand) & 0xfffff;
  const isHalved = digits >= 0x6a09c;
  const k = exponentOf(x) + (isHalved ? 1 : 0);
  const f = (isHalved ? significand / 2 : significand) - 1;
  if (digits === 0 || digits >= 0xffffe) return k * LN2_HIGH - (f * f * (0.5 - (1.0 / 3) * f) - k * LN2_LOW - f);
  const s = f / (2 + f);
  const z = s * s;
  const w = z * z;
  const series =
    z * (SERIES_1 + w * (SERIES_3 + w * (SERIES_5 + w * SERIES_7))) + w * (SERIES_2 + w * (SERIES_4 + w * SERIES_6));
  if (digits < 0x6147a || digits > 0x6b851) return k * LN2_HIGH - (s * (f - series) - k * LN2_LOW - f);
  const halfSquare = 0.5 * f * f;
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + k * LN2_LOW) - f);
}

export function strictLog10(x: double): double {
  if (!(x > 0) || x === Double.POSITIVE_INFINITY) return Math.log(x);
  const k = exponentOf(x) + (x < 1 ? 1 : 0);
  const rest = x < 1 ? significandOf(x) / 2 : significandOf(x);
  return k * 3.694239077158931e-13 + 0.4342944819032518 * strictLog(rest) + k * 0.30102999566361177;
}

export function strictLog1p(x: double): double {
  if (!(x > -1) || x === Double.POSITIVE_INFINITY) return Math.log1p(x);
  if (magnitude(x) < 0x3e200000) return magnitude(x) < 0x3c900000 ? x : x - x * x * 0.5;
  if (magnitude(x) < (x > 0 ? 0x3fda827a : 0x3fd2bec4)) return logarithmNearOne(0, x, 0);
  const isHuge = magnitude(x) >= 0x43400000;
  const sum = isHuge ? x : 1 + x;
  const lost = isHuge ? 0.0 : (sum >= 2 ? 1 - (sum - x) : x - (sum - 1)) / sum;
  const digits = magnitude(sum) & 0xfffff;
  const isHalved = digits >= 0x6a09e;
  const k = exponentOf(sum) + (isHalved ? 1 : 0);
  const f = withExponent(sum, isHalved ? -1 : 0) - 1;
  if (digits > 0 && digits <= 0xffffc) return logarithmNearOne(k, f, lost);
  return k * LN2_HIGH - (0.5 * f * f * (1 - (2.0 / 3) * f) - (k * LN2_LOW + lost) - f);
}

function logarithmNearOne(k: int, f: double, lost: double): double {
  const halfSquare = 0.5 * f * f;
  const s = f / (2 + f);
  const z = s * s;
  const series =
    z * (SERIES_1 + z * (SERIES_2 + z * (SERIES_3 + z * (SERIES_4 + z * (SERIES_5 + z * (SERIES_6 + z * SERIES_7))))));
  return k * LN2_HIGH - (halfSquare - (s * (halfSquare + series) + (k === 0 ? 0.0 : k * LN2_LOW + lost)) - f);
}

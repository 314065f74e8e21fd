/** The powers and roots of `StrictMath`. */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";
import { exponentialTerm } from "./exponential.ts";
import { exponentOf, fromWords, head, magnitude, significandOf } from "./words.ts";

export function strictPow(x: double, y: double): double {
  if (y === 2) return x * x;
  if (y === 1) return x;
  if (y === -1) return 1 / x;
  if (y === 0.5 && x > 0) return Math.sqrt(x);
  const size = Math.abs(x);
  // The specification gives each of these results, and JavaScript's gives the same.
  if (y === 0 || size === 0 || size === 1 || !Double.isFinite(x) || !Double.isFinite(y) || (x < 0 && y % 1 !== 0))
    return pure<double>`Math.pow(${x}, ${y})`;
  const sign = x < 0 && y % 2 !== 0 ? -1.0 : 1.0;
  if (magnitude(y) <= 0x41e00000) return sign * ordinaryPower(size, y);
  if (magnitude(x) < 0x3fefffff || magnitude(x) > 0x3ff00000)
    return sign * (size > 1 === y > 0 ? Double.POSITIVE_INFINITY : 0.0);
  const t = size - 1;
  const high = 1.4426950216293335 * t;
  const low = t * 1.9259629911266175e-8 - t * t * (0.5 - t * (1.0 / 3 - t * 0.25)) * 1.4426950408889634;
  return sign * powerOfTwo(y, head(high + low), low - (head(high + low) - high));
}

/** It finds the binary logarithm of `x` in two parts, from that of 1 or of 3/2. */
function ordinaryPower(x: double, y: double): double {
  const digits = magnitude(significandOf(x)) & 0xfffff;
  const isHalved = digits >= 0xbb67a;
  const isMiddle = digits > 0x3988e && !isHalved;
  const k = exponentOf(x) + (isHalved ? 1 : 0);
  const m = significandOf(x) / (isHalved ? 2 : 1);
  const base = isMiddle ? 1.5 : 1.0;
  const inverse = 1 / (m + base);
  const s = (m - base) * inverse;
  const sHigh = head(s);
  const sumHigh = fromWords(((magnitude(m) >> 1) | 0x20000000) + (isMiddle ? 0xc0000 : 0x80000), 0);
  const sLow = inverse * (m - base - sHigh * sumHigh - sHigh * (m - (sumHigh - base)));
  const z = s * s;
  const series =
    z *
      z *
      (0.5999999999999946 +
        z *
          (0.4285714285785502 +
            z *
              (0.33333332981837743 + z * (0.272728123808534 + z * (0.23066074577556175 + z * 0.20697501780033842))))) +
    sLow * (sHigh + s);
  const factorHigh = head(3 + sHigh * sHigh + series);
  const factorLow = series - (factorHigh - 3 - sHigh * sHigh);
  const cross = sLow * factorHigh + factorLow * s;
  const productHigh = head(sHigh * factorHigh + cross);
  const productLow = cross - (productHigh - sHigh * factorHigh);
  // The three constants are 2 / (3 ln 2), and its two parts.
  const high = 0.9617967009544373 * productHigh;
  const low =
    -7.028461650952758e-9 * productHigh + productLow * 0.9617966939259756 + (isMiddle ? 1.350039202129749e-8 : 0.0);
  const start = isMiddle ? 0.5849624872207642 : 0.0;
  const logarithm = head(high + low + start + k);
  return powerOfTwo(y, logarithm, low - (logarithm - k - start - high));
}

/** 2 to the power of `y * (logHigh + logLow)`. */
function powerOfTwo(y: double, logHigh: double, logLow: double): double {
  const low = (y - head(y)) * logHigh + y * logLow;
  const product = head(y) * logHigh;
  const sum = low + product;
  if (sum > 1024) return Double.POSITIVE_INFINITY;
  if (sum < -1075) return 0;
  const whole = magnitude(sum) > 0x3fe00000 ? int(sum + Math.copySign(0.5, sum)) : 0;
  const high = product - whole;
  const t = head(low + high);
  const leading = t * 0.6931471824645996;
  const trailing = (low - (t - high)) * 0.6931471805599453 + t * -1.904654299957768e-9;
  const r = leading + trailing;
  const lost = trailing - (r - leading);
  const c = exponentialTerm(r);
  return Math.scalb(1 - ((r * c) / (c - 2) - (lost + r * lost) - r), whole);
}

/** A guess from the exponent, a rational step to 23 bits, and a step of Newton's. */
export function strictCbrt(x: double): double {
  if (x === 0 || !Double.isFinite(x)) return x;
  const size = Math.abs(x);
  const guess = fromWords(
    size < Double.MIN_NORMAL ? magnitude(size * 18014398509481984.0) / 3 + 696219795 : magnitude(size) / 3 + 715094163,
    0,
  );
  const s = 19.0 / 35 + ((guess * guess) / size) * guess;
  const better = guess * (5.0 / 14 + 45.0 / 28 / (s + 99.0 / 70 + -864.0 / 1225 / s));
  const t = fromWords(magnitude(better) + 1, 0);
  const quotient = size / (t * t);
  return Math.copySign(t + t * ((quotient - t) / (t + t + quotient)), x);
}

export function strictHypot(x: double, y: double): double {
  if (!Double.isFinite(x) || !Double.isFinite(y)) return pure<double>`Math.hypot(${x}, ${y})`;
  const large = Math.max(Math.abs(x), Math.abs(y));
  const small = Math.min(Math.abs(x), Math.abs(y));
  if (small === 0 || magnitude(large) - magnitude(small) > 0x3c00000) return large + small;
  const scale =
    magnitude(large) > 0x5f300000 ? 600 : small < Double.MIN_NORMAL ? -1022 : magnitude(small) < 0x20b00000 ? -600 : 0;
  const a = Math.scalb(large, -scale);
  const b = Math.scalb(small, -scale);
  const gap = a - b;
  // Where `small` is subnormal, the results are those of a split with an empty head.
  const share = scale === -1022 ? 0.0 : 1.0;
  const aHigh = share * head(a);
  const bHigh = share * head(b);
  const squares =
    gap > b
      ? aHigh * aHigh + (b * b + (a - aHigh) * (a + aHigh))
      : 2 * aHigh * bHigh + (gap * gap + (2 * aHigh * (b - bHigh) + 2 * (a - aHigh) * b));
  return Math.scalb(Math.sqrt(squares), scale);
}

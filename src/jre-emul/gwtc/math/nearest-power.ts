/**
 * `Math.pow`. Engines often miss the nearest double, even for `pow(10, -4)`, where the JVM next to never does. So their
 * result is corrected, with numbers that are the sum of two doubles.
 */
import { Double } from "../../java/lang/Double.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Math } from "../../java/lang/Math.ts";
import { LN2_HIGH, LN2_LOW } from "./strict/words.ts";

/** What the latest `logarithm` lost in rounding. */
let logarithmTail: double = 0;

export function nearestPower(x: double, y: double): double {
  if (y === 2) return x * x;
  const guess = pure<double>`Math.pow(${x}, ${y})`;
  const size = Math.abs(guess);
  if (!(size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE) || size === 1) return guess;
  if (y === int(y) && Math.abs(y) <= 1000) {
    if (size > 1e-280 && size < 1e280) return wholePower(x, int(y));
    const k = nearestExponent(Math.abs(x));
    return Math.scalb(wholePower(Math.scalb(x, -k), int(y)), k * int(y));
  }
  const target = logarithm(size);
  const targetTail = logarithmTail;
  const base = logarithm(Math.abs(x));
  const product = y * base;
  return guess + guess * (product - target + (productError(y, base) + y * logarithmTail - targetTail));
}

/** What rounding takes from `a * b`, by Dekker's splitting. */
function productError(a: double, b: double): double {
  const aHigh = 134217729 * a - (134217729 * a - a);
  const bHigh = 134217729 * b - (134217729 * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function wholePower(x: double, n: int): double {
  let high = x;
  let low = 0.0;
  for (let bit = Integer.highestOneBit(Math.abs(n)) >> 1; bit > 0; bit >>= 1) {
    low = productError(high, high) + low * (2 * high + low);
    high *= high;
    if ((Math.abs(n) & bit) !== 0) {
      low = productError(high, x) + low * x;
      high *= x;
    }
  }
  if (n > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

function nearestExponent(x: double): int {
  return pure<int>`Math.round(Math.log2(${x})) | 0`;
}

/** `k ln 2 + 2 atanh(s)`, where `s` is small. The first two terms of the series have twice the precision. */
function logarithm(x: double): double {
  const k = nearestExponent(x);
  const m = Math.abs(k) < 1000 ? x * Double._ofWords((1023 - k) << 20, 0) : Math.scalb(x, -k);
  const sum = m + 1;
  const s = (m - 1) / sum;
  const sLow = (m - 1 - s * sum - productError(s, sum) - s * (m - (sum - 1))) / sum;
  const z = s * s;
  const third = (z * s) / 3;
  const thirdLow = (z * s - 2 * third - third + productError(z, s) + productError(s, s) * s) / 3;
  let series = 0.0;
  for (let odd = 27; odd > 3; odd -= 2) series = z * (series + 1.0 / odd);
  const leading = 2 * (s + third);
  const high = k * LN2_HIGH + leading;
  const small = s - leading / 2 + third + thirdLow + sLow / (1 - z) + z * s * series;
  const low = k * LN2_HIGH - high + leading + k * LN2_LOW + 2 * small;
  logarithmTail = high - (high + low) + low;
  return high + low;
}

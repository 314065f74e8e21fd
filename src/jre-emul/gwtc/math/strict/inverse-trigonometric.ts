/** The arc functions of `StrictMath`. */
import { Double } from "../../../java/lang/Double.ts";
import { Math } from "../../../java/lang/Math.ts";
import { head, magnitude } from "./words.ts";

/** What `Math.PI / 2` lacks. */
const HALF_PI_LOW: double = 6.123233995736766e-17;

/** `asin(x) / x - 1`, for `z = x * x`. */
function arcsineExcess(z: double): double {
  const above =
    z *
    (0.16666666666666666 +
      z *
        (-0.3255658186224009 +
          z *
            (0.20121253213486293 +
              z * (-0.04005553450067941 + z * (0.0007915349942898145 + z * 3.479331075960212e-5)))));
  return (
    above /
    (1 + z * (-2.403394911734414 + z * (2.0209457602335057 + z * (-0.6882839716054533 + z * 0.07703815055590194))))
  );
}

/** What the head of the root of `z` lacks. */
function rootTail(z: double, root: double): double {
  return (z - head(root) * head(root)) / (root + head(root));
}

export function strictAsin(x: double): double {
  if (magnitude(x) < 0x3e400000) return x;
  if (magnitude(x) < 0x3fe00000) return x + x * arcsineExcess(x * x);
  const z = (1 - Math.abs(x)) * 0.5;
  const root = Math.sqrt(z);
  if (magnitude(x) >= 0x3fef3333)
    return Math.copySign(Math.PI / 2 - (2 * (root + root * arcsineExcess(z)) - HALF_PI_LOW), x);
  const small = 2 * root * arcsineExcess(z) - (HALF_PI_LOW - 2 * rootTail(z, root));
  return Math.copySign(Math.PI / 4 - (small - (Math.PI / 4 - 2 * head(root))), x);
}

export function strictAcos(x: double): double {
  if (x === 1) return 0;
  if (magnitude(x) < 0x3fe00000) return Math.PI / 2 - (x - (HALF_PI_LOW - x * arcsineExcess(x * x)));
  const z = (1 - Math.abs(x)) * 0.5;
  const root = Math.sqrt(z);
  const excess = arcsineExcess(z) * root;
  return x < 0 ? Math.PI - 2 * (root + (excess - HALF_PI_LOW)) : 2 * (head(root) + (excess + rootTail(z, root)));
}

/** `x - atan(x)`, for a small `x`. */
function arctangentLack(x: double): double {
  const z = x * x;
  const w = z * z;
  const odd =
    z *
    (0.3333333333333293 +
      w *
        (0.14285714272503466 +
          w *
            (0.09090887133436507 + w * (0.06661073137387531 + w * (0.049768779946159324 + w * 0.016285820115365782)))));
  const even =
    w *
    (-0.19999999999876483 +
      w * (-0.11111110405462356 + w * (-0.0769187620504483 + w * (-0.058335701337905735 + w * -0.036531572744216916))));
  return x * (odd + even);
}

function plusArctangent(high: double, low: double, x: double): double {
  return high - (arctangentLack(x) - low - x);
}

/** It starts from the known angle of 1/2, 1, 3/2 or infinity. */
export function strictAtan(x: double): double {
  const size = magnitude(x);
  if (size < 0x3e200000) return x;
  if (size < 0x3fdc0000) return x - arctangentLack(x);
  if (x < 0) return -strictAtan(-x);
  if (size < 0x3fe60000) return plusArctangent(0.4636476090008061, 2.2698777452961687e-17, (2 * x - 1) / (2 + x));
  if (size < 0x3ff30000) return plusArctangent(Math.PI / 4, HALF_PI_LOW / 2, (x - 1) / (x + 1));
  if (size < 0x40038000) return plusArctangent(0.982793723247329, 1.3903311031230998e-17, (x - 1.5) / (1 + 1.5 * x));
  return plusArctangent(Math.PI / 2, HALF_PI_LOW, -1 / x);
}

export function strictAtan2(y: double, x: double): double {
  if (x === 0 || y === 0 || !Double.isFinite(x) || !Double.isFinite(y)) return Math.atan2(y, x);
  const gap = (magnitude(y) - magnitude(x)) >> 20;
  const angle = gap > 60 ? Math.PI / 2 + HALF_PI_LOW : x < 0 && gap < -60 ? 0.0 : strictAtan(Math.abs(y / x));
  return Math.copySign(x > 0 ? angle : Math.PI - (angle - 2 * HALF_PI_LOW), y);
}

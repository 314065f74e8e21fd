import { MathFunctions } from "../../gwtc/lang/MathFunctions.ts";
import { strictCosh, strictExp, strictExpm1, strictSinh, strictTanh } from "../../gwtc/math/strict/exponential.ts";
import { strictAcos, strictAsin, strictAtan, strictAtan2 } from "../../gwtc/math/strict/inverse-trigonometric.ts";
import { strictLog, strictLog1p, strictLog10 } from "../../gwtc/math/strict/logarithms.ts";
import { strictCbrt, strictHypot, strictPow } from "../../gwtc/math/strict/powers.ts";
import { strictCos, strictSin, strictTan } from "../../gwtc/math/strict/trigonometric.ts";

/**
 * The functions of `Math`, with the same bits on every engine.
 * @final
 */
export class StrictMath extends MathFunctions {
  private constructor() {
    super();
  }

  static sin(x: double): double {
    return strictSin(x);
  }

  static cos(x: double): double {
    return strictCos(x);
  }

  static tan(x: double): double {
    return strictTan(x);
  }

  static asin(x: double): double {
    return strictAsin(x);
  }

  static acos(x: double): double {
    return strictAcos(x);
  }

  static atan(x: double): double {
    return strictAtan(x);
  }

  static sinh(x: double): double {
    return strictSinh(x);
  }

  static cosh(x: double): double {
    return strictCosh(x);
  }

  static tanh(x: double): double {
    return strictTanh(x);
  }

  static exp(x: double): double {
    return strictExp(x);
  }

  static expm1(x: double): double {
    return strictExpm1(x);
  }

  static log(x: double): double {
    return strictLog(x);
  }

  static log10(x: double): double {
    return strictLog10(x);
  }

  static log1p(x: double): double {
    return strictLog1p(x);
  }

  static cbrt(x: double): double {
    return strictCbrt(x);
  }

  static atan2(y: double, x: double): double {
    return strictAtan2(y, x);
  }

  static hypot(x: double, y: double): double {
    return strictHypot(x, y);
  }

  static pow(x: double, y: double): double {
    return strictPow(x, y);
  }
}

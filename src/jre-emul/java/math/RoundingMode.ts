import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

/**
 * What to do with digits that do not fit.
 * @enum
 */
export class RoundingMode extends Enum<RoundingMode> {
  static readonly UP = new RoundingMode();
  static readonly DOWN = new RoundingMode();
  static readonly CEILING = new RoundingMode();
  static readonly FLOOR = new RoundingMode();
  static readonly HALF_UP = new RoundingMode();
  static readonly HALF_DOWN = new RoundingMode();
  static readonly HALF_EVEN = new RoundingMode();
  static readonly UNNECESSARY = new RoundingMode();
  declare static values: () => RoundingMode[];
  declare static valueOf: (name: string) => RoundingMode;

  static valueOf$number(mode: int): RoundingMode {
    if (mode < 0 || mode > 7) throw new IllegalArgumentException("argument out of range");
    return RoundingMode.values()[mode];
  }

  /** `versusHalf` compares what is dropped, which is not zero, with half a unit. */
  _roundsAway(sign: int, versusHalf: int, isOdd: boolean): boolean {
    if (this === RoundingMode.UNNECESSARY) throw new ArithmeticException("Rounding necessary");
    if (this === RoundingMode.UP || this === RoundingMode.DOWN) return this === RoundingMode.UP;
    if (this === RoundingMode.CEILING) return sign > 0;
    if (this === RoundingMode.FLOOR) return sign < 0;
    if (versusHalf !== 0) return versusHalf > 0;
    return this === RoundingMode.HALF_UP || (this === RoundingMode.HALF_EVEN && isOdd);
  }
}

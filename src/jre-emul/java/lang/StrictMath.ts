import { MathFunctions } from "../../gwtc/lang/MathFunctions.ts";

/**
 * The functions of `Math`. The engine computes the transcendental ones, so their last bit may differ.
 * @final
 */
export class StrictMath extends MathFunctions {
  private constructor() {
    super();
  }
}

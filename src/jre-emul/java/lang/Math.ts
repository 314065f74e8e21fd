import { MathFunctions } from "../../gwtc/lang/MathFunctions.ts";

/**
 * Numeric functions.
 * @final
 */
export class Math extends MathFunctions {
  private constructor() {
    super();
  }
}

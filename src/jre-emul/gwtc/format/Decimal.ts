import { ArithmeticException } from "../../java/lang/ArithmeticException.ts";
import { Double } from "../../java/lang/Double.ts";
import { Math } from "../../java/lang/Math.ts";
import { RoundingMode } from "../../java/math/RoundingMode.ts";
import { JsArray } from "../js/JsArray.ts";

/** A number's size as decimal digits: 0.`digits` times ten to the power of `point`. Zero has no digits. */
export class Decimal {
  digits: string;
  point: int;
  /** Only a double is more than its digits say, which decides a tie. */
  private origin: double = 0.0;

  /** The text is as `toString` of any number gives it. */
  constructor(
    text: string,
    readonly isNegative: boolean,
  ) {
    const parts = reads<JsArray<string>>`/(\d*)\.?(\d*)(?:e(.*))?$/i.exec(${text})`;
    const all = parts.get(1) + parts.get(2);
    const zeros = pure<int>`/^0*/.exec(${all})[0].length`;
    this.digits = pure<string>`${all}.slice(${zeros}).replace(/0+$/, "")`;
    this.point = this.digits.isEmpty() ? 0 : parts.get(1).length() - zeros + reads<int>`${parts}[3] | 0`;
  }

  static ofDouble(value: double): Decimal {
    const decimal = new Decimal(Double.toString$of(Math.abs(value)), value < 0 || 1 / value < 0);
    decimal.origin = Math.abs(value);
    return decimal;
  }

  times(factor: int): Decimal {
    if (factor === 1) return this;
    const product = pure<string>`"" + BigInt(${this.digits}) * BigInt(Math.abs(${factor}))`;
    return new Decimal(
      `${product}e${this.point - this.digits.length()}`,
      !this.digits.isEmpty() && this.isNegative !== factor < 0,
    );
  }

  /** To that many digits, counted from the first. */
  round(count: int, mode: RoundingMode): void {
    if (count >= this.digits.length() || this.digits.isEmpty()) return;
    const kept = this.digits._slice(0, Math.max(count, 0));
    // As in the JDK, what lies wholly beyond the first dropped digit is zero in every mode.
    const raised = count >= 0 && this.goesUp(count, mode) ? pure<string>`"" + (BigInt(${kept}) + 1n)` : kept;
    const rounded = new Decimal(`${raised}e${this.point - count}`, this.isNegative);
    this.digits = rounded.digits;
    this.point = rounded.point;
  }

  private goesUp(count: int, mode: RoundingMode): boolean {
    if (mode === RoundingMode.UNNECESSARY)
      throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
    if (mode === RoundingMode.UP || mode === RoundingMode.DOWN) return mode === RoundingMode.UP;
    if (mode === RoundingMode.CEILING || mode === RoundingMode.FLOOR)
      return this.isNegative === (mode === RoundingMode.FLOOR);
    let order = this.digits.substring(count).compareTo("5");
    if (order === 0 && this.origin !== 0.0)
      order = new Decimal(pure<string>`${this.origin}.toExponential(100)`, false).digits.compareTo(this.digits);
    if (order !== 0) return order > 0;
    return (
      mode === RoundingMode.HALF_UP ||
      (mode === RoundingMode.HALF_EVEN && count > 0 && this.digits._at(count - 1) % 2 === 1)
    );
  }

  /** The digits from one index to another, with zeros before and after them. */
  span(from: int, to: int): string {
    if (to <= from) return "";
    const inside = this.digits._slice(Math.max(from, 0), Math.max(to, 0));
    return pure<string>`("0".repeat(Math.min(${to}, 0) - Math.min(${from}, 0)) + ${inside}).padEnd(${to - from}, "0")`;
  }
}

import { Math } from "../../java/lang/Math.ts";
import { JsArray } from "../js/JsArray.ts";

/** A decimal as text: `d.ddd` times a power of ten. */
export class Digits {
  constructor(
    readonly isNegative: boolean,
    private readonly text: string,
    readonly exponent: int,
  ) {}

  /** The digits that `Double.toString` shows. The value is finite. */
  static of(value: double): Digits {
    const shortest = pure<string>`Math.abs(${value}).toExponential()`;
    const parts = reads<
      JsArray<string>
    >`(${shortest}.includes(".") ? ${shortest} : Math.abs(${value}).toExponential(1)).replace(".", "").split("e")`;
    return new Digits(value < 0 || 1 / value < 0, parts.get(0), pure<int>`+${parts.get(1)}`);
  }

  isZero(): boolean {
    return this.text.startsWith("0");
  }

  /** Keeps so many digits, rounding half up. */
  round(count: int): Digits {
    if (count >= this.text.length() || this.isZero()) return this;
    const kept = this.text._slice(0, Math.max(count, 0));
    if (count < 0 || this.text._at(count) < char("5"))
      return new Digits(this.isNegative, count > 0 ? kept : "0", this.exponent);
    let last = count - 1;
    while (last >= 0 && kept._at(last) === char("9")) last--;
    if (last < 0) return new Digits(this.isNegative, "1", this.exponent + 1);
    return new Digits(this.isNegative, `${kept._slice(0, last)}${char(kept._at(last) + 1)}`, this.exponent);
  }

  /** Without the sign, and with a point even if no decimals follow. */
  fixed(decimals: int): string {
    const rounded = this.round(this.exponent + 1 + decimals);
    const exponent = rounded.isZero() ? 0 : rounded.exponent;
    const whole = Math.max(exponent, 0) + 1;
    const all = pure<string>`("0".repeat(${Math.max(-exponent, 0)}) + ${rounded.text}).padEnd(${whole + decimals}, "0")`;
    return `${all._slice(0, whole)}.${all._slice(whole, whole + decimals)}`;
  }

  scientific(decimals: int): string {
    const rounded = this.round(decimals + 1);
    const mantissa = new Digits(false, rounded.text, 0).fixed(decimals);
    return `${mantissa}e${rounded.exponent < 0 ? "-" : "+"}${zeroPadded(Math.abs(rounded.exponent), 2)}`;
  }
}

export function zeroPadded(value: double, width: int): string {
  return pure<string>`("" + ${value}).padStart(${width}, "0")`;
}

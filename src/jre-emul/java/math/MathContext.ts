import { JsArray } from "../../gwtc/js/JsArray.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Objects } from "../util/Objects.ts";
import { RoundingMode } from "./RoundingMode.ts";

/**
 * A count of digits, and the way to round to it.
 * @final
 */
export class MathContext {
  static readonly UNLIMITED: MathContext = new MathContext(0);
  static readonly DECIMAL32: MathContext = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64: MathContext = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128: MathContext = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    private readonly precision: int,
    private readonly mode: RoundingMode = RoundingMode.HALF_UP,
  ) {
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
    Objects.requireNonNull$message(mode, "null RoundingMode");
  }

  new$text(text: string): void {
    const parts = reads<JsArray<string> | null>`/^precision=([-+]?\d+) roundingMode=(UP|DOWN|CEILING|FLOOR|HALF_(?:UP|DOWN|EVEN)|UNNECESSARY)$/.exec(${Objects.requireNonNull$message(text, "null String")})`;
    if (parts === null || pure<boolean>`Math.abs(${parts.get(1)}) > 2147483647`)
      throw new IllegalArgumentException("bad string format");
    thisConstructor(Integer.parseInt(parts.get(1)), RoundingMode.valueOf(parts.get(2)));
  }

  getPrecision(): int {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return this.mode;
  }

  equals(other: unknown): boolean {
    return (
      other instanceof MathContext &&
      (other as MathContext).precision === this.precision &&
      (other as MathContext).mode === this.mode
    );
  }

  hashCode(): int {
    return this.precision + 59 * this.mode.hashCode();
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.mode}`;
  }
}
export interface MathContext extends Serializable {}

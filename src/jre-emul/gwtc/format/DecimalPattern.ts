import { IllegalArgumentException } from "../../java/lang/IllegalArgumentException.ts";
import { JsArray } from "../js/JsArray.ts";

/** One of the two halves of a `DecimalFormat`'s pattern. Its prefix and its suffix keep their quotes. */
export class DecimalPattern {
  readonly prefix: string;
  readonly suffix: string;
  /** What follows the `;`. */
  readonly rest: string;
  readonly whole: string;
  /** Null without a point. */
  readonly fraction: string | null;
  readonly exponentDigits: int;

  constructor(text: string, pattern: string) {
    const parts = reads<JsArray<string> | null>`/^((?:'[^']*'|[^'#0,.;])*)([#0,.]*)(?:(?<=[#0,.])E(0*))?((?:'[^']*'|[^';])*)(?:;(.*))?$/s.exec(${text})`;
    if (parts === null || text.startsWith(";")) throw malformed("Malformed pattern", pattern);
    // Digits in the suffix count for the number, as in the JDK.
    const number = parts.get(2) + pure<string>`${parts.get(4)}.replace(/'[^']*'|[^#0,.]/g, "")`;
    const point = number.indexOf(".");
    if (number.lastIndexOf(".") !== point) throw malformed("Multiple decimal separators in pattern", pattern);
    const plain = number.replace(",", "");
    if (pure<boolean>`/0\.?#[#.]*0/.test(${plain})`) throw malformed("Unexpected '0' in pattern", pattern);
    const exponent = reads<string | null>`${parts}[3] ?? null`;
    if (exponent !== null && exponent.isEmpty()) throw malformed("Malformed exponential pattern", pattern);
    if (pure<boolean>`/0#+\.|\.#+0|,(\.|$)|\..*,/.test(${number})`) throw malformed("Malformed pattern", pattern);
    this.prefix = parts.get(1);
    this.suffix = pure<string>`${parts.get(4)}.replace(/('[^']*')|[#0,.]/g, "$1")`;
    this.rest = reads<string>`${parts}[5] ?? ""`;
    this.whole = point < 0 ? number : number.substring(0, point);
    this.fraction = point < 0 ? null : number.substring(point + 1);
    this.exponentDigits = exponent === null ? 0 : exponent.length();
    if (pure<boolean>`/[%\u2030].*[%\u2030]/s.test(${this.signs()})`)
      throw malformed("Too many percent/per mille characters in pattern", pattern);
  }

  /** What the prefix and the suffix have outside quotes. */
  signs(): string {
    return pure<string>`${this.prefix + this.suffix}.replace(/'[^']*'/g, "")`;
  }
}

function malformed(cause: string, pattern: string): IllegalArgumentException {
  return new IllegalArgumentException(`${cause} "${pattern}"`);
}

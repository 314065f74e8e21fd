import { Integer } from "../../java/lang/Integer.ts";
import { DuplicateFormatFlagsException } from "../../java/util/DuplicateFormatFlagsException.ts";
import { FormatFlagsConversionMismatchException } from "../../java/util/FormatFlagsConversionMismatchException.ts";
import { IllegalFormatArgumentIndexException } from "../../java/util/IllegalFormatArgumentIndexException.ts";
import { IllegalFormatConversionException } from "../../java/util/IllegalFormatConversionException.ts";
import { IllegalFormatFlagsException } from "../../java/util/IllegalFormatFlagsException.ts";
import { IllegalFormatPrecisionException } from "../../java/util/IllegalFormatPrecisionException.ts";
import { IllegalFormatWidthException } from "../../java/util/IllegalFormatWidthException.ts";
import { MissingFormatWidthException } from "../../java/util/MissingFormatWidthException.ts";
import { UnknownFormatConversionException } from "../../java/util/UnknownFormatConversionException.ts";
import { JsArray } from "../js/JsArray.ts";

const FLAGS: string = "-#+ 0,(<";

/** One `%...` of a format string. Making it checks all that does not depend on the argument. */
export class Specifier {
  /** From 1; 0 if the specifier names no argument. */
  readonly index: int;
  readonly width: int;
  readonly precision: int;
  readonly isTime: boolean;
  readonly isUpperCase: boolean;
  /** In lower case, except after `t`. */
  readonly conversion: char;
  private readonly flags: string;
  private readonly source: string;

  /** The parts are the whole, the index, the flags, the width, the precision, the `t` and the conversion. */
  constructor(parts: JsArray<string>) {
    const letter = parts.get(6);
    const flags = parts.get(2);
    this.index = numberOr(parts.get(1), 0);
    if (this.index <= 0 && !parts.get(1).isEmpty()) throw new IllegalFormatArgumentIndexException(this.index);
    for (let i = 0; i < flags.length(); i++) {
      if (flags.indexOf(flags._slice(i, i + 1)) < i) throw new DuplicateFormatFlagsException(flags._slice(i, i + 1));
    }
    this.flags = pure<string>`[...${FLAGS}].filter((flag) => ${flags}.includes(flag)).join("")`;
    this.width = numberOr(parts.get(3), -1);
    if (this.width < -1) throw new IllegalFormatWidthException(this.width);
    this.precision = numberOr(parts.get(4), -1);
    if (this.precision < -1) throw new IllegalFormatPrecisionException(this.precision);
    this.isTime = !parts.get(5).isEmpty();
    this.isUpperCase = this.isTime ? parts.get(5) === "T" : letter._at(0) >= char("A") && letter._at(0) <= char("Z");
    this.conversion = (this.isTime ? letter : letter.toLowerCase())._at(0);
    const index = this.index > 0 && !this.has("<") ? `${this.index}$` : "";
    this.source = `%${this.flags}${index}${parts.get(3)}${this.precision < 0 ? "" : `.${this.precision}`}${parts.get(5)}${letter}`;
    if (this.isTime) this.checkTime();
    else if ("bBhHsScCdoxXeEfgGaA%n".indexOf(letter) < 0) throw new UnknownFormatConversionException(letter);
    else this.check();
  }

  has(flag: string): boolean {
    return this.flags.indexOf(flag) >= 0;
  }

  isAnyOf(conversions: string): boolean {
    return conversions.indexOf(`${this.conversion}`) >= 0;
  }

  refuse(flags: string): void {
    if (this.flags.isEmpty()) return;
    const present = pure<string>`[...${this.flags}].filter((flag) => ${flags}.includes(flag)).join("")`;
    if (!present.isEmpty()) throw new FormatFlagsConversionMismatchException(present, this.conversion);
  }

  mismatch(value: unknown): IllegalFormatConversionException {
    return new IllegalFormatConversionException(this.conversion, (value as Object).getClass());
  }

  justify(text: string): string {
    return this.has("-") ? pure<string>`${text}.padEnd(${this.width})` : pure<string>`${text}.padStart(${this.width})`;
  }

  toString(): string {
    return this.source;
  }

  private checkTime(): void {
    this.refusePrecision();
    if (!this.isAnyOf("HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc"))
      throw new UnknownFormatConversionException(`t${this.conversion}`);
    this.refuse("#+ 0,(");
    this.needWidth("-");
  }

  private check(): void {
    if (this.isAnyOf("bhs")) {
      if (!this.isAnyOf("s")) this.refuse("#");
      this.needWidth("-");
      this.refuse("+ 0,(");
    } else if (this.isAnyOf("c")) {
      this.refusePrecision();
      this.refuse("#+ 0,(");
      this.needWidth("-");
    } else if (this.isAnyOf("%n")) {
      this.refusePrecision();
      if (this.isAnyOf("n") && this.width >= 0) throw new IllegalFormatWidthException(this.width);
      if (!this.flags.isEmpty() && (this.isAnyOf("n") || this.flags !== "-"))
        throw new IllegalFormatFlagsException(this.flags);
      this.needWidth("-");
    } else this.checkNumber();
  }

  private checkNumber(): void {
    this.needWidth("-");
    this.needWidth("0");
    if ((this.has("+") && this.has(" ")) || (this.has("-") && this.has("0"))) {
      throw new IllegalFormatFlagsException(
        this.isUpperCase ? pure<string>`${this.flags}.replace(/^-?/, "$&^")` : this.flags,
      );
    }
    if (this.isAnyOf("dox")) this.refusePrecision();
    if (this.isAnyOf("dg")) this.refuse("#");
    if (this.isAnyOf("oxe")) this.refuse(",");
    if (this.isAnyOf("a")) this.refuse(",(");
  }

  private refusePrecision(): void {
    if (this.precision >= 0) throw new IllegalFormatPrecisionException(this.precision);
  }

  private needWidth(flag: string): void {
    if (this.width < 0 && this.has(flag)) throw new MissingFormatWidthException(this.source);
  }
}

function numberOr(digits: string, fallback: int): int {
  if (digits.isEmpty()) return fallback;
  const value = pure<double>`+${digits}`;
  return value > Integer.MAX_VALUE ? Integer.MIN_VALUE : int(value);
}

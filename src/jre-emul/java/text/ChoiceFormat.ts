import { unquoted } from "../../gwtc/format/quotes.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Math } from "../lang/Math.ts";
import { Number } from "../lang/Number.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { Objects } from "../util/Objects.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParsePosition } from "./ParsePosition.ts";

/** Chooses a text by the range that a number is in. */
export class ChoiceFormat extends NumberFormat {
  private limits: double[] = newArray<double>(0);
  private texts: string[] = newArray<string>(0);

  constructor(pattern: string) {
    super();
    this.read(pattern);
  }

  new$choices(limits: double[], texts: string[]): void {
    superConstructor();
    this.setChoices(limits, texts);
  }

  /** @final */
  static nextDouble(value: double): double {
    return Math.nextUp(value);
  }

  /** @final */
  static previousDouble(value: double): double {
    return Math.nextDown(value);
  }

  applyPattern(pattern: string): void {
    this.read(pattern);
  }

  private read(pattern: string): void {
    const choices = reads<
      JsArray<string>
    >`(${Objects._dereference(pattern)}.match(/('[^']*'?|[^|'])+/g) ?? []).filter((choice) => /[#<\u2264]/.test(choice))`;
    const limits = newArray<double>(choices.length());
    const texts = newArray<string>(choices.length());
    for (let i = 0; i < limits.length; i++) {
      const parts = reads<JsArray<string>>`/^(.*?)([#<\u2264])(.*)/s.exec(${choices.get(i)})`;
      if (parts.get(1).isEmpty())
        throw new IllegalArgumentException("Each interval must contain a number before a format");
      const limit = Double.parseDouble(parts.get(1).replace("\u221e", "Infinity"));
      limits[i] = parts.get(2) === "<" && Double.isFinite(limit) ? Math.nextUp(limit) : limit;
      if (i > 0 && limits[i] <= limits[i - 1])
        throw new IllegalArgumentException("Incorrect order of intervals, must be in ascending order");
      texts[i] = unquoted(parts.get(3));
    }
    this.limits = limits;
    this.texts = texts;
  }

  toPattern(): string {
    const choices = JsArray.create<string>();
    for (let i = 0; i < this.limits.length; i++) {
      const limit = this.limits[i];
      const below = Math.nextDown(limit);
      const isAbove = Math.abs(below - Math.rint(below)) < Math.abs(limit - Math.rint(limit));
      const start = `${isAbove ? below : limit}`.replace("Infinity", "\u221e");
      const text = this.texts[i].replace("'", "''");
      choices.push(`${start}${isAbove ? "<" : "#"}${pure<boolean>`/[<#|\u2264]/.test(${text})` ? `'${text}'` : text}`);
    }
    return choices.join("|");
  }

  setChoices(limits: double[], texts: string[]): void {
    if (limits.length !== texts.length) throw new IllegalArgumentException("Input arrays must be of the same length.");
    this.limits = limits.clone();
    this.texts = texts.clone();
  }

  getLimits(): double[] {
    return this.limits.clone();
  }

  getFormats(): unknown[] {
    return this.texts.clone();
  }

  format$longInto(value: long, out: StringBuffer, position: FieldPosition): StringBuffer {
    return this.format$doubleInto(double(value), out, position);
  }

  format$doubleInto(value: double, out: StringBuffer, _position: FieldPosition): StringBuffer {
    if (this.texts.length === 0) throw new ArrayIndexOutOfBoundsException("Index 0 out of bounds for length 0");
    let chosen = 0;
    while (chosen + 1 < this.limits.length && value >= this.limits[chosen + 1]) chosen++;
    return out.append(this.texts[chosen]);
  }

  parse$at(text: string, position: ParsePosition): Number {
    const start = position.getIndex();
    let value = Double.NaN;
    for (let i = 0; i < this.texts.length; i++) {
      if (!text.startsWith(this.texts[i], start) || start + this.texts[i].length() <= position.getIndex()) continue;
      position.setIndex(start + this.texts[i].length());
      value = this.limits[i];
    }
    if (position.getIndex() === start) position.setErrorIndex(start);
    return Double.valueOf(value);
  }

  _key(): string {
    return this.toPattern();
  }
}

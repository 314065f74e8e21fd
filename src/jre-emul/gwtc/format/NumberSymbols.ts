import { Locale } from "../../java/util/Locale.ts";

let last: NumberSymbols | null = null;
let lastLocale: Locale | null = null;

/** How a locale writes numbers. The engine supplies all but those of US English. */
export class NumberSymbols {
  readonly zero: char;
  readonly group: string;
  readonly point: string;

  private constructor(private readonly tag: string) {
    const sample =
      tag === "en-US"
        ? "0,."
        : pure<string>`((format) => format.format(0) + ["group", "decimal"].map((type) => format.formatToParts(1234567.5).find((part) => part.type === type).value).join(""))(new Intl.NumberFormat([${tag}, "en"]))`;
    this.zero = sample._at(0);
    this.group = sample._slice(1, 2);
    this.point = sample._slice(2, 3);
  }

  static of(locale: Locale | null): NumberSymbols {
    if (last !== null && locale === lastLocale) return last;
    const tag = locale === null ? "en-US" : locale._intlTag();
    if (last === null || last.tag !== tag) last = new NumberSymbols(tag);
    lastLocale = locale;
    return last;
  }

  localizeDigits(text: string): string {
    if (this.zero === char("0")) return text;
    return pure<string>`${text}.replace(/\d/g, (digit) => String.fromCharCode(${this.zero} + +digit))`;
  }

  /** The text is an unsigned number, as in the US. */
  localize(text: string, isGrouped: boolean): string {
    const end = pure<int>`${text}.search(/\D|$/)`;
    let result = pure<string>`${text}.slice(${end}).replace(".", ${this.point})`;
    let start = end;
    for (; isGrouped && start > 3; start -= 3) result = `${this.group}${text._slice(start - 3, start)}${result}`;
    return this.localizeDigits(`${text._slice(0, start)}${result}`);
  }
}

import { Boolean } from "../../java/lang/Boolean.ts";
import { Byte } from "../../java/lang/Byte.ts";
import { Character } from "../../java/lang/Character.ts";
import { Integer } from "../../java/lang/Integer.ts";
import { Number } from "../../java/lang/Number.ts";
import { Short } from "../../java/lang/Short.ts";
import { Formattable } from "../../java/util/Formattable.ts";
import { Formatter } from "../../java/util/Formatter.ts";
import { IllegalFormatCodePointException } from "../../java/util/IllegalFormatCodePointException.ts";
import { Locale } from "../../java/util/Locale.ts";
import { MissingFormatArgumentException } from "../../java/util/MissingFormatArgumentException.ts";
import { UnknownFormatConversionException } from "../../java/util/UnknownFormatConversionException.ts";
import { JsArray } from "../js/JsArray.ts";
import { JsMap } from "../js/JsMap.ts";
import { TimeArgument } from "./arguments.ts";
import { NumberSymbols } from "./NumberSymbols.ts";
import { convertDecimal, convertInteger } from "./numbers.ts";
import { Specifier } from "./Specifier.ts";

/** One pass over a format string. */
export class FormatRun {
  constructor(
    private readonly formatter: Formatter,
    protected readonly locale: Locale | null,
  ) {}

  write(pattern: string, values: unknown[] | null): void {
    const pieces = piecesOf(pattern);
    let next = 0;
    let previous = -1;
    for (let i = 0; i < pieces.length(); i++) {
      if (i % 2 === 0) {
        if (pieces.get(i) !== "") this.formatter._append(pieces.get(i) as string);
        continue;
      }
      const specifier = pieces.get(i) as Specifier;
      if (!specifier.isTime && specifier.isAnyOf("%n")) {
        this.formatter._append(specifier.justify(specifier.isAnyOf("n") ? "\n" : "%"));
        continue;
      }
      if (!specifier.has("<")) previous = specifier.index > 0 ? specifier.index - 1 : next++;
      if (previous < 0 || (values !== null && previous >= values.length))
        throw new MissingFormatArgumentException(specifier.toString());
      this.writeValue(specifier, values === null ? null : values[previous]);
    }
  }

  protected convertTime(specifier: Specifier, value: unknown): string {
    throw specifier.mismatch(value);
  }

  private writeValue(specifier: Specifier, value: unknown): void {
    if (!specifier.isTime && specifier.isAnyOf("s") && value instanceof Formattable) {
      const flags = (specifier.has("-") ? 1 : 0) | (specifier.isUpperCase ? 2 : 0) | (specifier.has("#") ? 4 : 0);
      const formatter =
        this.formatter.locale() === this.locale ? this.formatter : new Formatter(this.formatter.out(), this.locale);
      (value as Formattable).formatTo(formatter, flags, specifier.width, specifier.precision);
      return;
    }
    let text = this.convert(specifier, value);
    if (specifier.precision >= 0 && (value === null || specifier.isAnyOf("bhs")))
      text = text._slice(0, specifier.precision);
    if (specifier.isUpperCase) text = text.toUpperCase$in(this.locale !== null ? this.locale : Locale._forFormats());
    this.formatter._append(specifier.justify(text));
  }

  private convert(specifier: Specifier, value: unknown): string {
    if (specifier.isTime) return value === null ? "null" : this.convertTime(specifier, value);
    if (specifier.isAnyOf("b")) return value instanceof Boolean ? `${value}` : `${value !== null}`;
    if (specifier.isAnyOf("s")) {
      specifier.refuse("#");
      return `${value}`;
    }
    if (value === null) return "null";
    if (specifier.isAnyOf("h")) return Integer.toHexString((value as Object).hashCode());
    if (specifier.isAnyOf("c")) return convertCharacter(specifier, value);
    const symbols = NumberSymbols.of(this.locale);
    return specifier.isAnyOf("dox")
      ? convertInteger(specifier, value, symbols)
      : convertDecimal(specifier, value, symbols);
  }
}

/** Also knows the `%t` conversions. */
export class TimeFormatRun extends FormatRun {
  constructor(formatter: Formatter, locale: Locale | null) {
    super(formatter, locale);
  }

  protected convertTime(specifier: Specifier, value: unknown): string {
    if (!(value instanceof TimeArgument)) return super.convertTime(specifier, value);
    return (value as TimeArgument)._clockReading().convert(specifier.conversion, this.locale);
  }
}

const recent: JsMap<string, JsArray<Object>> = JsMap.create();

function piecesOf(pattern: string): JsArray<Object> {
  let pieces = recent.get(pattern);
  if (pieces === null) {
    pieces = split(pattern);
    writes`${recent}.size > 255 && ${recent}.clear()`;
    recent.set(pattern, pieces);
  }
  return pieces;
}

/** Fixed text and specifiers in turn. */
function split(pattern: string): JsArray<Object> {
  const pieces = JsArray.create<Object>();
  let start = 0;
  for (let at = pattern.indexOf("%"); at >= 0; at = pattern.indexOf("%", start)) {
    const parts = reads<JsArray<string> | null>`/^%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(t?)([a-z%])/i.exec(${pattern}.slice(${at}))?.map((part) => part ?? "") ?? null`;
    if (parts === null) throw new UnknownFormatConversionException(pure<string>`${pattern}[${at + 1}] ?? "%"`);
    pieces.push(pattern._slice(start, at));
    pieces.push(new Specifier(parts));
    start = at + parts.get(0).length();
  }
  pieces.push(pattern._slice(start, pattern.length()));
  return pieces;
}

function convertCharacter(specifier: Specifier, value: unknown): string {
  if (value instanceof Character) return `${value}`;
  if (!(value instanceof Integer || value instanceof Short || value instanceof Byte)) throw specifier.mismatch(value);
  const codePoint = (value as Number).intValue();
  if (!Character.isValidCodePoint(codePoint)) throw new IllegalFormatCodePointException(codePoint);
  return pure<string>`String.fromCodePoint(${codePoint})`;
}

import { JsArray } from "../../gwtc/js/JsArray.ts";
import { checkArrayIndex } from "../../gwtc/lang/bounds.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Math } from "../lang/Math.ts";
import { Number } from "../lang/Number.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { Arrays } from "../util/Arrays.ts";
import { Date } from "../util/Date.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { ChoiceFormat } from "./ChoiceFormat.ts";
import { DateFormat } from "./DateFormat.ts";
import { DecimalFormat } from "./DecimalFormat.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { Format } from "./Format.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";
import { SimpleDateFormat } from "./SimpleDateFormat.ts";

/** A text with numbered places for values. */
export class MessageFormat extends Format {
  /** One more than there are places. */
  private texts: JsArray<string> = JsArray.create();
  private indexes: int[] = newArray<int>(0);
  private formats: Format[] = newArray<Format>(0);

  constructor(
    pattern: string,
    private locale: Locale = Locale._forFormats(),
  ) {
    super();
    this.applyPattern(pattern);
  }

  static format$pattern(pattern: string, ...values: unknown[]): string {
    return new MessageFormat(pattern).format(values);
  }

  getLocale(): Locale {
    return this.locale;
  }

  setLocale(value: Locale): void {
    this.locale = value;
  }

  applyPattern(pattern: string): void {
    const texts = JsArray.create<string>();
    const places = JsArray.create<string>();
    let text = "";
    let isQuoted = false;
    for (let i = 0; i < pattern.length(); i++) {
      const c = pattern._at(i);
      if (pattern.startsWith("''", i)) text += `${pattern._at(i++)}`;
      else if (c === char("'")) isQuoted = !isQuoted;
      else if (c !== char("{") || isQuoted) text += `${c}`;
      else {
        const end = closingBrace(pattern, i);
        texts.push(text);
        places.push(pattern._slice(i + 1, end));
        text = "";
        i = end;
      }
    }
    texts.push(text);
    const indexes = newArray<int>(places.length());
    const formats = newArray<Format>(places.length());
    for (let i = 0; i < indexes.length; i++) {
      const parts = reads<JsArray<string>>`/^([^,]*),?([^,]*),?(.*)$/s.exec(${places.get(i)})`;
      if (!pure<boolean>`/^[-+]?\d{1,9}$/.test(${parts.get(1)})`)
        throw new IllegalArgumentException(`can't parse argument number: ${parts.get(1)}`);
      indexes[i] = Integer.parseInt(parts.get(1));
      if (indexes[i] < 0) throw new IllegalArgumentException(`negative argument number: ${indexes[i]}`);
      formats[i] = formatFor(parts.get(2), parts.get(3), this.locale)!;
    }
    this.texts = texts;
    this.indexes = indexes;
    this.formats = formats;
  }

  toPattern(): string {
    let pattern = "";
    for (let i = 0; i <= this.indexes.length; i++) {
      pattern += pure<string>`${this.texts.get(i)}.replaceAll("'", "''").replace(/\{[{}]*/g, "'$&'")`;
      if (i < this.indexes.length) pattern += `{${this.indexes[i]}${describe(this.formats[i], this.locale)}}`;
    }
    return pattern;
  }

  getFormats(): Format[] {
    return this.formats.clone();
  }

  getFormatsByArgumentIndex(): Format[] {
    const formats = newArray<Format>(this.argumentCount());
    for (let i = 0; i < this.indexes.length; i++) formats[this.indexes[i]] = this.formats[i];
    return formats;
  }

  private argumentCount(): int {
    let count = 0;
    for (const index of this.indexes) count = Math.max(count, index + 1);
    return count;
  }

  setFormat(place: int, format: Format): void {
    checkArrayIndex(place, this.formats.length);
    this.put(place, format);
  }

  /** A clone may share the array. */
  private put(place: int, format: Format): void {
    this.formats = this.formats.clone();
    this.formats[place] = format;
  }

  setFormats(formats: Format[]): void {
    for (let i = 0; i < Math.min(formats.length, this.formats.length); i++) this.put(i, formats[i]);
  }

  setFormatByArgumentIndex(index: int, format: Format): void {
    for (let i = 0; i < this.indexes.length; i++) if (this.indexes[i] === index) this.put(i, format);
  }

  setFormatsByArgumentIndex(formats: Format[]): void {
    for (let i = 0; i < this.indexes.length; i++)
      if (this.indexes[i] < formats.length) this.put(i, formats[this.indexes[i]]);
  }

  /** @final */
  format$into(values: unknown, out: StringBuffer, position: FieldPosition): StringBuffer {
    return this.format$values(cast<unknown[]>(values), out, position);
  }

  /** @final */
  format$values(values: unknown[] | null, out: StringBuffer, _position: FieldPosition): StringBuffer {
    for (let i = 0; i < this.indexes.length; i++) {
      const index = this.indexes[i];
      out.append(this.texts.get(i));
      out.append(
        values === null || index >= values.length ? `{${index}}` : this.fill(this.formats[i], values[index], values),
      );
    }
    return out.append(this.texts.get(this.indexes.length));
  }

  private fill(format: Format | null, value: unknown, values: unknown[]): string {
    if (value === null) return "null";
    if (format !== null) {
      const text = format.format(value);
      return format instanceof ChoiceFormat && text.contains("{")
        ? new MessageFormat(text, this.locale).format(values)
        : text;
    }
    if (value instanceof Number) return NumberFormat.getInstance(this.locale).format(value);
    return value instanceof Date
      ? DateFormat.getDateTimeInstance$styled(DateFormat.SHORT, DateFormat.SHORT, this.locale).format(value)
      : `${value}`;
  }

  parse$at(text: string | null, position: ParsePosition): unknown[] | null {
    if (text === null) return newArray<unknown>(0);
    const values = newArray<unknown>(this.argumentCount());
    let at = position.getIndex();
    for (let i = 0; text.startsWith(this.texts.get(i), at); i++) {
      at += this.texts.get(i).length();
      if (i === this.indexes.length) {
        position.setIndex(at);
        return values;
      }
      const inner = new ParsePosition(at);
      if (this.formats[i] !== null) {
        values[this.indexes[i]] = this.formats[i].parseObject$at(text, inner);
        if (inner.getIndex() === at) break;
      } else {
        const next = this.texts.get(i + 1);
        inner.setIndex(next.isEmpty() ? text.length() : text.indexOf(next, at));
        if (inner.getIndex() < 0) break;
        const value = text._slice(at, inner.getIndex());
        if (value !== `{${this.indexes[i]}}`) values[this.indexes[i]] = value;
      }
      at = inner.getIndex();
    }
    position.setErrorIndex(at);
    return null;
  }

  /** @throws ParseException */
  parse(text: string): unknown[] {
    const position = new ParsePosition(0);
    const values = this.parse$at(text, position);
    if (position.getIndex() === 0) throw new ParseException("MessageFormat parse error!", position.getErrorIndex());
    return values!;
  }

  parseObject$at(text: string, position: ParsePosition): unknown {
    return this.parse$at(text, position);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof MessageFormat) || other.getClass() !== this.getClass()) return false;
    const that = other as MessageFormat;
    return (
      that.toPattern() === this.toPattern() &&
      Objects.equals$of(that.locale, this.locale) &&
      Arrays.equals$of(that.formats, this.formats)
    );
  }

  hashCode(): int {
    return this.texts.join("").hashCode();
  }
}

function closingBrace(pattern: string, start: int): int {
  let depth = 0;
  let isQuoted = false;
  for (let i = start; i < pattern.length(); i++) {
    const c = pattern._at(i);
    if (c === char("'")) isQuoted = !isQuoted;
    else if (!isQuoted && c === char("{")) depth++;
    else if (!isQuoted && c === char("}") && --depth === 0) return i;
  }
  throw new IllegalArgumentException("Unmatched braces in the pattern.");
}

const NUMBER_STYLES: string[] = ["", "currency", "percent", "integer"];
/** By their numbers in `DateFormat`, and then the medium one again. */
const DATE_STYLES: string[] = ["full", "long", "", "short", "medium"];

function formatFor(writtenType: string, writtenStyle: string, locale: Locale): Format | null {
  const type = writtenType.trim().toLowerCase();
  const style = writtenStyle.trim().toLowerCase();
  if (type.isEmpty()) return null;
  if (type === "number") {
    if (style.isEmpty()) return NumberFormat.getInstance(locale);
    if (style === "currency") return NumberFormat.getCurrencyInstance(locale);
    if (style === "percent") return NumberFormat.getPercentInstance(locale);
    return style === "integer"
      ? NumberFormat.getIntegerInstance(locale)
      : new DecimalFormat(writtenStyle, new DecimalFormatSymbols(locale));
  }
  if (type === "date" || type === "time") {
    const index = reads<int>`${DATE_STYLES}.indexOf(${style})`;
    if (index < 0) return new SimpleDateFormat(writtenStyle, locale);
    const width = index === 4 ? DateFormat.MEDIUM : index;
    return type === "date" ? DateFormat.getDateInstance(width, locale) : DateFormat.getTimeInstance(width, locale);
  }
  if (type !== "choice") throw new IllegalArgumentException(`unknown format type: ${writtenType}`);
  try {
    return new ChoiceFormat(writtenStyle);
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e;
    throw construct<IllegalArgumentException>().new$caused(`Choice Pattern incorrect: ${writtenStyle}`, e);
  }
}

/** What follows a place's number in a pattern. */
function describe(format: Format | null, locale: Locale): string {
  if (format instanceof ChoiceFormat) return `,choice,${(format as ChoiceFormat).toPattern()}`;
  if (format instanceof DecimalFormat) {
    for (const style of NUMBER_STYLES)
      if (format.equals(formatFor("number", style, locale))) return style.isEmpty() ? ",number" : `,number,${style}`;
    return `,number,${(format as DecimalFormat).toPattern()}`;
  }
  if (!(format instanceof SimpleDateFormat)) return "";
  for (const type of ["date", "time"] as string[])
    for (const style of DATE_STYLES)
      if (format.equals(formatFor(type, style, locale))) return style.isEmpty() ? `,${type}` : `,${type},${style}`;
  return `,date,${(format as SimpleDateFormat).toPattern()}`;
}

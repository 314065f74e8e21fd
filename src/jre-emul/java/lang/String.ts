import { FormatRun } from "../../gwtc/format/FormatRun.ts";
import { JsArray } from "../../gwtc/js/JsArray.ts";
import { checkStringIndex, checkStringRange, checkStringSpan } from "../../gwtc/lang/bounds.ts";
import { doubleToText, floatToText } from "../../gwtc/lang/floating-text.ts";
import { charsToString, decodeUtf8, encodeUtf8, soughtText } from "../../gwtc/lang/text.ts";
import { matchesAsScript, replaceAsScript, splitAsScript } from "../../gwtc/regex/script-patterns.ts";
import { streamOf } from "../../gwtc/stream/ObjectPipeline.ts";
import { arrayFlow } from "../../gwtc/stream/sources.ts";
import type { ExactKey } from "../../gwtc/util/ExactKey.ts";
import type { KeyGroup, TiedKeys } from "../../gwtc/util/KeyGroup.ts";
import type { SerializableOrder } from "../../gwtc/util/orders.ts";
import type { Serializable } from "../io/Serializable.ts";
import { Charset } from "../nio/charset/Charset.ts";
import type { Comparator } from "../util/Comparator.ts";
import { Formatter } from "../util/Formatter.ts";
import type { Function } from "../util/function/Function.ts";
import { Locale } from "../util/Locale.ts";
import { Objects } from "../util/Objects.ts";
import { Pattern } from "../util/regex/Pattern.ts";
import type { Stream } from "../util/stream/Stream.ts";
import { Character } from "./Character.ts";
import { CharSequence } from "./CharSequence.ts";
import type { Comparable } from "./Comparable.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { Integer } from "./Integer.ts";
import type { Iterable } from "./Iterable.ts";
import { Math } from "./Math.ts";
import type { StringBuffer } from "./StringBuffer.ts";
import { StringBuilder } from "./StringBuilder.ts";

/**
 * Text, which is a JavaScript string.
 * @final
 */
export class String {
  static readonly CASE_INSENSITIVE_ORDER: Comparator<string> = lambda<SerializableOrder<string>>((a, b) =>
    a.compareToIgnoreCase(b),
  );

  static new$empty(): string {
    return "";
  }

  static new$copy(text: string | StringBuilder | StringBuffer): string {
    return text.toString();
  }

  static new$chars(chars: char[]): string {
    return String.valueOf$chars(chars);
  }

  static new$someChars(chars: char[], offset: int, count: int): string {
    return String.valueOf$span(chars, offset, count);
  }

  static new$codePoints(codePoints: int[], offset: int, count: int): string {
    checkStringSpan(offset, count, codePoints.length);
    let text = "";
    for (let i = offset; i < offset + count; i++) {
      if (!Character.isValidCodePoint(codePoints[i])) throw new IllegalArgumentException(`${codePoints[i]}`);
      text += Character.toString$codePoint(codePoints[i]);
    }
    return text;
  }

  static new$bytes(bytes: byte[]): string {
    return decodeUtf8(bytes, 0, bytes.length);
  }

  static new$someBytes(bytes: byte[], offset: int, count: int): string {
    checkStringSpan(offset, count, bytes.length);
    return decodeUtf8(bytes, offset, count);
  }

  static new$decoded(bytes: byte[], charset: Charset): string {
    return charset._decode(bytes, 0, bytes.length);
  }

  static new$someDecoded(bytes: byte[], offset: int, count: int, charset: Charset): string {
    checkStringSpan(offset, count, bytes.length);
    return charset._decode(bytes, offset, count);
  }

  /** @throws UnsupportedEncodingException */
  static new$decodedAs(bytes: byte[], charsetName: string): string {
    return Charset._forEncoding(charsetName)._decode(bytes, 0, bytes.length);
  }

  /** @throws UnsupportedEncodingException */
  static new$someDecodedAs(bytes: byte[], offset: int, count: int, charsetName: string): string {
    checkStringSpan(offset, count, bytes.length);
    return Charset._forEncoding(charsetName)._decode(bytes, offset, count);
  }

  static valueOf(value: unknown): string {
    return value === null ? "null" : value!.toString();
  }

  static valueOf$primitive(value: boolean | int | long): string {
    return `${value}`;
  }

  static valueOf$char(value: char): string {
    return pure<string>`String.fromCharCode(${value})`;
  }

  static valueOf$float(value: float): string {
    return floatToText(value);
  }

  static valueOf$double(value: double): string {
    return doubleToText(value);
  }

  static valueOf$chars(chars: char[]): string {
    return charsToString(chars, 0, chars.length);
  }

  static valueOf$span(chars: char[], offset: int, count: int): string {
    checkStringSpan(offset, count, chars.length);
    return charsToString(chars, offset, offset + count);
  }

  static copyValueOf(chars: char[]): string {
    return String.valueOf$chars(chars);
  }

  static copyValueOf$span(chars: char[], offset: int, count: int): string {
    return String.valueOf$span(chars, offset, count);
  }

  static join(separator: CharSequence, ...parts: CharSequence[]): string {
    const texts = JsArray.create<string>();
    for (const part of parts) texts.push(`${part}`);
    return texts.join(separator.toString());
  }

  static join$all(separator: CharSequence, parts: Iterable<Extends<CharSequence>>): string {
    const texts = JsArray.create<string>();
    for (const part of parts) texts.push(`${part}`);
    return texts.join(separator.toString());
  }

  /** `charAt` and `substring` without their checks. */
  _at(index: int): char {
    return pure<char>`${this}.charCodeAt(${index})`;
  }

  _slice(start: int, end: int): string {
    return pure<string>`${this}.slice(${start}, ${end})`;
  }

  length(): int {
    return pure<int>`${this}.length`;
  }

  isEmpty(): boolean {
    return this.length() === 0;
  }

  isBlank(): boolean {
    return this.stripLeading().isEmpty();
  }

  charAt(index: int): char {
    checkStringIndex(index, this.length());
    return this._at(index);
  }

  codePointAt(index: int): int {
    checkStringIndex(index, this.length());
    return pure<int>`${this}.codePointAt(${index})`;
  }

  codePointBefore(index: int): int {
    return Character.codePointBefore(this, index);
  }

  codePointCount(start: int, end: int): int {
    return Character.codePointCount(this, start, end);
  }

  offsetByCodePoints(index: int, offset: int): int {
    return Character.offsetByCodePoints(this, index, offset);
  }

  getChars(start: int, end: int, target: char[], offset: int): void {
    checkStringRange(start, end, this.length());
    checkStringSpan(offset, end - start, target.length);
    for (let i = start; i < end; i++) target[offset + i - start] = this._at(i);
  }

  toCharArray(): char[] {
    const chars = newArray<char>(this.length());
    for (let i = 0; i < chars.length; i++) chars[i] = this._at(i);
    return chars;
  }

  getBytes(): byte[] {
    return encodeUtf8(this.toString());
  }

  getBytes$in(charset: Charset): byte[] {
    return charset._encode(this.toString());
  }

  /** @throws UnsupportedEncodingException */
  getBytes$named(charsetName: string): byte[] {
    return this.getBytes$in(Charset._forEncoding(charsetName));
  }

  equals(other: unknown): boolean {
    return pure<boolean>`${this} === ${other}`;
  }

  contentEquals(other: CharSequence | StringBuffer): boolean {
    return CharSequence.compare(this, other) === 0;
  }

  equalsIgnoreCase(other: string | null): boolean {
    return other !== null && this.length() === other.length() && this.compareToIgnoreCase(other) === 0;
  }

  hashCode(): int {
    let hash = 0;
    for (let i = 0; i < this.length(); i++) hash = 31 * hash + this._at(i);
    return hash;
  }

  _placeIn(group: KeyGroup<Object, Object>): TiedKeys<Object, Object> | null {
    return null;
  }

  /** In GWT, this and the next give only -1, 0 or 1, and programs compare their results with those. */
  compareTo(other: string): int {
    if (intrinsic<boolean>("gwtSemantics"))
      return pure<int>`${this} < ${Objects._dereference(other)} ? -1 : ${this} > ${other} ? 1 : 0`;
    const shared = Math.min(this.length(), other.length());
    for (let i = 0; i < shared; i++) {
      const difference = this._at(i) - other._at(i);
      if (difference !== 0) return difference;
    }
    return this.length() - other.length();
  }

  compareToIgnoreCase(other: string): int {
    const difference = this.differenceIgnoringCase(other);
    return intrinsic<boolean>("gwtSemantics") ? pure<int>`Math.sign(${difference})` : difference;
  }

  private differenceIgnoringCase(other: string): int {
    const shared = Math.min(this.length(), other.length());
    for (let i = 0; i < shared; ) {
      const mine = this.codePointAt(i);
      const theirs = other.codePointAt(i);
      const difference = mine === theirs ? 0 : Character._fold(mine) - Character._fold(theirs);
      if (difference !== 0)
        return isLatin1(this) || isLatin1(other)
          ? Character._fold(this._at(i)) - Character._fold(other._at(i))
          : difference;
      i += Character.charCount(mine);
    }
    return this.length() - other.length();
  }

  regionMatches(offset: int, other: string, otherOffset: int, count: int): boolean {
    return this.regionMatches$cased(false, offset, other, otherOffset, count);
  }

  regionMatches$cased(ignoreCase: boolean, offset: int, other: string, otherOffset: int, count: int): boolean {
    if (offset < 0 || otherOffset < 0 || count > this.length() - offset || count > other.length() - otherOffset)
      return false;
    if (count <= 0) return true;
    const mine = this._slice(offset, offset + count);
    const theirs = other._slice(otherOffset, otherOffset + count);
    return ignoreCase ? mine.equalsIgnoreCase(theirs) : mine === theirs;
  }

  startsWith(prefix: string, offset: int = 0): boolean {
    return (
      offset >= 0 &&
      (intrinsic<boolean>("gwtSemantics") ? 0 : prefix.length()) <= this.length() - offset &&
      pure<boolean>`${this}.startsWith(${prefix}, ${offset})`
    );
  }

  endsWith(suffix: string): boolean {
    return pure<boolean>`${this}.endsWith(${soughtText(suffix)})`;
  }

  contains(part: CharSequence): boolean {
    return pure<boolean>`${this}.includes(${part.toString()})`;
  }

  indexOf(part: string, from: int = 0): int {
    return pure<int>`${this}.indexOf(${soughtText(part)}, ${from})`;
  }

  indexOf$between(part: string, start: int, end: int): int {
    checkStringRange(start, end, this.length());
    return this._slice(0, end).indexOf(part, start);
  }

  indexOf$char(codePoint: int, from: int = 0): int {
    return Character.isValidCodePoint(codePoint) ? this.indexOf(Character._text(codePoint), from) : -1;
  }

  indexOf$charBetween(codePoint: int, start: int, end: int): int {
    checkStringRange(start, end, this.length());
    return this._slice(0, end).indexOf$char(codePoint, start);
  }

  lastIndexOf(part: string, from: int = this.length()): int {
    soughtText(part);
    return from < 0 ? -1 : pure<int>`${this}.lastIndexOf(${part}, ${from})`;
  }

  lastIndexOf$char(codePoint: int, from: int = this.length()): int {
    return Character.isValidCodePoint(codePoint) ? this.lastIndexOf(Character._text(codePoint), from) : -1;
  }

  substring(start: int, end: int = this.length()): string {
    checkStringRange(start, end, this.length());
    // V8 compiles an index in line, and calls out for a slice.
    return end - start === 1 ? pure<string>`${this}[${start}]` : this._slice(start, end);
  }

  subSequence(start: int, end: int): CharSequence {
    return this.substring(start, end);
  }

  concat(other: string): string {
    return `${this.toString()}${Objects._dereference(other)}`;
  }

  repeat(count: int): string {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return writes<string>`${this}.repeat(${count})`;
  }

  replace(target: CharSequence, replacement: CharSequence): string {
    return pure<string>`${this}.replaceAll(${target.toString()}, () => ${replacement.toString()})`;
  }

  replace$char(target: char, replacement: char): string {
    return this.replace(String.valueOf$char(target), String.valueOf$char(replacement));
  }

  toLowerCase(): string {
    return pure<string>`${this}.toLowerCase()`;
  }

  toUpperCase(): string {
    return pure<string>`${this}.toUpperCase()`;
  }

  trim(): string {
    let start = 0;
    let end = this.length();
    while (start < end && this._at(start) <= 32) start++;
    while (start < end && this._at(end - 1) <= 32) end--;
    return this._slice(start, end);
  }

  strip(): string {
    return this.stripLeading().stripTrailing();
  }

  stripLeading(): string {
    let start = 0;
    while (start < this.length() && Character.isWhitespace(this._at(start))) start++;
    return this._slice(start, this.length());
  }

  stripTrailing(): string {
    let end = this.length();
    while (end > 0 && Character.isWhitespace(this._at(end - 1))) end--;
    return this._slice(0, end);
  }

  indent(count: int): string {
    const lines = this._lines();
    let text = "";
    for (let i = 0; i < lines.length(); i++) {
      const line = lines.get(i);
      text += count >= 0 ? `${" ".repeat(count)}${line}\n` : `${line.substring(-Math.max(count, -indentOf(line)))}\n`;
    }
    return text;
  }

  stripIndent(): string {
    const lines = reads<JsArray<string>>`${this}.split(/\r\n?|\n/)`;
    let common = Integer.MAX_VALUE;
    for (let i = 0; i < lines.length(); i++) {
      if (i === lines.length() - 1 || !lines.get(i).isBlank()) common = Math.min(common, indentOf(lines.get(i)));
    }
    for (let i = 0; i < lines.length(); i++)
      lines.set(i, lines.get(i).isBlank() ? "" : lines.get(i).substring(common).stripTrailing());
    return lines.join("\n");
  }

  translateEscapes(): string {
    const parts = reads<JsArray<string>>`${this}.split(/\\([0-3][0-7]{2}|[0-7]{1,2}|\r\n|[^]|$)/)`;
    for (let i = 1; i < parts.length(); i += 2) parts.set(i, escaped(parts.get(i)));
    return parts.join("");
  }

  transform<R>(action: Function<Super<string>, Extends<R>>): R {
    return action.apply(this.toString());
  }

  intern(): string {
    return pure<string>`${this}`;
  }

  toString(): string {
    return this as unknown as string;
  }

  _lines(): JsArray<string> {
    const lines = reads<JsArray<string>>`${this}.split(/\r\n?|\n/)`;
    if (lines.get(lines.length() - 1).isEmpty()) lines.pop();
    return lines;
  }

  lines(): Stream<string> {
    return streamOf<string>(arrayFlow<string>(this._lines()));
  }

  toLowerCase$in(locale: Locale): string {
    return pure<string>`${this}.toLocaleLowerCase(${locale._casingLanguage()})`;
  }

  toUpperCase$in(locale: Locale): string {
    return pure<string>`${this}.toLocaleUpperCase(${locale._casingLanguage()})`;
  }

  matches(regex: string): boolean {
    return intrinsic<boolean>("gwtSemantics")
      ? matchesAsScript(this as unknown as string, regex)
      : Pattern.matches(regex, this);
  }

  replaceAll(regex: string, replacement: string): string {
    return intrinsic<boolean>("gwtSemantics")
      ? replaceAsScript(this as unknown as string, regex, "g", replacement)
      : Pattern.compile(regex).matcher(this).replaceAll(replacement);
  }

  replaceFirst(regex: string, replacement: string): string {
    return intrinsic<boolean>("gwtSemantics")
      ? replaceAsScript(this as unknown as string, regex, "", replacement)
      : Pattern.compile(regex).matcher(this).replaceFirst(replacement);
  }

  split(regex: string, limit: int = 0): string[] {
    return intrinsic<boolean>("gwtSemantics")
      ? splitAsScript(this as unknown as string, regex, limit)
      : Pattern.compile(regex).split(this, limit);
  }

  splitWithDelimiters(regex: string, limit: int): string[] {
    return Pattern.compile(regex).splitWithDelimiters(this, limit);
  }

  /** See `Pattern._compileSimple`. */
  _matchesSimple(regex: string): boolean {
    return intrinsic<boolean>("gwtSemantics")
      ? matchesAsScript(this as unknown as string, regex)
      : Pattern._matchesSimple(regex, this);
  }

  _replaceAllSimple(regex: string, replacement: string): string {
    return intrinsic<boolean>("gwtSemantics")
      ? replaceAsScript(this as unknown as string, regex, "g", replacement)
      : Pattern._compileSimple(regex).matcher(this).replaceAll(replacement);
  }

  _replaceFirstSimple(regex: string, replacement: string): string {
    return intrinsic<boolean>("gwtSemantics")
      ? replaceAsScript(this as unknown as string, regex, "", replacement)
      : Pattern._compileSimple(regex).matcher(this).replaceFirst(replacement);
  }

  _splitSimple(regex: string, limit: int = 0): string[] {
    return intrinsic<boolean>("gwtSemantics")
      ? splitAsScript(this as unknown as string, regex, limit)
      : Pattern._splitSimple(regex, this as unknown as string, limit);
  }

  _splitWithDelimitersSimple(regex: string, limit: int): string[] {
    return Pattern._compileSimple(regex).splitWithDelimiters(this, limit);
  }

  static format(pattern: string, ...values: unknown[]): string {
    return String.format$in(Locale._forFormats(), pattern, ...values);
  }

  static format$in(locale: Locale | null, pattern: string, ...values: unknown[]): string {
    return new Formatter(new StringBuilder(), locale).format(pattern, ...values).toString();
  }

  formatted(...values: unknown[]): string {
    return String.format(this as unknown as string, ...values);
  }

  /** The compiler calls these three in place of their namesakes when a constant pattern has no `%t`. */
  static _formatWithoutTimes(pattern: string, ...values: unknown[]): string {
    return String._formatWithoutTimes$in(Locale._forFormats(), pattern, ...values);
  }

  static _formatWithoutTimes$in(locale: Locale | null, pattern: string, ...values: unknown[]): string {
    const formatter = new Formatter(new StringBuilder(), locale);
    new FormatRun(formatter, locale).write(pattern, values);
    return formatter.toString();
  }

  _formattedWithoutTimes(...values: unknown[]): string {
    return String._formatWithoutTimes(this as unknown as string, ...values);
  }

  static new$widened(bytes: byte[], high: int, offset: int, count: int): string {
    checkStringSpan(offset, count, bytes.length);
    let text = "";
    for (let i = 0; i < count; i++) text += char((high << 8) | (bytes[offset + i] & 0xff));
    return text;
  }

  getBytes$low(start: int, end: int, target: byte[], offset: int): void {
    checkStringRange(start, end, this.length());
    checkStringSpan(offset, end - start, target.length);
    for (let i = start; i < end; i++) target[offset + i - start] = byte(this._at(i));
  }
}

export interface String extends Serializable, Comparable<string>, CharSequence, ExactKey {}

/** The JVM compares such a string with another by chars, and any other two by code points. */
function isLatin1(text: unknown): boolean {
  return pure<boolean>`!/[^\0-\xff]/.test(${text})`;
}

function indentOf(line: string): int {
  return line.length() - line.stripLeading().length();
}

/** What the text after a backslash stands for. */
function escaped(code: string): string {
  const first = code.isEmpty() ? char(0) : code._at(0);
  if (first >= char("0") && first <= char("7")) return Character._text(Integer.parseInt(code, 8));
  if (first === char("\r") || first === char("\n")) return "";
  const index = "bfnrst'\"\\".indexOf$char(first);
  if (index >= 0) return "\b\f\n\r \t'\"\\"._slice(index, index + 1);
  throw new IllegalArgumentException(
    `Invalid escape sequence: \\${first} \\\\u${Integer.toHexString(0x10000 + first)
      .substring(1)
      .toUpperCase()}`,
  );
}

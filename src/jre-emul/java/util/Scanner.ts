import { NumberSymbols } from "../../gwtc/format/NumberSymbols.ts";
import { parseDecimal } from "../../gwtc/math/decimal-text.ts";
import { Closeable } from "../io/Closeable.ts";
import { InputStream } from "../io/InputStream.ts";
import { InputStreamReader } from "../io/InputStreamReader.ts";
import { IOException } from "../io/IOException.ts";
import { StringReader } from "../io/StringReader.ts";
import { Byte } from "../lang/Byte.ts";
import { Character } from "../lang/Character.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { Math } from "../lang/Math.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { Readable } from "../lang/Readable.ts";
import { Short } from "../lang/Short.ts";
import { BigDecimal } from "../math/BigDecimal.ts";
import { BigInteger } from "../math/BigInteger.ts";
import { CharBuffer } from "../nio/CharBuffer.ts";
import { Charset } from "../nio/charset/Charset.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Function } from "./function/Function.ts";
import { InputMismatchException } from "./InputMismatchException.ts";
import { Iterator } from "./Iterator.ts";
import { Locale } from "./Locale.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { Objects } from "./Objects.ts";
import { Pattern } from "./regex/Pattern.ts";
import { Spliterator } from "./Spliterator.ts";
import { Spliterators } from "./Spliterators.ts";
import { Stream } from "./stream/Stream.ts";
import { StreamSupport } from "./stream/StreamSupport.ts";

const WHITESPACE: Pattern = Pattern.compile("\\p{javaWhitespace}+");

/**
 * Splits text into tokens and lines. It reads no further ahead than it must, so that a dialogue works.
 * @final
 */
export class Scanner {
  /** What has been read and not yet taken. */
  private text: string = "";
  private hasEnded: boolean = false;
  private isClosed: boolean = false;
  private failure: IOException | null = null;
  private separator: Pattern = WHITESPACE;
  private base: int = 10;
  private place: Locale = Locale._forFormats();
  /** Where the token that `peek` gave ends. */
  private tokenEnd: int = 0;

  constructor(private readonly source: Readable) {
    Objects.requireNonNull$message(source, "source");
  }

  new$text(text: string): void {
    thisConstructor(new StringReader(text));
  }

  new$stream(source: InputStream, charset: Charset = StandardCharsets.UTF_8): void {
    thisConstructor(new InputStreamReader(source, charset));
  }

  new$named(source: InputStream, charsetName: string): void {
    thisConstructor(source, charsetOf(charsetName));
  }

  delimiter(): Pattern {
    return this.separator;
  }

  useDelimiter(pattern: Pattern): Scanner {
    this.separator = pattern;
    return this;
  }

  useDelimiter$text(pattern: string): Scanner {
    return this.useDelimiter(Pattern.compile(pattern));
  }

  locale(): Locale {
    return this.place;
  }

  useLocale(locale: Locale): Scanner {
    this.place = Objects._dereference(locale);
    return this;
  }

  radix(): int {
    return this.base;
  }

  useRadix(radix: int): Scanner {
    this.base = checkRadix(radix);
    return this;
  }

  reset(): Scanner {
    return this.useDelimiter(WHITESPACE).useLocale(Locale._forFormats()).useRadix(10);
  }

  ioException(): IOException | null {
    return this.failure;
  }

  close(): void {
    try {
      if (!this.isClosed && this.source instanceof Closeable) (this.source as unknown as Closeable).close();
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.failure = e;
    }
    this.isClosed = true;
  }

  hasNext(): boolean {
    return this.peek() !== null;
  }

  next(): string {
    return this.take<string>(lambda((token) => token));
  }

  hasNext$matching(pattern: Pattern): boolean {
    return this.can<string>(matching(pattern));
  }

  next$matching(pattern: Pattern): string {
    return this.take<string>(matching(pattern));
  }

  hasNext$like(pattern: string): boolean {
    return this.hasNext$matching(Pattern.compile(pattern));
  }

  next$like(pattern: string): string {
    return this.next$matching(Pattern.compile(pattern));
  }

  tokens(): Stream<string> {
    this.requireOpen();
    return StreamSupport.stream<string>(
      Spliterators.spliteratorUnknownSize<string>(this, Spliterator.ORDERED | Spliterator.NONNULL),
      false,
    );
  }

  hasNextLine(): boolean {
    this.requireOpen();
    return !this.text.isEmpty() || this.fill();
  }

  nextLine(): string {
    if (!this.hasNextLine()) throw new NoSuchElementException("No line found");
    const end = this.lineEnd();
    if (end === this.text.length() - 1 && this.text.endsWith("\r")) this.fill();
    const line = this.text.substring(0, end);
    this.text = this.text._slice(end + (this.text.startsWith("\r\n", end) ? 2 : 1), this.text.length());
    return line;
  }

  findInLine(pattern: Pattern): string | null {
    this.requireOpen();
    const end = this.lineEnd();
    return end === 0 ? null : this.findWithinHorizon(pattern, end);
  }

  findInLine$like(pattern: string): string | null {
    return this.findInLine(Pattern.compile(pattern));
  }

  findWithinHorizon(pattern: Pattern, horizon: int): string | null {
    this.requireOpen();
    if (horizon < 0) throw new IllegalArgumentException("horizon < 0");
    let canRead = true;
    while (canRead && (horizon === 0 || this.text.length() < horizon)) canRead = this.fill();
    const matcher = pattern.matcher(horizon === 0 ? this.text : this.text._slice(0, horizon));
    if (!matcher.find()) return null;
    this.text = this.text.substring(matcher.end());
    return matcher.group();
  }

  findWithinHorizon$like(pattern: string, horizon: int): string | null {
    return this.findWithinHorizon(Pattern.compile(pattern), horizon);
  }

  skip(pattern: Pattern): Scanner {
    this.requireOpen();
    let end = prefixLength(pattern, this.text);
    while ((end < 0 || end === this.text.length()) && this.fill()) end = prefixLength(pattern, this.text);
    if (end < 0) throw new NoSuchElementException();
    this.text = this.text.substring(end);
    return this;
  }

  skip$like(pattern: string): Scanner {
    return this.skip(Pattern.compile(pattern));
  }

  hasNextBoolean(): boolean {
    return this.hasNext$like("(?i)true|false");
  }

  nextBoolean(): boolean {
    return this.next$like("(?i)true|false").length() === 4;
  }

  hasNextByte(radix: int = this.base): boolean {
    return this.can<Byte>(
      this.whole<Byte>(
        radix,
        lambda((text) => Byte.valueOf$text(text, radix)),
      ),
    );
  }

  nextByte(radix: int = this.base): byte {
    return this.take<Byte>(
      this.whole<Byte>(
        radix,
        lambda((text) => Byte.valueOf$text(text, radix)),
      ),
    ).byteValue();
  }

  hasNextShort(radix: int = this.base): boolean {
    return this.can<Short>(
      this.whole<Short>(
        radix,
        lambda((text) => Short.valueOf$text(text, radix)),
      ),
    );
  }

  nextShort(radix: int = this.base): short {
    return this.take<Short>(
      this.whole<Short>(
        radix,
        lambda((text) => Short.valueOf$text(text, radix)),
      ),
    ).shortValue();
  }

  hasNextInt(radix: int = this.base): boolean {
    return this.can<Integer>(
      this.whole<Integer>(
        radix,
        lambda((text) => Integer.valueOf$text(text, radix)),
      ),
    );
  }

  nextInt(radix: int = this.base): int {
    return this.take<Integer>(
      this.whole<Integer>(
        radix,
        lambda((text) => Integer.valueOf$text(text, radix)),
      ),
    ).intValue();
  }

  hasNextLong(radix: int = this.base): boolean {
    return this.can<Long>(
      this.whole<Long>(
        radix,
        lambda((text) => Long.valueOf$text(text, radix)),
      ),
    );
  }

  nextLong(radix: int = this.base): long {
    return this.take<Long>(
      this.whole<Long>(
        radix,
        lambda((text) => Long.valueOf$text(text, radix)),
      ),
    ).longValue();
  }

  hasNextFloat(): boolean {
    return this.can<Float>(this.decimal<Float>(lambda((text) => Float.valueOf$text(text))));
  }

  nextFloat(): float {
    return this.take<Float>(this.decimal<Float>(lambda((text) => Float.valueOf$text(text)))).floatValue();
  }

  hasNextDouble(): boolean {
    return this.can<Double>(this.decimal<Double>(lambda((text) => Double.valueOf$text(text))));
  }

  nextDouble(): double {
    return this.take<Double>(this.decimal<Double>(lambda((text) => Double.valueOf$text(text)))).doubleValue();
  }

  hasNextBigInteger(radix: int = this.base): boolean {
    return this.can<string>(
      this.whole<string>(
        radix,
        lambda((text) => text),
      ),
    );
  }

  nextBigInteger(radix: int = this.base): BigInteger {
    return this.take<BigInteger>(
      this.whole<BigInteger>(
        radix,
        lambda((text) => construct<BigInteger>().new$text(text, radix)),
      ),
    );
  }

  hasNextBigDecimal(): boolean {
    return this.can<BigDecimal>(this.decimal<BigDecimal>(lambda((text) => parseDecimal(text))));
  }

  nextBigDecimal(): BigDecimal {
    return this.take<BigDecimal>(this.decimal<BigDecimal>(lambda((text) => parseDecimal(text))));
  }

  private whole<T>(radix: int, parse: Function<string, T>): Function<string, T> {
    checkRadix(radix);
    return lambda((token) => {
      const text = this.ungrouped(token);
      const isNumber = pure<boolean>`/^[-+]?[\da-z]+$/i.test(${text}) && [...${text}].every((digit) => digit <= "9" || parseInt(digit, 36) < ${radix})`;
      return isNumber ? parse.apply(text) : null!;
    });
  }

  private decimal<T>(parse: Function<string, T>): Function<string, T> {
    return lambda((token) => {
      const point = NumberSymbols.of(this.place).point;
      const plain = this.ungrouped(token);
      const text = plain.replace(point, ".");
      const isNumber = pure<boolean>`/^[-+]?((\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|0[xX][\da-fA-F]*\.[\da-fA-F]+([pP][-+]?\d+)?|NaN|Infinity)$/.test(${text})`;
      return isNumber && (point === "." || !plain.contains(".")) ? parse.apply(text) : null!;
    });
  }

  /** Takes the separators out of well-formed groups of thousands. */
  private ungrouped(token: string): string {
    const group = NumberSymbols.of(this.place).group;
    return pure<string>`${withAsciiDigits(token)}.replace(new RegExp(${`^[-+]?[1-9]\\d{0,2}([${group}]\\d{3})+(?!\\d)`}), (digits) => digits.replaceAll(${group}, ""))`;
  }

  private can<T>(convert: Function<string, T>): boolean {
    const token = this.peek();
    try {
      return token !== null && convert.apply(token) !== null;
    } catch (e) {
      if (!(e instanceof NumberFormatException)) throw e;
      return false;
    }
  }

  /** `convert` gives null for a token of the wrong form, which then stays. */
  private take<T>(convert: Function<string, T>): T {
    const token = this.peek();
    this.text = this.text.substring(this.tokenEnd - (token === null ? 0 : token.length()));
    if (token === null) throw new NoSuchElementException();
    try {
      const value: T = convert.apply(token);
      if (value === null) throw new InputMismatchException();
      this.text = this.text.substring(token.length());
      return value;
    } catch (e) {
      if (!(e instanceof NumberFormatException)) throw e;
      throw new InputMismatchException(e.getMessage());
    }
  }

  private peek(): string | null {
    this.requireOpen();
    while (true) {
      const start = Math.max(0, prefixLength(this.separator, this.text));
      const matcher = this.separator.matcher(this.text);
      const isDelimited =
        start < this.text.length() && matcher.find$from(start) && (matcher.end() > start || matcher.find());
      this.tokenEnd = isDelimited ? matcher.start() : this.text.length();
      if (this.tokenEnd < this.text.length() || !this.fill())
        return start === this.text.length() ? null : this.text.substring(start, this.tokenEnd);
    }
  }

  private lineEnd(): int {
    while (true) {
      const end = pure<int>`${this.text}.search(/[\n\r\u2028\u2029\x85]|$/)`;
      if (end < this.text.length() || !this.fill()) return end;
    }
  }

  private fill(): boolean {
    if (this.hasEnded) return false;
    const buffer = CharBuffer.allocate(Math.max(1024, this.text.length()));
    try {
      this.hasEnded = this.source.read$buffer(buffer) < 0;
    } catch (e) {
      if (!(e instanceof IOException)) throw e;
      this.failure = e;
      this.hasEnded = true;
    }
    this.text += buffer.flip().toString();
    return !this.hasEnded;
  }

  private requireOpen(): void {
    if (this.isClosed) throw new IllegalStateException("Scanner closed");
  }
}
export interface Scanner extends Iterator<string>, Closeable {}

function matching(pattern: Pattern): Function<string, string> {
  Objects.requireNonNull(pattern);
  return lambda((token) => (pattern.matcher(token).matches() ? token : null!));
}

/** -1 if the text does not begin with a match. */
function prefixLength(pattern: Pattern, text: string): int {
  const matcher = pattern.matcher(text);
  return matcher.lookingAt() ? matcher.end() : -1;
}

function withAsciiDigits(token: string): string {
  if (pure<boolean>`!/[^\0-\x7f]/.test(${token})`) return token;
  let text = "";
  for (const c of token.toCharArray()) text += Character.isDigit(c) ? `${Character.digit(c, 10)}` : `${c}`;
  return text;
}

function charsetOf(name: string): Charset {
  try {
    return Charset.forName(Objects.requireNonNull$message(name, "charsetName"));
  } catch (e) {
    if (!(e instanceof IllegalArgumentException)) throw e;
    throw construct<IllegalArgumentException>().new$wrapping(e);
  }
}

function checkRadix(radix: int): int {
  if (radix < 2 || radix > 36) throw new IllegalArgumentException(`radix:${radix}`);
  return radix;
}

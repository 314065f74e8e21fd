import { Math } from "../lang/Math.ts";
import { StandardCharsets } from "../nio/charset/StandardCharsets.ts";
import { Objects } from "../util/Objects.ts";
import { InputStream } from "./InputStream.ts";
import { InputStreamReader } from "./InputStreamReader.ts";
import { Reader } from "./Reader.ts";

const SPACE: int = 1;
const DIGIT: int = 2;
const LETTER: int = 4;
const QUOTE: int = 8;
const COMMENT: int = 16;
const NOTHING: int = -4;

/** Splits text into words, numbers, quoted strings and single characters, by a table of what each character is. */
export class StreamTokenizer {
  static readonly TT_EOF: int = -1;
  static readonly TT_EOL: int = 10;
  static readonly TT_NUMBER: int = -2;
  static readonly TT_WORD: int = -3;
  ttype: int = NOTHING;
  sval: string | null = null;
  nval: double = 0;
  private readonly kinds: int[] = newArray<int>(256);
  private readonly source: Reader;
  private ahead: int = NOTHING;
  private followsReturn: boolean = false;
  private isPushedBack: boolean = false;
  private line: int = 1;
  private reportsLineEnds: boolean = false;
  private lowersCase: boolean = false;
  private hasLineComments: boolean = false;
  private hasBlockComments: boolean = false;

  constructor(source: Reader) {
    this.source = Objects.requireNonNull(source);
    this.wordChars(char("a"), char("z"));
    this.wordChars(char("A"), char("Z"));
    this.wordChars(160, 255);
    this.whitespaceChars(0, 32);
    this.commentChar(char("/"));
    this.quoteChar(char('"'));
    this.quoteChar(char("'"));
    this.parseNumbers();
  }

  new$bytes(source: InputStream): void {
    thisConstructor(new InputStreamReader(Objects.requireNonNull(source), StandardCharsets.ISO_8859_1));
  }

  resetSyntax(): void {
    this.classify(0, 255, 0, 0);
  }

  wordChars(low: int, high: int): void {
    this.classify(low, high, -1, LETTER);
  }

  whitespaceChars(low: int, high: int): void {
    this.classify(low, high, 0, SPACE);
  }

  ordinaryChars(low: int, high: int): void {
    this.classify(low, high, 0, 0);
  }

  ordinaryChar(c: int): void {
    this.classify(c, c, 0, 0);
  }

  commentChar(c: int): void {
    this.classify(c, c, 0, COMMENT);
  }

  quoteChar(c: int): void {
    this.classify(c, c, 0, QUOTE);
  }

  parseNumbers(): void {
    this.classify(char("0"), char("9"), -1, DIGIT);
    this.classify(char("-"), char("."), -1, DIGIT);
  }

  eolIsSignificant(flag: boolean): void {
    this.reportsLineEnds = flag;
  }

  slashStarComments(flag: boolean): void {
    this.hasBlockComments = flag;
  }

  slashSlashComments(flag: boolean): void {
    this.hasLineComments = flag;
  }

  lowerCaseMode(flag: boolean): void {
    this.lowersCase = flag;
  }

  pushBack(): void {
    this.isPushedBack = this.ttype !== NOTHING;
  }

  lineno(): int {
    return this.line;
  }

  /** @throws IOException */
  nextToken(): int {
    if (this.isPushedBack) {
      this.isPushedBack = false;
      return this.ttype;
    }
    this.sval = null;
    do this.ttype = this.scan();
    while (this.ttype === NOTHING);
    return this.ttype;
  }

  toString(): string {
    return `Token[${this.describe()}], line ${this.line}`;
  }

  private describe(): string | null {
    switch (this.ttype) {
      case StreamTokenizer.TT_EOF:
        return "EOF";
      case StreamTokenizer.TT_EOL:
        return "EOL";
      case StreamTokenizer.TT_WORD:
        return this.sval;
      case StreamTokenizer.TT_NUMBER:
        return `n=${this.nval}`;
      case NOTHING:
        return "NOTHING";
      default:
        return this.isOf(this.ttype, QUOTE) ? this.sval : `'${char(this.ttype)}'`;
    }
  }

  private classify(low: int, high: int, kept: int, added: int): void {
    for (let c = Math.max(low, 0); c <= Math.min(high, 255); c++) this.kinds[c] = (this.kinds[c] & kept) | added;
  }

  private isOf(c: int, kinds: int): boolean {
    return c >= 0 && ((c > 255 ? LETTER : this.kinds[c]) & kinds) !== 0;
  }

  /** @throws IOException */
  private peek(): int {
    if (this.ahead === NOTHING) this.ahead = this.source.read();
    return this.ahead;
  }

  /** @throws IOException */
  private take(): int {
    const c = this.peek();
    this.ahead = NOTHING;
    return c;
  }

  /** @throws IOException */
  private skip(c: int): boolean {
    if (this.peek() !== c) return false;
    this.take();
    return true;
  }

  /** @throws IOException */
  private atLineEnd(): boolean {
    return this.peek() < 0 || this.peek() === 10 || this.peek() === 13;
  }

  /**
   * Gives `NOTHING` after a space or a comment.
   * @throws IOException
   */
  private scan(): int {
    if (this.followsReturn) this.skip(10);
    this.followsReturn = false;
    const c = this.take();
    if (c < 0) return StreamTokenizer.TT_EOF;
    if (this.isOf(c, SPACE)) {
      if (c !== 10 && c !== 13) return NOTHING;
      this.line++;
      this.followsReturn = c === 13;
      return this.reportsLineEnds ? StreamTokenizer.TT_EOL : NOTHING;
    }
    if (this.isOf(c, DIGIT)) return this.scanNumber(c);
    if (this.isOf(c, LETTER)) return this.scanWord(c);
    if (this.isOf(c, QUOTE)) return this.scanQuoted(c);
    if (c === char("/") && this.hasBlockComments && this.skip(char("*"))) return this.skipBlockComment();
    const isLineComment = c === char("/") && this.hasLineComments && this.skip(c);
    if (!isLineComment && !this.isOf(c, COMMENT)) return c;
    // The JVM loses the character that might have made the slash another kind of comment, even a line's end.
    if (!isLineComment && c === char("/") && (this.hasLineComments || this.hasBlockComments)) this.take();
    while (!this.atLineEnd()) this.take();
    return NOTHING;
  }

  /** @throws IOException */
  private scanNumber(first: int): int {
    const isNegative = first === char("-");
    if (!isNegative) this.ahead = first;
    else if (this.peek() !== char(".") && !this.atDigit(10)) return first;
    let value = 0.0;
    let scale = 1.0;
    while (this.atDigit(10)) value = value * 10 + (this.take() - 48);
    if (this.skip(char("."))) for (; this.atDigit(10); scale *= 10) value = value * 10 + (this.take() - 48);
    this.nval = (isNegative ? -value : value) / scale;
    return StreamTokenizer.TT_NUMBER;
  }

  /** @throws IOException */
  private atDigit(radix: int): boolean {
    return this.peek() >= 48 && this.peek() < 48 + radix;
  }

  /** @throws IOException */
  private scanWord(first: int): int {
    let word = `${char(first)}`;
    while (this.isOf(this.peek(), LETTER | DIGIT)) word += char(this.take());
    this.sval = this.lowersCase ? word.toLowerCase() : word;
    return StreamTokenizer.TT_WORD;
  }

  /** @throws IOException */
  private scanQuoted(quote: int): int {
    let text = "";
    while (!this.skip(quote) && !this.atLineEnd())
      text += char(this.skip(char("\\")) ? this.scanEscape() : this.take());
    this.sval = text;
    return quote;
  }

  /** @throws IOException */
  private scanEscape(): int {
    if (!this.atDigit(8)) {
      const c = this.take();
      const named = "abfnrtv".indexOf(`${char(c)}`);
      return named < 0 ? c : int("\u0007\b\f\n\r\t\u000b".charAt(named));
    }
    let code = 0;
    for (let digits = 0; digits < 3 && code < 32 && this.atDigit(8); digits++) code = code * 8 + this.take() - 48;
    return code;
  }

  /** @throws IOException */
  private skipBlockComment(): int {
    for (let c = this.take(); c >= 0; c = this.take()) {
      if (c === char("*") && this.skip(char("/"))) return NOTHING;
      if (c === 13) this.skip(10);
      if (c === 10 || c === 13) this.line++;
    }
    return StreamTokenizer.TT_EOF;
  }
}

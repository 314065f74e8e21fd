import { Character } from "../../java/lang/Character.ts";
import { Pattern } from "../../java/util/regex/Pattern.ts";
import { PatternSyntaxException } from "../../java/util/regex/PatternSyntaxException.ts";

/** The characters of a pattern, with `\Q...\E`, comments and the escapes for single characters resolved. */
export class PatternReader {
  readonly text: string;
  position: int = 0;

  constructor(
    readonly original: string,
    public flags: int,
  ) {
    const quoted = this.has(Pattern.LITERAL) ? Pattern.quote(original) : original;
    this.text = pure<string>`${quoted}.replace(/\\Q(.*?)(?:\\E|$)|\\./gs, (all, text) => text?.replace(/^\d|[^\w\x80-\uffff]/g, (c) => c < "0" || c > "9" ? "\\" + c : "\\x3" + c) ?? all)`;
  }

  has(flag: int): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The next code point, or -1 at the end. */
  peek(): int {
    if (this.has(Pattern.COMMENTS)) this.match(pure<unknown>`/(?:[ \t-\r]|#.*)*/y`);
    return this.position < this.text.length() ? this.text.codePointAt(this.position) : -1;
  }

  next(): int {
    this.peek();
    return this.nextRaw();
  }

  nextRaw(): int {
    if (this.position >= this.text.length()) return -1;
    const c = this.text.codePointAt(this.position);
    this.position += Character.charCount(c);
    return c;
  }

  skip(prefix: string): boolean {
    this.peek();
    const found = this.text.startsWith(prefix, this.position);
    if (found) this.position += prefix.length();
    return found;
  }

  /** Reads what a sticky `RegExp` matches here, or returns null. */
  match(regExp: unknown): string | null {
    const found = writes<
      string | null
    >`(${regExp}.lastIndex = ${this.position}, ${regExp}.exec(${this.text})?.[0] ?? null)`;
    if (found !== null) this.position += found.length();
    return found;
  }

  error(description: string, shift: int = -1): PatternSyntaxException {
    return new PatternSyntaxException(description, this.original, this.position + shift);
  }

  unsupported(what: string): PatternSyntaxException {
    return this.error(`${what} is not supported`);
  }

  /** The character that a backslash and `c` begin to spell. */
  escapedCharacter(c: int): int {
    const named = "tnrfae".indexOf$char(c);
    if (named >= 0) return "\t\n\r\f\x07\x1b"._at(named);
    switch (c) {
      case -1:
        throw this.error("Unescaped trailing backslash", 0);
      case char("0"):
        return this.number(pure<unknown>`/[0-3][0-7]{2}|[0-7]{1,2}/y`, 8, "Illegal octal escape sequence");
      case char("x"):
        return this.hexadecimal();
      case char("u"):
        return this.codeUnits();
      case char("c"):
        if (this.peek() < 0) throw this.error("Illegal control escape sequence");
        return this.next() ^ 64;
      case char("N"):
        throw this.unsupported("A character name");
    }
    if (c < 128 && Character.isLetterOrDigit(c)) throw this.error("Illegal/unsupported escape sequence");
    return c;
  }

  private number(digits: unknown, radix: int, problem: string): int {
    const text = this.match(digits);
    if (text === null) {
      if (radix === 16) this.match(pure<unknown>`/[\da-f]*/iy`);
      throw this.error(problem, 0);
    }
    return int(pure<double>`parseInt(${text}, ${radix})`);
  }

  private hexadecimal(): int {
    const isBraced = this.skip("{");
    const c = this.number(
      isBraced ? pure<unknown>`/[\da-f]+/iy` : pure<unknown>`/[\da-f]{2}/iy`,
      16,
      "Illegal hexadecimal escape sequence",
    );
    if (c > 0x10ffff) throw this.error("Hexadecimal codepoint is too big");
    if (isBraced && !this.skip("}")) throw this.error("Unclosed hexadecimal escape sequence", 0);
    return c;
  }

  private codeUnits(): int {
    const first = char(this.number(pure<unknown>`/[\da-f]{4}/iy`, 16, "Illegal Unicode escape sequence"));
    const low = Character.isHighSurrogate(first) ? this.match(pure<unknown>`/\\u[dD][c-fC-F][\da-fA-F]{2}/y`) : null;
    return low === null ? int(first) : Character.toCodePoint(first, char(pure<int>`parseInt(${low}.slice(2), 16)`));
  }
}

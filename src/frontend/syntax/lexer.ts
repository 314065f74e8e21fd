/** Turns source text into tokens. Positions are offsets in the text as written, before Unicode escapes are read. */

import { badBytesIn } from "../../diagnostics/bad-bytes.ts";
import { internalized } from "../../ir/internalize.ts";
import { NUMBER_EXTENT, numberLiteral } from "./number-literals.ts";
import { textLiteral } from "./text-literals.ts";
import { JavaSyntaxError, KEYWORDS, type LiteralValue, type Token } from "./tokens.ts";

const ASCII_WORD = /[\w$]+/y;
const WORD = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]*/uy;
const OPERATOR = /[(){}[\];,@?~>]|\.(?:\.\.)?|::?|->|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=?/y;
const MARKDOWN_COMMENT = /\/\/\/[^\r\n]*(?:(?:\r\n?|\n)[ \t\f]*\/\/\/[^\r\n]*)*/y;
const LINE_COMMENT = /[^\r\n]*/y;
const GWT_TAG = /^[ \t/*]*@gwt\..*/gm;

type Word = Pick<Token, "kind" | "text" | "literal">;

const WORD_LITERALS: readonly (readonly [string, LiteralValue])[] = [
  ["true", { type: "boolean", value: true }],
  ["false", { type: "boolean", value: false }],
  ["null", { type: "null", value: null }],
];

/** Every word and operator that has been read. Names are compared and looked up often, which is fastest if equal ones are one string. */
const words = new Map<string, Word>([
  ...[...KEYWORDS].map(internalized).map((text) => [text, { kind: text, text, literal: null }] as const),
  ...WORD_LITERALS.map(([text, literal]) => [text, { kind: "literal", text, literal }] as const),
]);

function wordOf(source: string, kind?: "identifier"): Word {
  let word = words.get(source);
  if (word === undefined) {
    const text = internalized(source);
    word = { kind: kind ?? text, text, literal: null };
    words.set(text, word);
  }
  return word;
}

/** The last token is `end`. Throws `JavaSyntaxError`. */
export function tokenize(source: string): Token[] {
  return new Lexer(source).run();
}

/** JLS 3.3. `offsets` maps each index of the result to the source, and is null when the two are the same. */
function readUnicodeEscapes(source: string): { text: string; offsets: Uint32Array | null } {
  if (!source.includes("\\u")) return { text: source, offsets: null };
  const offsets = new Uint32Array(source.length + 1);
  let length = 0;
  let copied = 0;
  const text = source.replace(/\\\\|\\u+([\da-fA-F]{4})?/g, (match, digits: string | undefined, at: number) => {
    if (match === "\\\\") return match;
    if (digits === undefined) throw new JavaSyntaxError(at, "\\u must be followed by four hexadecimal digits");
    while (copied <= at) offsets[length++] = copied++;
    copied = at + match.length;
    return String.fromCharCode(Number.parseInt(digits, 16));
  });
  while (copied <= source.length) offsets[length++] = copied++;
  return { text, offsets };
}

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiLetter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code === 36;
}

class Lexer {
  readonly #text: string;
  readonly #offsets: Uint32Array | null;
  /** The positions of those that are not yet passed, last first. */
  readonly #badBytes: number[];
  readonly #tokens: Token[] = [];
  readonly #openParentheses: Token[] = [];
  readonly #openBraces: Token[] = [];
  #index = 0;
  #previousEnd = -1;
  #doc: string | null = null;
  #jsni: Token["jsni"] = null;

  constructor(source: string) {
    const { text, offsets } = readUnicodeEscapes(source);
    // JLS 3.5 lets a file end in Ctrl-Z.
    const controlZ = text.lastIndexOf("\x1a");
    this.#text = controlZ >= 0 && text.slice(controlZ + 1).trim() === "" ? text.slice(0, controlZ) : text;
    this.#offsets = offsets;
    this.#badBytes = badBytesIn(source).reverse();
  }

  run(): Token[] {
    const text = this.#text;
    while (this.#index < text.length) {
      const code = text.charCodeAt(this.#index);
      if (code === 32 || code === 10 || code === 9 || code === 13 || code === 12) {
        this.#index++;
        continue;
      }
      const next = text.charCodeAt(this.#index + 1);
      if (isAsciiLetter(code) || code > 127) this.#word(code);
      else if (isDigit(code) || (code === 46 && isDigit(next))) this.#number();
      else if (code === 34 || code === 39) this.#quoted(code);
      else if (code === 47 && next === 47) this.#lineComment();
      else if (code === 47 && next === 42) this.#blockComment();
      else this.#operator();
    }
    this.#index = Math.max(0, this.#previousEnd - 1);
    this.#push("end", "", 0, null);
    return this.#tokens;
  }

  #position(index = this.#index): number {
    return this.#offsets === null ? index : (this.#offsets[index] ?? 0);
  }

  #match(pattern: RegExp): string {
    pattern.lastIndex = this.#index;
    return pattern.test(this.#text) ? this.#text.slice(this.#index, pattern.lastIndex) : "";
  }

  #push(kind: string, text: string, length: number, literal: LiteralValue | null): Token {
    const token: Token = {
      kind,
      text,
      pos: this.#position(),
      end: this.#position(this.#index + length),
      adjacent: this.#index === this.#previousEnd,
      literal,
      doc: this.#doc,
      jsni: this.#jsni,
      closer: -1,
    };
    this.#tokens.push(token);
    this.#index += length;
    this.#previousEnd = this.#index;
    this.#doc = null;
    this.#jsni = null;
    return token;
  }

  #word(first: number): void {
    let source = first > 127 ? "" : this.#match(ASCII_WORD);
    let name = source;
    if (this.#text.charCodeAt(this.#index + source.length) > 127) {
      source = this.#match(WORD);
      if (source === "") throw this.#illegalCharacter();
      name = source.replace(/\p{Cf}/gu, "");
    }
    const { kind, text, literal } = wordOf(name, "identifier");
    this.#push(kind, text, source.length, literal);
  }

  #number(): void {
    const source = this.#match(NUMBER_EXTENT);
    this.#push("literal", source, source.length, numberLiteral(source, this.#position()));
  }

  #quoted(quote: number): void {
    const text = this.#text;
    const isBlock = text.startsWith('"""', this.#index);
    let index = this.#index + (isBlock ? 3 : 1);
    let escaped = false;
    for (; escaped || (isBlock ? !text.startsWith('"""', index) : text.charCodeAt(index) !== quote); index++) {
      const code = text.charCodeAt(index);
      if (index >= text.length || (!isBlock && (code === 10 || code === 13))) {
        // In Shift JIS, the second byte of a letter may look like a backslash, and hide the quote.
        this.#refuseBadBytes(this.#index, index);
        const what = isBlock ? "text block" : quote === 34 ? "string" : "character literal";
        throw new JavaSyntaxError(this.#position(), `this ${what} is never closed`);
      }
      escaped = !escaped && code === 92;
    }
    this.#refuseBadBytes(this.#index, index);
    const source = text.slice(this.#index, index + (isBlock ? 3 : 1));
    this.#push("literal", source, source.length, textLiteral(source, this.#position()));
  }

  #refuseBadBytes(start: number, end: number): void {
    const bad = this.#badBytes;
    while ((bad.at(-1) ?? Infinity) < this.#position(start)) bad.pop();
    const next = bad.at(-1) ?? Infinity;
    if (next < this.#position(end)) throw new JavaSyntaxError(next, "this byte cannot be read");
  }

  /** Lines of `///` that follow one another are one documentation comment, in Markdown. */
  #lineComment(): void {
    const isDoc = this.#text.startsWith("///", this.#index) && !this.#text.startsWith("////", this.#index);
    const comment = this.#match(isDoc ? MARKDOWN_COMMENT : LINE_COMMENT);
    this.#index += comment.length;
    // Older code has such lines as plain comments, between its Javadoc and the declaration.
    if (isDoc && !this.#doc?.startsWith("/**")) this.#doc = comment;
  }

  #blockComment(): void {
    const start = this.#index;
    const close = this.#text.indexOf("*/", start + 2);
    if (close < 0) throw new JavaSyntaxError(this.#position(), "this comment is never closed");
    this.#index = close + 2;
    if (this.#text.startsWith("/**", start)) {
      this.#doc = this.#text.slice(start, this.#index);
      // Generators read these tags, so they are no mere comment.
      for (const tag of this.#badBytes.length > 0 ? this.#doc.matchAll(GWT_TAG) : [])
        this.#refuseBadBytes(start + tag.index, start + tag.index + tag[0].length);
    } else if (this.#text.startsWith("/*-{", start) && this.#text.startsWith("}-", close - 2)) {
      this.#jsni = { start: this.#position(start + 3), end: this.#position(close - 1) };
    }
  }

  #operator(): void {
    const found = this.#match(OPERATOR);
    if (found === "") throw this.#illegalCharacter();
    const source = found.length === 1 ? found : wordOf(found).text;
    const token = this.#push(source, source, source.length, null);
    if (source === "(") this.#openParentheses.push(token);
    else if (source === "{") this.#openBraces.push(token);
    else if (source === ")" || source === "}") {
      const opener = (source === ")" ? this.#openParentheses : this.#openBraces).pop();
      if (opener !== undefined) opener.closer = this.#tokens.length - 1;
    }
  }

  #illegalCharacter(): JavaSyntaxError {
    const code = this.#text.codePointAt(this.#index) ?? 0;
    const name = code > 32 && code < 127 ? `'${String.fromCodePoint(code)}'` : null;
    const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    return new JavaSyntaxError(this.#position(), `the character ${name ?? number} is not allowed here`);
  }
}

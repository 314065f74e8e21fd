/** The parser's place in the tokens, and its way to report what it does not find there. */
import { errorAt, type Report } from "../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import type { Identifier, TypeAnnotation } from "./ast.ts";
import { JavaSyntaxError, KEYWORDS, type SourceLevel, type Token } from "./tokens.ts";

/** JavaScript engines refuse a script that nests about 1,300 deep. */
const MAX_DEPTH = 1000;

/** The back end cuts a chain into pieces, so this limit is only that of gwtc's own stack. */
const MAX_CHAIN = 20_000;

const RESTRICTED_FROM: ReadonlyMap<string, SourceLevel> = new Map([
  ["var", 11],
  ["yield", 17],
  ["record", 17],
  ["sealed", 17],
  ["permits", 17],
]);

export class Cursor {
  index = 0;
  failed = false;
  /** In a case label, `x -> ...` is not a lambda. Holds the index of the arrow that ends the label. */
  caseArrow = -1;
  switchExpressionDepth = 0;
  /** Those of the classes that are being parsed. Each takes its own when it ends. */
  readonly typeAnnotations: TypeAnnotation[] = [];
  #depth = 0;
  readonly #end: Token;
  readonly #reportedFeatures = new Set<string>();

  constructor(
    readonly file: SourceFile,
    readonly tokens: readonly Token[],
    readonly level: SourceLevel | null,
    readonly report: Report,
  ) {
    const end = tokens.at(-1);
    if (end === undefined) throw new Error("the lexer gave no end token");
    this.#end = end;
  }

  get token(): Token {
    return this.tokens[this.index] ?? this.#end;
  }

  get pos(): number {
    return this.token.pos;
  }

  tokenAt(index: number): Token {
    return this.tokens[index] ?? this.#end;
  }

  kindAt(index: number): string {
    return this.tokenAt(index).kind;
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.index + distance);
  }

  at(kind: string): boolean {
    return this.token.kind === kind;
  }

  /** A contextual keyword. */
  atWord(word: string): boolean {
    return this.token.kind === "identifier" && this.token.text === word;
  }

  next(): Token {
    const { token } = this;
    this.index++;
    return token;
  }

  accept(kind: string): boolean {
    if (!this.at(kind)) return false;
    this.index++;
    return true;
  }

  expect(kind: string): Token {
    if (this.at(kind)) return this.next();
    throw this.missing(`'${kind}'`);
  }

  /** A semicolon that is missing at the end of a line is reported, and parsing goes on. */
  expectSemicolon(): void {
    if (this.accept(";")) return;
    const error = this.missing("';'");
    const endsLine = /[\r\n]/.test(this.file.text.slice(this.peek(-1).end, this.pos));
    if (!endsLine) throw error;
    this.error(error.pos, error.message);
  }

  /** `mayBeUnnamed` is for the declarations in which `_` stands for no name (JLS 6.1). */
  identifier(mayBeUnnamed = false): Identifier {
    const { token } = this;
    if (token.kind !== "identifier") {
      throw KEYWORDS.has(token.kind) && token.kind !== "class" && this.peek().kind !== "identifier"
        ? new JavaSyntaxError(token.pos, `'${token.text}' is a keyword, and cannot be used as a name`)
        : this.missing("a name");
    }
    if (mayBeUnnamed && token.text === "_" && (this.level ?? 0) >= 11) this.require(25, "unnamed variables");
    else if (this.level !== null && this.level >= (token.text === "enum" ? 5 : token.text === "_" ? 11 : Infinity)) {
      this.error(token.pos, `'${token.text}' is a keyword in Java ${this.level}, and cannot be used as a name`);
    }
    this.index++;
    return { name: token.text, pos: token.pos };
  }

  /** The name that a class or a type parameter is declared with (JLS 3.8). */
  typeIdentifier(): Identifier {
    const identifier = this.identifier();
    if ((this.level ?? 0) >= (RESTRICTED_FROM.get(identifier.name) ?? Infinity))
      this.error(identifier.pos, `'${identifier.name}' cannot be the name of a type in Java ${this.level}`);
    return identifier;
  }

  /** Parses what may hold more of its own kind. */
  nested<T>(parse: (cursor: Cursor) => T): T {
    this.checkDepth(++this.#depth);
    const node = parse(this);
    this.#depth--;
    return node;
  }

  checkDepth(depth: number): void {
    if (depth > MAX_DEPTH) throw new JavaSyntaxError(this.pos, "this code is nested more than 1,000 levels deep");
  }

  /** For a run of operators, calls or `else if`s. */
  checkChain(length: number): void {
    if (length > MAX_CHAIN) throw new JavaSyntaxError(this.pos, "this chain has more than 20,000 links; split it");
  }

  /** One or more items between separators. */
  separated<T>(separator: string, parseItem: (cursor: Cursor) => T): T[] {
    const items = [parseItem(this)];
    while (this.accept(separator)) items.push(parseItem(this));
    return items;
  }

  /** `(a, b)` or `()`. */
  parenthesized<T>(parseItem: (cursor: Cursor) => T): T[] {
    this.expect("(");
    const items = this.at(")") ? [] : this.separated(",", parseItem);
    if (!this.accept(")")) throw this.missing("')' or ','");
    return items;
  }

  /** `{a, b}`, where a comma may follow the last item, or stand alone. */
  braced<T>(parseItem: (cursor: Cursor) => T): T[] {
    this.expect("{");
    const items: T[] = [];
    if (!this.accept(",")) {
      while (!this.at("}")) {
        items.push(parseItem(this));
        if (!this.accept(",")) break;
      }
    }
    this.expect("}");
    return items;
  }

  /** For something that should follow the previous token, and is reported there. */
  missing(what: string): JavaSyntaxError {
    const error = this.unexpected(what);
    return this.index === 0 || this.at("end") ? error : new JavaSyntaxError(this.peek(-1).end, error.message);
  }

  unexpected(what: string): JavaSyntaxError {
    const found = this.at("end") ? "the file ends" : `found '${this.token.text.split(/[\r\n]/)[0]?.slice(0, 30)}'`;
    return new JavaSyntaxError(this.pos, `expected ${what}, but ${found}`);
  }

  error(pos: number, message: string): void {
    this.failed = true;
    this.report(errorAt(this.file, pos, message));
  }

  /** Rejects syntax that is later than `--source`, once for each feature in a file. */
  require(level: SourceLevel, feature: string, pos = this.pos): void {
    if (this.level === null || this.level >= level || this.#reportedFeatures.has(feature)) return;
    this.#reportedFeatures.add(feature);
    this.error(pos, `${feature} need --source ${level} or later, but it is ${this.level === 4 ? "1.4" : this.level}`);
  }
}

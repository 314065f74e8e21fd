/** The tokens of Java (JLS 3), and the error that reading them may end in. */
import type { Literal } from "./ast.ts";

export interface Token {
  /** `identifier`, `literal`, `end`, or the text of a keyword or operator. Every `>` is a token of its own. */
  readonly kind: string;
  /** An identifier's name, or the source of any other token. */
  readonly text: string;
  readonly pos: number;
  readonly end: number;
  /** No white space or comment stands before it. */
  readonly adjacent: boolean;
  readonly literal: LiteralValue | null;
  /** The Javadoc comment before it. */
  readonly doc: string | null;
  /** The braces of the JSNI comment before it. */
  readonly jsni: { readonly start: number; readonly end: number } | null;
  /** For `(` and `{`, the index of the token that closes it, or -1. */
  closer: number;
}

export interface LiteralValue extends Pick<Literal, "type" | "value"> {
  /** 2147483648 or 9223372036854775808L, which are legal only after a minus sign. */
  readonly needsMinus?: boolean;
  readonly feature?: Feature;
}

/** Syntax that Java 1.4 lacked, and the `--source` level that has it. */
export interface Feature {
  readonly name: string;
  readonly level: SourceLevel;
}

/** Java 1.4 is 4. */
export type SourceLevel = 4 | 5 | 8 | 11 | 17 | 21 | 25;

export class JavaSyntaxError extends Error {
  constructor(
    readonly pos: number,
    message: string,
  ) {
    super(message);
  }
}

/** `enum` is not here: Java 1.4 code uses it as a name, so the parser tells by what follows. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else extends final finally
  float for goto if implements import instanceof int interface long native new package private protected public return
  short static strictfp super switch synchronized this throw throws transient try void volatile while`.split(/\s+/),
);

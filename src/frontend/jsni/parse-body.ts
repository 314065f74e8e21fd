/** Parses the JavaScript of a native method, in which a reference to Java (`@a.B::c(I)`) is read as one identifier. */

import {
  type Comment,
  type Expression,
  type FunctionExpression,
  type Node,
  type Options,
  Parser,
  type TokenType,
  tokTypes,
} from "acorn";
import { simple } from "acorn-walk";
import { badBytesIn } from "../../diagnostics/bad-bytes.ts";
import { type SyntaxFault, syntaxFaultOf } from "../../diagnostics/syntax-fault.ts";

/** A reference to Java as it is written, with offsets in the parsed text. */
export interface WrittenReference {
  readonly start: number;
  readonly end: number;
  readonly className: string;
  readonly member: string;
  /** The JNI descriptors between the parentheses, or `*`. Null for a field. */
  readonly signature: string | null;
}

export interface ParsedBody {
  readonly root: FunctionExpression;
  /** By their start. */
  readonly references: ReadonlyMap<number, WrittenReference>;
  /** Whether it has syntax that came after ES2020. */
  readonly isRecent: boolean;
}

/** The part of acorn's tokenizer that its plug-ins use, which its type declarations leave out. */
interface Tokenizer {
  pos: number;
  readonly input: string;
  nextToken(): void;
  parseExpression(): Expression;
  getTokenFromCode(code: number): void;
  finishToken(type: TokenType, value: string): void;
  raise(offset: number, message: string): never;
}

const VARIABLES = "com.google.gwt.core.client.ScriptVariables";
/** The variables that GWT gives to JSNI, and that stand for members of Java classes here. */
const SHORT_NAMES = new Map<string, Omit<WrittenReference, "start" | "end">>([
  ["$entry", { className: "com.google.gwt.core.client.GWT", member: "entry", signature: "*" }],
  ...["moduleName", "strongName", "gwt_version", "stats", "sessionId"].map(
    (member) => [`$${member}`, { className: VARIABLES, member, signature: null }] as const,
  ),
]);
const AT_SIGN = 64;
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const REFERENCE = new RegExp(
  String.raw`@\s*(${NAME}(?:\s*\.\s*${NAME})*(?:\[\])*)\s*::\s*(${NAME})(?:\s*\(([^()]*)\))?`,
  "uy",
);

/** `text` is a function expression. */
export function parseBody(text: string): ParsedBody | SyntaxFault {
  const comments: Comment[] = [];
  const plain = parseAs(text, 2020, comments);
  const parsed = "root" in plain ? plain : parseAs(text, "latest", comments);
  const bad = badBytesIn(text).find((offset) => !comments.some(({ start, end }) => start <= offset && offset < end));
  // What follows the line of a syntax error is not parsed, and may be a comment.
  if (bad === undefined || ("offset" in parsed && text.slice(parsed.offset, bad).includes("\n"))) return parsed;
  return { offset: bad, message: "this byte cannot be read" };
}

function parseAs(text: string, ecmaVersion: Options["ecmaVersion"], onComment: Comment[]): ParsedBody | SyntaxFault {
  try {
    const parser = new JsniParser({ ecmaVersion, preserveParens: true, onComment }, text);
    const { references } = parser;
    parser.nextToken();
    const root = parser.parseExpression();
    if (root.type === "FunctionExpression" && root.end === text.length) {
      for (const name of SHORT_NAMES.keys()) if (text.includes(name)) addShortReferences(root, name, references);
      return { root, references, isRecent: ecmaVersion === "latest" };
    }
    return { offset: Math.min(root.end, text.length) - 1, message: "a closing brace has no opening one" };
  } catch (error) {
    return syntaxFaultOf(error);
  }
}

/** Not if the body declares or assigns that name itself. */
function addShortReferences(root: FunctionExpression, name: string, references: Map<number, WrittenReference>): void {
  const uses: Node[] = [];
  let isDeclared = false;
  simple(root, {
    Identifier(node) {
      if (node.name === name) uses.push(node);
    },
    Pattern(node) {
      isDeclared ||= node.type === "Identifier" && node.name === name;
    },
  });
  const meant = SHORT_NAMES.get(name);
  if (meant !== undefined && !isDeclared)
    for (const { start, end } of uses) references.set(start, { start, end, ...meant });
}

class JsniParser extends (Parser as unknown as new (options: Options, text: string) => Tokenizer) {
  readonly references = new Map<number, WrittenReference>();

  override getTokenFromCode(code: number): void {
    if (code !== AT_SIGN) {
      super.getTokenFromCode(code);
      return;
    }
    const start = this.pos;
    REFERENCE.lastIndex = start;
    const match = REFERENCE.exec(this.input);
    if (match === null) this.raise(start, "a reference to Java has the form @package.Class::member");
    const [text, className = "", member = "", signature] = match;
    this.pos += text.length;
    this.references.set(start, {
      start,
      end: this.pos,
      className: className.replace(/\s/g, ""),
      member,
      signature: signature?.replace(/\s/g, "") ?? null,
    });
    this.finishToken(tokTypes.name, `@${start}`);
  }
}

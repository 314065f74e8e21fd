/** Makes one small change to a Java file. Most changes keep it parsable, so that they reach the later stages. */
import { tokenize } from "../../src/frontend/syntax/lexer.ts";
import type { Token } from "../../src/frontend/syntax/tokens.ts";
import type { Random } from "../fuzz/random.ts";
import { damageText, type Edit, rearrangeLines } from "./mutate-text.ts";

const words = (text: string) => text.split(" ");

const MODIFIERS = words(
  "public protected private static final abstract default sealed non-sealed transient volatile synchronized strictfp @Override @Deprecated @SafeVarargs @FunctionalInterface",
);
const TYPES = words(
  "boolean byte char short int long float double void var Object String Integer Long Character Number int[] Object[] Runnable Comparable<String> java.util.List<?> Exception",
);
const VALUES = words(
  `0 1L 1.5 2f 'c' "s" true false null this 128 -1 65536 int.class new\tObject() ()->{} x->x String::valueOf {}`,
);
const STATEMENTS = [
  ...words(
    "return; break; continue; ; {} this(); super(); while(true); for(;;){break;} if(false)return; while(false){}",
  ),
  ...[
    "return null;",
    "yield 0;",
    "throw new Exception();",
    "throw null;",
    "int i;",
    "class T {}",
    "default:",
    "case 0:",
  ],
];
/** A token may be replaced by another of its group. */
const GROUPS = [
  MODIFIERS,
  TYPES,
  words("+ - * / % & | ^ << >> >>> && || == != < <= instanceof"),
  words("= += -= *= /= &= |= <<="),
  words("++ -- ! ~ -"),
  words("class interface enum record @interface"),
  words("extends implements super throws permits"),
  words("this super"),
  words("break continue return yield throw assert"),
  words("if while switch synchronized"),
  words(": ->"),
  words(". ::"),
  words("[] ..."),
];

export function mutateJava(source: string, random: Random): Edit {
  const tokens = tokenize(source).slice(0, -1);
  const first = tokens.findIndex(({ kind, text }) => kind === "{" || text === "class");
  // Imports would otherwise take a large share of the changes.
  const anyIndex = () => (random.chance(3) ? random.below(tokens.length) : first + random.below(tokens.length - first));
  const some =
    (accepts: (token: Token, index: number) => boolean, edit: (token: Token, index: number) => Edit | null) => () => {
      for (let tries = 0; tries < 200; tries++) {
        const index = anyIndex();
        const token = tokens[index];
        if (token !== undefined && accepts(token, index)) return edit(token, index);
      }
      return null;
    };
  const replace = ({ pos, end }: Pick<Token, "pos" | "end">, text: string): Edit => ({ pos, end, text: ` ${text} ` });
  const insert = (pos: number, text: string) => replace({ pos, end: pos }, text);
  const any = () => true;
  const isName = ({ kind }: Token) => kind === "identifier";
  const isTypeName = (token: Token) => (isName(token) && /^[A-Z]/.test(token.text)) || TYPES.includes(token.text);
  const isVariable = (token: Token, index: number) =>
    isName(token) && !isTypeName(token) && tokens[index - 1]?.kind !== "." && tokens[index + 1]?.kind !== "(";
  const isOperand = (token: Token, index: number) =>
    token.kind === "literal" || (isVariable(token, index) && /^[(,=+?:]$|^return$/.test(tokens[index - 1]?.kind ?? ""));
  const endsStatement = ({ kind }: Token) => kind === ";" || kind === "{" || kind === "}";
  const near = (index: number, accepts: (token: Token, index: number) => boolean): Token | null => {
    const found = tokens.filter((token, at) => Math.abs(at - index) < 80 && accepts(token, at));
    return found.length === 0 ? null : random.pick(found);
  };
  const swapAmong = (accepts: (token: Token, index: number) => boolean) =>
    some(accepts, (token, index) => {
      const other = near(index, (found, at) => accepts(found, at) && found.text !== token.text);
      return other && replace(token, other.text);
    });
  const bracketed = ({ pos, closer }: Token) => ({ pos, end: tokens[closer]?.end ?? pos });
  const swapBracketed = (opener: string) =>
    some(
      ({ kind }) => kind === opener,
      (token, index) => {
        const other = bracketed(near(index, ({ kind }) => kind === opener) ?? token);
        return replace(bracketed(token), source.slice(other.pos, other.end));
      },
    );
  const groupsOf = ({ text }: Token) => GROUPS.filter((group) => group.includes(text));
  const typeArguments = (token: Token): Edit | null => {
    const [written] = /^<[\w\s,?.[\]]*(<[\w\s,?.[\]]*>[\w\s,?]*)*>/.exec(source.slice(token.pos)) ?? [];
    const text = random.pick([
      "",
      "<>",
      "<?>",
      "<Object>",
      "<? extends Number>",
      "<? super String>",
      "<String, String>",
    ]);
    return written === undefined ? null : replace({ pos: token.pos, end: token.pos + written.length }, text);
  };

  return random.weighted<Edit>([
    [10, swapAmong(isVariable)],
    [10, swapAmong(isTypeName)],
    [5, swapAmong((token, index) => isName(token) && tokens[index + 1]?.kind === "(")],
    [6, some(isTypeName, (token) => replace(token, random.pick(TYPES)))],
    [8, some(isOperand, (token) => replace(token, random.pick(VALUES)))],
    [5, some(isOperand, ({ pos }) => insert(pos, `(${random.pick(TYPES)})`))],
    [
      12,
      some(
        (token) => groupsOf(token).length > 0,
        (token) => replace(token, random.pick(random.pick(groupsOf(token)))),
      ),
    ],
    [
      6,
      some(
        ({ text }) => MODIFIERS.includes(text),
        (token) => replace(token, ""),
      ),
    ],
    [8, some(endsStatement, ({ end }) => insert(end, random.pick(MODIFIERS)))],
    [6, some(endsStatement, ({ end }) => insert(end, random.pick(STATEMENTS)))],
    [8, some(({ kind }) => kind === "<", typeArguments)],
    [5, swapBracketed("(")],
    [4, swapBracketed("{")],
    [6, () => rearrangeLines(source, random)],
    [4, some(any, (token) => replace(token, ""))],
    [3, some(any, ({ pos }) => insert(pos, random.pick(tokens).text))],
    [2, () => damageText(source, random)],
  ]);
}

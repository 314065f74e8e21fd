/** The values of character literals, strings and text blocks (JLS 3.10.4 to 3.10.7). */
import { JavaSyntaxError, type LiteralValue } from "./tokens.ts";

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  s: " ",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
  "\n": "",
};

function interpretEscapes(text: string, pos: number): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|.)/gs, (_, sequence: string) => {
    if (/^[0-7]/.test(sequence)) return String.fromCharCode(Number.parseInt(sequence, 8));
    const value = ESCAPES[sequence];
    if (value === undefined) throw new JavaSyntaxError(pos, `\\${sequence} is not an escape sequence`);
    return value;
  });
}

/** `source` has its quotes. */
export function textLiteral(source: string, pos: number): LiteralValue {
  if (source.startsWith('"""')) return textBlock(source.slice(3, -3), pos);
  const value = interpretEscapes(source.slice(1, -1), pos);
  if (source.startsWith('"')) return { type: "string", value };
  if (value.length !== 1) throw new JavaSyntaxError(pos, "a character literal must hold exactly one character");
  return { type: "char", value: value.charCodeAt(0) };
}

const SPACE = "[\\t\\v\\f\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]";
const INDENT = new RegExp(`^${SPACE}*`);
const TRAILING_SPACE = new RegExp(`${SPACE}+$`);

function textBlock(content: string, pos: number): LiteralValue {
  const [opening = "", ...lines] = content.split(/\r\n?|\n/);
  if (lines.length === 0 || /[^ \t\f]/.test(opening)) {
    throw new JavaSyntaxError(pos, 'a line break must follow the opening """ of a text block');
  }
  let common = Infinity;
  lines.forEach((line, index) => {
    const indent = INDENT.exec(line)?.[0].length ?? 0;
    if (indent < line.length || index === lines.length - 1) common = Math.min(common, indent);
  });
  const stripped = lines.map((line) => line.slice(common).replace(TRAILING_SPACE, "")).join("\n");
  return { type: "string", value: interpretEscapes(stripped, pos), feature: { name: "text blocks", level: 17 } };
}

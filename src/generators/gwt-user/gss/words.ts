/** Works on the words of values as text, before they are read. */
import type { ChildNode, Container } from "postcss";
import parseValue from "postcss-value-parser";

/** GSS takes every such word for a constant. */
export const CONSTANT_NAME = /^[A-Z_][A-Z0-9_]*$/;

/** `replace` gives undefined for a word that stays. In `opacity=X` and in `2*X`, `X` is a word. */
export function replaceWords(text: string, replace: (word: string) => string | undefined): string {
  return parseValue.stringify(parseValue(text).nodes, (node) =>
    node.type === "word" ? node.value.replace(/[^=*]+(?![^=]*=)/g, (word) => replace(word) ?? word) : undefined,
  );
}

/** In the value of a declaration, or in what follows the name of an at-rule. */
export function replaceWordsOf(node: ChildNode, replace: (word: string) => string | undefined): void {
  if (node.type === "decl") node.value = replaceWords(node.value, replace);
  if (node.type === "atrule") node.params = replaceWords(node.params, replace);
}

export function replaceWordsIn(block: Container, replace: (word: string) => string | undefined): void {
  block.walk((node) => replaceWordsOf(node, replace));
}

/** `wideGap` gives `WIDE_GAP`. */
export function constantName(name: string): string {
  const parted = /\p{Ll}/u.test(name) ? name.replace(/(?!^)\p{Lu}/gu, "_$&") : name;
  return parted.toUpperCase().replace(/[^A-Z0-9_]/g, "_");
}

/** What the text between the quotes of a string stands for. */
export function unescaped(written: string): string {
  return written.replace(/\\(?:([\da-f]{1,6})(?:\r\n|\s)?|\r?\n|(.))/gis, (_, hex?: string, char?: string) => {
    if (hex === undefined) return char ?? "";
    const code = Number.parseInt(hex, 16);
    return String.fromCodePoint(code === 0 || code > 0x10ffff ? 0xfffd : code);
  });
}

/** A string of plain ASCII, which can stand in HTML too. */
export function quoted(text: string, quote: string): string {
  // A space after an escape belongs to that escape, so the text's own needs another before it.
  const escaped = text.replaceAll("\\", "\\\\").replace(/([<>&"']|[^ -~])( ?)/gu, (_, char: string, space: string) => {
    const code = char.codePointAt(0)?.toString(16).padStart(6, "0");
    return `\\${code}${space}${space}`;
  });
  return quote + escaped + quote;
}

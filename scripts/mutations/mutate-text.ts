/** Changes that need no knowledge of Java: to lines, to characters, and to the markup of a module file. */
import type { Random } from "../fuzz/random.ts";

/** Puts `text` in place of what is from `pos` to `end`. */
export interface Edit {
  readonly pos: number;
  readonly end: number;
  readonly text: string;
}

const CHARACTERS = [..."\"'\\/*<>&;#=:{}[]().,-_$@!? \t\n\r0xeLé\u00a0\0", "\\u", "\\u00", "/*", "中"];
const MARKUP = [
  ...["<!-- x -->", "<!-- -- -->", "<![CDATA[x]]>", "]]>", "<?x y?>", "&amp;", "&#65;", "&#0;", "&unknown;", "text"],
  ...["<all/>", "<fail/>", "<module/>", "</module>", "<source/>", "<public path='.'/>", "<super-source/>", " a='b'"],
  "<!DOCTYPE module>",
];
const VALUES = ["", " ", ".", "..", "/", "a..b", "**", "a,b", "__proto__", "constructor", "java.lang.String", "int"];

export function applyEdit(source: string, { pos, end, text }: Edit): string {
  return source.slice(0, pos) + text + source.slice(end);
}

function matchesOf(source: string, pattern: RegExp): Edit[] {
  return [...source.matchAll(pattern)].map(({ index, 0: text }) => ({ pos: index, end: index + text.length, text }));
}

/** Drops a line, or puts a copy of one before another. */
export function rearrangeLines(source: string, random: Random): Edit {
  const lines = matchesOf(source, /^.*\S.*\n?/gm);
  const line = random.pick(lines);
  if (random.chance(50)) return { ...line, text: "" };
  return { pos: line.pos, end: line.pos, text: (random.chance(50) ? line : random.pick(lines)).text };
}

/** Cuts the text short, or adds, replaces or drops a character. */
export function damageText(source: string, random: Random): Edit {
  const pos = random.below(source.length);
  if (random.chance(10)) return { pos, end: source.length, text: "" };
  if (random.chance(30)) return { pos, end: pos + 1, text: "" };
  return { pos, end: pos + random.below(2), text: random.pick(CHARACTERS) };
}

export function mutateText(source: string, random: Random): Edit {
  return random.chance(20) ? rearrangeLines(source, random) : damageText(source, random);
}

export function mutateXml(source: string, random: Random): Edit {
  const among = (pattern: RegExp, others: readonly string[]) => () => {
    const found = matchesOf(source, pattern);
    const texts = others.length > 0 && random.chance(50) ? others : found.map(({ text }) => text);
    return found.length === 0 ? null : { ...random.pick(found), text: random.pick(texts) };
  };
  return random.weighted<Edit>([
    [4, among(/(?<==")[^"]*/g, VALUES)],
    [1, among(/(?<=<)[\w-]+/g, [])],
    [1, among(/[\w-]+(?==")/g, [])],
    [2, () => ({ ...random.pick(matchesOf(source, /(?<=[>"])/g)), text: random.pick(MARKUP) })],
    [2, () => rearrangeLines(source, random)],
    [3, () => damageText(source, random)],
  ]);
}

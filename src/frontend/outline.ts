/**
 * What other files can see of a source file, and which files it can see. A file reaches a class only by a word that
 * is the name of a top-level class, or through the outline of one that it reaches, so words alone tell what an edit
 * can affect. They may tell too much, never too little.
 */
import type { Block, ClassDeclaration, CompilationUnit } from "./syntax/ast.ts";

export interface Outline {
  /** The text without the bodies of methods and initializers, and without the imports that only these use. */
  readonly text: string;
  /** The simple names of its top-level classes. */
  readonly declared: readonly string[];
  readonly words: ReadonlySet<string>;
}

/** `$` parts words, since `Outer$Inner` may stand for a member class. */
const WORD = /\w+/g;
const NOT_ASCII = /[^ -~]/;
/** Stands among the words of a text that has escapes, which may spell any name. */
const ANY_NAME = "\\u";

export function outlineOf({ file, imports, classes }: CompilationUnit): Outline {
  const last = imports.at(-1)?.name.at(-1);
  let start = last === undefined ? 0 : last.pos + last.name.length;
  const parts = classes.flatMap(bodiesOf).map(({ pos, end }) => {
    const part = file.text.slice(start, pos);
    start = end;
    return part;
  });
  const declarations = parts.join("") + file.text.slice(start);
  const used = wordsOf(declarations);
  const visibleImports = imports
    .filter(({ onDemand, name }) => onDemand || mentions(used, name.at(-1)?.name ?? ""))
    .map(({ name, isStatic, onDemand }) => ` ${name.map((part) => part.name).join(".")} ${isStatic} ${onDemand};`);
  const header = file.text.slice(0, imports[0]?.pos ?? 0) + visibleImports.join("");
  return {
    text: header + declarations,
    declared: classes.map(({ name }) => name),
    words: new Set([...used, ...wordsOf(header)]),
  };
}

export function mentions(words: ReadonlySet<string>, name: string): boolean {
  const parts = name.match(WORD) ?? [];
  return words.has(ANY_NAME) || NOT_ASCII.test(name) || parts.every((part) => words.has(part));
}

/** Also those of comments, where JSNI stands. */
export function wordsOf(text: string): Set<string> {
  const words = new Set(text.match(WORD));
  return /\\u+00[0-7]/.test(text) ? words.add(ANY_NAME) : words;
}

function bodiesOf({ members }: ClassDeclaration): Block[] {
  return members.flatMap((member) => {
    if (member.kind === "class") return bodiesOf(member);
    return member.kind === "method" || member.kind === "initializer" ? (member.body ?? []) : [];
  });
}

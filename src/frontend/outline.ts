/**
 * What other files can see of a source file, and which files it can see. A file reaches a class only by a word that
 * is the name of a top-level class, or through the outline of one that it reaches, so words alone tell what an edit
 * can affect. They may tell too much, never too little.
 */
import { looksConstant } from "./check/constant-variables.ts";
import { mentionsInterop } from "./declare/class-table.ts";
import type { ClassDeclaration, CompilationUnit, Import, Member } from "./syntax/ast.ts";
import { Flag } from "./syntax/flags.ts";

/** Declarations without their places, comments and code, and with the imports that they use. */
interface Part {
  readonly text: string;
  readonly words: ReadonlySet<string>;
}

export interface Outline {
  /** All but `members`. */
  readonly frame: Part;
  /**
   * The members that matter only to code that names them, or that inherits an abstract method of their name. The key is
   * the name, with `()` for methods.
   */
  readonly members: ReadonlyMap<string, Part>;
  /** Of the frame and of the members. */
  readonly words: ReadonlySet<string>;
}

/** `$` parts words, since `Outer$Inner` may stand for a member class. */
const WORD = /\w+/g;
const NOT_ASCII = /[^ -~]/;
/** An escape may spell a letter of a name, and a name may hold characters that do not count. */
const DISGUISE = /\\u|\p{Cf}/u;
const PLACES = new Set(["pos", "end", "jsni"]);
const UNSEEN = new Set([...PLACES, "doc"]);
/** The language calls these where no code names them. */
const IMPLIED = new Set(["<init>", "close", "iterator"]);

export function outlineOf({ file, classes, imports, ...header }: CompilationUnit): Outline {
  const byName = new Map<string, unknown[]>();
  // JsInterop's rules look at all the members of a class.
  const isWhole = mentionsInterop(file.text);
  const frameOf = (type: ClassDeclaration, path: string): unknown => ({
    ...type,
    members: type.members.flatMap((member) => {
      if (member.kind === "class") return frameOf(member, `${path}.${member.name}`);
      const key = isWhole ? null : keyOf(member, type);
      if (key === null) return member;
      byName.set(key, [...(byName.get(key) ?? []), path, member]);
      return [];
    }),
  });
  const frame = partOf([header, classes.map((type) => frameOf(type, type.name))], imports);
  const members = new Map([...byName].map(([key, declarations]) => [key, partOf(declarations, imports)]));
  return { frame, members, words: new Set([frame, ...members.values()].flatMap(({ words }) => [...words])) };
}

/** The same for two files that differ only in code, in layout, and in comments that are no Javadoc. */
export function declarationsOf({ file: _, imports, ...unit }: CompilationUnit): string {
  return partOf([unit], imports, PLACES).text;
}

function keyOf(member: Member, { form }: ClassDeclaration): string | null {
  if (form !== "class" && form !== "enum") return null;
  if (member.kind === "method")
    return (member.flags & Flag.abstract) !== 0 || IMPLIED.has(member.name) ? null : `${member.name}()`;
  return member.kind === "field" ? member.name : null;
}

function partOf(declarations: readonly unknown[], imports: readonly Import[], omitted = UNSEEN): Part {
  const names: string[] = [];
  function shown(this: Member, key: string, value: unknown): unknown {
    if (omitted.has(key)) return undefined;
    if (key === "body" && (this.kind === "method" || this.kind === "initializer")) return value !== null;
    if (key === "init" && this.kind === "field" && this.init !== null && !looksConstant(this.init)) return true;
    const isParameter = "varargs" in this;
    if (typeof value === "string" && key !== "kind" && !isParameter) names.push(value);
    // JSON has neither these, nor the infinities.
    return typeof value === "bigint" || typeof value === "number" ? `${value}` : value;
  }
  const text = JSON.stringify(declarations, shown);
  const used = wordsOf(names.join());
  const visible = imports.filter(({ onDemand, name }) => onDemand || mentioning(name.at(-1)?.name ?? "")(used));
  return { text: text + JSON.stringify(visible, shown), words: wordsOf(names.join()) };
}

/** A test for the words of a text. */
export function mentioning(name: string): (words: ReadonlySet<string>) => boolean {
  if (NOT_ASCII.test(name)) return () => true;
  const parts = name.match(WORD) ?? [];
  return (words) => parts.every((part) => words.has(part));
}

/** For a text without disguises: false only where `mentioning` would be, and without the cost of `wordsOf`. */
export function mayMention(text: string, name: string): boolean {
  return NOT_ASCII.test(name) || (name.match(WORD) ?? []).every((part) => text.includes(part));
}

export function hasDisguises(text: string): boolean {
  return DISGUISE.test(text);
}

/** Also those of comments, where JSNI stands. */
export function wordsOf(text: string): Set<string> {
  if (!DISGUISE.test(text)) return new Set(text.match(WORD));
  const unescaped = text.replace(/\\u+([\da-fA-F]{4})/g, (_, digits) =>
    String.fromCharCode(Number.parseInt(digits, 16)),
  );
  return new Set(`${text} ${unescaped.replace(/\p{Cf}/gu, "")}`.match(WORD));
}

/**
 * Names the variables and properties of a script. A name is an `Identifier` that all its uses share, and it gets its
 * text last, once every name that hand-written JavaScript uses is known. No name hides or takes one of those.
 */
import type * as es from "estree";
import type { Field, Method, ProgramClass } from "../analysis/members.ts";
import { identifier } from "./estree.ts";

export type Style = "obf" | "pretty" | "detailed";

/** What a name stands for. */
export type NameKey = Method | Field | ProgramClass | string | number;

export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in Infinity instanceof interface let NaN new null
  package private protected public return static super switch this throw true try typeof undefined var void while with
  yield async $wnd $doc $moduleBase`.split(/\s+/),
);

/** JavaScript itself looks for these on any object. */
const PROTOCOL_PROPERTIES = ["then", "constructor", "__proto__", "toString", "valueOf", "toJSON"];

/** By how common they are in JavaScript, which gives them the shortest codes in gzip. */
const LOWER = "entriluaoscfhdvgpmbwykxjzq";
const UPPER = LOWER.toUpperCase();
const FOLLOWING = `${LOWER}${UPPER}0123456789`;
/** What follows the first letter of a local. No global has these, so the two never meet. */
const FOLLOWING_IN_LOCALS = "_$";

interface Entry {
  readonly node: es.Identifier;
  uses: number;
}

/** The names of one function. Until `Names.assign`, each holds the text that it would like. */
export type LocalNames = es.Identifier[];

export class Names {
  readonly #globals = new Map<unknown, Entry>();
  readonly #properties = new Map<unknown, Entry>();
  readonly #functions: LocalNames[] = [];
  readonly #freeVariables = new Set(RESERVED_WORDS);
  readonly #boundVariables = new Set<string>();
  readonly #takenProperties = new Set(PROTOCOL_PROPERTIES);

  constructor(readonly style: Style) {}

  /** A variable of the whole script. */
  global(key: NameKey, hint: () => string): es.Identifier {
    return use(this.#globals, key, hint);
  }

  hasGlobal(key: NameKey): boolean {
    return this.#globals.has(key);
  }

  property(key: NameKey, hint: () => string): es.Identifier {
    return use(this.#properties, key, hint);
  }

  /** One of JavaScript's own globals. */
  builtin(name: string): es.Identifier {
    this.reserve({ free: [name], bound: [], properties: [] });
    return identifier(name);
  }

  newFunction(): LocalNames {
    const locals: LocalNames = [];
    this.#functions.push(locals);
    return locals;
  }

  reserve(used: { free: Iterable<string>; bound: Iterable<string>; properties: Iterable<string> }): void {
    for (const name of used.free) this.#freeVariables.add(name);
    for (const name of used.bound) this.#boundVariables.add(name);
    for (const name of used.properties) this.#takenProperties.add(name);
  }

  /** A class as the style shows it in a name. */
  ofClass(name: string): string {
    return this.style === "detailed" ? name : name.slice(name.lastIndexOf(".") + 1);
  }

  ofSelector(selector: string): string {
    const text = this.style === "detailed" ? selector : selector.slice(0, selector.indexOf("("));
    return text
      .replace(/[<>]|\)$/g, "")
      .replace(/\($/, "")
      .replaceAll("[]", "Array");
  }

  assign(): void {
    if (this.style === "obf") {
      nameByFrequency(this.#globals, this.#globalNames());
      nameByFrequency(this.#properties, new ShortNames(LOWER + UPPER, FOLLOWING, this.#takenProperties));
      const short = new ShortNames(LOWER, FOLLOWING_IN_LOCALS, this.#freeVariables);
      for (const locals of this.#functions) for (const [index, node] of locals.entries()) node.name = short.at(index);
      return;
    }
    const variables = new Set([...this.#freeVariables, ...this.#boundVariables]);
    const nodesOf = (entries: Map<unknown, Entry>) => [...entries.values()].map(({ node }) => node);
    nameReadably(nodesOf(this.#globals), variables);
    nameReadably(nodesOf(this.#properties), this.#takenProperties);
    const outer = new Set([...this.#freeVariables, ...nodesOf(this.#globals).map(({ name }) => name)]);
    for (const locals of this.#functions) nameReadably(locals, outer);
  }

  /**
   * Names the globals anew. The most used get one letter. The others are named in the order in which the files declare
   * them, so that neighbours end alike. Files use the same names for what they keep to themselves.
   */
  shortenGlobals(files: readonly (readonly es.Identifier[])[], shared: ReadonlySet<es.Identifier>): void {
    const names = this.#globalNames();
    const unnamed = new Map([...this.#globals.values()].map((entry) => [entry.node, entry]));
    const nameFrom = (first: number, nodes: Iterable<es.Identifier>): number => {
      let next = first;
      for (const node of nodes) if (unnamed.delete(node)) node.name = names.at(next++);
      return next;
    };
    const uses = (node: es.Identifier) => unnamed.get(node)?.uses ?? 0;
    const mostUsed = [...new Set([...shared, ...(files[0] ?? [])])].sort((one, other) => uses(other) - uses(one));
    const declared = files.flat().filter((node) => shared.has(node));
    const common = nameFrom(0, [...mostUsed.slice(0, UPPER.length), ...declared, ...shared]);
    nameFrom(Math.max(...files.map((nodes) => nameFrom(common, nodes))), unnamed.keys());
  }

  #globalNames(): ShortNames {
    return new ShortNames(
      UPPER + LOWER,
      FOLLOWING,
      new Set([...this.#freeVariables, ...this.#boundVariables, ...LOWER]),
    );
  }
}

function use(entries: Map<unknown, Entry>, key: unknown, hint: () => string): es.Identifier {
  let entry = entries.get(key);
  if (entry === undefined) {
    entry = { node: identifier(hint()), uses: 0 };
    entries.set(key, entry);
  }
  entry.uses++;
  return entry.node;
}

/** The sort is stable, so names used equally often keep the order in which they came. */
function nameByFrequency(entries: Map<unknown, Entry>, names: ShortNames): void {
  const sorted = [...entries.values()].sort((one, other) => other.uses - one.uses);
  for (const [index, { node }] of sorted.entries()) node.name = names.at(index);
}

export function spellable(hint: string): string {
  return hint.replace(/[^\w$]/g, "_").replace(/^(?=\d|$)/, "_");
}

export function nameReadably(nodes: readonly es.Identifier[], taken: { has(name: string): boolean }): void {
  const given = new Set<string>();
  const counts = new Map<string, number>();
  for (const node of nodes) {
    const base = spellable(node.name);
    let name = base;
    while (taken.has(name) || given.has(name)) {
      const count = (counts.get(base) ?? 0) + 1;
      counts.set(base, count);
      name = `${base}_${count}`;
    }
    given.add(name);
    node.name = name;
  }
}

/** All names that are not taken, shortest first. */
class ShortNames {
  readonly #names: string[] = [];
  #tried = 0;

  constructor(
    private readonly initials: string,
    private readonly following: string,
    private readonly taken: ReadonlySet<string>,
  ) {}

  at(index: number): string {
    while (this.#names.length <= index) {
      const number = this.#tried++;
      let name = this.initials.charAt(number % this.initials.length);
      for (
        let rest = Math.floor(number / this.initials.length);
        rest > 0;
        rest = Math.floor(rest / this.following.length)
      ) {
        rest--;
        name += this.following.charAt(rest % this.following.length);
      }
      if (!this.taken.has(name)) this.#names.push(name);
    }
    return this.#names[index] ?? "";
  }
}

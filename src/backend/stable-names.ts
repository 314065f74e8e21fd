/**
 * The names of a development build. Each follows from what it names alone, so a method's text stays right whatever
 * else changes. A hash keeps it apart from its namesakes, from locals, and from what JSNI uses.
 */
import type * as es from "estree";
import type { Field } from "../analysis/members.ts";
import { identifier } from "./estree.ts";
import { type LocalNames, type NameKey, Names, nameReadably, RESERVED_WORDS, spellable } from "./names.ts";

/** What ends such a name. */
export const NAME_HASH = /\$[0-9a-z]{7}$/;

export class StableNames extends Names {
  readonly #nodes = new Map<NameKey, es.Identifier>();
  #functions: LocalNames[] = [];
  #free = new Set<string>();

  override global(key: NameKey, hint: () => string): es.Identifier {
    let node = this.#nodes.get(key);
    if (node === undefined) {
      node = identifier(`${spellable(hint())}$${hashOf(textOf(key))}`);
      this.#nodes.set(key, node);
    }
    return node;
  }

  override property(key: NameKey, hint: () => string): es.Identifier {
    return this.global(`.${textOf(key)}`, hint);
  }

  /** People read these in the debugger, so most get no hash. `rank` counts the fields of this name that it hides. */
  field(name: string, rank: number): es.Identifier {
    const key = `field ${rank} ${name}`;
    if (rank === 0 && /^\w+$/.test(name) && !this.#nodes.has(key)) this.#nodes.set(key, identifier(`${name}$`));
    return this.global(key, () => name);
  }

  override newFunction(): LocalNames {
    const locals: LocalNames = [];
    this.#functions.push(locals);
    return locals;
  }

  override reserve({ free }: { free: Iterable<string> }): void {
    for (const name of free) this.#free.add(name);
  }

  /** Names the locals of the functions made since the last call. They avoid only what was reserved since then. */
  override assign(): void {
    const free = this.#free;
    const taken = { has: (name: string) => free.has(name) || RESERVED_WORDS.has(name) };
    for (const locals of this.#functions) nameReadably(locals, taken);
    this.#functions = [];
    this.#free = new Set();
  }
}

function textOf(key: NameKey): string {
  if (typeof key !== "object") return String(key);
  if ("selector" in key) return `${key.owner.name}.${key.selector}`;
  return "owner" in key ? fieldText(key) : `class ${key.name}`;
}

function fieldText({ owner, name }: Field): string {
  return `${owner.name}.${name}`;
}

/** FNV-1a. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36).padStart(7, "0");
}

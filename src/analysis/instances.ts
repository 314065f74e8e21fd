/** The classes that have instances, as an analysis finds them, and who waits to hear of more. */
import type { IrType, TypeSet } from "../ir/nodes.ts";
import type { ProgramClass } from "./members.ts";
import type { Program } from "./program.ts";
import { JAVASCRIPT_OBJECT } from "./support.ts";

type Watcher = (instance: ProgramClass) => void;

export class Instances {
  readonly #all = new Set<ProgramClass>();
  readonly #subtypes = new Map<ProgramClass, ProgramClass[]>();
  readonly #watchers = new Map<ProgramClass, Watcher[]>();
  /** Those whose values have none of our prototypes. */
  readonly #special: ProgramClass[] = [];

  constructor(private readonly program: Program) {}

  get all(): ReadonlySet<ProgramClass> {
    return this.#all;
  }

  /** Whether the class is new. */
  add(type: ProgramClass): boolean {
    if (this.#all.has(type)) return false;
    this.#all.add(type);
    if (type.representation !== "object") this.#special.push(type);
    for (const supertype of type.supertypes) listIn(this.#subtypes, supertype).push(type);
    for (const supertype of type.supertypes) {
      for (const watcher of this.#watchers.get(supertype)?.slice() ?? []) watcher(type);
    }
    return true;
  }

  /** As if the class had never been heard of. Its subtypes must be forgotten too. */
  forget(type: ProgramClass): void {
    this.#watchers.delete(type);
    if (!this.#all.delete(type)) return;
    for (const list of [this.#special, ...[...type.supertypes].map((each) => listIn(this.#subtypes, each))])
      if (list.includes(type)) list.splice(list.indexOf(type), 1);
  }

  /** One array type stands for all that are assignable to it: they have the same methods. */
  subtypesOf(type: ProgramClass): readonly ProgramClass[] {
    return type.representation === "array" ? [type] : (this.#subtypes.get(this.#widened(type)) ?? []);
  }

  /** Tells the watcher of each subtype that has instances, now or later. */
  watch(type: ProgramClass, watcher: Watcher): void {
    const known = this.subtypesOf(type).slice();
    if (type.representation !== "array") listIn(this.#watchers, this.#widened(type)).push(watcher);
    for (const each of known) watcher(each);
  }

  membersOf({ exactly, subtypesOf }: TypeSet): ProgramClass[] {
    const exact = exactly.map((name) => this.program.classOf(name)).filter((type) => this.#all.has(type));
    return [...new Set([...exact, ...subtypesOf.flatMap((name) => this.subtypesOf(this.program.classOf(name)))])];
  }

  /** The members that are not objects with our prototypes. It takes no time for the others. */
  specialMembersOf({ exactly, subtypesOf }: TypeSet): ProgramClass[] {
    const bounds = subtypesOf.map((name) => this.#widened(this.program.classOf(name)));
    const isMember = (type: ProgramClass) =>
      exactly.includes(type.name) || bounds.some((bound) => type.supertypes.has(bound));
    return [
      ...new Set([...this.#special.filter(isMember), ...bounds.filter((each) => each.representation === "array")]),
    ];
  }

  /** Any JavaScript value may be cast to any subclass of `JavaScriptObject`. */
  #widened(type: ProgramClass): ProgramClass {
    return type.representation === "foreign" ? this.program.classOf(JAVASCRIPT_OBJECT) : type;
  }
}

/** What the optimizer found, or else every subtype of the static type. */
export function typeSetOf(found: TypeSet | undefined, staticType: IrType): TypeSet {
  return found ?? { exactly: [], subtypesOf: [staticType] };
}

function listIn<Key, Item>(lists: Map<Key, Item[]>, key: Key): Item[] {
  let list = lists.get(key);
  if (list === undefined) {
    list = [];
    lists.set(key, list);
  }
  return list;
}

/**
 * Which files an edit can affect. One inside a method costs its own file. One that changes a member also costs the files
 * that name it, and any other those that can see the class.
 */
import { interned } from "../collections/interned.ts";
import { once } from "../collections/once.ts";
import type { ClassFileRecord } from "./class-files/class-file-record.ts";
import type { CachedUnit, KnownFiles } from "./known-files.ts";
import { forget } from "./known-files.ts";
import { mentioning } from "./outline.ts";

/** The simple name of a top-level class, and the folder of its package, if that is known. */
interface Named {
  readonly name: string;
  readonly folder: string | null;
}

export interface Change {
  readonly classes: readonly Named[];
  /** If nothing else of them has changed, the keys of these members of their outline. */
  readonly members?: readonly string[];
}

export class EditReach {
  constructor(
    private readonly units: KnownFiles,
    private readonly classFiles: ClassFileRecord,
  ) {}

  changeOf(path: string, before: CachedUnit | undefined, after: CachedUnit | undefined): Change {
    const folder = folderOf(path);
    const name = path.replace(/^.*\/|\.java$/g, "");
    if (name === "package-info") {
      // It may give its package another namespace in JavaScript.
      const fellows = [...this.units].filter(([other]) => folderOf(other) === folder);
      return { classes: fellows.flatMap(([, { declared }]) => named(folder, declared)) };
    }
    const now = after && this.units.outlineOf(path, after);
    const old = now && before?.file && this.units.outlineOf(path, before);
    const classes = named(folder, [name, ...(before?.declared ?? []), ...(after?.declared ?? [])]);
    if (!now || !old || old.frame.text !== now.frame.text) return { classes };
    const keys = [...new Set([...old.members.keys(), ...now.members.keys()])];
    return { classes, members: keys.filter((key) => old.members.get(key)?.text !== now.members.get(key)?.text) };
  }

  /** Whether more has changed than the `members` of outlines. */
  forgetUsersOf(changes: readonly Change[]): boolean {
    const whole = changes.flatMap(({ classes, members }) => (members === undefined ? classes : []));
    const partial = changes.filter(({ members }) => members?.length);
    const keys = new Set(partial.flatMap(({ members = [] }) => members));
    const seers = once(() => this.#seersOf(partial.flatMap(({ classes }) => classes)));
    // The set's iterator also gives what is added meanwhile.
    for (const key of keys) {
      const name = key.replace("()", "");
      const isIn = mentioning(name);
      for (const [path, unit] of this.#viewersOf(null)) {
        const isMethod = key !== name;
        if (isMethod && unit.checked === null) continue;
        const inherits = isMethod && unit.checked?.inherited.includes(name);
        if (!(inherits || this.units.mentions(path, unit, name, isIn)) || !seers().has(unit)) continue;
        forget(unit);
        // A field may give another its constant value.
        const outline = isMethod ? null : this.units.outlineOf(path, unit);
        if (outline !== null && isIn(outline.frame.words)) whole.push(...named(folderOf(path), unit.declared));
        for (const [other, { words }] of outline?.members ?? []) if (isIn(words)) keys.add(other);
      }
    }
    this.#seersOf(whole).forEach(forget);
    return whole.length > 0;
  }

  /** The files that name one of the classes, or a class whose outline leads to one. */
  #seersOf(first: readonly Named[]): Set<CachedUnit> {
    const seers = new Set<CachedUnit>();
    const classes = new Map<string, Named>();
    const add = (each: Named) => classes.set(`${each.folder} ${each.name}`, each);
    first.forEach(add);
    const viewers = new Map<string | null, [string, CachedUnit][]>();
    for (const { name, folder } of classes.values()) {
      named(null, this.classFiles.usersOf(name)).forEach(add);
      const isIn = mentioning(name);
      for (const [path, unit] of interned(viewers, folder, () => this.#viewersOf(folder))) {
        if (!this.units.mentions(path, unit, name, isIn)) continue;
        seers.add(unit);
        const outline = this.units.outlineOf(path, unit);
        if (outline !== null && isIn(outline.words)) named(folderOf(path), unit.declared).forEach(add);
      }
    }
    return seers;
  }

  /** Whether any file may have looked into the folder. */
  isSeen(folder: string): boolean {
    return this.#viewersOf(folder).length > 0;
  }

  /** A project's `Item` is not the one that a library means, unless the library also names its package. It need not name the JDK's. */
  #viewersOf(folder: string | null): [string, CachedUnit][] {
    const isIn = mentioning(folder ?? "");
    const isOpen = folder === null || /^javax?\//.test(folder);
    return [...this.units].filter(([path, unit]) => {
      if (unit.declared === null) return false;
      if (isOpen || folder === folderOf(path) || !this.units.sources?.isInJar(path)) return true;
      return this.units.mentions(path, unit, folder, isIn);
    });
  }
}

export function named(folder: string | null, names: readonly string[] | null): Named[] {
  return names?.map((name) => ({ name, folder })) ?? [];
}

function folderOf(path: string): string {
  return path.replace(/\/?[^/]*$/, "");
}

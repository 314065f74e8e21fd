/** Gets one permutation the classes and the answers that its link stage finds missing. */

import type { Linkage, Missing } from "../analysis/linkage.ts";
import { LINKED } from "../analysis/support.ts";
import type { LibraryImage } from "../frontend/library/image.ts";
import type { IrClass } from "../ir/nodes.ts";
import type { ProgramInput, Request, Settings } from "../ir/program.ts";

/** Gives the class that stands for a `GWT.create`, or null after a reported error. */
export type Rebind = (request: Request) => Promise<string | null>;

export interface ClassSource {
  /** The same immutable class on every call. Null when it has errors, which are then reported. */
  load(name: string): IrClass | null;
  /** Like `load`, but it reports nothing. */
  peek(name: string): IrClass | null;
  /** The classes that answer what a linked program asks of reflection and of the classpath. */
  linkedFor(linkage: Linkage): Promise<{ readonly classes: readonly IrClass[]; readonly key: string }>;
}

/** All that a link was given, and when. Classes are in any form. With it the link can be repeated exactly, and without sources. */
export interface Supplies<Class = IrClass> {
  readonly settings: Settings;
  /** The entry comes first. */
  readonly classes: readonly (readonly [name: string, Class | null])[];
  readonly answers: readonly (readonly [requested: string, answer: string | null])[];
  /** Those that closing the world has written. */
  readonly linked: readonly Class[];
  /** How many of the classes and of the answers were there when the link began. */
  readonly early: readonly [classes: number, answers: number];
}

export function mapSupplies<From, To>(supplies: Supplies<From>, map: (each: From) => To): Supplies<To> {
  const classes = supplies.classes.map(([name, each]) => [name, each === null ? null : map(each)] as const);
  return { ...supplies, classes, linked: supplies.linked.map(map) };
}

export class Supplier {
  readonly input: ProgramInput;
  readonly #classes = new Map<string, IrClass | null>();
  #linked = { classes: new Map<string, IrClass>(), key: "" };
  readonly #answers = new Map<string, string | null>();
  #early: Supplies["early"] = [0, 0];

  /** The one method of `entry` starts the program. The library's classes are compiled already, so none is missing. */
  constructor(
    entry: IrClass,
    settings: Settings,
    library: LibraryImage,
    private readonly source: ClassSource,
    private readonly rebind: Rebind,
  ) {
    this.#classes.set(entry.name, entry);
    this.input = {
      classNamed: (name) => this.#linked.classes.get(name) ?? library.code(name) ?? this.#classes.get(name),
      answerTo: (requested) => this.#answers.get(requested),
      entry: { owner: entry.name, selector: entry.methods[0]?.selector ?? "" },
      settings,
    };
  }

  static repeating({ settings, classes, answers, linked, early }: Supplies, library: LibraryImage): Supplier {
    const [byName, byRequest] = [new Map(classes), new Map(answers)];
    const load = (name: string) => byName.get(name) ?? null;
    const linkedFor = async () => ({ classes: linked, key: "" });
    const rebind: Rebind = async ({ requested }) => byRequest.get(requested) ?? null;
    const supplier = new Supplier(
      classes[0]?.[1] as IrClass,
      settings,
      library,
      { load, peek: load, linkedFor },
      rebind,
    );
    for (const [name, each] of classes.slice(0, early[0])) supplier.#classes.set(name, each);
    for (const [requested, answer] of answers.slice(0, early[1])) supplier.#answers.set(requested, answer);
    supplier.#linked.classes = new Map(linked.map((each) => [each.name, each]));
    return supplier;
  }

  beginLink(): void {
    this.#early = [this.#classes.size, this.#answers.size];
  }

  /** Those of the last link. */
  get supplies(): Supplies {
    const linked = [...this.#linked.classes.values()];
    return {
      settings: this.input.settings,
      classes: [...this.#classes],
      answers: [...this.#answers],
      linked,
      early: this.#early,
    };
  }

  async supply({ classes, requests }: Missing): Promise<void> {
    for (const request of requests) {
      if (!this.#answers.has(request.requested)) this.#answers.set(request.requested, await this.rebind(request));
    }
    for (const name of classes)
      if (this.input.classNamed(name) === undefined) this.#classes.set(name, this.source.load(name));
  }

  /** Whether the link must start again, since a generator has made a class that was given as missing. */
  replaceMissing(): boolean {
    let hasReplaced = false;
    for (const [name, given] of this.#classes) {
      const now = given?.origin === "missing" ? this.source.load(name) : given;
      if (now === given || now?.origin === "missing") continue;
      this.#classes.set(name, now);
      hasReplaced = true;
    }
    return hasReplaced;
  }

  /** Whether the program must be linked again, since the answers to its reflection have changed. */
  async closeWorld(linkage: Linkage): Promise<boolean> {
    if (!usesLinked(linkage) || linkage.program.hasErrors) return false;
    const { classes, key } = await this.source.linkedFor(linkage);
    if (key === this.#linked.key) return false;
    this.#linked = { classes: new Map(classes.map((each) => [each.name, each])), key };
    return true;
  }

  /** A class of which it is not known yet whether it is reached, or its errors count. */
  peek(name: string): IrClass | null {
    return this.input.classNamed(name) ?? this.source.peek(name);
  }
}

export function usesLinked({ program }: Linkage): boolean {
  return program.hasLoaded(LINKED);
}

/**
 * The objects of a template. Each gets a method that makes it on first use, so an attribute may name one that stands later,
 * and what a `LazyPanel` holds is not made until it is shown.
 */
import { didYouMean } from "../../../diagnostics/did-you-mean.ts";
import type { XmlElement } from "../../../modules/xml.ts";
import type { PlaceInfo, TypeInfo } from "../../generator.ts";
import type { JavaTypes } from "../java-types.ts";
import { fail, giveUp } from "./mistakes.ts";

export class Field {
  /** Java that makes it. */
  creation = "null";
  /** What is done to it then. */
  readonly statements: string[] = [];
  /** Statements that find its elements by their ids, while it is in the document. */
  readonly lookups: string[] = [];
  /** Statements that put widgets in the place of those elements. */
  readonly insertions: string[] = [];
  /** The last ones: handlers, and the assignment to its owner. */
  readonly bindings: string[] = [];
  /** For an element: the object whose markup has it, and whose making sets it. */
  host: Field | null = null;

  constructor(
    /** Of its Java field. Its method has the same one. */
    readonly variable: string,
    readonly type: TypeInfo,
    readonly place: PlaceInfo,
  ) {}

  /** Java for it, which makes it if need be. */
  get java(): string {
    return `${this.variable}()`;
  }

  call(method: string, ...args: string[]): void {
    this.statements.push(`${this.variable}.${method}(${args.join(", ")});`);
  }
}

/** What the first name of an expression can stand for. */
export interface Value {
  readonly java: string;
  readonly type: TypeInfo;
}

export class Fields {
  readonly all: Field[] = [];
  /** Null for one whose declaration has a mistake. */
  readonly #named = new Map<string, Value | null>();
  readonly #ofElement = new Map<XmlElement, Field>();

  constructor(private readonly types: JavaTypes) {}

  add(type: TypeInfo, place: PlaceInfo, name = ""): Field {
    const field = new Field(`${name.replace(/\W|^\d/g, "_")}$${this.all.length}`, type, place);
    this.all.push(field);
    return field;
  }

  addFor(element: XmlElement, type: TypeInfo, name?: string): Field {
    const field = this.add(type, element, name ?? element.localName);
    this.#ofElement.set(element, field);
    return field;
  }

  of(element: XmlElement): Field | null {
    return this.#ofElement.get(element) ?? null;
  }

  /** The name is taken even if `make` fails, so that its uses give no more errors. */
  declare<T extends Value>(name: string, place: PlaceInfo, make: () => T): T {
    if (this.#named.has(name)) fail(place, `the template already has a field ${name}`, "give one of them another name");
    this.#named.set(name, null);
    const value = make();
    this.#named.set(name, value);
    return value;
  }

  named(name: string, place: PlaceInfo | null, ...hints: string[]): Value {
    const value = this.#named.get(name);
    if (value !== undefined) return value ?? giveUp();
    const similar = didYouMean(name, this.#named.keys());
    return fail(place, `the template has no field ${name}`, ...(similar.length > 0 ? similar : hints));
  }

  /** An object cannot be an argument of its own constructor, directly or not. */
  checkCycles(): void {
    const byVariable = new Map(this.all.map((field) => [field.variable, field]));
    const done = new Set<Field>();
    const visit = (field: Field, open: readonly Field[]): void => {
      if (open.includes(field))
        fail(field.place, "this object is needed to make itself", "pass it to a setter, and not to a constructor");
      if (done.has(field)) return;
      // Neither a literal nor the body of a class is run by the creation.
      const code = field.creation.replace(/"(?:[^"\\]|\\.)*"/g, "").replace(/\{.*/s, "");
      const needed = [...code.matchAll(/(\w*\$\d+)\(\)/g)].flatMap(([, name = ""]) => byVariable.get(name) ?? []);
      for (const next of field.host === null ? needed : [field.host]) visit(next, [...open, field]);
      done.add(field);
    };
    for (const field of this.all) visit(field, []);
  }

  /** The members of the class that holds them. */
  members(): string[] {
    return this.all.map((field) => {
      const { variable, host, creation } = field;
      const type = this.types.erasure(field.type);
      const body =
        host === null
          ? [
              `${variable} = ${creation};`,
              ...field.statements,
              ...field.lookups,
              ...field.insertions,
              ...field.bindings,
            ]
          : [`${host.java};`];
      const lines = [`if (${variable} != null) return ${variable};`, ...body, `return ${variable};`];
      return `private ${type} ${variable};\nprivate ${type} ${variable}() {\n${lines.join("\n").replace(/^/gm, "  ")}\n}`;
    });
  }
}

/** The script under construction: its names, and the run-time helpers that it has asked for, each declared once. */

import type * as es from "estree";
import { type Field, lineageOf, type Method, type ProgramClass } from "../analysis/members.ts";
import type { Program } from "../analysis/program.ts";
import type { Reach } from "../analysis/reachability.ts";
import { TO_STRING } from "../analysis/solver.ts";
import type { IrType, MethodReference, Position, TypeSet } from "../ir/nodes.ts";
import { call, constant, identifier, type Js, literal, member } from "./estree.ts";
import type { Names } from "./names.ts";
import { holeIndex, instantiate, parseSnippet, type Snippet } from "./snippet.ts";
import type { Traits } from "./traits.ts";

/** What a piece of the output counts towards in the report. Null is the run-time support. */
export type Owner = Method | ProgramClass | null;

export interface Origin {
  readonly owner: Owner;
  /** Its file is empty for code that has no source. */
  readonly position: Position;
}

declare module "estree" {
  interface BaseNodeWithoutComments {
    origin?: Origin;
  }
  interface MemberExpression {
    /** The objects on which a virtual call looks for the member, in a program with split points. */
    receivers?: TypeSet;
  }
  interface Identifier {
    /** A JSNI body takes this variable from outside. */
    isFree?: boolean;
  }
}

/** The property of arrays and prototypes that holds their descriptor.  */
export const TYPE_TAG = "$$";

export class Output {
  /** The classes whose constructor function something refers to. */
  readonly namedClasses = new Set<ProgramClass>();
  /** The interfaces whose instances must carry a marker. */
  readonly markedInterfaces = new Set<ProgramClass>();
  /** The types that need a descriptor, and whether the program can get hold of it, and so ask for its name. */
  readonly describedTypes = new Map<string, boolean>();
  /** Which of `$wnd`, `$doc` and `$moduleBase` JSNI uses. */
  readonly linkerVariables = new Set<string>();
  /** What JSNI assigns without declaring it. */
  readonly jsniVariables = new Set<string>();
  /** The declarations of the long strings. */
  readonly texts: es.Statement[] = [];
  /** The most `if` statements that one block has. */
  longestChain = 0;
  /** The method that calls the callbacks of split points, if the script is to be split. */
  gate: Method | null = null;
  readonly #snippets = new Map<string, Snippet>();
  readonly #helperKeys = new Set<string>();
  readonly #unbuilt: (() => es.Statement)[] = [];
  readonly #helpers: es.Statement[] = [];
  readonly #slots = new Map<Field, number>();

  constructor(
    readonly program: Program,
    readonly reach: Reach,
    readonly names: Names,
    readonly traits: Traits,
    readonly tracksOrigins: boolean,
  ) {
    this.names.reserve({ free: [], bound: [], properties: [TYPE_TAG] });
  }

  /** Emits a method in one of its forms. What `build` makes may depend on the rest of the program as `Traits` says. */
  piece<Node extends es.Statement | es.Property>(_method: Method, _form: string, build: () => Node): Node {
    return build();
  }

  describe(type: IrType, isVisible: boolean): void {
    this.describedTypes.set(type, isVisible || this.describedTypes.get(type) === true);
  }

  declareForJsni(name: string): void {
    this.jsniVariables.add(name);
  }

  /** Parses JavaScript, and keeps the names in it from being given to anything else. */
  snippet(code: string): Snippet {
    let snippet = this.#snippets.get(code);
    if (snippet === undefined) {
      snippet = parseSnippet(code);
      this.reserveNamesOf(snippet);
      this.#snippets.set(code, snippet);
    }
    return snippet;
  }

  reserveNamesOf({ free, bound, properties }: Snippet): void {
    this.names.reserve({ free: free.keys(), bound, properties });
  }

  /** A JavaScript expression, with nodes in its holes. */
  readonly js = (parts: TemplateStringsArray, ...holes: Js[]): Js => {
    const code = parts.raw.reduce((text, part, index) => `${text}$${index - 1}${part}`);
    return instantiate(this.snippet(code), (name) => holes[holeIndex(name) ?? -1]);
  };

  /** A constant of the script. It is built after all methods. At load time it must need no other helper's value. */
  helper(name: string, build: () => Js, key = name): es.Identifier {
    return this.declaration(name, (id) => constant(id, build()), key);
  }

  declaration(name: string, build: (id: es.Identifier) => es.Statement, key: string): es.Identifier {
    const id = this.names.global(key, () => `$${name}`);
    if (!this.#helperKeys.has(key)) {
      this.#helperKeys.add(key);
      this.#unbuilt.push(() => build(id));
    }
    return id;
  }

  /** A long string stands once, and apart from the code: gzip does better on each when they are not mixed. */
  text(value: string, user: Method): es.Identifier {
    const isNew = !this.names.hasGlobal(`text ${value}`);
    const id = this.names.global(`text ${value}`, () => "$text");
    if (isNew) this.texts.push(this.locate(constant(id, literal(value)), user, user.position));
    return id;
  }

  hasHelper(key: string): boolean {
    return this.#helperKeys.has(key);
  }

  /** Builds the helpers asked for so far, and those that they ask for. Gives all that are built. */
  buildHelpers(): readonly es.Statement[] {
    while (this.#unbuilt.length > 0) for (const build of this.#unbuilt.splice(0)) this.#helpers.push(build());
    return this.#helpers;
  }

  /** `Math.imul` and the like, under a name of the script. */
  alias(holder: string, name: string): es.Identifier {
    return this.helper(name, () => member(this.names.builtin(holder), name));
  }

  /** The function of a method. That of an instance method takes the receiver first. */
  functionOf(method: Method): es.Identifier {
    return this.names.global(
      method,
      () => `${this.names.ofClass(method.owner.name)}_${this.names.ofSelector(method.selector)}`,
    );
  }

  callSupport(method: MethodReference, ...args: Js[]): Js {
    return call(this.functionOf(this.program.method(method)), ...args);
  }

  constructorOf(type: ProgramClass): es.Identifier {
    this.namedClasses.add(type);
    return this.names.global(type, () => `${this.names.ofClass(type.name)}$`);
  }

  selector(selector: string): es.Identifier {
    if (selector === TO_STRING && this.reach.features.hasJsni) return identifier("toString");
    return this.names.property(selector, () => this.names.ofSelector(selector));
  }

  marker(tested: ProgramClass): es.Identifier {
    this.markedInterfaces.add(tested);
    return this.names.property(tested, () => `is${this.names.ofClass(tested.name)}`);
  }

  staticField(field: Field): es.Identifier {
    return this.names.global(field, () => `${this.names.ofClass(field.owner.name)}_${field.name}`);
  }

  /** Fields of unrelated classes share names: by position when names are short, else where they are spelled alike. */
  instanceField(field: Field): es.Identifier {
    if (this.names.style === "detailed") return this.names.property(field, () => `${field.owner.name}_${field.name}`);
    if (this.names.style === "obf") return this.names.property(this.#slotOf(field), () => field.name);
    return this.names.property(`${this.rankOf(field)} ${field.name}`, () => field.name);
  }

  /** How many fields it hides. */
  protected rankOf({ owner, name }: Field): number {
    return lineageOf(owner).filter(({ fields }) => fields.has(name)).length - 1;
  }

  isUsed(field: Field): boolean {
    return this.reach.readFields.has(field) || this.reach.writtenFields.has(field);
  }

  /** The fields that an instance has, inherited ones first. */
  fieldsOf(type: ProgramClass): Field[] {
    return lineageOf(type).flatMap(({ fields }) =>
      [...fields.values()].filter((each) => !each.isStatic && this.isUsed(each)),
    );
  }

  #slotOf(field: Field): number {
    if (!this.#slots.has(field))
      for (const [slot, each] of this.fieldsOf(field.owner).entries()) this.#slots.set(each, slot);
    return this.#slots.get(field) ?? 0;
  }

  /** Notes where a node that is not shared comes from, if a source map or a report is wanted. */
  locate<Node extends es.Node>(node: Node, owner: Owner, position: Position | undefined): Node {
    if (this.tracksOrigins && position !== undefined) node.origin = { owner, position };
    return node;
  }
}

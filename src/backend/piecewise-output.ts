/**
 * The script of a development build. Each method and helper is printed by itself, and its text is kept with a note of
 * what it needs from the rest. The result is the same whether a piece is made anew or taken from an earlier build.
 */
import type * as es from "estree";
import type { Field, Method, ProgramClass } from "../analysis/members.ts";
import type { Reach } from "../analysis/reachability.ts";
import type { IrType, Position } from "../ir/nodes.ts";
import type { Answers, DependencyTracker } from "./method-cache.ts";
import { Output, type Owner } from "./output.ts";
import { type Printed, print, verbatim } from "./print.ts";
import type { Snippet } from "./snippet.ts";
import { StableNames } from "./stable-names.ts";
import { piecewiseTraitsOf } from "./traits.ts";
import { ASSIGNABLE } from "./type-tests.ts";

interface Needs {
  readonly classes: Set<string>;
  readonly markers: Set<string>;
  readonly descriptors: Map<IrType, boolean>;
  readonly variables: Set<string>;
  readonly helpers: Set<string>;
  readonly outerNames: Set<string>;
}

export interface Piece {
  readonly printed: Printed;
  /** The facts about the whole program that it was made for. */
  readonly setting: string;
  readonly answers: Answers;
  readonly needs: Needs;
  /** For a method, all the helpers that it leads to, by their keys. */
  readonly helpers: Map<string, Piece>;
}

interface Use {
  readonly form: string;
  readonly build: () => es.Statement | es.Property;
  piece: Piece;
}

/** What makes a sealed script that of the program as it is now. */
export interface Change {
  readonly replaced: ReadonlyMap<Printed, readonly Printed[]>;
  readonly helpers: readonly Printed[];
  readonly functions: readonly Printed[];
}

const OUTER_NAME = /^\$(?!java\$)[a-z]/;

function meets(provided: Needs, needs: Needs): boolean {
  const hasAll = (kind: Exclude<keyof Needs, "descriptors">) =>
    [...needs[kind]].every((each) => provided[kind].has(each));
  const describes = ([type, isVisible]: [IrType, boolean]) =>
    isVisible ? provided.descriptors.get(type) : provided.descriptors.has(type);
  return (["classes", "markers", "variables"] as const).every(hasAll) && [...needs.descriptors].every(describes);
}

export class PiecewiseOutput extends Output {
  declare readonly names: StableNames;
  /** An empty part of the script, at which more can be declared. */
  readonly afterHelpers: Printed = { code: "", stretches: [] };
  /** The variables that it takes from the linker, or from the line that is put before it. */
  readonly outerNames = new Set<string>();
  readonly #setting: string;
  readonly #helpers = new Map<string, Piece>();
  readonly #unbuilt = new Map<string, () => es.Statement>();
  readonly #uses = new Map<Method, readonly Use[]>();
  readonly #verdicts = new Map<Piece, boolean>();
  /** Of the piece that is being made. */
  #needs: Needs | null = null;
  /** What the script had when it was first printed. */
  #provided: Needs | null = null;
  /** The uses that have come since then. */
  #added: (readonly [Method, Use])[] = [];
  /** Those of an earlier script for the same program, which no edit has touched. */
  #inherited: ReadonlyMap<Method, readonly Use[]> | null = null;

  constructor(
    readonly tracker: DependencyTracker,
    reach: Reach,
    names = new StableNames("pretty"),
  ) {
    super(tracker.program, reach, names, piecewiseTraitsOf(tracker.program, reach), true);
    // Trampolines and type tests name the kinds of value that have none of our prototypes.
    const kinds = new Set([...reach.instances.all].map((type) => this.#kindOf(type)));
    const setting = [
      this.traits.guardsJsni,
      tracker.program.facts.hasLooseValues,
      reach.features.hasJsni,
      ...[...kinds].sort(),
    ].join();
    this.#setting = tracker.cache.intern(setting);
  }

  #kindOf(type: ProgramClass): string {
    if (type.representation === "object" || type.representation === "array") return type.representation;
    if (type.representation !== "foreign") return type.name;
    const supertypes = [...type.supertypes];
    const isPlain = !this.reach.overridingOverlays.has(type) && !supertypes.some(({ isInterface }) => isInterface);
    return isPlain ? "foreign" : supertypes.map((each) => each.name + this.tracker.shapeOf(each).members).join();
  }

  override piece<Node extends es.Statement | es.Property>(method: Method, form: string, build: () => Node): Node {
    const uses = this.#uses.get(method) ?? [];
    let use = uses.find((each) => each.form === form);
    if (use === undefined) {
      use = { form, build, piece: this.#pieceOf(method, form, build) };
      this.#uses.set(method, [...uses, use]);
      if (this.#provided !== null) this.#added.push([method, use]);
    }
    return verbatim(use.piece.printed);
  }

  /** Call it when the script has been printed. */
  seal(): void {
    this.#provided = this.#provisions();
    this.#inherited = null;
  }

  /** An empty output for the same program, in which only those methods have changed. */
  successor(renewed: ReadonlySet<Method>): PiecewiseOutput {
    const next = new PiecewiseOutput(this.tracker, this.reach, this.names);
    for (const method of renewed) this.#uses.delete(method);
    next.#inherited = this.#uses;
    return next;
  }

  /** `declareMore` may emit further functions. Null if the script needs more than a `Change`. */
  emitAgain(methods: Iterable<Method>, declareMore: () => void): Change | null {
    const provided = this.#provided as Needs;
    const replaced = new Map<Printed, Printed[]>();
    const pieces: Piece[] = [];
    this.#verdicts.clear();
    for (const method of methods) {
      for (const use of this.#uses.get(method) ?? []) {
        const piece = this.#pieceOf(method, use.form, use.build);
        replaced.set(use.piece.printed, [piece.printed]);
        // A body of JSNI serves one method, and a debugger would take the old one for its lines.
        for (const key of use.piece.helpers.keys()) {
          if (!key.startsWith("jsni ") || piece.helpers.has(key) || !provided.helpers.delete(key)) continue;
          replaced.set((this.#helpers.get(key) as Piece).printed, []);
          this.#helpers.delete(key);
        }
        use.piece = piece;
        pieces.push(piece);
      }
    }
    declareMore();
    const uses = this.#added.splice(0);
    const keys = [...this.#helpers.keys()].filter((key) => !provided.helpers.has(key));
    // A method in a second form is declared otherwise, and descriptors say more once there is this helper.
    if (uses.some(([method]) => this.#uses.get(method)?.length !== 1) || keys.includes(ASSIGNABLE)) return null;
    const helpers = keys.map((key) => this.#helpers.get(key) as Piece);
    const functions = uses.map(([, { piece }]) => piece);
    if (![...pieces, ...helpers, ...functions].every(({ needs }) => meets(provided, needs))) return null;
    for (const key of keys) provided.helpers.add(key);
    return {
      replaced,
      helpers: helpers.map(({ printed }) => printed),
      functions: functions.map(({ printed }) => printed),
    };
  }

  #provisions(): Needs {
    const namesOf = (types: ReadonlySet<ProgramClass>) => new Set([...types].map(({ name }) => name));
    return {
      classes: namesOf(this.namedClasses),
      markers: namesOf(this.markedInterfaces),
      descriptors: new Map(this.describedTypes),
      variables: new Set(this.jsniVariables),
      helpers: new Set(this.#helpers.keys()),
      outerNames: this.outerNames,
    };
  }

  #pieceOf(method: Method, form: string, build: () => es.Statement | es.Property): Piece {
    const inherited = this.#inherited?.get(method)?.find((use) => use.form === form)?.piece;
    if (inherited?.setting === this.#setting) return this.#adopt(inherited);
    const pieces = this.tracker.kept(method)?.pieces;
    const kept = pieces?.get(form);
    if (kept !== undefined && this.#holds(kept)) return this.#adopt(kept);
    const piece = this.#make(build);
    this.#buildDueHelpers();
    const keys = new Set(piece.needs.helpers);
    for (const key of keys) {
      const helper = this.#helpers.get(key) as Piece;
      piece.helpers.set(key, helper);
      for (const next of helper.needs.helpers) keys.add(next);
    }
    pieces?.set(form, piece);
    return piece;
  }

  #adopt(piece: Piece): Piece {
    this.#declareNeeds(piece.needs);
    for (const [key, helper] of piece.helpers) {
      if (this.#helpers.has(key)) continue;
      this.#helpers.set(key, helper);
      this.#unbuilt.delete(key);
      this.#declareNeeds(helper.needs);
    }
    return piece;
  }

  #holds({ setting, answers, helpers }: Piece): boolean {
    if (setting !== this.#setting || !this.tracker.holds(answers)) return false;
    for (const helper of helpers.values()) {
      if (!this.#verdicts.has(helper)) this.#verdicts.set(helper, this.#holds(helper));
      if (!this.#verdicts.get(helper)) return false;
    }
    return true;
  }

  #make(build: () => es.Statement | es.Property): Piece {
    const needs: Needs = {
      classes: new Set(),
      markers: new Set(),
      descriptors: new Map(),
      variables: new Set(),
      helpers: new Set(),
      outerNames: new Set(),
    };
    this.names.assign();
    this.#needs = needs;
    const [node, answers] = this.tracker.record(build);
    this.#needs = null;
    this.names.assign();
    const [printed] = print(node, { indent: "  ", depth: node.type === "Property" ? 1 : 0, tracksOrigins: true });
    return { printed: printed as Printed, setting: this.#setting, answers, needs, helpers: new Map() };
  }

  #declareNeeds({ classes, markers, descriptors, variables, outerNames }: Needs): void {
    for (const name of outerNames) this.outerNames.add(name);
    for (const name of classes) this.namedClasses.add(this.program.classOf(name));
    for (const name of markers) this.markedInterfaces.add(this.program.classOf(name));
    for (const [type, isVisible] of descriptors) super.describe(type, isVisible);
    for (const name of variables) super.declareForJsni(name);
  }

  override declaration(name: string, build: (id: es.Identifier) => es.Statement, key: string): es.Identifier {
    const id = this.names.global(key, () => `$${name}`);
    this.#needs?.helpers.add(key);
    if (!this.hasHelper(key)) this.#unbuilt.set(key, () => build(id));
    return id;
  }

  override hasHelper(key: string): boolean {
    return this.#helpers.has(key) || this.#unbuilt.has(key);
  }

  #buildDueHelpers(): void {
    for (const [key, build] of this.#unbuilt) this.#helpers.set(key, this.#make(build));
    this.#unbuilt.clear();
  }

  override buildHelpers(): readonly es.Statement[] {
    this.#buildDueHelpers();
    const helpers = [...this.#helpers.keys()].sort().map((key) => (this.#helpers.get(key) as Piece).printed);
    return [...helpers, this.afterHelpers].map((printed) => verbatim(printed));
  }

  override snippet(code: string): Snippet {
    const snippet = super.snippet(code);
    this.reserveNamesOf(snippet);
    for (const name of snippet.free.has("eval") ? (code.match(/\$[\w$]+/g) ?? []) : snippet.free.keys()) {
      if (!OUTER_NAME.test(name)) continue;
      this.outerNames.add(name);
      this.#needs?.outerNames.add(name);
    }
    return snippet;
  }

  override constructorOf(type: ProgramClass): es.Identifier {
    this.#needs?.classes.add(type.name);
    return super.constructorOf(type);
  }

  override marker(tested: ProgramClass): es.Identifier {
    this.#needs?.markers.add(tested.name);
    return super.marker(tested);
  }

  override describe(type: IrType, isVisible: boolean): void {
    this.#needs?.descriptors.set(type, isVisible || this.#needs.descriptors.get(type) === true);
    super.describe(type, isVisible);
  }

  override declareForJsni(name: string): void {
    this.#needs?.variables.add(name);
    super.declareForJsni(name);
  }

  override instanceField(field: Field): es.Identifier {
    return this.names.field(field.name, this.rankOf(field));
  }

  /** An owner would keep its whole program alive. What stands outside the pieces has no place that an edit could move. */
  override locate<Node extends es.Node>(node: Node, _owner: Owner, position: Position | undefined): Node {
    return this.#needs === null ? node : super.locate(node, null, position);
  }
}

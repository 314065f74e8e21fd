/** Finds and makes the nodes of types for a generator in Java, one for each type. */
import { interned } from "../../collections/interned.ts";
import { SourceFile } from "../../diagnostics/source-file.ts";
import type { ClassTable } from "../../frontend/declare/class-table.ts";
import { findWrittenClass } from "../../frontend/declare/written-names.ts";
import { Flag, hasFlag } from "../../frontend/syntax/flags.ts";
import { qualifiedName } from "../../frontend/types/describe.ts";
import { asSupertype } from "../../frontend/types/substitution.ts";
import type { ClassSymbol } from "../../frontend/types/symbols.ts";
import type { Type, TypeVariable, WildcardType } from "../../frontend/types/types.ts";
import { arrayOf, ERROR, erasure, PRIMITIVES } from "../../frontend/types/types.ts";
import type { Classpath } from "../../modules/classpath.ts";
import type { ClassFacts } from "../class-facts.ts";
import { classesIn, isOfGwtUser } from "../source-classes.ts";
import { type AnnotationNode, annotationNodes } from "./annotation-nodes.ts";
import { TypeNode } from "./type-nodes.ts";

const PACKAGE_CLAUSE = /(?<=^|\))\s*package\s+[\p{L}\p{N}_$.]+\s*;/mu;

interface PackageNode {
  readonly name: string;
  /** Its top-level classes. */
  readonly types: readonly TypeNode[];
  readonly annotations: readonly AnnotationNode[];
}

/** Hears what a generator learns, beyond the heads of the source path's classes. */
export interface TypeListener {
  /** It has looked for a class of this name. */
  noteName(name: string): void;
  noteMembers(symbol: ClassSymbol): void;
  noteText(path: string): void;
}

export class TypeModel {
  readonly #nodes = new Map<string, TypeNode>();
  readonly #numbers = new Map<TypeVariable, number>();
  readonly #declarers = new Map<Type, TypeNode["declarer"]>();
  /** For a `?`, the bound of the parameter that it stands for. */
  readonly #impliedBounds = new WeakMap<Type, Type>();
  readonly #listed = new Map<boolean, readonly ClassSymbol[]>();

  constructor(
    private readonly facts: ClassFacts,
    private readonly classpath: Classpath,
    private readonly sourcePaths: readonly string[],
    readonly listener: TypeListener,
  ) {}

  get classes(): ClassTable {
    return this.facts.classes;
  }

  get object(): TypeNode {
    return this.of(this.#objectType);
  }

  get #objectType(): Type {
    return this.classes.find("java.lang.Object")?.raw ?? ERROR;
  }

  of(written: Type): TypeNode {
    const type = this.#normal(written);
    return interned(this.#nodes, this.#keyOf(type), () => new TypeNode(type, false, this));
  }

  declared(symbol: ClassSymbol): TypeNode {
    if (symbol.self === symbol.raw) return this.of(symbol.raw);
    const known = this.#nodes.get(`class ${symbol.name}`);
    if (known !== undefined) return known;
    const node = new TypeNode(symbol.self, true, this);
    this.#nodes.set(`class ${symbol.name}`, node);
    if (symbol.enclosing !== null) this.declared(symbol.enclosing);
    this.declare(symbol.typeParameters, node);
    return node;
  }

  /** `type` is null for those of a method. */
  declare(variables: readonly TypeVariable[], type: TypeNode | null): TypeNode[] {
    for (const [ordinal, variable] of variables.entries()) this.#declarers.set(variable, { type, ordinal });
    return variables.map((variable) => this.of(variable));
  }

  declarerOf(variable: Type): TypeNode["declarer"] {
    return this.#declarers.get(variable) ?? { type: null, ordinal: 0 };
  }

  upperOf(wildcard: WildcardType): Type {
    return wildcard.upper ?? this.#impliedBounds.get(wildcard) ?? this.#objectType;
  }

  /** By its canonical name. */
  find(name: string): TypeNode | null {
    this.listener.noteName(name);
    const symbol = findWrittenClass(name, this.classes);
    return symbol === null || qualifiedName(symbol) !== name || hasFlag(symbol, Flag.internal)
      ? null
      : this.declared(symbol);
  }

  primitive(name: keyof typeof PRIMITIVES): TypeNode {
    return this.of(PRIMITIVES[name]);
  }

  arrayOf(component: TypeNode): TypeNode {
    return this.of(arrayOf(component.type));
  }

  wildcard(boundType: TypeNode["boundType"], { type }: TypeNode): TypeNode {
    const [upper, lower] = [boundType === "EXTENDS" ? type : null, boundType === "SUPER" ? type : null];
    return this.of({ kind: "wildcard", upper, lower });
  }

  parameterize({ symbol }: TypeNode, enclosing: TypeNode | null, args: readonly TypeNode[]): TypeNode {
    if (symbol === null) return this.object;
    const outer = symbol.self.outer !== null && enclosing?.type.kind === "class" ? enclosing.type : symbol.self.outer;
    return this.of({ kind: "class", symbol, outer, args: args.map(({ type }) => type) });
  }

  /** A generic class with the arguments that follow from its being a `supertype`, and wildcards for the rest. */
  specialize(generic: TypeNode, supertype: TypeNode | null): TypeNode {
    const seen = supertype?.symbol ? asSupertype(generic.type, supertype.symbol) : null;
    const args = generic.typeArguments.map(({ type }) => {
      const bound = this.of(erasure(type));
      const given = supertype?.typeArguments[seen?.args.indexOf(type) ?? -1];
      return given ?? this.wildcard(bound === this.object ? "UNBOUND" : "EXTENDS", bound);
    });
    return this.parameterize(generic, null, args);
  }

  /** Those of the source path. The JRE's are found by name, but are not listed. */
  get all(): TypeNode[] {
    return this.#list(true).map((symbol) => this.declared(symbol));
  }

  get packageNames(): string[] {
    return [...new Set(this.sourcePaths.map((path) => path.split("/").slice(0, -1).join(".")))];
  }

  hasPackage(name: string): boolean {
    return this.classes.classesIn(name).length > 0;
  }

  packageNamed(name: string): PackageNode {
    const [types, annotations] = [() => this.#typesIn(name), () => this.#annotationsOfPackage(name)];
    return {
      name,
      get types() {
        return types();
      },
      get annotations() {
        return annotations();
      },
    };
  }

  #typesIn(name: string): TypeNode[] {
    const symbols = this.classes
      .classesIn(name)
      .flatMap((simpleName) => this.classes.findTopLevel(name, simpleName) ?? []);
    return symbols.filter((symbol) => !hasFlag(symbol, Flag.internal)).map((symbol) => this.declared(symbol));
  }

  /** The front end drops those of `package-info.java`, so here they are moved onto an interface. */
  #annotationsOfPackage(name: string): AnnotationNode[] {
    const folder = name.replaceAll(".", "/");
    if (!this.sourcePaths.includes(`${folder}/package-info.java`)) return [];
    this.listener.noteText(`${folder}/package-info.java`);
    const { path, text } = this.classes.sourceFile(`${folder}/package-info.java`);
    const holder = "package$annotations";
    if (this.classes.find(`${name}.${holder}`) === null) {
      const start = Math.max(text.search(PACKAGE_CLAUSE), 0);
      const source = `${text.slice(start)}\n${text.slice(0, start)}\ninterface ${holder} {}`;
      this.classes.addFile(`${folder}/${holder}.java`, new SourceFile(path, source));
    }
    return annotationNodes(this.classes.find(`${name}.${holder}`)?.annotations ?? [], this);
  }

  /** gwt-user is parsed only if it can have any. */
  subclassesOf(base: ClassSymbol): ClassSymbol[] {
    const isLibrarys =
      /^(?:javax?|com\.google\.(?:gwt|web))\./.test(base.name) && this.classes.homeOf(base)?.unit?.origin !== "project";
    const find = () => this.#list(isLibrarys).filter((symbol) => symbol !== base && symbol.ancestors.includes(base));
    if (this.facts.units?.mayBeGenerated(base.name)) return find();
    const names = this.facts.aboutAll(`subclasses ${base.name}`, () => find().map(({ name }) => name));
    return names.flatMap((name) => this.classes.find(name) ?? []);
  }

  #list(withGwtUser: boolean): readonly ClassSymbol[] {
    const { classes, sourcePaths } = this;
    return interned(this.#listed, withGwtUser, () =>
      classesIn(withGwtUser ? sourcePaths : sourcePaths.filter((path) => !isOfGwtUser(path, this.classpath)), classes),
    );
  }

  /** Substituting without capture can put a wildcard into the bound of another. */
  #normal(type: Type): Type {
    if (type.kind === "error") return this.#objectType;
    if (type.kind === "wildcard") {
      const upper = type.upper?.kind === "wildcard" ? type.upper.upper : type.upper;
      const lower = type.lower?.kind === "wildcard" ? type.lower.lower : type.lower;
      return upper === type.upper && lower === type.lower ? type : { kind: "wildcard", upper, lower };
    }
    if (type.kind !== "class" || !type.args.some(({ kind }) => kind === "wildcard")) return type;
    const args = type.args.map((arg, index) => {
      if (arg.kind !== "wildcard" || arg.upper !== null || arg.lower !== null) return arg;
      const bounded = { ...arg };
      this.#impliedBounds.set(bounded, erasure(type.symbol.typeParameters[index] ?? this.#objectType));
      return bounded;
    });
    return { ...type, args };
  }

  #keyOf(type: Type | null): string {
    switch (type?.kind) {
      case "class":
        return `${this.#keyOf(type.outer)}${type.symbol.name}<${type.args.map((arg) => this.#keyOf(this.#normal(arg)))}>`;
      case "array":
        return `${this.#keyOf(this.#normal(type.element))}[]`;
      case "variable":
        return `#${interned(this.#numbers, type, () => this.#numbers.size)}`;
      case "wildcard":
        return `?${type.upper ? "+" : ""}(${this.#keyOf(this.upperOf(type))} ${this.#keyOf(type.lower)})`;
      case "primitive":
        return type.name;
      default:
        return "";
    }
  }
}

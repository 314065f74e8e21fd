/**
 * Types as GWT 2's `TypeOracle` shows them to a generator. Each has one node, which the classes in
 * `seam/com/google/gwt/core/ext/impl` wrap and read by the names of its properties.
 */
import { interned } from "../../collections/interned.ts";
import { once } from "../../collections/once.ts";
import { Flag, hasFlag, modifiersOf } from "../../frontend/syntax/flags.ts";
import { qualifiedName } from "../../frontend/types/describe.ts";
import { asSeenFrom, isParameterized } from "../../frontend/types/substitution.ts";
import { intersectionParts, isSubtypeUnchecked } from "../../frontend/types/subtyping.ts";
import type { ClassSymbol } from "../../frontend/types/symbols.ts";
import { type ClassType, erasedName, erasure, type Type } from "../../frontend/types/types.ts";
import { type AnnotationNode, annotationNodes } from "./annotation-nodes.ts";
import { membersOf } from "./member-nodes.ts";
import type { TypeModel } from "./type-model.ts";

const LETTERS: Readonly<Record<string, string>> = { boolean: "Z", long: "J" };

export type NameForm = "qualified" | "parameterized" | "binary" | "simple";

export class TypeNode {
  readonly #members = once(() => membersOf(this.#site, this, this.model));
  readonly #annotations = once(() => annotationNodes(this.symbol?.annotations ?? [], this.model));
  readonly #names = new Map<NameForm, string>();

  /** `isDeclaration` tells the generic class `List<E>` from the type that its own code writes so. */
  constructor(
    readonly type: Type,
    readonly isDeclaration: boolean,
    private readonly model: TypeModel,
  ) {}

  get kind(): string {
    const { type } = this;
    if (type.kind !== "class") return type.kind;
    if (type.symbol.self === type.symbol.raw) return type.symbol.form;
    return this.isDeclaration ? "generic" : isParameterized(type) ? "parameterized" : "raw";
  }

  /** The generic class of a raw or parameterized type, the component of an array, or the first bound of any other. */
  get base(): TypeNode {
    const { type, model } = this;
    if (type.kind === "class") return model.declared(type.symbol);
    if (type.kind === "wildcard") return model.of(type.lower ?? model.upperOf(type));
    return type.kind === "array" ? model.of(type.element) : (this.bounds[0] ?? this);
  }

  /** The upper bounds of a variable or a wildcard. */
  get bounds(): TypeNode[] {
    const { type, model } = this;
    const upper = type.kind === "variable" ? type.upper : type.kind === "wildcard" ? model.upperOf(type) : null;
    return upper === null ? [] : intersectionParts(upper).map((part) => model.of(part));
  }

  get boundType(): "EXTENDS" | "SUPER" | "UNBOUND" {
    const { type } = this;
    return type.kind !== "wildcard" || type.upper !== null ? "EXTENDS" : type.lower === null ? "UNBOUND" : "SUPER";
  }

  /** For a generic class, its parameters. */
  get typeArguments(): TypeNode[] {
    return this.type.kind === "class" ? this.type.args.map((arg) => this.model.of(arg)) : [];
  }

  /** Of a type variable. */
  get declarer(): { readonly type: TypeNode | null; readonly ordinal: number } {
    return this.model.declarerOf(this.type);
  }

  get erasure(): TypeNode {
    return this.model.of(erasure(this.type.kind === "wildcard" ? this.model.upperOf(this.type) : this.type));
  }

  /** The class type whose members it has. */
  get #site(): ClassType | null {
    const { type } = this;
    return type.kind === "class" ? type : type.kind === "variable" || type.kind === "wildcard" ? this.base.#site : null;
  }

  get symbol(): ClassSymbol | null {
    return this.#site?.symbol ?? null;
  }

  nameIn(form: NameForm): string {
    return interned(this.#names, form, () => this.#spell(form));
  }

  #spell(form: NameForm): string {
    const { type } = this;
    switch (type.kind) {
      case "array":
        return form === "binary" ? `[${this.base.nameIn(form)}` : `${this.base.nameIn(form)}[]`;
      case "variable": {
        const bounds = () => this.bounds.map((bound) => bound.nameIn(form === "qualified" ? "parameterized" : form));
        return form === "parameterized" ? type.name : `${type.name} extends ${bounds().join(" & ")}`;
      }
      case "wildcard": {
        if (this.boundType === "UNBOUND") return "?";
        const bound = this.base.nameIn(form === "binary" || form === "simple" ? "simple" : "parameterized");
        return `? ${this.boundType.toLowerCase()} ${bound}`;
      }
      case "class": {
        const { symbol, outer } = type;
        if (form !== "parameterized")
          return { qualified: qualifiedName(symbol), binary: symbol.name, simple: symbol.simpleName }[form];
        const head =
          outer === null ? qualifiedName(symbol) : `${this.model.of(outer).nameIn(form)}.${symbol.simpleName}`;
        const args = this.typeArguments.map((arg) => arg.nameIn(form));
        return args.length === 0 ? head : `${head}<${args.join(", ")}>`;
      }
      default:
        return erasedName(type);
    }
  }

  /** Without its package: `Map.Entry`. */
  get name(): string {
    const { type, symbol } = this;
    if (type.kind === "variable") return type.name;
    if (symbol === null) return this.nameIn("simple");
    return qualifiedName(symbol).slice(symbol.packageName === "" ? 0 : symbol.packageName.length + 1);
  }

  get signature(): string {
    const { type, symbol } = this;
    if (type.kind === "array") return `[${this.base.signature}`;
    if (symbol !== null) return `L${symbol.name.replaceAll(".", "/")};`;
    return type.kind === "primitive" ? (LETTERS[type.name] ?? type.name.charAt(0).toUpperCase()) : this.base.signature;
  }

  get isInterface(): boolean {
    return this.symbol?.isInterface ?? false;
  }

  get modifiers(): string[] {
    return this.symbol === null ? ["public", "static", "final"] : modifiersOf(this.symbol);
  }

  get packageName(): string | null {
    return this.type.kind === "array" ? this.base.packageName : (this.symbol?.packageName ?? null);
  }

  get enclosing(): TypeNode | null {
    const site = this.#site;
    if (!site?.symbol.enclosing) return null;
    return site.outer === null || this.isDeclaration
      ? this.model.declared(site.symbol.enclosing)
      : this.model.of(site.outer);
  }

  get superclass(): TypeNode | null {
    const { type, model } = this;
    if (type.kind === "array" || this.boundType === "SUPER") return model.object;
    if (type.kind === "wildcard") return this.base;
    const site = this.#site;
    const parent = site === null || site.symbol.isInterface ? null : site.symbol.superclass;
    const node = site && parent && model.of(asSeenFrom(parent, site));
    return node?.symbol && hasFlag(node.symbol, Flag.internal) ? node.superclass : node;
  }

  get interfaces(): TypeNode[] {
    const site = this.#site;
    const visible = site?.symbol.interfaces.filter(({ symbol }) => !hasFlag(symbol, Flag.internal)) ?? [];
    return site === null ? [] : visible.map((parent) => this.model.of(asSeenFrom(parent, site)));
  }

  get nested(): TypeNode[] {
    const members = [...(this.symbol?.memberClasses.values() ?? [])];
    return members.filter((member) => !hasFlag(member, Flag.internal)).map((member) => this.model.declared(member));
  }

  get members(): ReturnType<typeof membersOf> {
    return this.#members();
  }

  get annotations(): AnnotationNode[] {
    return this.#annotations();
  }

  /** A generic class counts as its raw type, and a wildcard as any type within its bounds. */
  accepts(other: TypeNode): boolean {
    const { type } = this;
    if (other === this) return true;
    if (other.type.kind === "wildcard" && type.kind !== "wildcard")
      return other.bounds.some((bound) => this.accepts(bound));
    if (type.kind === "wildcard" && type.lower !== null) return other.accepts(this.base);
    if (type.kind === "wildcard" || type.kind === "variable") return this.bounds.every((bound) => bound.accepts(other));
    const usable = (node: TypeNode): Type => (node.isDeclaration ? erasure(node.type) : node.type);
    return isSubtypeUnchecked(usable(other), usable(this));
  }

  /** Direct and indirect. */
  get subtypes(): TypeNode[] {
    const { symbol, model, kind } = this;
    if (kind === "array") return this.base.subtypes.map((subtype) => model.arrayOf(subtype));
    return (symbol === null ? [] : model.subclassesOf(symbol)).flatMap((subclass) => {
      const declared = model.declared(subclass);
      if (kind === "raw") return declared.erasure;
      if (kind !== "parameterized") return declared;
      const applied = declared.kind === "generic" ? model.specialize(declared, this) : declared;
      return this.accepts(applied) ? applied : [];
    });
  }
}

/** A class from source. Each part of its symbol is resolved when it is first asked for, so declaration order is free. */

import { annotationsOf } from "../check/annotation-values.ts";
import type { ClassDeclaration, TypeNode } from "../syntax/ast.ts";
import { Flag, hasFlag, INHERITED_FLAGS } from "../syntax/flags.ts";
import type { Annotation } from "../types/annotations.ts";
import { describe, describeClass } from "../types/describe.ts";
import { type ClassCompleter, type ClassIdentity, ClassSymbol, type Supertypes } from "../types/symbols.ts";
import { type ClassType, ERROR, type TypeVariable } from "../types/types.ts";
import { incompatibility } from "./absences.ts";
import { binaryName } from "./class-table.ts";
import { type Environment, enclosingClasses, report, type Scope, type Unit } from "./environment.ts";
import { isDroppedClass } from "./incompatible.ts";
import { classFlags } from "./modifiers.ts";
import { newSite } from "./problems.ts";
import { declareMembers, type SourceMembers } from "./source-members.ts";
import { createTypeVariables, parameterize, resolveBounds, resolveRawType, resolveType, taint } from "./type-names.ts";

export type Placement =
  | { readonly nesting: "top"; readonly unit: Unit }
  | { readonly nesting: "member" | "local"; readonly env: Environment }
  | { readonly nesting: "anonymous"; readonly env: Environment; readonly supertype: ClassType };

/** A direct supertype, with its syntax unless the language implies it. */
interface Parent {
  readonly symbol: ClassSymbol;
  readonly node: TypeNode | null;
}

function identityOf(syntax: ClassDeclaration, unit: Unit, placement: Placement): ClassIdentity {
  const { nesting } = placement;
  const enclosing = nesting === "top" ? null : placement.env.owner;
  let name = enclosing === null ? binaryName(unit.packageName, syntax.name) : `${enclosing.name}$${syntax.name}`;
  let flags = classFlags(syntax, { nesting, enclosing });
  if (nesting === "local" || nesting === "anonymous") {
    let number = 1;
    do name = `${placement.env.owner.name}$${number++}${syntax.name}`;
    while (unit.table.isDeclared(name));
    if (enclosingClasses(placement.env)[0]?.barrier === "static") flags |= Flag.static;
  }
  if (isDroppedClass(unit, syntax, enclosing)) flags |= Flag.incompatible | Flag.incomplete;
  if (unit.mentionsInterop) flags |= Flag.interop;
  if (name === "com.google.gwt.core.client.JavaScriptObject") flags |= Flag.overlay;
  return { name, simpleName: syntax.name, packageName: unit.packageName, form: syntax.form, flags, nesting, enclosing };
}

/** Declares a class and its member classes. */
export function declareClass(syntax: ClassDeclaration, placement: Placement): SourceClass {
  const source = new SourceClass(syntax, placement);
  source.head.unit.table.register(source);
  source.declareMemberClasses();
  return source;
}

export class SourceClass implements ClassCompleter {
  readonly symbol: ClassSymbol;
  readonly head: Environment;
  readonly body: Environment;
  readonly #anonymousSupertype: ClassType | null;
  readonly #memberClasses = new Map<string, ClassSymbol>();
  #typeParameters: readonly TypeVariable[] | null = null;
  #written: readonly Parent[] | null = null;
  #parents: readonly ClassSymbol[] | null = null;
  #resolving = false;
  #supertypes: Supertypes | null = null;
  #members: SourceMembers | null = null;
  #permitted: readonly ClassSymbol[] | null = null;
  #annotations: readonly Annotation[] | null = null;

  constructor(
    readonly syntax: ClassDeclaration,
    placement: Placement,
  ) {
    const unit = placement.nesting === "top" ? placement.unit : placement.env.unit;
    const symbol = new ClassSymbol(identityOf(syntax, unit, placement), () => this);
    let parent: Scope | null = placement.nesting === "top" ? null : placement.env.scope;
    if (placement.nesting === "local") parent = { kind: "localClass", symbol, parent };
    const isStatic = placement.nesting === "member" ? hasFlag(symbol, Flag.static) : syntax.form !== "class";
    if (isStatic) parent = { kind: "static", parent };
    this.symbol = symbol;
    if (hasFlag(symbol, Flag.incompatible)) unit.table.absences.set(symbol, incompatibility("class", symbol.name));
    const site = newSite("class", syntax.pos, placement.nesting === "top" ? null : placement.env.site);
    this.head = {
      unit,
      owner: symbol,
      silent: hasFlag(symbol, Flag.incompatible),
      site,
      scope: { kind: "head", symbol, parent },
    };
    this.body = { ...this.head, scope: { kind: "body", symbol, parent } };
    this.#anonymousSupertype = placement.nesting === "anonymous" ? placement.supertype : null;
  }

  declareMemberClasses(): void {
    for (const member of this.syntax.members) {
      if (member.kind !== "class") continue;
      if (this.#memberClasses.has(member.name)) {
        report(this.body, member.pos, `the class ${member.name} is already declared in ${describeClass(this.symbol)}`);
      } else {
        if (this.body.unit.table.isDeclaredInSource(`${this.symbol.name}$${member.name}`))
          report(this.body, member.pos, `another class has the binary name ${this.symbol.name}$${member.name}`);
        this.#memberClasses.set(member.name, declareClass(member, { nesting: "member", env: this.body }).symbol);
      }
    }
  }

  memberClasses(): ReadonlyMap<string, ClassSymbol> {
    return this.#memberClasses;
  }

  typeParameters(): readonly TypeVariable[] {
    if (this.#typeParameters === null) {
      this.#typeParameters = createTypeVariables(this.syntax.typeParameters);
      // The bounds of a class's parameters may name its member classes only with a qualifier.
      resolveBounds(this.head, this.syntax.typeParameters, this.#typeParameters);
    }
    return this.#typeParameters;
  }

  parents(): readonly ClassSymbol[] {
    if (this.#parents !== null) return this.#parents;
    const written = this.#writtenParents();
    if (this.#written === null) return [];
    if (this.#leadsBack(written, new Set())) {
      report(this.head, this.syntax.pos, `${describeClass(this.symbol)} inherits from itself`);
      this.#written = this.#markIncomplete([{ symbol: this.head.unit.known.object.symbol, node: null }]);
    }
    this.#parents = this.#written.map(({ symbol }) => symbol);
    for (const parent of this.#parents) {
      // A parent learns its own inherited flags when it is asked for its parents.
      if (parent.parents.length > 0) this.symbol.flags |= parent.flags & INHERITED_FLAGS;
    }
    return this.#parents;
  }

  /** Whether this class is one that those depend on, as a supertype or as the class around one (JLS 8.1.4). */
  #leadsBack(parents: readonly Parent[], seen: Set<ClassSymbol>): boolean {
    return parents.some((parent) => {
      for (
        let symbol: ClassSymbol | null = parent.symbol;
        symbol !== null && !seen.has(symbol);
        symbol = symbol.enclosing
      ) {
        if (symbol === this.symbol) return true;
        seen.add(symbol);
        const source = this.head.unit.table.sourceOf(symbol);
        if (source !== undefined && source.#parents === null && this.#leadsBack(source.#writtenParents(), seen))
          return true;
      }
      return false;
    });
  }

  #markIncomplete<T>(result: T): T {
    this.symbol.flags |= Flag.incomplete;
    taint(this.head);
    return result;
  }

  #writtenParents(): readonly Parent[] {
    if (this.#written !== null || this.#resolving) return this.#written ?? [];
    this.#resolving = true;
    const { superclass, interfaces } = this.syntax;
    const implied = this.#impliedParents().map((symbol): Parent => ({ symbol, node: null }));
    const [extended] = superclass === null ? [] : this.#resolveParent(superclass, false);
    const implemented = interfaces.flatMap((node) => this.#resolveParent(node, true));
    this.#written = [...(extended === undefined ? implied : [extended]), ...implemented];
    return this.#written;
  }

  #impliedParents(): ClassSymbol[] {
    const { known } = this.head.unit;
    const supertype = this.#anonymousSupertype?.symbol;
    if (supertype !== undefined) return supertype.isInterface ? [known.object.symbol, supertype] : [supertype];
    if (this.symbol.name === "java.lang.Object") return [];
    const { form } = this.syntax;
    if (form === "enum" || form === "record")
      return [known.symbol(form === "enum" ? "java.lang.Enum" : "java.lang.Record")];
    return [known.object.symbol, ...(form === "annotation" ? [known.symbol("java.lang.annotation.Annotation")] : [])];
  }

  #resolveParent(node: TypeNode, wantsInterface: boolean): Parent[] {
    const type = node.kind === "named" ? resolveRawType(this.head, node) : resolveType(this.head, node);
    const isAbsent = type.kind === "class" && this.head.unit.table.placeholders.get(type.symbol.name) === type.symbol;
    if (type.kind === "class" && (isAbsent || type.symbol.isInterface === wantsInterface))
      return [{ symbol: type.symbol, node }];
    if (type !== ERROR) {
      const hints =
        type.kind === "class" && !this.symbol.isInterface ? [`use '${wantsInterface ? "extends" : "implements"}'`] : [];
      report(this.head, node.pos, `${describe(type)} is not ${wantsInterface ? "an interface" : "a class"}`, ...hints);
    }
    return this.#markIncomplete([]);
  }

  supertypes(): Supertypes {
    if (this.#supertypes !== null) return this.#supertypes;
    // An argument of a supertype may need the supertypes of this very class; it then sees them raw.
    const [superclass = null, ...interfaces] = this.parents().map(({ raw }) => raw);
    this.#supertypes = { superclass, interfaces };
    const [first = null, ...rest] = (this.#written ?? []).map((parent) => this.#parentType(parent));
    this.#supertypes = { superclass: first, interfaces: rest };
    return this.#supertypes;
  }

  #parentType({ symbol, node }: Parent): ClassType {
    if (node?.kind === "named") {
      const type = parameterize(this.head, node, symbol.raw);
      const wildcard = node.args?.find(({ kind }) => kind === "wildcard");
      if (wildcard !== undefined) report(this.head, wildcard.pos, "a supertype cannot have a wildcard as its argument");
      return type.kind === "class" && wildcard === undefined ? type : this.#markIncomplete(symbol.raw);
    }
    if (symbol === this.#anonymousSupertype?.symbol) return this.#anonymousSupertype;
    return this.syntax.form === "enum" ? { ...symbol.raw, args: [this.symbol.raw] } : symbol.raw;
  }

  members(): SourceMembers {
    this.#members ??= declareMembers(this);
    return this.#members;
  }

  annotations(): readonly Annotation[] {
    this.#annotations ??= annotationsOf(this.head, this.syntax);
    return this.#annotations;
  }

  permitted(): readonly ClassSymbol[] {
    if (this.#permitted === null) {
      const written = this.syntax.permits.map((node) => resolveType(this.head, node));
      const withNested = (symbol: ClassSymbol): ClassSymbol[] => [
        symbol,
        ...[...symbol.memberClasses.values()].flatMap(withNested),
      ];
      this.#permitted =
        written.length > 0
          ? written.flatMap((type) => (type.kind === "class" ? type.symbol : []))
          : [...this.head.unit.classes.values()]
              .flatMap(withNested)
              .filter(({ parents }) => parents.includes(this.symbol));
    }
    return this.#permitted;
  }
}

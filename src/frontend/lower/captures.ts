/**
 * Finds what each class and lambda of a top-level class must keep of its surroundings.
 *
 * An inner member class keeps its outer instance, and reaches everything else through it. A local class, an anonymous
 * class or a lambda keeps exactly the variables and instances that it uses, or that a class it instantiates or extends
 * does.
 */
import type { ChildVisitor } from "../typed/children.ts";
import { visitExpressionChildren, visitStatementChildren } from "../typed/children.ts";
import type { Expression, Lambda, Statement, TypedClass } from "../typed/tree.ts";
import { ClassSymbol, type LocalSymbol } from "../types/symbols.ts";
import type { Type } from "../types/types.ts";
import { outerClassOf } from "./selectors.ts";

/** A local variable, or the instance of an enclosing class. */
export type Capture = LocalSymbol | ClassSymbol;

/** What becomes one class of the IR. */
export interface Scope {
  readonly name: string;
  /** Null for a lambda. */
  readonly symbol: ClassSymbol | null;
  readonly parent: Scope | null;
  /** Whether it takes its captures as the last parameters of its constructors. */
  readonly isClosure: boolean;
  /** The name of the field that holds each capture, or the outer instance. */
  readonly fields: Map<Capture, string>;
}

export interface Captures {
  /** Each class before those that are nested in it. */
  readonly classes: readonly TypedClass[];
  readonly scopes: ReadonlyMap<ClassSymbol | Lambda, Scope>;
  readonly owners: ReadonlyMap<LocalSymbol, Scope>;
  /** The assignments to a variable that some closure has already copied. */
  readonly lateAssignments: readonly { readonly symbol: LocalSymbol; readonly pos: number }[];
}

export function captureType(capture: Capture): Type {
  return capture instanceof ClassSymbol ? capture.raw : capture.type;
}

export function findCaptures(top: TypedClass): Captures {
  const finder = new CaptureFinder(top);
  finder.propagate();
  return finder;
}

class CaptureFinder implements ChildVisitor, Captures {
  readonly classes: TypedClass[] = [];
  readonly scopes = new Map<ClassSymbol | Lambda, Scope>();
  readonly owners = new Map<LocalSymbol, Scope>();
  readonly lateAssignments: { symbol: LocalSymbol; pos: number }[] = [];
  readonly #copied = new Set<LocalSymbol>();
  readonly #needs: [Scope, Capture][] = [];
  /** The scopes that call the constructor of a closure, and so must supply its captures. */
  readonly #creators = new Map<ClassSymbol, Set<Scope>>();
  #scope: Scope;
  #lambdas = 0;

  constructor(top: TypedClass) {
    this.#scope = this.#classScope(top, null);
    visitStatementChildren(top, this);
  }

  declare(symbol: LocalSymbol): void {
    this.owners.set(symbol, this.#scope);
  }

  statement(node: Statement): void {
    if (node.kind === "constructorCall") this.#creates(node.method.owner);
    const outer = this.#scope;
    if (node.kind === "class") this.#scope = this.#classScope(node, outer);
    visitStatementChildren(node, this);
    this.#scope = outer;
  }

  expression(node: Expression): void {
    if (node.constant !== undefined) return;
    switch (node.kind) {
      case "local":
        if (node.symbol.constant === undefined && this.owners.get(node.symbol) !== this.#scope) {
          this.#copied.add(node.symbol);
          this.#needs.push([this.#scope, node.symbol]);
        }
        return;
      case "this":
        if (node.of !== this.#scope.symbol) this.#needs.push([this.#scope, node.of]);
        return;
      case "lambda":
        this.#lambda(node);
        return;
      case "new":
        this.#creates(node.method.owner);
        break;
    }
    visitExpressionChildren(node, this);
    if ((node.kind === "assign" || node.kind === "update") && node.target.kind === "local") {
      const { symbol } = node.target;
      if (this.#copied.has(symbol)) this.lateAssignments.push({ symbol, pos: node.pos });
    }
  }

  /** Passes each need outwards, until it arrives in the scope that owns the variable or is the instance. */
  propagate(): void {
    for (const [scope, capture] of this.#needs) {
      const isOwn = capture instanceof ClassSymbol ? capture === scope.symbol : this.owners.get(capture) === scope;
      if (isOwn || scope.parent === null || scope.fields.has(capture)) continue;
      if (scope.isClosure) addField(scope, capture);
      const suppliers = scope.isClosure && scope.symbol !== null ? this.#creators.get(scope.symbol) : [scope.parent];
      for (const supplier of suppliers ?? []) this.#needs.push([supplier, capture]);
    }
  }

  #classScope(node: TypedClass, parent: Scope | null): Scope {
    const { symbol } = node;
    const scope: Scope = { name: symbol.name, symbol, parent, isClosure: isLocal(symbol), fields: new Map() };
    const outer = outerClassOf(symbol);
    if (outer !== null) addField(scope, outer);
    this.classes.push(node);
    this.scopes.set(symbol, scope);
    return scope;
  }

  #lambda(node: Lambda): void {
    const parent = this.#scope;
    if (node.bound !== null) {
      this.declare(node.bound.symbol);
      this.expression(node.bound.value);
    }
    const name = `${enclosingClassScope(parent).name}$$Lambda$${++this.#lambdas}`;
    this.#scope = { name, symbol: null, parent, isClosure: true, fields: new Map() };
    this.scopes.set(node, this.#scope);
    for (const parameter of node.parameters) this.declare(parameter);
    this.statement(node.body);
    this.#scope = parent;
  }

  #creates(symbol: ClassSymbol): void {
    if (isLocal(symbol)) this.#creators.set(symbol, (this.#creators.get(symbol) ?? new Set<Scope>()).add(this.#scope));
  }
}

export function enclosingClassScope(scope: Scope): Scope {
  return scope.symbol !== null || scope.parent === null ? scope : enclosingClassScope(scope.parent);
}

function isLocal(symbol: ClassSymbol): boolean {
  return symbol.nesting === "local" || symbol.nesting === "anonymous";
}

function addField(scope: Scope, capture: Capture): void {
  const taken = new Set(scope.fields.values());
  let name = capture instanceof ClassSymbol ? `this$${capture.simpleName}` : `val$${capture.name}`;
  while (taken.has(name) || scope.symbol?.fields.has(name)) name += "$";
  scope.fields.set(capture, name);
}

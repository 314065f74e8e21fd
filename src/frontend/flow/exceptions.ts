/** Finds the checked exceptions that code can throw, and reports those that nothing catches or declares (JLS 11.2). */
import { Flag, hasFlag } from "../syntax/flags.ts";
import { type ChildVisitor, visitExpressionChildren, visitStatementChildren } from "../typed/children.ts";
import { canCompleteNormally } from "../typed/completion.ts";
import type { Block, Catch, Expression, Statement, Try, TypedClass, TypedMethod } from "../typed/tree.ts";
import { isErasedSubtype } from "../types/hierarchy.ts";
import type { ClassFinder, LocalSymbol } from "../types/symbols.ts";
import { erasure, isClassNamed, type Type } from "../types/types.ts";
import type { ReportFlowError } from "./flow-error.ts";

interface Thrown {
  readonly type: Type;
  readonly pos: number;
  /** What throws it, where the source does not show that. */
  readonly hint?: string;
}

export function checkExceptions(typed: TypedClass, classes: ClassFinder, error: ReportFlowError): void {
  new ExceptionWalk(classes, error).statement(typed);
}

/** The checked exceptions that can leave a lambda's body, each once. */
export function uncaughtCheckedExceptions(body: Block, classes: ClassFinder): Type[] {
  const walk = new ExceptionWalk(classes, () => {});
  return [...new Set(walk.collect(() => walk.statement(body)).map(({ type }) => type))];
}

/** An exception is never generic, but its type may be a variable. */
function isSubtype(type: Type, target: Type): boolean {
  if (type === target || type.kind === "error" || target.kind === "error") return true;
  if (target.kind === "variable" && target.lower !== null && isSubtype(type, target.lower)) return true;
  if (target.kind === "intersection") return target.parts.every((part) => isSubtype(type, part));
  if (type.kind === "variable") return isSubtype(type.upper, target);
  if (type.kind === "intersection") return type.parts.some((part) => isSubtype(part, target));
  return target.kind === "class" && isErasedSubtype(type, target);
}

function isCoveredBy(type: Type, handlers: readonly Type[]): boolean {
  return handlers.some((handler) => isSubtype(type, handler));
}

function nameOf(type: Type): string {
  if (type.kind === "variable" && type.captured === null) return type.name;
  const erased = erasure(type);
  return erased.kind === "class" ? erased.symbol.simpleName : "Throwable";
}

class ExceptionWalk implements ChildVisitor {
  #thrown: Thrown[] = [];
  readonly #unchecked: readonly Type[];
  /** The catch clauses around the current code, with what can arrive in each (JLS 11.2.2). */
  readonly #arriving = new Map<LocalSymbol, { readonly clause: Catch; readonly types: readonly Type[] }>();

  constructor(
    classes: ClassFinder,
    private readonly error: ReportFlowError,
  ) {
    this.#unchecked = ["java.lang.RuntimeException", "java.lang.Error"].flatMap(
      (name) => classes.find(name)?.raw ?? [],
    );
  }

  declare(): void {}

  /** What the code that `walk` visits can throw. */
  collect(walk: () => void): Thrown[] {
    const outer = this.#thrown;
    const thrown: Thrown[] = [];
    this.#thrown = thrown;
    walk();
    this.#thrown = outer;
    return thrown;
  }

  statement(node: Statement): void {
    if (node.kind === "class") this.#class(node);
    else if (node.kind === "try") this.#try(node);
    else visitStatementChildren(node, this);
    if (node.kind === "constructorCall") this.#throws(node.throws, node.pos);
    if (node.kind === "throw") this.#throws(this.#typesThrownBy(node.value), node.pos);
  }

  expression(node: Expression): void {
    if (node.kind === "lambda") {
      if (node.bound !== null) this.expression(node.bound.value);
      const thrown = this.collect(() => this.statement(node.body));
      this.#reportUndeclared(thrown, node.throws, "the method of the functional interface does not declare it");
      return;
    }
    visitExpressionChildren(node, this);
    if (node.kind === "call" || node.kind === "new") this.#throws(node.throws, node.pos);
  }

  #isChecked(type: Type): boolean {
    // Nothing is known of a missing class, and nothing throws one.
    const isUnknown = type.kind === "class" && hasFlag(type.symbol, Flag.incomplete);
    return type.kind !== "null" && !isUnknown && !isCoveredBy(type, this.#unchecked);
  }

  #throws(types: readonly Type[], pos: number, hint?: string): void {
    for (const type of types) if (this.#isChecked(type)) this.#thrown.push({ type, pos, hint });
  }

  #typesThrownBy(value: Expression): readonly Type[] {
    const rethrown = value.kind === "local" ? this.#arriving.get(value.symbol) : undefined;
    return rethrown === undefined || assignsParameter(rethrown.clause) ? [value.type] : rethrown.types;
  }

  #reportUndeclared(thrown: readonly Thrown[], declared: readonly Type[], advice: string): void {
    for (const { type, pos, hint } of thrown) {
      if (isCoveredBy(type, declared)) continue;
      const message = `the checked exception ${nameOf(type)} is neither caught nor declared`;
      this.error(pos, message, ...(hint === undefined ? [] : [hint]), advice);
    }
  }

  #class(node: TypedClass): void {
    const isAnonymous = node.symbol.nesting === "anonymous";
    const constructors: TypedMethod[] = [];
    const byInitializers: Thrown[] = [];
    for (const member of node.members) {
      if (member.kind === "class") this.#class(member);
      else if (member.kind === "method") {
        const { symbol, body } = member;
        if (symbol.name === "<init>") constructors.push(member);
        // The `new` of an anonymous class already throws what its constructor does.
        if (body?.kind !== "block" || (isAnonymous && symbol.name === "<init>")) continue;
        const thrown = this.collect(() => this.statement(body));
        this.#reportUndeclared(thrown, symbol.throws, "catch it, or name it in a throws clause");
      } else {
        const thrown = this.collect(() => {
          if (member.kind === "initializer") this.statement(member.body);
          else if (member.init !== null) this.expression(member.init);
        });
        const isStatic = member.kind === "initializer" ? member.isStatic : hasFlag(member.symbol, Flag.static);
        if (isStatic) this.#reportUndeclared(thrown, [], "a static initializer cannot throw a checked exception");
        else byInitializers.push(...thrown);
      }
    }
    if (isAnonymous) this.#thrown.push(...byInitializers);
    for (const { symbol } of isAnonymous ? [] : constructors.filter(runsInitializers)) {
      this.#reportUndeclared(
        byInitializers,
        symbol.throws,
        "an initializer may throw only what every constructor declares",
      );
    }
  }

  #try(node: Try): void {
    const byBody = this.collect(() => {
      for (const { init, throws, pos } of node.resources) {
        this.expression(init);
        this.#throws(throws, pos, "closing this resource can throw it");
      }
      this.statement(node.body);
    });
    const caught: Type[] = [];
    const byCatches = this.collect(() => {
      for (const clause of node.catches) {
        this.#checkClause(clause, byBody, caught);
        const types = byBody.flatMap(({ type }) => {
          if (isCoveredBy(type, caught)) return [];
          return isCoveredBy(type, clause.types) ? [type] : clause.types.filter((handled) => isSubtype(handled, type));
        });
        this.#arriving.set(clause.variable, { clause, types });
        this.statement(clause.body);
        caught.push(...clause.types);
      }
    });
    if (node.finalizer === null || canCompleteNormally(node.finalizer)) {
      for (const thrown of byBody) if (!isCoveredBy(thrown.type, caught)) this.#thrown.push(thrown);
      for (const thrown of byCatches) this.#thrown.push(thrown);
    }
    if (node.finalizer !== null) this.statement(node.finalizer);
  }

  #checkClause(clause: Catch, thrown: readonly Thrown[], caught: readonly Type[]): void {
    for (const type of clause.types) {
      const catchesUnchecked = isClassNamed(type, "java.lang.Exception") || isClassNamed(type, "java.lang.Throwable");
      const canArrive = thrown.some((other) => isSubtype(other.type, type) || isSubtype(type, erasure(other.type)));
      if (isCoveredBy(type, caught)) {
        this.error(clause.pos, `${nameOf(type)} is already caught by an earlier catch clause`);
      } else if (this.#isChecked(type) && !catchesUnchecked && !canArrive) {
        this.error(clause.pos, `${nameOf(type)} is never thrown in the body of this try statement`);
      }
    }
  }
}

function runsInitializers({ body }: TypedMethod): boolean {
  const statements = body?.kind === "block" ? body.statements : [];
  return !statements.some((statement) => statement.kind === "constructorCall" && statement.target === "this");
}

function assignsParameter({ variable, body }: Catch): boolean {
  let assigns = false;
  const visitor: ChildVisitor = {
    statement: (node) => visitStatementChildren(node, visitor),
    expression(node) {
      if (node.kind === "assign" && node.target.kind === "local" && node.target.symbol === variable) assigns = true;
      visitExpressionChildren(node, visitor);
    },
    declare() {},
  };
  visitor.statement(body);
  return assigns;
}

/**
 * A `String` is JavaScript's primitive, so `==` compares its text. One that `new` makes for a final field is there to
 * be told from all others, and gets an identity. The way to the field is followed within one top-level class.
 */

import { interned } from "../../collections/interned.ts";
import type { SourceFile } from "../../diagnostics/source-file.ts";
import { STRING } from "../../ir/types.ts";
import { Flag, hasFlag } from "../syntax/flags.ts";
import { isOfJdk } from "../syntax/releases.ts";
import { type ChildVisitor, visitExpressionChildren, visitStatementChildren } from "../typed/children.ts";
import type { Expression, Invocation, JumpTarget, New, Statement, TypedClass } from "../typed/tree.ts";
import type { FieldSymbol, LocalSymbol, MethodSymbol } from "../types/symbols.ts";
import { isClassNamed } from "../types/types.ts";

/** What takes values and hands them on: a variable, a method by its result, or a switch expression. */
type Carrier = FieldSymbol | LocalSymbol | MethodSymbol | JumpTarget;

/** The name before arguments, `::` or a comment, or what may disguise it. */
const MAY_MAKE_STRING = /\bString\s*[(:/]|\\u|[^\0-~]/;

function makesString(node: Expression): node is New {
  return node.kind === "new" && node.method.owner.name === STRING;
}

class Flows implements ChildVisitor {
  readonly values = new Map<Carrier, Expression[]>();
  readonly finalFields = new Set<FieldSymbol>();
  hasNewString = false;
  readonly #parameters = new Map<MethodSymbol, readonly LocalSymbol[]>();
  readonly #invocations: Invocation[] = [];
  /** Null in a lambda. */
  #method: MethodSymbol | null = null;

  constructor(top: TypedClass) {
    this.statement(top);
    for (const { method, args } of this.hasNewString ? this.#invocations : [])
      for (const [index, parameter] of this.#parameters.get(method)?.entries() ?? []) this.#add(parameter, args[index]);
  }

  declare(): void {}

  statement(node: Statement): void {
    if (node.kind === "class") {
      this.#members(node);
      return;
    }
    if (node.kind === "local") this.#add(node.symbol, node.init);
    else if (node.kind === "yield") this.#add(node.target, node.value);
    else if (node.kind === "return" && this.#method !== null) this.#add(this.#method, node.value);
    else if (node.kind === "constructorCall") this.#invocations.push(node);
    visitStatementChildren(node, this);
  }

  expression(node: Expression): void {
    const around = this.#method;
    this.hasNewString ||= makesString(node);
    if (node.kind === "call" || node.kind === "new") this.#invocations.push(node);
    else if (node.kind === "lambda") this.#method = null;
    else if (node.kind === "assign" && node.compound === null && node.target.kind !== "element") {
      if (node.target.kind === "field") this.#store(node.target.symbol, node.value);
      else this.#add(node.target.symbol, node.value);
    }
    visitExpressionChildren(node, this);
    this.#method = around;
  }

  #members({ symbol, members }: TypedClass): void {
    const around = this.#method;
    for (const member of members) {
      this.#method = member.kind === "method" ? member.symbol : null;
      if (member.kind === "class") this.#members(member);
      else if (member.kind === "field") {
        this.#store(member.symbol, member.init);
        if (member.init !== null) this.expression(member.init);
      } else if (member.body?.kind === "block") this.statement(member.body);
      if (member.kind !== "method") continue;
      this.#parameters.set(member.symbol, member.parameters);
      for (const parameter of member.storesComponents ? member.parameters : []) {
        const field = symbol.fields.get(parameter.name);
        if (field) this.#store(field, { kind: "local", symbol: parameter, type: parameter.type, pos: member.pos });
      }
    }
    this.#method = around;
  }

  #store(field: FieldSymbol, value: Expression | null): void {
    if (!hasFlag(field, Flag.final)) return;
    this.finalFields.add(field);
    this.#add(field, value);
  }

  #add(carrier: Carrier, value: Expression | null | undefined): void {
    if (value && value.type.kind !== "primitive") interned(this.values, carrier, () => []).push(value);
  }

  /** The expressions whose value this one may have. */
  sourcesOf(node: Expression): readonly Expression[] {
    switch (node.kind) {
      case "cast":
        return [node.operand];
      case "conditional":
        return [node.consequent, node.alternative];
      case "assign":
        return node.compound === null ? [node.value] : [];
      case "local":
        return this.values.get(node.symbol) ?? [];
      case "call":
        return this.values.get(node.method) ?? [];
      case "switchExpression":
        return this.values.get(node.target) ?? [];
      default:
        return [];
    }
  }
}

/** The `new String(...)` expressions that get an identity. */
export function findSentinels(top: TypedClass, { text }: SourceFile): ReadonlySet<Expression> {
  if (isOfJdk(top.symbol) || !MAY_MAKE_STRING.test(text)) return new Set();
  const flows = new Flows(top);
  if (!flows.hasNewString) return new Set();
  const storedIn = (fields: readonly FieldSymbol[]) => fields.flatMap((field) => flows.values.get(field) ?? []);
  const fields = [...flows.finalFields];
  const kept = new Set(storedIn(fields));
  for (const value of kept) for (const source of flows.sourcesOf(value)) kept.add(source);
  // One that is made from bytes or characters holds data, unless it goes straight into a static field.
  const isCopy = ({ method }: New): boolean => method.parameters.every((type) => isClassNamed(type, STRING));
  const direct = storedIn(fields.filter((field) => hasFlag(field, Flag.static))).filter(makesString);
  return new Set([...direct, ...[...kept].filter(makesString).filter(isCopy)]);
}

/**
 * Applies what the flow analysis found: constants replace reads, virtual calls with one target become direct, and
 * checks, tests and catches whose outcome is known go.
 */

import type { Flow, MethodFlow } from "../../analysis/flow/analysis.ts";
import { type Fact, NULL_FACT, type Values } from "../../analysis/flow/graph.ts";
import type { ProgramClass } from "../../analysis/members.ts";
import type { Program } from "../../analysis/program.ts";
import { DOUBLE } from "../../analysis/support.ts";
import { booleanLiteral, evaluate, literal, NULL, nullCheck, sequence, zeroOf } from "../../ir/build.ts";
import { changed, copyNode } from "../../ir/copy.ts";
import type { Expression, ExpressionOf, Statement } from "../../ir/nodes.ts";
import { componentOf, isReference, leafOf, STRING } from "../../ir/types.ts";
import { type Block, isLeaf, mapBlock, mapOperands, mapParts, operandsOf } from "../../ir/walk.ts";
import { isWorthCopying } from "./propagate-locals.ts";

export function tightenTypes(body: Block, program: Program, flow: Flow, within: MethodFlow): Block {
  return new Tightener(program, flow, within).block(body);
}

class Tightener {
  constructor(
    private readonly program: Program,
    private readonly flow: Flow,
    private readonly within: MethodFlow,
  ) {}

  readonly block = (statements: Block): Block => mapBlock(statements, this.#statement);

  readonly #statement = (original: Statement): Statement => {
    const node = mapParts(original, original.kind === "evaluate" ? this.#operation : this.#value, this.block);
    if (node.kind === "throw" && original.kind === "throw" && node.nullCheck && !this.#mayBeNull(original.value)) {
      return changed(node, { nullCheck: false });
    }
    if (node.kind !== "try") return node;
    const isThrown = (type: string) => this.flow.instances.subtypesOf(this.program.classOf(type)).length > 0;
    const catches = node.catches.filter(({ types }) => types.some(isThrown));
    return catches.length === node.catches.length ? node : changed(node, { catches });
  };

  readonly #value = (original: Expression): Expression => {
    const { kind } = original;
    const node = isLeaf(original) ? original : this.#operation(original);
    if (kind !== "getLocal" && kind !== "getStatic" && kind !== "getField" && kind !== "call") return node;
    const { type } = original;
    if (type === "void") return node;
    const { facts } = this.#valuesOf(original);
    const fact = facts[0];
    if (facts.length !== 1 || (fact?.kind !== "constant" && fact?.kind !== "null")) return node;
    const value = fact.kind === "null" ? null : fact.value;
    const constant = literal(typeof value === "string" ? STRING : type, value);
    if (!isWorthCopying(constant)) return node;
    return kind === "getLocal" || kind === "getStatic" ? constant : sequence([evaluate(node)], constant);
  };

  /** The flow knows the original nodes, so each rule asks about those and changes their rewritten twin. */
  readonly #operation = (original: Expression): Expression => {
    let node = mapOperands(original, this.#value, this.block);
    const { 0: first, 1: second, 2: third } = operandsOf(original);
    if (first === undefined) return node;
    if ("nullCheck" in node && node.nullCheck && !this.#mayBeNull(first)) node = changed(node, { nullCheck: false });
    switch (node.kind) {
      case "nullCheck":
        return this.#mayBeNull(first) ? node : node.operand;
      case "cast":
        return node.checked && this.#allAre(first, node.type) ? changed(node, { checked: false }) : node;
      case "instanceOf":
        return this.#instanceOf(node, first);
      case "binary":
        return node.operandType === "reference" && second ? this.#identity(node, first, second) : node;
      case "concat":
        if (first.type !== STRING || this.#mayBeNull(first)) return node;
        if (node.parts.length === 1 && !this.program.facts.hasStringObjects) return node.parts[0] ?? node;
        return node.startsWithText ? node : changed(node, { startsWithText: true });
      case "setElement":
        return node.storeCheck && third && this.#fits(first, third) ? changed(node, { storeCheck: false }) : node;
      case "call":
        return node.dispatch === "virtual" ? this.#virtualCall(node, original) : node;
      case "intrinsic":
        return node.name === "typeOf" ? withClasses(node, this.#valuesOf(first)) : node;
      case "toScript":
        return isReference(first.type) ? withClasses(node, this.#valuesOf(first)) : node;
      default:
        return node;
    }
  };

  #valuesOf(node: Expression): Values {
    return this.flow.valuesOf(node, this.within);
  }

  #mayBeNull(node: Expression): boolean {
    return this.#valuesOf(node).mayBeNull;
  }

  /** Whether every value of a fact is of the type, none is, or that cannot be told. */
  #compare(fact: Fact, type: ProgramClass): "all" | "none" | "some" | "no values" {
    const { program, flow } = this;
    switch (fact.kind) {
      case "null":
      case "varies":
        return "no values";
      case "native":
        return type.representation === "array" || type === program.object ? "some" : "no values";
      case "constant":
        return flow.graph.string.supertypes.has(type) ? "all" : "none";
      case "exact":
        return program.isSubtype(fact.type, type) ? "all" : "none";
      case "subtypes": {
        const areForeign = fact.type.representation === "foreign" && type.representation === "foreign";
        if (areForeign || program.isSubtype(fact.type, type)) return "all";
        return flow.graph.mayOverlap(fact.type, type) && flow.instances.subtypesOf(type).length > 0 ? "some" : "none";
      }
    }
  }

  #each(node: Expression, type: string, outcome: "all" | "none"): boolean {
    const tested = this.program.classOf(type);
    if (tested.representation === "native") return false;
    return this.#valuesOf(node).facts.every((fact) => [outcome, "no values"].includes(this.#compare(fact, tested)));
  }

  #allAre(node: Expression, type: string): boolean {
    return this.#each(node, type, "all");
  }

  #instanceOf(node: ExpressionOf<"instanceOf">, operand: Expression): Expression {
    if (this.#each(operand, node.tested, "none")) return sequence([evaluate(node.operand)], booleanLiteral(false));
    const mayBeNative = this.#valuesOf(operand).facts.some(({ kind }) => kind === "native");
    if (mayBeNative || !this.#allAre(operand, node.tested)) return node;
    if (!this.#mayBeNull(operand)) return sequence([evaluate(node.operand)], booleanLiteral(true));
    const left = node.operand;
    return copyNode({
      kind: "binary",
      type: "boolean",
      operator: "!=",
      operandType: "reference",
      left,
      right: NULL,
      zeroCheck: false,
    });
  }

  #identity(node: ExpressionOf<"binary">, left: Expression, right: Expression): Expression {
    const isNull = (each: Expression) => each.kind === "literal" && each.value === null;
    if (isNull(left) || isNull(right)) {
      if (this.#mayBeNull(left) && this.#mayBeNull(right)) return node;
      return sequence([evaluate(node.left), evaluate(node.right)], booleanLiteral(node.operator === "!="));
    }
    if (node.isPlain || !(this.#each(left, DOUBLE, "none") || this.#each(right, DOUBLE, "none"))) return node;
    return changed(node, { isPlain: true });
  }

  /** Whether each value fits each array. */
  #fits(array: Expression, value: Expression): boolean {
    if (this.#valuesOf(value).facts.every((fact) => fact === NULL_FACT)) return true;
    return this.#valuesOf(array).facts.every((fact) => {
      if (fact.kind !== "exact" && fact.kind !== "subtypes") return fact === NULL_FACT;
      const types =
        fact.type.representation !== "array" ? null : fact.kind === "exact" ? [fact.type] : this.#arraysOf(fact.type);
      return (
        types?.every(({ name }) => !isReference(componentOf(name)) || this.#allAre(value, componentOf(name))) === true
      );
    });
  }

  /** The types of the arrays that can stand for this one, or null if the program can make any. */
  #arraysOf(type: ProgramClass): ProgramClass[] | null {
    const { program, flow } = this;
    const leaf = leafOf(type.name);
    if (!isReference(leaf) || program.classOf(leaf).ir?.isFinal) return [type];
    if (flow.features.intrinsics.has("newArrayOf")) return null;
    const arrays = flow.instances.specialMembersOf({ exactly: [], subtypesOf: [program.object.name] });
    return arrays.filter((each) => program.isSubtype(each, type));
  }

  #virtualCall(node: ExpressionOf<"call">, original: Expression): Expression {
    const call = this.within.virtualCalls?.get(original);
    if (call === undefined || node.receiver === null) return node;
    if (call.targets.size > 1) return withClasses(node, call.receivers);
    const targets = new Set(call.targets);
    for (const shared of call.shared) {
      for (const target of shared.targets) if (targets.add(target).size > 1) break;
    }
    if (targets.size > 1) return withClasses(node, call.receivers);
    const [target] = targets;
    if (target !== undefined) return changed(node, { dispatch: "direct", method: target.reference });
    // No instance can get here, so the receiver is null.
    const steps = [...operandsOf(node), nullCheck(NULL)].map((each) => evaluate(each));
    return sequence(steps, zeroOf(node.type));
  }
}

function withClasses(node: ExpressionOf<"call" | "intrinsic" | "toScript">, { facts }: Values): Expression {
  const exactly = new Set<string>();
  const subtypesOf: string[] = [];
  for (const fact of facts) {
    if (fact.kind === "constant") exactly.add(STRING);
    else if (fact.kind === "exact") exactly.add(fact.type.name);
    else if (fact.kind === "subtypes") subtypesOf.push(fact.type.name);
  }
  const classes = { exactly: [...exactly].sort(), subtypesOf: subtypesOf.sort() };
  const isSame =
    areEqual(classes.exactly, node.classes?.exactly) && areEqual(classes.subtypesOf, node.classes?.subtypesOf);
  return isSame ? node : changed(node, { classes });
}

function areEqual(names: readonly string[], others: readonly string[] | undefined): boolean {
  return names.length === others?.length && names.every((name, index) => name === others[index]);
}

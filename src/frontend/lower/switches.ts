/**
 * Lowers switch statements and expressions into switches on an `int` or a `String`. One with patterns or `null` first
 * computes the index of the case that applies, and switches on that.
 */

import { assign, getLocal, literal, NULL, sequence } from "../../ir/build.ts";
import type * as ir from "../../ir/nodes.ts";
import { STRING } from "../../ir/types.ts";
import type { Case, CaseLabel, Expression, Switch } from "../typed/tree.ts";
import type { ClassSymbol, FieldSymbol } from "../types/symbols.ts";
import { BOOLEAN, erasure, INT, isClassNamed, type Type } from "../types/types.ts";
import type { MethodContext } from "./context.ts";
import { convert, narrow } from "./conversions.ts";
import { lowerAs, lowerNonNull, lowerTyped, mayBeNull } from "./expressions.ts";
import { and, binary, conditional, instanceOf, throwNew } from "./ir-builders.ts";
import { matchPattern } from "./patterns.ts";
import { newMatchException, objectsEqual, ordinalOf } from "./runtime-members.ts";
import { lowerStatements } from "./statements.ts";

export type SwitchExpression = Expression & { readonly kind: "switchExpression" };

/** How a switch picks its case. */
interface Dispatch {
  readonly before: readonly ir.Statement[];
  readonly value: ir.Expression;
  valuesOf(entry: Case, index: number): (number | string)[];
}

export function lowerSwitchExpression(context: MethodContext, node: SwitchExpression): ir.Expression {
  const result = { name: "result", type: context.types.name(node.type) };
  context.yields.set(node.target, (value) => [
    assign(result, lowerAs(context, value, node.type)),
    { kind: "break", label: context.label(node.target) },
  ]);
  return sequence(lowerSwitch(context, node, true), getLocal(result));
}

export function lowerSwitch(context: MethodContext, node: Switch, exhaustive: boolean): ir.Statement[] {
  const dispatch = dispatchByValue(context, node) ?? dispatchByTests(context, node);
  const cases: ir.SwitchCase[] = node.cases.map((entry, index) => ({
    values: dispatch.valuesOf(entry, index),
    isDefault: entry.labels.some((label) => label.kind === "default"),
    body: lowerStatements(context, entry.body),
  }));
  if (exhaustive && !cases.some(({ isDefault }) => isDefault)) {
    const total = node.cases.findIndex(isUnconditional);
    const totalCase = cases[total];
    if (totalCase !== undefined) cases[total] = { ...totalCase, isDefault: true };
    // It comes first, where no case can fall into it.
    else cases.unshift({ values: [], isDefault: true, body: [throwNew(newMatchException(NULL))] });
  }
  return [...dispatch.before, { kind: "switch", label: context.label(node.target), value: dispatch.value, cases }];
}

function isUnconditional({ labels, guard }: Case): boolean {
  return guard === null && labels.some((label) => label.kind === "typePattern" && label.unconditional);
}

function dispatchByValue(context: MethodContext, node: Switch): Dispatch | null {
  const { selector } = node;
  const labels = node.cases.flatMap((entry) => entry.labels).filter((label) => label.kind !== "default");
  const type = erasure(selector.type);
  if (type.kind === "class" && type.symbol.form === "enum") {
    if (labels.some((label) => label.kind !== "enumConstant")) return null;
    const ordinals = ordinalsOf(type.symbol);
    return {
      before: [],
      value: ordinalOf(lowerTyped(context, selector), mayBeNull(selector)),
      valuesOf: (entry) =>
        entry.labels.flatMap((label) => (label.kind === "enumConstant" ? [ordinals.get(label.field) ?? -1] : [])),
    };
  }
  if (labels.some((label) => label.kind !== "constant")) return null;
  if (labels.length === 0 && type.kind !== "primitive") return null;
  return {
    before: [],
    value: isClassNamed(type, STRING) ? lowerNonNull(context, selector) : lowerAs(context, selector, INT),
    valuesOf: (entry) => entry.labels.flatMap((label) => (label.kind === "constant" ? [label.value] : [])),
  };
}

function ordinalsOf(symbol: ClassSymbol): Map<FieldSymbol, number> {
  return new Map(symbol.enumConstants.map((field, ordinal) => [field, ordinal]));
}

function dispatchByTests(context: MethodContext, node: Switch): Dispatch {
  const { selector } = node;
  const nullIndex = node.cases.findIndex(({ labels }) => labels.some((label) => label.kind === "null"));
  const subject = { name: "subject", type: context.types.name(selector.type) };
  const value = nullIndex < 0 ? lowerNonNull(context, selector) : lowerTyped(context, selector);
  const tests = node.cases.map((entry) => caseTest(context, entry, subject, selector.type));
  let index = tests.reduceRight<ir.Expression>(
    (otherwise, test, at) => (test === null ? otherwise : conditional("int", test, literal("int", at), otherwise)),
    literal("int", -1),
  );
  if (nullIndex >= 0) {
    index = conditional("int", binary("==", "reference", getLocal(subject), NULL), literal("int", nullIndex), index);
  }
  return {
    before: [assign(subject, value)],
    value: index,
    valuesOf: (_, at) => (tests[at] !== null || at === nullIndex ? [at] : []),
  };
}

function caseTest(context: MethodContext, entry: Case, subject: ir.Local, type: Type): ir.Expression | null {
  const tests = entry.labels.flatMap((label) => labelTest(context, label, subject, type) ?? []);
  if (tests.length === 0) return null;
  const test = tests.reduce((left, right) => binary("||", "boolean", left, right));
  return entry.guard === null ? test : and(test, lowerAs(context, entry.guard, BOOLEAN));
}

function labelTest(context: MethodContext, label: CaseLabel, subject: ir.Local, type: Type): ir.Expression | null {
  const value = getLocal(subject);
  switch (label.kind) {
    case "default":
    case "null":
      return null;
    case "constant":
      if (typeof label.value === "string") return objectsEqual(literal(STRING, label.value), value);
      return binary("==", "int", convert(context, value, type, INT), literal("int", label.value));
    case "enumConstant": {
      // Comparing with the constant's field would initialize the enum.
      const { owner } = label.field;
      const name = context.types.name(owner.raw);
      const ordinal = ordinalOf(narrow(context, getLocal(subject), name, false), false);
      const same = binary("==", "int", ordinal, literal("int", owner.enumConstants.indexOf(label.field)));
      return subject.type === name ? same : and(instanceOf(value, name), same);
    }
    case "typePattern":
    case "recordPattern":
      return matchPattern(context, value, type, label);
  }
}
